import { expect, it } from 'vitest';
import { diagnoseAfter } from './analysis/diagnosis.ts';
import { findFixes } from './analysis/fixes/fixes.ts';
import { forecast } from './analysis/forecast.ts';
import { sweepResult, withSweptValue } from './analysis/sweep.ts';
import { addPart, takePart } from './editing/edits/part.ts';
import { replaceKind } from './editing/edits/renew.ts';
import { createRegistry } from './kinds/built-in/index.ts';
import { markAnswer } from './teaching/mark.ts';
import { simulate } from './testing/build-scenario.ts';

const registry = createRegistry();
registry.addKind({ ...registry.kind('supply'), id: 'windmill', name: 'Windmill' });
const options = { registry };
const start = () =>
  simulate({ wind: ['windmill', { rate: 5 }], load: ['sink', { rate: 8 }] }, ['wind load'], {}, options);

it('edits take a kind from the registry that they are given', () => {
  const { scenario } = start();
  const copy = takePart(scenario, new Set(['wind']), options);
  expect(addPart(scenario, copy, { x: 0, y: 0 }, options).ids).toEqual(['wind-2']);
  expect(replaceKind(scenario, ['load'], 'windmill', options).scenario.links).toEqual([]);
});

it('so do forecasts, fixes and sweeps', () => {
  const run = start();
  const [problem] = diagnoseAfter(run, 20).problems;
  expect(forecast(run.snapshot(), options).soon[0].made).toBe(5);
  expect(findFixes(run.snapshot(), run.scenario, problem, {}, options)[0].title).toBe('Add one more like Windmill');
  const swept = withSweptValue(run.scenario, { of: 'node', id: 'wind', setting: 'rate' }, 7, undefined, options);
  expect(sweepResult(swept, 10, options).ledger.get('energy')[0]).toBe(70);
});

it('so does marking', () => {
  const { scenario } = start();
  const lesson = { locks: [{ node: 'wind' }], goals: [{ type: 'made', resource: 'energy', atLeast: 50, by: 10 }] };
  const stronger = withSweptValue(scenario, { of: 'node', id: 'wind', setting: 'rate' }, 7, undefined, options);
  expect(markAnswer({ ...scenario, lesson }, scenario, options).passed).toBe(true);
  expect(markAnswer({ ...scenario, lesson }, stronger, options).breaches).toEqual(['“Rate” of Windmill is locked.']);
});
