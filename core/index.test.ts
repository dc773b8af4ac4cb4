import { expect, it, vi } from 'vitest';
import * as library from './index.ts';

vi.mock('tickworks', () => library);

it('exports exactly what is promised', () => {
  expect(Object.keys(library).sort()).toEqual([
    'Simulation',
    'SimulationError',
    'createRegistry',
    'defineKind',
    'describeProblem',
    'field',
    'inlet',
    'outlet',
    'readScenario',
    'writeScenario',
  ]);
});

it('runs the documented example, which adds a kind and a port', async () => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  await import('../docs/examples/extend.js');
  expect(log).toHaveBeenCalledWith(300, { 'minecraft:coal': 4 });
  expect(library.createRegistry().kind('windmill')).toBeUndefined();
});

it('asks a kind’s provider before the fallbacks, and lets the earlier of two ports with one name stand', () => {
  const registry = library.createRegistry();
  registry.ports.fallback(() => [library.outlet('energy', 'other'), library.inlet('heat', 'other')]);
  const ports = registry.ports.find({ kind: registry.kind('battery'), settings: {} });
  expect(ports.map(({ name, stores }) => `${name} ${stores}`)).toEqual([
    'energy-in energy',
    'energy-out energy',
    'heat-in other',
  ]);
});
