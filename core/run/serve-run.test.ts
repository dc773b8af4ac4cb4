import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { scenarioOf } from '../testing/build-scenario.ts';
import { FrameReader } from './frame-reader.ts';
import type { Frame, RunCommand } from './protocol.ts';
import { serveRun } from './serve-run.ts';

const charging = (rate = 10, events = []) =>
  scenarioOf({ s: ['supply', { rate }], bat: ['battery'] }, ['s bat'], { events });
const halting = (tick) => charging(10, [{ tick, node: 's', set: { rate: 0 } }]);
const thinCable = scenarioOf({ s: ['supply', { rate: 64 }], load: ['sink', { rate: 48 }] }, [['s load', { rate: 32 }]]);

// Each look at the clock takes a millisecond, so that a long seek needs several slices.
beforeEach(() => {
  let now = 0;
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  vi.spyOn(performance, 'now').mockImplementation(() => now++);
});
afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

function serve(scenario) {
  const frames: Frame[] = [];
  const reader = new FrameReader();
  const handle = serveRun((frame) => {
    frames.push(frame);
    reader.accept(frame);
  });
  /** Sends the commands at once, and lets any seek arrive. */
  const send = (...commands: RunCommand[]) => {
    for (const command of commands) handle(command);
    handle({ type: 'painted' });
    while (frames.at(-1).state === 'seeking') {
      vi.advanceTimersToNextTimer();
      handle({ type: 'painted' });
    }
    return { ...frames.at(-1), stored: reader.node('bat')?.value };
  };
  send({ type: 'load', scenario });
  return { send, frames };
}

const seek = (tick: number): RunCommand => ({ type: 'seek', tick });
const back: RunCommand = { type: 'seek', tick: -1, relative: true };

describe('seeking', () => {
  it('goes forward over several slices, and back to the same state', () => {
    const { send, frames } = serve(charging());
    expect(send(seek(900))).toMatchObject({ state: 'paused', tick: 900, end: 900, stored: 9000 });
    expect(frames.some(({ state }) => state === 'seeking')).toBe(true);
    expect(send(seek(123))).toMatchObject({ state: 'paused', tick: 123, start: 0, end: 900, stored: 1230 });
  });

  it('keeps to whole ticks that exist', () => {
    const { send } = serve(charging());
    expect(send(seek(10.4)).tick).toBe(10);
    expect(send(seek(Number.NaN), seek(Infinity)).tick).toBe(10);
    expect(send(seek(-5))).toMatchObject({ state: 'paused', tick: 0 });
  });

  it('counts steps from where it is going', () => {
    const { send } = serve(charging());
    expect(send(seek(900), back, back, back, { type: 'step' }).tick).toBe(898);
    expect(send(back).tick).toBe(897);
  });

  it('makes an edit or a click that comes during a seek on the tick sought', () => {
    for (const change of [
      { type: 'edit', scenario: charging(1) },
      { type: 'operate', change: { node: 's', set: { rate: 1 } } },
    ] as const) {
      const { send } = serve(charging());
      expect(send(seek(900), change)).toMatchObject({ state: 'paused', tick: 900 });
      expect(send(seek(1000)).stored).toBe(9100);
    }
  });

  it('runs on from the tick sought when told to run on the way', () => {
    expect(serve(charging()).send(seek(900), { type: 'run' })).toMatchObject({ state: 'running', tick: 900 });
  });

  it('replays up to the present when past events change, however quickly', () => {
    const { send } = serve(halting(501));
    send(seek(900));
    const edits = [301, 101].map((tick) => ({ type: 'edit', scenario: halting(tick) }) as const);
    expect(send(...edits)).toMatchObject({ state: 'paused', tick: 900, stored: 1000 });
  });

  it('is still running after such a replay', () => {
    const { send } = serve(halting(501));
    send(seek(900), { type: 'run' });
    expect(send({ type: 'edit', scenario: halting(101) })).toMatchObject({ state: 'running', tick: 900, stored: 1000 });
  });

  it('leaves a fault by going back', () => {
    const flood = [{ tick: 50, node: 's', set: { rate: 2 ** 52 } }];
    const { send } = serve(scenarioOf({ s: ['supply', { rate: 1 }], a: ['sink'] }, ['s a'], { events: flood }));
    expect(send(seek(200)).state).toBe('faulted');
    expect(send(seek(20))).toMatchObject({ state: 'paused', tick: 20, fault: undefined });
  });
});

describe('what frames carry', () => {
  it('diagnoses only when asked, and only when something has changed', () => {
    const { send } = serve(thinCable);
    expect(send(seek(200)).diagnosis).toBeUndefined();
    expect(send({ type: 'diagnose', display: {} }).diagnosis.problems[0].cause.type).toBe('link-limit');
    expect(send({ type: 'watch', nodes: ['load'] }).diagnosis).toBeUndefined();
    expect(send(seek(0)).diagnosis).toMatchObject({ tick: 0, problems: [] });
  });

  it('diagnoses a large factory once, after the commands have rested', () => {
    const sinks = Object.fromEntries(Array.from({ length: 501 }, (_, index) => [`load${index}`, ['sink']]));
    const { send, frames } = serve(scenarioOf(sinks));
    send({ type: 'diagnose', display: {} });
    send({ type: 'step' });
    expect(send({ type: 'step' })).toMatchObject({ tick: 2, diagnosis: undefined });
    vi.runAllTimers();
    send();
    expect(frames.flatMap(({ diagnosis }) => diagnosis?.tick ?? [])).toEqual([2]);
  });

  it('holds a snapshot back until a seek arrives, and sends it once with the latest ticket', () => {
    const { send, frames } = serve(charging());
    send(seek(900), { type: 'snapshot', ticket: 1 }, { type: 'snapshot', ticket: 2 });
    send({ type: 'step' });
    expect(frames.flatMap(({ snapshot }) => snapshot ?? [])).toMatchObject([{ tick: 900, ticket: 2 }]);
  });

  it('sends markers when they change, and clears them on a reset', () => {
    const { send, frames } = serve(
      scenarioOf({ s: ['supply', { rate: 10 }], bat: ['battery', { capacity: 1000 }] }, ['s bat']),
    );
    send(seek(200));
    expect(frames.flatMap(({ markers }) => markers ?? [])).toEqual([{ type: 'full', node: 'bat', tick: 100 }]);
    expect(send(back).markers).toBeUndefined();
    expect(send({ type: 'reset' }).markers).toEqual([]);
  });
});
