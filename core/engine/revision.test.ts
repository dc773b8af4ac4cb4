import { expect, it } from 'vitest';
import { scenarioOf, simulate } from '../testing/build-scenario.ts';

const oven = { input: { item: 'sand', count: 3 }, fuel: { item: 'coal', count: 1 } };
const at = (tick, node, set) => ({ events: [{ tick, node, set }] });

it.each([[{ variant: 'furnace' }], [{ variant: null }]])(
  'an event that sets %j, as it is already, changes nothing',
  (set) => {
    const run = simulate({ oven: ['furnace', oven] }, [], at(100, 'oven', set));
    const { world } = run;
    expect(run.at(200).nodes.oven.crafts).toBe(1);
    expect(run.world).toBe(world);
  },
);

it('nor does an edit that only spells out a default', () => {
  const run = simulate({ oven: ['furnace', oven], pump: ['pump'] });
  run.at(50);
  run.edit(scenarioOf({ oven: ['furnace', { ...oven, variant: 'furnace' }], pump: ['pump', { fluid: 'water' }] }));
  expect(run.at(51).nodes.pump.fluids).toEqual({ 'minecraft:water': '51/100' });
  expect(run.at(200).nodes.oven.crafts).toBe(1);
});

it('setting starting stock refills it, and the craft in hand goes on', () => {
  const run = simulate({ oven: ['furnace', oven] }, [], at(300, 'oven', { input: oven.input }));
  expect(run.at(400).nodes.oven.items).toEqual({ 'minecraft:glass': 2, 'minecraft:sand': 2 });
});
