import { describe, expect, it } from 'vitest';
import { probeOf } from '../../analysis/charts/probe.ts';
import { Simulation } from '../../engine/simulation.ts';
import { MOST_PINS } from '../../model/pin.ts';
import { scenarioOf } from '../../testing/build-scenario.ts';
import { randomScenario } from '../../testing/random-scenario.ts';
import { Timeline } from '../timeline.ts';
import { chartsCsv, chartView } from './chart-view.ts';
import { Recorder } from './recorder.ts';
import { BUCKETS, Series } from './series.ts';

const FLOW = { link: 'feed->load', reading: 'flow' };
const rateAt = (tick, rate) => ({ tick, node: 'feed', set: { rate } });
const line = (events = []) =>
  scenarioOf({ feed: ['supply', { rate: 10 }], load: ['sink'] }, ['feed load'], { events, pins: [FLOW] });

function recording(scenario, pins = scenario.pins) {
  const timeline = new Timeline(scenario);
  const run = new Recorder(timeline);
  run.setPins(pins);
  const values = (pin = FLOW) => {
    run.catchUp(() => true);
    return [...run.seriesOf(pin).extremes(0, 1, timeline.end + 1).most];
  };
  return { scenario, timeline, run, values };
}

describe('a recorded reading', () => {
  it('keeps a spike and a dip of one tick in a run longer than its buckets', () => {
    const recorded = recording(line([rateAt(777, 500), rateAt(778, 10), rateAt(70_001, 0), rateAt(70_002, 10)]));
    recorded.timeline.advance(3 * BUCKETS);
    recorded.run.catchUp(() => true);
    const { step, charts } = chartView(recorded, 50);
    const where = (values, wanted) => [...values.keys()].filter((column) => values[column] === wanted);
    expect(where(charts[0].run.most, 500)).toEqual([Math.floor(777 / step)]);
    expect(where(charts[0].run.least, 0)).toEqual([0, Math.floor(70_001 / step)]);
    expect(chartsCsv(recorded)).toContain('\r\n776,38.8,10,500\r\n');
  });

  it('fits in 32 MB with every pin and a baseline, however long the run', () => {
    const series = new Series();
    series.put(3, 7);
    series.put(2 ** 45, 1);
    expect(series.bytes * MOST_PINS * 2).toBeLessThan(32e6);
    expect(series.extremes(0, series.width, 1).most[0]).toBe(7);
  });

  it.each([1, 2, 3, 4])('is that of a fresh run, whether pinned from the start or later (seed %i)', (seed) => {
    const scenario = randomScenario(seed);
    const pins = [
      ...scenario.nodes.slice(0, 12).map(({ id }) => ({ node: id, reading: 'figure' })),
      ...scenario.links.slice(0, 12).map(({ id }) => ({ link: id, reading: 'flow' })),
    ];
    const fresh = new Simulation(scenario);
    const expected = Array.from({ length: 451 }, (_, tick) => {
      fresh.advance(tick - fresh.tick);
      return pins.map((pin) => probeOf(fresh.world, pin).read());
    });
    const [early, late] = [recording(scenario, pins), recording(scenario, [])];
    early.timeline.advance(450);
    late.timeline.advance(300);
    late.run.setPins(pins);
    while (late.timeline.tick < 450) {
      late.run.catchUp(() => false);
      late.timeline.advance(10);
    }
    expect(late.run.backlog).toBeGreaterThan(0);
    pins.forEach((pin, index) => {
      expect(early.values(pin)).toEqual(expected.map((row) => row[index]));
      expect(late.values(pin)).toEqual(early.values(pin));
    });
  });

  it('survives a rewind, and follows a change made in the past', () => {
    const { timeline, run, values } = recording(line());
    timeline.advance(6);
    timeline.seek(3);
    expect(values()).toEqual([0, 10, 10, 10, 10, 10, 10]);
    timeline.operate({ node: 'feed', set: { rate: 4 } });
    timeline.advance(2);
    expect(values()).toEqual([0, 10, 10, 10, 4, 4]);
    expect(run.seriesOf(FLOW).extremes(6, 1, 1).most[0]).toBeNaN();
    run.setPins([]);
    expect(timeline.observer).toBeUndefined();
    run.setPins([FLOW]);
    expect(values()).toEqual([0, 10, 10, 10, 4, 4]);
  });

  it('keeps the earlier part of a bucket in which the future was discarded', () => {
    const events = [rateAt(40_000, 70), rateAt(40_001, 10), rateAt(40_003, 900), rateAt(40_004, 10)];
    const { timeline, run } = recording(line(events));
    timeline.advance(2 * BUCKETS + 5);
    timeline.seek(40_002);
    timeline.operate({ link: 'feed->load', set: { enabled: false } });
    run.catchUp(() => true);
    expect([...run.seriesOf(FLOW).extremes(40_000, 4, 2).most]).toEqual([70, NaN]);
  });
});
