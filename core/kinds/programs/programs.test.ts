import { expect, it } from 'vitest';
import { simulate } from '../../testing/build-scenario.ts';
import { createRegistry } from '../built-in/index.ts';

const mains = ['source', { fuelFree: true }];
const screenOf = (run) => run.world.nodesById.get('pc').behaviour.screen();

it('opens, ticks and closes a program with the power', () => {
  const calls = [];
  const registry = createRegistry();
  const hooks = Object.fromEntries(['open', 'tick', 'close'].map((name) => [name, () => calls.push(name)]));
  registry.addProgram({
    id: 'log',
    name: 'Log',
    summary: '',
    icon: 'list',
    scenes: [],
    load: () => ({ ...hooks, scenes: () => ({}) }),
  });
  const events = [{ tick: 3, node: 'src', set: { on: false } }];
  simulate({ src: mains, pc: ['computer', { program: 'log' }] }, ['src pc power'], { events }, { registry }).at(9);
  expect(calls).toEqual(['open', 'tick', 'tick', 'close']);
});

it('Home Control lists its network through open switches, and shows nothing without power', () => {
  const run = simulate(
    { src: mains, pc: ['computer'], sw: ['switch', { on: false }], lamp: ['module'], far: ['switch'] },
    ['src pc power', 'pc sw power', 'sw lamp power'],
  );
  expect(screenOf(run)).toBeUndefined();
  run.at(1);
  expect(screenOf(run).scenes.network.map(({ node }) => node)).toEqual(['lamp', 'src', 'sw']);
  expect(screenOf(run).scenes.switches.map(({ node }) => node)).toEqual(['src', 'sw']);
});

it('Controller switches on below one level and off only at another', () => {
  const run = simulate(
    {
      src: mains,
      pc: ['computer', { program: 'controller', rules: [{ watch: 'bat', level: 20, until: 80, target: 'sw' }] }],
      sw: ['switch', { on: false }],
      gen: ['generator', { needsPower: true, output: 20, fuel: { item: 'coal', count: 9 } }],
      bat: ['battery', { capacity: 1000, energy: 300 }],
      load: ['sink', { rate: 10 }],
    },
    ['src pc power', 'pc sw power', 'sw gen power', 'gen bat', 'bat load'],
  );
  const flips = [];
  for (let tick = 1, on = false; tick <= 150; tick++) {
    const before = run.report().nodes.bat.energy;
    if (run.at(tick).nodes.sw.on === on) continue;
    on = !on;
    flips.push([on, before]);
  }
  expect(flips).toEqual([
    [true, 190],
    [false, 800],
    [true, 190],
  ]);
});
