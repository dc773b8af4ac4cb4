import type { Catalog } from '../../model/catalog/catalog.ts';
import type { NodeReading } from '../../model/reading.ts';
import { listed } from '../../storage/filter.ts';
import type { Resource } from '../../storage/resources.ts';
import type { SlotRule, Store } from '../../storage/store.ts';
import { field, type ValuesOf } from '../api/field.ts';
import type { NodeBuilder } from '../api/node-builder.ts';
import { type Stack, stackField } from './common-fields.ts';
import { mostPlentiful } from './held-items.ts';
import { firstResource, totalIn } from './stock.ts';

const MOST_SLOTS = 1024;

/** Slots are numbered from 1 on screen and in files. */
export const SLOT_RANGE = {
  slot: field.whole('Slot', {
    default: 1,
    min: 1,
    max: MOST_SLOTS,
    help: 'The first one that is covered, counting from 1.',
  }),
  through: field.whole('Through slot', {
    min: 1,
    max: MOST_SLOTS,
    absent: 'that slot alone',
    help: 'The last one that is covered.',
  }),
};

export const INVENTORY_FIELDS = {
  items: field.list('Starting items', stackField('Stack'), { help: 'What it holds at tick 0.' }),
  slots: field.whole('Slots', { default: 27, min: 1, max: MOST_SLOTS, help: 'How many stacks it has room for.' }),
  slotRules: field.list(
    'Slot rules',
    field.record('Slot rule', {
      ...SLOT_RANGE,
      filter: field.filter('Takes only', { of: 'item', absent: 'any item', help: 'Any other item is refused.' }),
      ceiling: field.whole('Holds at most', {
        unit: 'items',
        absent: 'a stack',
        help: 'Each of these slots is full at this count.',
      }),
      keep: field.whole('Keeps at least', {
        default: 0,
        max: 1_000_000_000,
        unit: 'items',
        help: 'Links leave this many behind in each slot.',
      }),
    }),
    { advanced: true, help: 'Of two rules for one slot, the later stands.' },
  ),
};

type Inventory = ValuesOf<typeof INVENTORY_FIELDS>;

/** The slots of a range, counted from 0. */
export function slotsIn({ slot, through = slot }: ValuesOf<typeof SLOT_RANGE>): number[] {
  return Array.from({ length: Math.abs(through - slot) + 1 }, (_, offset) => Math.min(slot, through) - 1 + offset);
}

const PLAIN_SLOT: SlotRule = {};

function rulesOf({ slots, slotRules }: Inventory): SlotRule[] {
  const rules = new Array<SlotRule>(slots).fill(PLAIN_SLOT);
  for (const rule of slotRules) {
    const made = { accepts: listed(rule.filter, 'item'), capacity: rule.ceiling, floor: rule.keep };
    for (const index of slotsIn(rule)) if (index < slots) rules[index] = made;
  }
  return rules;
}

/** Deals stacks into the first slots that take them. `left` is the first stack that did not all fit. */
function deal(
  stacks: readonly Stack[],
  rules: readonly SlotRule[],
  catalog: Catalog,
  isPiled = false,
): { dealt: (Stack | undefined)[]; left?: Stack } {
  const dealt: (Stack | undefined)[] = [];
  for (const { item, count } of stacks) {
    const size = isPiled ? catalog.startingStackSize(item) : catalog.stackSize(item);
    let left = count;
    for (let index = 0; index < rules.length && left > 0; index++) {
      const there = dealt[index] ?? { item, count: 0 };
      if (there.item !== item || rules[index].accepts?.accepts(item, catalog) === false) continue;
      const added = Math.min(left, Math.min(rules[index].capacity ?? Infinity, size) - there.count);
      if (added > 0) dealt[index] = { item, count: there.count + added };
      left -= added;
    }
    if (left > 0) return isPiled ? { dealt, left: { item, count: left } } : deal(stacks, rules, catalog, true);
  }
  return { dealt };
}

/** Why the starting items do not fit, if they do not. */
export function inventoryFault(inventory: Inventory, catalog: Catalog): string | undefined {
  const { left } = deal(inventory.items, rulesOf(inventory), catalog);
  return left && `${left.count} of ${catalog.nameOf(left.item)} find no room in its ${inventory.slots} slots.`;
}

/** The store named `item`. */
export function inventoryStore(node: NodeBuilder, inventory: Inventory): Store {
  const rules = rulesOf(inventory);
  deal(inventory.items, rules, node.catalog).dealt.forEach((stack, index) => {
    if (!stack) return;
    const start = { sample: node.sample('item', stack.item), amount: stack.count };
    rules[index] = {
      ...rules[index],
      start,
      atLeast: stack.count > node.catalog.stackSize(stack.item) ? stack.count : 0,
    };
  });
  return node.store('item', { medium: 'item', slots: rules, stockedBy: ['items'] });
}

export function inventoryReading(
  node: NodeBuilder,
  store: Store,
): Pick<NodeReading, 'unit' | 'value' | 'level' | 'resource' | 'holds'> {
  const { cells, slots } = node;
  const filled = store.slots.reduce(
    (sum, slot) => sum + (slots.amount(slot) && slots.amount(slot) / slots.capacity(slot)),
    0,
  );
  const kinds = new Map<Resource, number>();
  for (const slot of store.slots) {
    const amount = slots.amount(slot);
    if (amount > 0) kinds.set(slots.resource(slot), amount + (kinds.get(slots.resource(slot)) ?? 0));
  }
  return {
    unit: 'item',
    value: totalIn(cells, store),
    level: filled / store.slots.length,
    // The figure counts everything, so it is named only if it is all one thing.
    resource: kinds.size === 1 ? firstResource(node, store.slots) : undefined,
    holds: mostPlentiful(node, kinds),
  };
}
