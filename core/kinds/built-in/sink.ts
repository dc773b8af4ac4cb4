import { TICK } from '../../storage/cells.ts';
import { metered } from '../../storage/meter.ts';
import { defineKind } from '../api/kind.ts';
import { inlet } from '../api/port.ts';
import { SIDE_FIELDS } from '../api/sides.ts';
import { CARRIES, rateField } from '../parts/carries.ts';
import { tallyItems } from '../parts/held-items.ts';
import { firstResource, fractionOf } from '../parts/stock.ts';

export const sink = defineKind({
  id: 'sink',
  name: 'Sink',
  group: 'General',
  summary: 'A load that uses what it gets',
  rule: 'It uses up to its rate on each tick, and is starved when it gets less than a set rate.',
  icon: 'log-in',
  aliases: 'lamp light load consumer motor appliance trash void bin output drain',
  fields: { carries: CARRIES, rate: rateField({}), ...SIDE_FIELDS },
  presets: [
    { name: 'Drain', settings: { carries: 'fluid' } },
    { name: 'Item sink', settings: { carries: 'item' } },
  ],
  ports: ({ carries, rate }) => [
    inlet(carries, carries, { usualRate: carries === 'heat' && rate !== undefined ? Number(rate) : undefined }),
  ],
  build(node, { carries, rate }) {
    const { cells, slots, resources } = node;
    const maxInsert = resources.units(carries, rate);
    const store = node.store(carries, { medium: carries, slots: [{}], maxInsert, endless: true });
    const got = (): number => metered(cells.values, store.intake);
    const total = (): number => slots.amount(store.slots[0]);
    const taken = carries === 'item' ? tallyItems(node, store.slots[0]) : undefined;

    return {
      throughput: { side: 'in', status: 'working' },
      status() {
        if (rate !== undefined && got() < maxInsert && cells.get(TICK) > 0) return 'starved';
        return got() > 0 ? 'working' : 'idle';
      },
      report: () => ({ used: resources.exact(carries, total()) }),
      reading() {
        const resource = carries === 'item' || carries === 'fluid' ? firstResource(node, store.slots) : undefined;
        const holds = taken?.();
        if (carries === 'item' && rate === undefined) return { unit: 'item', value: total(), resource, holds };
        const limit = rate === undefined ? undefined : resources.shown(carries, maxInsert);
        const level = rate === undefined ? Math.sign(got()) : fractionOf(got(), maxInsert);
        return { unit: `${carries}/t`, value: resources.shown(carries, got()), limit, level, resource, holds };
      },
    };
  },
});
