import 'uplot/dist/uPlot.min.css';
import { type ReactElement, useEffect, useState } from 'react';
import uPlot from 'uplot';
import { formatCompact } from '../../../../core/base/format.ts';
import type { Chart, ChartView } from '../../../../core/run/charts/chart-view.ts';
import { useTheme } from '../../../state/theme.ts';
import { useSize } from '../../../ui/use-size.ts';
import { drawnRange } from './time-range.ts';

/** Pixels left of the plotted area, for the scale, and right of it. The same as in charts.css. */
const SCALE_WIDTH = 48;
const END_MARGIN = 16;

/** The series are the baseline's greatest and least values, then the run's. */
function optionsFor(element: HTMLElement, colourToken: string): uPlot.Options {
  const style = getComputedStyle(element);
  const [colour, muted, border] = [colourToken, '--text-muted', '--border'].map((token) =>
    style.getPropertyValue(token).trim(),
  );
  const line = { points: { show: false }, paths: uPlot.paths.stepped?.({ align: 1 }) };
  const baseline = { ...line, stroke: muted, width: 1.25, dash: [4, 4] };
  const run = { ...line, stroke: colour, width: 1.5 };
  return {
    width: element.clientWidth,
    height: element.clientHeight,
    padding: [9, END_MARGIN, 8, 0],
    legend: { show: false },
    cursor: { show: false },
    scales: { x: { time: false }, y: { range: (_, least, most) => [Math.min(0, least ?? 0), most || 1] } },
    axes: [
      { show: false },
      {
        size: SCALE_WIDTH,
        gap: 6,
        font: `11px ${style.fontFamily}`,
        stroke: muted,
        ticks: { show: false },
        grid: { stroke: border, width: 1 },
        splits: (_, __, least, most) => [least, most],
        values: (_, splits) => splits.map(formatCompact),
      },
    ],
    series: [{}, baseline, baseline, run, { ...run, fill: `${colour}1c` }],
    bands: [
      { series: [1, 2], fill: `${muted}26` },
      { series: [3, 4], fill: `${colour}80` },
    ],
  };
}

interface Props {
  readonly view: ChartView;
  readonly chart: Chart;
  /** What to multiply the values by. */
  readonly scale: number;
  readonly colourToken: string;
}

/** One reading, as a band from its least to its greatest value. Where they are equal, that is a line. */
export function Plot({ view, chart, scale, colourToken }: Props): ReactElement {
  const [element, setElement] = useState<HTMLElement | null>(null);
  const [plot, setPlot] = useState<uPlot>();
  const size = useSize(element);
  const theme = useTheme((state) => state.theme);

  // biome-ignore lint/correctness/useExhaustiveDependencies: the colours are read anew in each theme.
  useEffect(() => {
    if (!element) return undefined;
    const made = new uPlot(optionsFor(element, colourToken), [[], [], [], [], []], element);
    setPlot(made);
    return () => made.destroy();
  }, [element, colourToken, theme]);

  useEffect(() => {
    if (!plot || size.width === 0) return;
    const { run, baseline } = chart;
    const ticks = Array.from(run.most, (_, column) => view.first + column * view.step);
    const shown = (values: Float64Array | undefined): (number | null)[] =>
      ticks.map((_, column) => (!values || Number.isNaN(values[column]) ? null : values[column] * scale));
    const { from, to } = drawnRange(view);
    plot.batch(() => {
      if (plot.width !== size.width || plot.height !== size.height) plot.setSize(size);
      plot.setData([ticks, shown(baseline?.most), shown(baseline?.least), shown(run.most), shown(run.least)]);
      plot.setScale('x', { min: from, max: to });
    });
  }, [plot, size, view, chart, scale]);

  return <div className="chart-plot" ref={setElement} />;
}
