import { formatFraction, parseFluidAmount } from '../../base/fluid-amount.ts';
import type { Catalog } from '../../model/catalog/catalog.ts';
import { listed } from '../../storage/filter.ts';
import type { SlotRule } from '../../storage/store.ts';
import { field, type ValuesOf } from '../api/field.ts';
import { defineKind } from '../api/kind.ts';
import type { NodeBuilder } from '../api/node-builder.ts';
import { inlet, outlet } from '../api/port.ts';
import { FLUID_PROPERTIES, SENDER_FIELDS } from '../parts/common-fields.ts';
import { fluidReading } from '../parts/fluid-reading.ts';
import { storageStatus } from '../parts/stock.ts';

const COMPARTMENT = {
  fluid: field.fluid('Starting fluid', { default: 'minecraft:water', help: 'Which fluid it holds at tick 0.' }),
  amount: field.fluidAmount('Starting amount', { default: 0, help: 'How much it holds at tick 0.' }),
  capacity: field.fluidAmount('Capacity', { default: 16, help: 'What it holds when it is full.' }),
  filter: field.filter('Takes only', {
    of: 'fluid',
    absent: 'any fluid',
    advanced: true,
    help: 'Any other fluid is refused.',
  }),
  properties: FLUID_PROPERTIES,
};

type Compartment = ValuesOf<typeof COMPARTMENT>;

function slotFor({ resources }: NodeBuilder, { fluid, amount, capacity, filter, properties }: Compartment): SlotRule {
  const rule = { capacity: resources.units('fluid', capacity), accepts: listed(filter, 'fluid') };
  const units = resources.units('fluid', amount);
  if (units === 0) return rule;
  return {
    ...rule,
    start: { sample: resources.createSample(resources.intern('fluid', fluid), properties), amount: units },
  };
}

function faultIn({ fluid, amount, capacity, filter }: Compartment, catalog: Catalog): string | undefined {
  const [held, most] = [parseFluidAmount(amount), parseFluidAmount(capacity)];
  if (held.gt(most)) return `${formatFraction(held)} buckets is more than the capacity of ${formatFraction(most)}.`;
  if (held.gt(0) && listed(filter, 'fluid')?.accepts(fluid, catalog) === false) {
    return `It starts with ${catalog.nameOf(fluid)}, which its filter does not take.`;
  }
  return undefined;
}

export const tank = defineKind({
  id: 'tank',
  name: 'Tank',
  group: 'Fluid',
  summary: 'Stores fluid',
  rule: 'Each compartment holds one fluid at a time, and what comes in fills the first that takes it. Lots of one fluid mix their properties. Linked both ways with a junction, it is that junction’s reserve.',
  icon: 'cylinder',
  aliases: 'drum reservoir barrel',
  flowRole: 'buffer',
  fields: {
    ...COMPARTMENT,
    maxInsert: field.fluidAmount('Most in', {
      perTick: true,
      absent: 'unlimited',
      help: 'How fast it can fill, over all links.',
    }),
    maxExtract: field.fluidAmount('Most out', {
      perTick: true,
      default: '1/10',
      help: 'How fast it can drain, over all links.',
    }),
    compartments: field.list('More compartments', field.record('Compartment', COMPARTMENT), {
      advanced: true,
      max: 15,
      help: 'Each holds a fluid apart from the others.',
    }),
    ...SENDER_FIELDS,
  },
  presets: [
    { name: 'Basic tank unit', settings: { capacity: 128 } },
    { name: 'Advanced tank unit', settings: { capacity: 512 } },
    { name: 'Industrial tank unit', settings: { capacity: 1024 } },
  ],
  ports: () => [inlet('fluid', 'fluid'), outlet('fluid', 'fluid')],
  faults: (settings, catalog) =>
    [settings, ...settings.compartments].flatMap((compartment, index) => {
      const message = faultIn(compartment, catalog);
      return message ? [{ setting: index === 0 ? 'amount' : 'compartments', message }] : [];
    }),
  build(node, settings) {
    const store = node.store('fluid', {
      medium: 'fluid',
      slots: [settings, ...settings.compartments].map((compartment) => slotFor(node, compartment)),
      maxInsert: node.resources.units('fluid', settings.maxInsert),
      maxExtract: node.resources.units('fluid', settings.maxExtract),
      stockedBy: ['fluid', 'amount', 'properties', 'compartments'],
    });
    return {
      gauge: [store],
      status: () => storageStatus(node, store, 'filling', 'draining'),
      reading: () => fluidReading(node, store),
    };
  },
});
