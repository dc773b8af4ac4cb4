import type { NodeReading } from '../../model/reading.ts';
import { MOST, PROPERTIES } from '../../storage/slot.ts';
import type { Store } from '../../storage/store.ts';
import type { NodeBuilder } from '../api/node-builder.ts';
import { firstResource, fractionOf, totalIn } from './stock.ts';

type FluidReading = Pick<NodeReading, 'unit' | 'value' | 'limit' | 'level' | 'resource' | 'temperature'>;

/** The reading of a node whose key figure is the fluid in `store`. */
export function fluidReading(node: NodeBuilder, store: Store): FluidReading {
  const { cells, slots, resources } = node;
  const held = totalIn(cells, store);
  const capacity = store.slots.slice(0, store.lots && 1).reduce((sum, slot) => sum + cells.get(slot + MOST), 0);
  const first = store.slots.find((slot) => slots.amount(slot) > 0);
  return {
    unit: 'fluid',
    value: resources.shown('fluid', held),
    limit: resources.shown('fluid', capacity),
    level: fractionOf(held, capacity),
    resource: firstResource(node, store.slots),
    // Temperature is always the first property.
    temperature: first === undefined ? undefined : cells.get(first + PROPERTIES),
  };
}
