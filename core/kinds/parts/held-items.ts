import { MOST_HELD } from '../../model/reading.ts';
import type { Resource } from '../../storage/resources.ts';
import type { Slot } from '../../storage/slot.ts';
import type { NodeBuilder } from '../api/node-builder.ts';

/** A sink tallies this many. One more takes the place of the rarest. */
const TALLIED = 6;

/** The ids of the most plentiful items, given how many there are of each. */
export function mostPlentiful({ resources }: NodeBuilder, amounts: ReadonlyMap<Resource, number>): string[] {
  return [...amounts]
    .filter(([, amount]) => amount > 0)
    .sort(([first, some], [second, more]) => more - some || first - second)
    .slice(0, MOST_HELD)
    .map(([resource]) => resources.all[resource].id);
}

/** Counts what links put in an endless slot, and returns the function that names the most plentiful. */
export function tallyItems(node: NodeBuilder, slot: Slot): () => string[] {
  const { cells } = node;
  /** Pairs of an item and its count. */
  const first = node.cell('tally', { size: 2 * TALLIED });
  const end = first + 2 * TALLIED;
  node.slots.takers.set(slot, (resource, amount) => {
    let place = first;
    for (let at = first; at < end && cells.get(place) !== resource; at += 2) {
      if (cells.get(at) === resource || cells.get(at + 1) < cells.get(place + 1)) place = at;
    }
    cells.set(place + 1, amount + (cells.get(place) === resource ? cells.get(place + 1) : 0));
    cells.set(place, resource);
  });
  return () => {
    const amounts = new Map<Resource, number>();
    for (let at = first; at < end; at += 2) amounts.set(cells.get(at), cells.get(at + 1));
    return mostPlentiful(node, amounts);
  };
}
