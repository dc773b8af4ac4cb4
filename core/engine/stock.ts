import type { Resource } from '../storage/resources.ts';
import { HELD_AMOUNT, HELD_RESOURCE } from '../storage/slot.ts';
import type { LiveNode } from './live-node.ts';

/** Visits all that a node holds, slot by slot, including what its items hold in themselves. */
export function eachStock(
  { stores, slots, cells }: LiveNode,
  visit: (resource: Resource, amount: number) => void,
): void {
  for (const store of stores.values()) {
    if (store.rule.endless) continue;
    for (const slot of store.slots) {
      const amount = slots.amount(slot);
      if (amount === 0) continue;
      visit(slots.resource(slot), amount);
      const held = cells.get(slot + HELD_AMOUNT);
      if (held > 0) visit(cells.get(slot + HELD_RESOURCE), held * amount);
    }
  }
}
