import { z } from 'zod';
import { isRecord, patched } from '../../base/plain-data.ts';
import { quote } from '../../base/problem.ts';
import { field } from '../../kinds/api/field.ts';
import { LINK_FIELDS } from '../../kinds/api/link-fields.ts';
import { Wiring } from '../../kinds/api/wiring.ts';
import type { ScenarioEvent, Settings } from '../../model/scenario.ts';
import { hooked, listOf } from '../values/file-field.ts';
import type { ReadContext } from '../values/read-context.ts';
import { readRecord } from '../values/read-field.ts';
import { idField } from '../values/read-id.ts';
import { reportFaults } from './nodes.ts';

/** Reads events in the order in which they happen, each against the settings that the earlier ones leave. */
export class EventReader {
  private readonly settings = new Map<string, Settings>();

  constructor(private readonly reading: ReadContext) {}

  /** The event's clean `set`, or undefined if it has a mistake. */
  read(event: ScenarioEvent): Settings | undefined {
    const before = this.reading.failures;
    const set = 'node' in event ? this.forNode(event.node, event.set) : this.forLink(event.link, event.set);
    return this.reading.failures === before ? set : undefined;
  }

  private target<Target>(what: 'node' | 'link', id: string, all: ReadonlyMap<string, Target>): Target | undefined {
    const { reading } = this;
    const target = all.get(id);
    if (!target) return reading.error(`There is no ${what} ${quote(id)}.${reading.hint(id, all.keys())}`, what);
    return reading.unsound.has(target) ? reading.fail() : target;
  }

  private forLink(id: string, raw: Settings): Settings | undefined {
    const { reading } = this;
    const link = this.target('link', id, reading.links);
    const set = link && reading.at('set', () => readRecord(LINK_FIELDS, raw, reading, link));
    if (!link || set?.twoWay !== true) return set;
    const ends = [link.from, link.to].flatMap((end) => reading.nodes.get(end) ?? []);
    if (ends.some((end) => reading.unsound.has(end))) return set;
    const refusal = new Wiring(ends, reading.catalog, reading.registry).refusal({ ...link, twoWay: true });
    return refusal === undefined ? set : reading.error(refusal, 'set', 'twoWay');
  }

  private forNode(id: string, raw: Settings): Settings | undefined {
    const { reading } = this;
    const node = this.target('node', id, reading.nodes);
    const kind = node && reading.registry.kind(node.kind);
    if (!kind) return undefined;
    const before = reading.failures;
    const usual = kind.fields.carries?.default;
    const carries = node.settings?.carries ?? usual;
    const set = reading.at('set', () => readRecord(kind.fields, raw, reading, { carries }));
    if (!set || reading.failures > before) return undefined;
    const settings = patched(this.settings.get(id) ?? node.settings, set);
    if (usual !== undefined && (settings.carries ?? usual) !== carries) {
      return reading.error('An event cannot change what a node carries.', 'set', 'carries');
    }
    // The starting stock is long gone, so an event may shrink a store below it.
    reportFaults(kind, settings, 'set', reading, set);
    if (reading.failures === before) this.settings.set(id, settings);
    return set;
  }
}

/** Those of one tick stay as listed. */
export function inTickOrder<Event extends { readonly tick: number }>(events: readonly Event[]): Event[] {
  return [...events].sort((a, b) => a.tick - b.tick);
}

function finishEvents(events: (ScenarioEvent | undefined)[], reading: ReadContext): unknown {
  const reader = new EventReader(reading);
  const readable = events.flatMap((event, index) => (event?.set ? [{ event, index, tick: event.tick ?? 0 }] : []));
  for (const { event, index } of inTickOrder(readable)) {
    if ('node' in event !== 'link' in event) {
      events[index] = { ...event, set: reading.at(index, () => reader.read(event)) ?? {} };
    } else if (!reading.unsound.has(event)) reading.error('An event needs either "node" or "link".', index);
  }
  return events;
}

/** Any object. What it may hold depends on its target: see `EventReader`. */
export const NEW_SETTINGS = hooked(field.text('New settings', { required: true, help: 'null restores a default.' }), {
  schema: z.record(z.string(), z.unknown()),
  read: (raw, reading) => (isRecord(raw) ? raw : reading.error(`An object in { } is needed here, not ${quote(raw)}.`)),
});

const EVENT_FIELDS = {
  tick: field.whole('Tick', { required: true, min: 1, unit: 'ticks' }),
  node: idField('Node'),
  link: idField('Link'),
  set: NEW_SETTINGS,
};

export const EVENTS = hooked(
  listOf('Events', EVENT_FIELDS, { schemaRules: { oneOf: [{ required: ['node'] }, { required: ['link'] }] } }),
  { always: true, finish: finishEvents },
);
