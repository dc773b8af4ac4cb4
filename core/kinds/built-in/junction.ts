import { metered } from '../../storage/meter.ts';
import { defineKind } from '../api/kind.ts';
import { inlet, outlet } from '../api/port.ts';
import { CARRIES, rateField } from '../parts/carries.ts';
import { SENDER_FIELDS } from '../parts/common-fields.ts';
import { firstResource, fractionOf } from '../parts/stock.ts';

export const junction = defineKind({
  id: 'junction',
  name: 'Junction',
  group: 'Transport',
  summary: 'A hub for cables or pipes',
  rule: 'It takes in at most its rate on each tick, holds at most that much, and passes it on in the same tick. It takes only the items or fluids that something beyond it accepts, and holds up to its rate of each item. A battery or tank linked both ways with it is its reserve. Two-way links join junctions into a grid.',
  icon: 'git-fork',
  aliases: 'cable wire pipe hub splitter merger bus conduit',
  flowRole: 'hub',
  fields: { carries: CARRIES, rate: rateField({ energy: 128, fluid: 1, heat: 16, item: 64 }), ...SENDER_FIELDS },
  presets: [
    { name: 'Pipe junction', settings: { carries: 'fluid' } },
    { name: 'Tin cable hub', settings: { rate: 32 } },
    { name: 'Gold cable hub', settings: { rate: 512 } },
    { name: 'HV cable hub', settings: { rate: 2048 } },
  ],
  ports: ({ carries, rate }) => [
    inlet(carries, carries, { usualRate: carries === 'heat' ? Number(rate) : undefined }),
    outlet(carries, carries),
  ],
  build(node, { carries, rate }) {
    const { cells, slots, resources } = node;
    const capacity = resources.units(carries, rate);
    const store = node.store(carries, {
      medium: carries,
      slots: [{ capacity, atLeast: capacity }],
      maxInsert: capacity,
      lots: carries === 'item' ? {} : undefined,
    });
    const passed = (): number => metered(cells.values, store.outflow);
    // Fluid crosses a grid's junction without ever being in it.
    const lastHeld = (): string | undefined => {
      const { medium, id } = resources.all[slots.resource(store.slots[0])];
      return medium === carries ? id : undefined;
    };
    const isNamed = carries === 'item' || carries === 'fluid';

    return {
      gauge: [store],
      throughput: { side: 'out', status: 'flowing' },
      status: () => (passed() > 0 ? 'flowing' : 'idle'),
      reading: () => ({
        unit: `${carries}/t`,
        value: resources.shown(carries, passed()),
        limit: resources.shown(carries, capacity),
        level: fractionOf(passed(), capacity),
        resource: isNamed ? (firstResource(node, store.slots) ?? (passed() > 0 ? lastHeld() : undefined)) : undefined,
      }),
    };
  },
});
