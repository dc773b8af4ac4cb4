import type { FigureUnit } from '../../base/figure-unit.ts';
import { type DisplayUnits, displayUnit } from '../../base/format.ts';
import { isFlow } from '../../base/medium.ts';
import { type LiveLink, MOVED } from '../../engine/live-link.ts';
import type { LiveNode } from '../../engine/live-node.ts';
import { type Means, meansOf } from '../../engine/means/means.ts';
import { linkReading, nodeReading } from '../../engine/readings.ts';
import type { World } from '../../engine/world.ts';
import type { Pin } from '../../model/pin.ts';
import type { Scenario } from '../../model/scenario.ts';
import { STATUSES } from '../../model/status.ts';

export type ChartUnit = FigureUnit | 'share' | 'kelvin';

/** Reads one pinned value from one compilation: per tick, fluid in buckets, and NaN while there is none. */
export interface Probe {
  readonly unit: ChartUnit;
  read(): number;
}

const ABSENT: Probe = { unit: 'none', read: () => NaN };

function nodeProbe(node: LiveNode, reading: Extract<Pin, { node: string }>['reading'], means: Means): Probe {
  const { behaviour, slots, resources } = node;
  if (reading === 'figure') {
    const read = (): number => {
      const { unit, value } = nodeReading(node, means);
      return unit === 'none' ? NaN : value;
    };
    return { unit: behaviour.reading().unit, read };
  }
  if (reading === 'active')
    return { unit: 'share', read: () => Number(STATUSES[behaviour.status()].tone === 'active') };
  if (reading === 'temperature') return { unit: 'kelvin', read: () => behaviour.reading().temperature ?? NaN };
  if (reading === 'level' || reading === 'progress')
    return { unit: 'share', read: () => nodeReading(node, means)[reading] ?? 0 };
  const held = [...node.stores.values()].flatMap(({ rule, slots }) =>
    rule.medium === reading && !rule.endless ? slots : [],
  );
  const total = (): number => held.reduce((sum, slot) => sum + slots.amount(slot), 0);
  return { unit: reading, read: () => resources.shown(reading, total()) };
}

function linkProbe(link: LiveLink, reading: Extract<Pin, { link: string }>['reading'], means: Means): Probe {
  const { carries, address } = link;
  const { cells, resources } = link.from;
  if (reading === 'active')
    return {
      unit: 'share',
      read: () => Number(['live', 'flowing', 'overloaded'].includes(linkReading(link, means).state)),
    };
  if (!isFlow(carries)) return ABSENT;
  if (reading === 'flow') return { unit: `${carries}/t`, read: () => means.ofLink(link) };
  return { unit: carries, read: () => resources.shown(carries, cells.get(address + MOVED)) };
}

export function probeOf(world: World, pin: Pin): Probe {
  if ('node' in pin) {
    const node = world.nodesById.get(pin.node);
    return node ? nodeProbe(node, pin.reading, meansOf(world)) : ABSENT;
  }
  const link = world.linksById.get(pin.link);
  return link ? linkProbe(link, pin.reading, meansOf(world)) : ABSENT;
}

/** What to multiply a value by, and the symbol to put after it. */
export function chartUnit(unit: ChartUnit, display?: DisplayUnits): { scale: number; symbol: string } {
  if (unit === 'share') return { scale: 100, symbol: '%' };
  return unit === 'kelvin' ? { scale: 1, symbol: 'K' } : displayUnit(unit, display);
}

const READING_NAMES = {
  energy: 'Energy held',
  heat: 'Heat held',
  fluid: 'Fluid held',
  item: 'Items held',
  level: 'Level',
  progress: 'Progress',
  temperature: 'Temperature',
  active: 'Active',
  flow: 'Flow',
  moved: 'Moved in all',
} as const;

const FIGURE_NAMES: Partial<Record<ChartUnit, string>> = {
  crafts: 'Crafts',
  modules: 'Modules reached',
  signal: 'Signal',
};

/** `unit` is the probe's, which says what a node's key figure counts. */
export function readingName({ reading }: Pin, unit: ChartUnit): string {
  if (reading !== 'figure') return READING_NAMES[reading];
  return FIGURE_NAMES[unit] ?? (unit.endsWith('/t') ? 'Rate' : 'Amount');
}

/** A node's label or id, or those of a link's two ends. */
export function subjectName({ nodes, links }: Scenario, pin: Pin): string {
  const nameOf = (id: string): string => nodes.find((node) => node.id === id)?.label || id;
  if ('node' in pin) return nameOf(pin.node);
  const link = links.find(({ id }) => id === pin.link);
  if (!link) return pin.link;
  const hasTwin = links.some((other) => other !== link && other.from === link.from && other.to === link.to);
  return `${nameOf(link.from)} → ${nameOf(link.to)}${hasTwin ? ` [${link.id}]` : ''}`;
}
