import { describe, expect, it } from 'vitest';
import { createActor, SimulatedClock } from 'xstate';
import { scenarioOf } from '../testing/build-scenario.ts';
import { FrameReader } from './frame-reader.ts';
import { runHeadless } from './headless.ts';
import { runMachine } from './run-machine.ts';
import { serveRun } from './serve-run.ts';

const charging = (rate = 10) => scenarioOf({ s: ['supply', { rate }], bat: ['battery'] }, ['s bat']);
const overflowing = scenarioOf({ s: ['supply', { rate: 2 ** 52 }], a: ['sink'] }, ['s a']);

function start(scenario) {
  const clock = new SimulatedClock();
  const run = createActor(runMachine, { clock, input: { now: () => clock.now() } }).start();
  run.send({ type: 'load', scenario });
  return {
    send: run.send,
    wait(milliseconds) {
      for (let waited = 0; waited < milliseconds; waited += 8) clock.increment(8);
    },
    now: () => [run.getSnapshot().value, run.getSnapshot().context.simulation.tick],
    report: () => run.getSnapshot().context.simulation.report(),
  };
}

describe('the run machine', () => {
  it('keeps to its speed, and stands still while paused', () => {
    const run = start(charging());
    run.send({ type: 'run' });
    run.wait(1000);
    expect(run.now()).toEqual(['running', 20]);
    run.send({ type: 'speed', speed: 1 });
    run.wait(2000);
    run.send({ type: 'pause' });
    run.wait(2000);
    expect(run.now()).toEqual(['paused', 22]);
  });

  it('pauses on the tick that it was to run until', () => {
    const run = start(charging());
    run.send({ type: 'speed', speed: 1000 });
    run.send({ type: 'run', until: 37 });
    run.wait(1000);
    expect(run.now()).toEqual(['paused', 37]);
  });

  it('applies an edit at once, and starts from it after a reset', () => {
    const run = start(charging());
    run.send({ type: 'step' });
    run.send({ type: 'edit', scenario: charging(3) });
    run.send({ type: 'step' });
    expect(run.report().nodes.bat.energy).toBe(13);
    run.send({ type: 'reset' });
    expect(run.now()).toEqual(['stopped', 0]);
    run.send({ type: 'step' });
    expect(run.report().nodes.bat.energy).toBe(3);
  });

  it('faults, will not step on, and recovers on an edit', () => {
    const run = start(overflowing);
    for (let steps = 0; steps < 3; steps++) run.send({ type: 'step' });
    expect(run.now()).toEqual(['faulted', 2]);
    run.send({ type: 'edit', scenario: charging() });
    expect(run.now()).toEqual(['stopped', 0]);
  });
});

it('runs headless to a tick, or rejects with the fault', async () => {
  expect((await runHeadless(charging(), { ticks: 300 })).report().nodes.bat.energy).toBe(3000);
  await expect(runHeadless(overflowing, { ticks: 9 })).rejects.toThrow('On tick 2');
});

it('sends no frame until the last is painted, and unchanged readings keep their identity', () => {
  const frames = [];
  const reader = new FrameReader();
  const send = serveRun((frame) => reader.accept(frames[frames.push(frame) - 1]));
  send({ type: 'load', scenario: charging() });
  send({ type: 'step' });
  send({ type: 'step' });
  expect(frames.map(({ tick }) => tick)).toEqual([0]);
  send({ type: 'painted' });
  expect(reader.node('bat')).toMatchObject({ status: 'charging', unit: 'energy', value: 20, limit: 40_000 });
  expect(reader.link('s->bat')).toMatchObject({ state: 'flowing', flow: 10, moved: 20 });
  const supply = reader.node('s');
  send({ type: 'painted' });
  send({ type: 'step' });
  expect([frames.length, reader.node('s') === supply]).toEqual([3, true]);
});
