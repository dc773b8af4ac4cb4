import { append } from '../../../base/plain-data.ts';
import type { Slot } from '../../../storage/slot.ts';
import type { SlotRule, Store } from '../../../storage/store.ts';
import type { NodeBuilder } from '../../api/node-builder.ts';
import { type Ingredient, isItem } from './entries.ts';

export interface Product extends Ingredient {
  readonly slot: Slot;
  readonly sample: Slot;
  /** The products of other recipes that go to the same slot. */
  readonly rivals: readonly Ingredient[];
}

/** The stores `output` and `fluidOutput`, with a slot for each entry. Recipes that make the same thing share its slot. */
export function outputsOf(
  node: NodeBuilder,
  ingredients: readonly Ingredient[],
): { stores: Store[]; products: Product[] } {
  const stores: Store[] = [];
  const products: Product[] = [];
  for (const medium of ['item', 'fluid'] as const) {
    const bySlot = new Map<string, Ingredient[]>();
    const own = ingredients.filter(({ entry }) => isItem(entry) === (medium === 'item'));
    own.forEach((product, index) => {
      const repeats = own
        .slice(0, index)
        .filter(({ recipe, sample }) => recipe === product.recipe && sample === product.sample);
      append(bySlot, `${product.sample} ${repeats.length}`, product);
    });
    if (medium === 'fluid' && own.length === 0) continue;
    const size = ({ rule }: Ingredient): number => rule.capacity ?? rule.atLeast ?? 0;
    const slots = [...bySlot.values()].map(
      (sharing): SlotRule => sharing.reduce((most, each) => (size(each) > size(most) ? each : most)).rule,
    );
    const store = node.store(medium === 'item' ? 'output' : 'fluidOutput', { medium, slots });
    stores.push(store);
    [...bySlot.values()].forEach((sharing, index) => {
      const slot = store.slots[index];
      for (const each of sharing)
        products.push({
          ...each,
          slot,
          sample: each.sample ?? slot,
          rivals: sharing.filter((other) => other !== each),
        });
    });
  }
  return { stores, products };
}
