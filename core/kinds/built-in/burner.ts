import { metered } from '../../storage/meter.ts';
import { SIZE } from '../../storage/slot.ts';
import { defineKind } from '../api/kind.ts';
import type { LinkDemand } from '../api/node-builder.ts';
import { outlet } from '../api/port.ts';
import { COUNT, SENDER_FIELDS } from '../parts/common-fields.ts';
import { addHeat } from '../parts/fire.ts';
import { FUEL, FUEL_INLET, FuelFeed, SPENT_OUTLET } from '../parts/fuel-feed.ts';
import { firstResource, fractionOf } from '../parts/stock.ts';

export const burner = defineKind({
  id: 'burner',
  name: 'Burner',
  group: 'Heat',
  summary: 'One fire for several furnaces',
  rule: 'When it holds no heat, or less than its links want on this tick, it burns one fuel item, which gives one heat for each tick of burn time. It keeps that heat until a link takes it.',
  icon: 'flame',
  aliases: 'heater firebox stove',
  fields: { fuel: FUEL, count: COUNT, ...SENDER_FIELDS },
  presets: [{ name: 'Coal burner', settings: { fuel: { item: 'minecraft:coal', count: 64 } } }],
  ports: () => [FUEL_INLET, outlet('heat', 'heat'), SPENT_OUTLET],
  build(node, { fuel, count }) {
    const { cells, slots } = node;
    const feed = new FuelFeed(node, fuel, count);
    const store = node.store('heat', { medium: 'heat', slots: [{}] });
    const [heat] = store.slots;
    let demand: LinkDemand;
    let mostWanted = 0;
    node.whenBuilt((surroundings) =>
      surroundings.demand('heat', (ofLinks) => {
        demand = ofLinks;
        mostWanted = ofLinks.most;
      }),
    );

    return {
      produce() {
        for (let lit = 0; lit < count; lit++) {
          const held = slots.amount(heat);
          if (held > 0 && (held >= mostWanted || demand.now(heat, held + 1) <= held)) return;
          const burnTime = feed.light();
          if (burnTime === 0) return;
          addHeat(node, heat, burnTime);
        }
      },
      rates: () => ({
        needs: [feed.rate(Math.max(1, metered(cells.values, store.outflow)))],
        gives: [{ slot: heat, amount: 1, perTick: Infinity }],
      }),
      gauge: [feed.store],
      status() {
        if (metered(cells.values, store.outflow) > 0) return 'working';
        return slots.amount(heat) + feed.count > 0 ? 'idle' : 'no-fuel';
      },
      reading: () => ({
        unit: 'heat',
        value: slots.amount(heat),
        flame: fractionOf(slots.amount(heat), cells.get(heat + SIZE)),
        resource: firstResource(node, feed.store.slots),
      }),
    };
  },
});
