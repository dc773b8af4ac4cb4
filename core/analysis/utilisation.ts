import { isFlow } from '../base/medium.ts';
import type { LiveNode } from '../engine/live-node.ts';
import { meansOf } from '../engine/means/means.ts';
import { nodeReading } from '../engine/readings.ts';
import { METER_LIMIT } from '../storage/meter.ts';
import type { Observation } from './causes/observation.ts';

/** How hard each node and link has worked of late, from 0 to 1. What has no limit to work against is left out. */
export interface Utilisation {
  readonly nodes: ReadonlyMap<string, number>;
  readonly links: ReadonlyMap<string, number>;
}

export function utilisationOf(seen: Observation): Utilisation {
  const [nodes, links] = [new Map<string, number>(), new Map<string, number>()];
  const means = meansOf(seen.world);
  const note = (shares: Map<string, number>, id: string, share: number | undefined): void => {
    if (share !== undefined && Number.isFinite(share)) shares.set(id, Math.min(1, share));
  };
  for (const node of seen.world.nodes) note(nodes, node.id, loadOf(seen, node));
  for (const link of seen.world.links) {
    if (!isFlow(link.carries)) continue;
    const limit = seen.world.resources.shown(link.carries, seen.rateLimit(link));
    if (limit < Infinity) note(links, link.id, means.ofLink(link) / limit);
  }
  return { nodes, links };
}

function loadOf(seen: Observation, node: LiveNode): number | undefined {
  const { outcome, source, crafting } = node.behaviour;
  const means = meansOf(seen.world);
  if (source) return node.behaviour.reading().level;
  if (crafting) return nodeReading(node, means).busy;
  // A generator works on every tick however little is drawn, so it is measured by what it makes.
  const made = means.ofNode(node);
  if (made !== undefined) return made / (node.behaviour.reading().limit ?? 0);
  if (outcome) return seen.span > 0 ? seen.ticksIn(node, 'working') / seen.span : Number(outcome.status === 'working');

  // What crosses a grid's junction may come and go by two-way links, whichever way they are drawn.
  if (seen.world.grids.has(node)) return node.behaviour.reading().level;
  const shares = [...node.stores.values()].flatMap(({ rule, intake, outflow }) =>
    [
      { limit: node.cells.get(intake + METER_LIMIT), links: seen.into(node, rule.medium) },
      { limit: node.cells.get(outflow + METER_LIMIT), links: seen.outOf(node, rule.medium) },
    ].flatMap(({ limit, links }) =>
      limit < Infinity
        ? links.reduce((sum, link) => sum + means.ofLink(link), 0) / node.resources.shown(rule.medium, limit)
        : [],
    ),
  );
  return shares.length > 0 ? Math.max(...shares) : undefined;
}
