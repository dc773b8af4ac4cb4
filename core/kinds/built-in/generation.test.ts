import { expect, it } from 'vitest';
import { simulate } from '../../testing/build-scenario.ts';

it('a solar panel follows the sun', () => {
  const run = simulate({ sun: ['solar', { output: 12, nightOutput: 1, dayLength: 16 }], load: ['sink'] }, ['sun load']);
  const totals = Array.from({ length: 10 }, (_, tick) => run.at(tick).nodes.load.used);
  expect(totals.slice(1).map((total, tick) => total - totals[tick])).toEqual([4, 7, 10, 12, 10, 7, 4, 1, 1]);
});

it('a bucket of lava is 60,000 E in 3,750 ticks, and water is refused', () => {
  const run = simulate({ a: ['tank', { amount: 1 }], b: ['tank', { fluid: 'lava', amount: 1 }], gen: ['thermal'] }, [
    'a gen fluid',
    'b gen fluid',
  ]);
  expect(run.at(3751).nodes.gen).toMatchObject({ energy: 60_000, status: 'working', fluids: {} });
  expect(run.at(3752).nodes.gen.status).toBe('no-fuel');
  expect(run.report().nodes.a.fluids).toEqual({ 'minecraft:water': '1' });
});

it('one coal through a boiler and a turbine is 6,400 E', () => {
  const { ledger } = simulate(
    {
      fire: ['burner', { fuel: { item: 'coal', count: 1 } }],
      pump: ['pump'],
      boiler: ['boiler'],
      turbine: ['turbine'],
    },
    ['fire boiler heat', 'pump boiler fluid', 'boiler turbine fluid'],
  ).at(500);
  expect([ledger.energy.made, ledger['minecraft:water'].used, ledger['tickworks:steam'].used]).toEqual([
    6400,
    '2/5',
    '32/5',
  ]);
});
