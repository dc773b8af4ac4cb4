import { expect, it } from 'vitest';
import { readScenario } from '../file/read.ts';
import { forAudience } from '../file/strip.ts';
import { writeScenario } from '../file/write.ts';
import type { Scenario } from '../model/scenario.ts';
import { scenarioOf } from '../testing/build-scenario.ts';
import { readBaseline, saveBaseline } from './baseline.ts';
import { Timeline } from './timeline.ts';

const FEED = ['supply', { carries: 'fluid', rate: '1/7' }, { label: 'Spring', position: { x: 40, y: 0 } }];

function reopened(scenario: Scenario): { scenario: Scenario; warnings: readonly unknown[] } {
  const read = readScenario(writeScenario(scenario));
  if (!read.ok) throw new Error(read.problems[0].message);
  return read;
}

it('repeats a run from its file, with clicks and live edits, forwards and backwards', () => {
  const events = [{ tick: 30, node: 'feed', set: { rate: '1/9' } }];
  const first = scenarioOf({ feed: FEED, tank: ['tank'] }, ['feed tank fluid'], { events });
  const run = new Timeline(first);
  run.operate({ link: 'feed->tank', set: { rate: '1/20' } });
  run.advance(90);
  run.edit(scenarioOf({ feed: FEED, drain: ['sink', { carries: 'fluid' }] }, ['feed drain fluid'], { seed: 4 }));
  run.advance(310);
  run.operate({ link: 'feed->drain', set: { enabled: false } });
  run.advance(100);

  const { scenario, warnings } = reopened({ ...first, baseline: saveBaseline(run) });
  expect(warnings).toEqual([]);
  expect(JSON.stringify(scenario.baseline)).not.toMatch(/Spring|position/);
  const read = readBaseline(scenario.baseline);
  if (!read.ok) throw new Error(read.reason);
  expect(read.ticks).toBe(500);
  const again = new Timeline(read.scenario);
  again.script(read.interventions);
  for (const tick of [10, 90, 700, 399, 400, 0, 450]) {
    for (const each of [run, again]) each.seek(tick);
    expect(again.simulation.report()).toEqual(run.simulation.report());
  }
});

it('keeps a "baseline" that is something else, with a warning', () => {
  const { scenario, warnings } = reopened({ ...scenarioOf({}), baseline: 'last year' });
  expect([scenario.baseline, warnings.length]).toEqual(['last year', 1]);
  expect(readBaseline(scenario.baseline).ok).toBe(false);
});

it('is left out of a lesson that is handed out, as it may be the solution', () => {
  const plain = { ...scenarioOf({}), baseline: { ticks: 1, scenario: {} } };
  const lesson = { ...scenarioOf({}, [], { lesson: {} }), baseline: plain.baseline };
  expect([forAudience(plain).baseline, forAudience(lesson).baseline]).toEqual([plain.baseline, undefined]);
});

it('refuses a click on what is not there', () => {
  const changes = [{ tick: 1, node: 'gone', set: { on: false } }];
  expect(readBaseline({ ticks: 5, scenario: {}, changes })).toEqual({ ok: false, reason: 'There is no node "gone".' });
});
