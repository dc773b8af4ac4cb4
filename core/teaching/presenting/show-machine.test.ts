import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { createActor } from 'xstate';
import { removeParts } from '../../editing/edits.ts';
import { Simulation } from '../../engine/simulation.ts';
import { readScenario } from '../../file/read.ts';
import { writeScenario } from '../../file/write.ts';
import { FrameReader } from '../../run/frame-reader.ts';
import type { Frame } from '../../run/protocol.ts';
import { serveRun } from '../../run/serve-run.ts';
import { scenarioOf } from '../../testing/build-scenario.ts';
import { adjustableFor, scaleOf } from './controls.ts';
import { showMachine } from './show-machine.ts';

const NODES = {
  gen: ['generator', { fuel: { item: 'coal', count: 1 }, output: 10 }],
  bat: ['battery', { capacity: 370 }],
  tap: ['sink', { carries: 'fluid', rate: '1/3' }],
};
const plant = (steps) => scenarioOf(NODES, [['gen bat', { id: 'cable' }]], { steps });
const output = (value) => ({ node: 'gen', set: { output: value } });
const UNTIL_FULL = { ticks: 500, until: { node: 'bat', status: 'full' }, speed: 5000 };

function present(scenario, from = 0) {
  const reader = new FrameReader();
  let frame: Frame;
  const send = (command) => queueMicrotask(() => handle(command));
  const handle = serveRun((next) =>
    queueMicrotask(() => {
      frame = next;
      reader.accept(next);
      show.send({ type: 'frame', state: next.state, tick: next.tick, cue: next.cue });
      send({ type: 'painted' });
    }),
  );
  send({ type: 'load', scenario });
  const show = createActor(showMachine, { input: { scenario, send, from } }).start();
  onTestFinished(() => send({ type: 'pause' }));
  async function settle(...events) {
    for (const event of events) show.send(typeof event === 'string' ? { type: event } : event);
    await vi.waitFor(
      () => {
        expect(['resting', 'waiting']).toContain(show.getSnapshot().value);
        expect(frame.cue).toBe(show.getSnapshot().context.cue);
      },
      { interval: 5, timeout: 10_000 },
    );
    const { index, problems } = show.getSnapshot().context;
    return { index, problems, tick: frame.tick, energy: reader.node('bat')?.value, readings: [...frame.readings] };
  }
  return settle;
}

describe('a presentation', () => {
  it('stops on the very tick on which the node has the status, or else at the limit', async () => {
    const scenario = plant([{ run: { ticks: 7, speed: 5000 } }, { run: UNTIL_FULL }]);
    const plain = new Simulation(scenario);
    while (plain.report().nodes.bat.status !== 'full') plain.advance(1);
    // It is still charging on tick 37, which fills it.
    expect(plain.tick).toBe(38);
    const settle = present(scenario);
    expect(await settle()).toMatchObject({ tick: 7, energy: 70 });
    expect(await settle('next')).toMatchObject({ index: 1, tick: 38, energy: 370 });
    expect(await present(plant([{ run: { ...UNTIL_FULL, ticks: 12 } }]))()).toMatchObject({ tick: 12 });
  });

  it('finishes a slow run before it goes on', async () => {
    const settle = present(plant([{ run: { ...UNTIL_FULL, speed: 0.1 } }, {}, {}]));
    expect(await settle('next', 'next')).toMatchObject({ index: 1, tick: 38 });
  });

  it('goes back to what a step began with, undoing later changes made on the same tick', async () => {
    const steps = [{ run: { ticks: 3 } }, { changes: [output(5)] }, { changes: [output(1)], run: UNTIL_FULL }];
    const settle = present(plant(steps), 1);
    const began = await settle();
    expect(began).toMatchObject({ index: 1, tick: 3 });
    const off = { type: 'operate', change: { link: 'cable', set: { enabled: false } } };
    expect(await settle(off, 'next')).toMatchObject({ tick: 503, energy: 30 });
    expect(await settle('back')).toEqual(began);
    const ended = await settle('next');
    expect(ended).toMatchObject({ tick: 344, energy: 370 });
    expect(await settle('restart')).toMatchObject({ index: 2, tick: 3, energy: 30 });
    expect(await settle('next')).toEqual(ended);
  });

  it('stays readable when a node is removed, and says what it leaves out', async () => {
    const changes = [
      { node: 'bat', set: { capacity: 5 } },
      output('lots'),
      { node: 'gen', set: { outpt: 1 } },
      output('1k'),
    ];
    const read = readScenario(writeScenario(removeParts(plant([{ changes, run: UNTIL_FULL }]), { nodes: ['bat'] })));
    const { problems, tick } = await present(read.scenario)();
    expect(tick).toBe(500);
    expect(problems).toEqual(
      ['no node "bat"', 'lots', 'outpt', 'to wait for'].map((words) => expect.stringContaining(words)),
    );
  });
});

describe('a slider', () => {
  const scale = (control) => scaleOf(control, adjustableFor(plant([]), control));

  it('has exact stops', () => {
    const thirds = scale({ node: 'tap', setting: 'rate', max: 1, step: '1/3' });
    expect([thirds.last, thirds.valueAt(2), thirds.stopOf('1/3')]).toEqual([3, '2/3', 1]);
  });

  it('keeps to what the setting allows', () => {
    const loss = scale({ link: 'cable', setting: 'loss', max: 500, step: 1 });
    expect(loss.valueAt(loss.last)).toBe(99);
    expect(scale({ node: 'gen', setting: 'output', min: 9, max: 2 }).last).toBe(0);
  });
});
