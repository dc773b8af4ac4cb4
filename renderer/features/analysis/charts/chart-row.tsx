import { X } from 'lucide-react';
import { type ReactElement, useMemo } from 'react';
import { chartUnit, readingName, subjectName } from '../../../../core/analysis/charts/probe.ts';
import { formatNumber } from '../../../../core/base/format.ts';
import type { Chart, ChartView, Trace } from '../../../../core/run/charts/chart-view.ts';
import { useTimeCursor } from '../../../dock/time-cursor.ts';
import { useDisplayUnits } from '../../../state/display-units.ts';
import { useDocument } from '../../../state/document/document-store.ts';
import { select } from '../../../state/selection-store.ts';
import { IconButton } from '../../../ui/icon-button.tsx';
import { pinOrUnpin } from './chart-actions.ts';
import { Plot } from './plot.tsx';

const COLOURS: Readonly<Record<string, string>> = {
  energy: '--medium-energy',
  fluid: '--medium-fluid',
  heat: '--medium-heat',
  kelvin: '--medium-heat',
  item: '--medium-item',
  crafts: '--medium-item',
  modules: '--medium-power',
};

/** One pinned reading: its name, its value under the pointer or else on the present tick, and its plot. */
export function ChartRow({ view, chart }: { view: ChartView; chart: Chart }): ReactElement {
  const { pin, unit, run, baseline } = chart;
  const scenario = useDocument((state) => state.scenario);
  // biome-ignore lint/correctness/useExhaustiveDependencies: a row is keyed by its pin, which every frame copies.
  const subject = useMemo(() => subjectName(scenario, pin), [scenario]);
  const hover = useTimeCursor((cursor) => cursor.hover);
  const { scale, symbol } = chartUnit(unit, useDisplayUnits());
  const name = `${subject}: ${readingName(pin, unit)}`;

  const words = ({ least, most, now }: Trace): string => {
    const column = Math.floor(((hover ?? 0) - view.first) / view.step);
    const values = hover === undefined ? [now] : [least[column], most[column]];
    if (!values.every(Number.isFinite)) return '—';
    return `${[...new Set(values.map((value) => formatNumber(value * scale)))].join(' – ')} ${symbol}`.trimEnd();
  };

  return (
    <figure className="chart-row" aria-label={name}>
      <figcaption>
        <button
          type="button"
          className="chart-subject"
          title={name}
          onClick={() => select('node' in pin ? { nodes: [pin.node] } : { links: [pin.link] })}
        >
          {subject}
        </button>
        <IconButton small icon={X} label={`Unpin ${name}`} onClick={() => pinOrUnpin(pin)} />
        <p>
          <span className="muted">{readingName(pin, unit)}</span> <b data-value="run">{words(run)}</b>
        </p>
        {baseline && (
          <p className="muted">
            <span>Baseline</span> <span data-value="baseline">{words(baseline)}</span>
          </p>
        )}
      </figcaption>
      <Plot view={view} chart={chart} scale={scale} colourToken={COLOURS[unit.split('/')[0]] ?? '--accent'} />
    </figure>
  );
}
