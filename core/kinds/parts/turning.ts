import type { Status } from '../../model/status.ts';
import type { Address } from '../../storage/cells.ts';
import { TICK } from '../../storage/cells.ts';
import type { Behaviour } from '../api/behaviour.ts';
import type { NodeBuilder } from '../api/node-builder.ts';
import { Shaft } from '../api/shaft.ts';

/** The status of a source of rotation, or of gearing, given what it would be by itself. */
export function turningStatus({ cells }: NodeBuilder, shaft: Shaft, own: Status = 'working'): Status {
  if (cells.get(TICK) === 0) return 'idle';
  // A source that has just started is counted on the next tick.
  if (own !== 'working' || (shaft.source && shaft.condition === 'still')) return own;
  return shaft.fault ?? own;
}

/** All that a node does that only turns: a source that needs nothing, or gearing. */
export function turning(node: NodeBuilder, shaft: Shaft): Behaviour {
  return { shaft, status: () => turningStatus(node, shaft), reading: () => shaft.reading() };
}

/** A source that always gives this speed, and this many stress units in all. */
export function steadySource(node: NodeBuilder, rpm: number, capacity: number): Behaviour {
  const source = { rpm: () => rpm, capacity: () => capacity, fullRpm: rpm, fullCapacity: capacity };
  return turning(node, new Shaft(node, { source }));
}

/** A source of which as many run as the cell `running` says, each with `capacity`. */
export function fedSource(node: NodeBuilder, running: Address, count: number, rpm: number, capacity: number): Shaft {
  const { cells } = node;
  const source = {
    rpm: () => (cells.get(running) > 0 ? rpm : 0),
    capacity: () => Math.min(count, cells.get(running)) * capacity,
    fullRpm: rpm,
    fullCapacity: count * capacity,
  };
  return new Shaft(node, { source });
}
