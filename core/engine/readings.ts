import type { LinkReading, NodeReading } from '../model/reading.ts';
import { linkState } from './inspect.ts';
import { INTERVAL, isReversed, LAST_RESOURCE, type LiveLink, MOVED, RATE } from './live-link.ts';
import type { LiveNode } from './live-node.ts';
import type { Means } from './means/means.ts';

type Writable<Of> = { -readonly [Key in keyof Of]: Of[Key] };

/** A share that misses the whole by less than this does so by rounding. */
const ROUNDING = 1e-9;

function shareOf(part: number, whole: number): number {
  if (part <= 0) return 0;
  return part < whole * (1 - ROUNDING) ? part / whole : 1;
}

/** What a node's kind shows of this tick, with its rates replaced by their means. */
export function nodeReading(node: LiveNode, means: Means): NodeReading {
  const { behaviour, isModule, cells, power } = node;
  const { crafting, throughput } = behaviour;
  const reading = behaviour.reading() as Writable<NodeReading>;
  reading.status = behaviour.status();
  if (isModule) reading.powered = cells.get(power) > 0;
  if (behaviour.toggle) reading.on = behaviour.toggle.isOn();

  // Everything that an overload has stopped shows the two figures.
  if (behaviour.shaft?.condition === 'overloaded') Object.assign(reading, behaviour.shaft.reading());
  const rate = throughput ? means.through(node, throughput.side) : means.ofNode(node);
  if (rate === undefined) return reading;
  if (crafting) {
    const isFirstCraft = reading.status === 'working' && crafting.done() === 0;
    reading.craftRate = isFirstCraft ? crafting.fullPace() : rate;
    reading.busy = shareOf(reading.craftRate, crafting.fullPace());
  } else if (reading.unit.endsWith('/t')) {
    reading.value = rate;
    if (throughput) reading.level = shareOf(rate, reading.limit ?? 0);
  }
  if (reading.holds) reading.rate = rate;
  if (throughput && rate > 0 && reading.status === 'idle') reading.status = throughput.status;
  return reading;
}

/** A link counts as flowing for as long as its mean is above 0, between batches too. */
export function linkReading(link: LiveLink, means: Means): LinkReading {
  const { carries, address } = link;
  const state = linkState(link);
  if (carries === 'power') return { flow: 0, moved: 0, state };
  if (carries === 'rotation')
    return { flow: state === 'live' ? (link.to.behaviour.shaft?.rpm ?? 0) : 0, moved: 0, state };
  const { cells, resources } = link.from;
  const capacity = cells.get(address + RATE) / cells.get(address + INTERVAL);
  const moved = cells.get(address + MOVED);
  const flow = means.ofLink(link);
  const isNamed = moved > 0 && (carries === 'item' || carries === 'fluid');
  const ordinary = flow > 0 ? 'flowing' : 'idle';
  return {
    flow,
    capacity: capacity < Infinity ? resources.shown(carries, capacity) : undefined,
    moved: resources.shown(carries, moved),
    state: state === 'idle' || state === 'flowing' ? ordinary : state,
    isReversed: isReversed(link) || undefined,
    resource: isNamed ? resources.all[cells.get(address + LAST_RESOURCE)].id : undefined,
  };
}
