import { field } from '../api/field.ts';
import { defineKind } from '../api/kind.ts';
import { outlet } from '../api/port.ts';
import { COUNT, POWER_FIELDS, powerPortIfNeeded, SENDER_FIELDS } from '../parts/common-fields.ts';
import { FUEL, FUEL_INLET, FuelFeed, reserveCells, SPENT_OUTLET } from '../parts/fuel-feed.ts';
import { bufferFields, generate } from '../parts/generation.ts';
import { firstResource, fractionOf } from '../parts/stock.ts';

const ENERGY_PER_BURN_TICK = 2.5;

/** E in one fuel item: 4,000 for coal, 750 for a plank. */
function generatorEnergy(burnTime: number): number {
  return Math.floor(burnTime / 4) * 10;
}

export const generator = defineKind({
  id: 'generator',
  name: 'Generator',
  group: 'Energy',
  summary: 'Burns fuel to make energy',
  rule: 'When it has room for energy and its last fuel item is spent, it takes another, which is worth 10 E for every 4 whole ticks of burn time. On each tick it makes its output, or less if that fuel or the room in its buffer runs out.',
  icon: 'zap',
  aliases: 'dynamo engine',
  fields: {
    fuel: FUEL,
    output: field.whole('Output', { default: 10, unit: 'E/t', help: 'The most energy that it makes in a tick.' }),
    ...bufferFields(10_000, 32),
    count: COUNT,
    ...POWER_FIELDS,
    ...SENDER_FIELDS,
  },
  presets: [{ name: 'Coal generator', settings: { fuel: { item: 'minecraft:coal', count: 64 } } }],
  ports: (settings) => [...powerPortIfNeeded(settings), FUEL_INLET, outlet('energy', 'energy'), SPENT_OUTLET],
  build(node, { fuel, output, capacity, maxExtract, count }) {
    const { cells } = node;
    const reserve = reserveCells(node);
    const feed = new FuelFeed(node, fuel, count);
    return generate(node, {
      output,
      capacity,
      maxExtract,
      count,
      reserve: reserve.left,
      refuel(wanted) {
        // One generator burns its fuel right down first. Several do not all run out on the same tick.
        const enough = count > 1 ? Math.max(1, wanted) : 1;
        for (let lit = 0; lit < count && cells.get(reserve.left) < enough; lit++) {
          const energy = generatorEnergy(feed.light());
          cells.add(reserve.left, energy);
          cells.set(reserve.whole, cells.get(reserve.left));
          if (energy === 0) return;
        }
      },
      need: () => feed.rate((output * count) / ENERGY_PER_BURN_TICK),
      reading: () => ({
        flame: fractionOf(cells.get(reserve.left), cells.get(reserve.whole)),
        resource: firstResource(node, feed.store.slots),
      }),
    });
  },
});
