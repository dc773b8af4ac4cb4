import { describe, expect, it } from 'vitest';
import { scenarioOf } from '../testing/build-scenario.ts';
import { Instruments } from './instruments.ts';
import { Timeline } from './timeline.ts';

const line = (rate, rest) => scenarioOf({ feed: ['supply', { rate }], load: ['sink'] }, ['feed load'], rest);

function runUnder(instruments, scenario, ticks) {
  const timeline = new Timeline(scenario);
  instruments.follow(timeline, scenario);
  timeline.advance(ticks);
  return timeline;
}

function viewed(instruments, view) {
  instruments.handle({ type: 'view', view });
  instruments.read();
  while (instruments.backlog > 0) instruments.catchUp(() => true);
  return instruments.read();
}

describe('instruments', () => {
  it('give the present rates, not the mean of the run', () => {
    const instruments = new Instruments();
    runUnder(instruments, line(10, { events: [{ tick: 500, node: 'feed', set: { rate: 3 } }] }), 1000);
    const { rates } = viewed(instruments, { of: 'ledger' }).ledgers.run;
    expect(rates.get('energy')).toEqual({ made: 3, used: 3, lost: 0, stored: 0 });
  });

  it('compare with the baseline on the same tick, also in a reading that is pinned later', () => {
    const instruments = new Instruments();
    const first = runUnder(instruments, line(10), 500);
    instruments.handle({ type: 'baseline' });
    const { kept } = instruments.read();
    first.seek(1);
    first.operate({ node: 'feed', set: { rate: 99 } });
    const second = runUnder(
      instruments,
      line(15, { baseline: kept, pins: [{ link: 'feed->load', reading: 'moved' }] }),
      300,
    );
    const { run, baseline } = viewed(instruments, { of: 'ledger' }).ledgers;
    expect([run.ledger.energy.used, baseline.ledger.energy.used]).toEqual([4500, 3000]);
    const [chart] = viewed(instruments, { of: 'charts', columns: 1000 }).charts.charts;
    expect([chart.run.now, chart.baseline.now, chart.run.most[500], chart.baseline.most[500]]).toEqual([
      4500,
      3000,
      NaN,
      5000,
    ]);

    second.advance(600);
    const later = viewed(instruments, { of: 'ledger' }).ledgers;
    expect([later.baseline.tick, later.baseline.ledger.energy.used]).toEqual([900, 9000]);
  });

  it('say why a baseline cannot run, and go on without it', () => {
    const instruments = new Instruments();
    const baseline = { ticks: 10, scenario: { nodes: [{ id: 'a', kind: 'batery' }] } };
    runUnder(instruments, line(10, { baseline }), 20);
    const { baselineFault, ledgers } = viewed(instruments, { of: 'ledger' });
    expect(baselineFault).toContain('There is no kind "batery"');
    expect([ledgers.run.tick, ledgers.baseline]).toEqual([20, undefined]);
  });

  it('trace energy from the last change that the whole run cannot be traced across', () => {
    const instruments = new Instruments();
    const timeline = runUnder(instruments, line(10), 100);
    timeline.operate({ link: 'feed->load', set: { loss: 50 } });
    timeline.advance(20);
    const { energy } = viewed(instruments, { of: 'energy', period: 'run' });
    expect(energy).toMatchObject({ from: 100, to: 120, totals: { made: 200, used: 100, lost: 100 } });
  });
});
