import { MOST_PINS, type Pin } from '../core/model/pin.ts';
import { chartView } from '../core/run/charts/chart-view.ts';
import { Recorder } from '../core/run/charts/recorder.ts';
import { Timeline } from '../core/run/timeline.ts';
import { mixedFactory } from './factories.ts';
import { figure, median, type Row, timed } from './row.ts';

const HOUR = 72_000;

export function chartRows(): Row[] {
  const factory = mixedFactory(200);
  const pins = factory.nodes.slice(0, MOST_PINS).map(({ id }): Pin => ({ node: id, reading: 'figure' }));
  const hourWith = (count: number): { run: Recorder; milliseconds: number } => {
    const run = new Recorder(new Timeline(factory));
    run.setPins(pins.slice(0, count));
    return { run, milliseconds: timed(() => run.timeline.advance(HOUR)) };
  };
  const times = [0, 1, MOST_PINS].map((count) => median([1, 2, 3].map(() => hourWith(count).milliseconds)));
  const { run } = hourWith(0);
  run.setPins(pins);
  const replay = timed(() => run.catchUp(() => true));
  const view = median([1, 2, 3, 4, 5].map(() => timed(() => chartView({ scenario: { ...factory, pins }, run }, 1000))));
  return [
    {
      what: `An hour of 200 nodes with 0, 1 and ${MOST_PINS} pins`,
      result: times.map((time) => `${figure(time)} ms`).join(', '),
    },
    { what: `Replaying that hour for ${MOST_PINS} new pins`, result: `${figure(replay)} ms` },
    { what: 'Reducing them to 1,000 columns', result: `${figure(view)} ms` },
  ];
}
