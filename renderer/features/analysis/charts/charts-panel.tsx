import './charts.css';
import { Download, MoveHorizontal, ZoomIn, ZoomOut } from 'lucide-react';
import { type ReactElement, useMemo, useState } from 'react';
import { formatClock } from '../../../../core/base/format.ts';
import { pinKey } from '../../../../core/model/pin.ts';
import type { TickRange } from '../../../../core/run/charts/chart-view.ts';
import { useDocument } from '../../../state/document/document-store.ts';
import { useInstruments, useInstrumentView } from '../../../state/run/instruments.ts';
import { useLive } from '../../../state/run/live-store.ts';
import { IconButton } from '../../../ui/icon-button.tsx';
import { useSize } from '../../../ui/use-size.ts';
import { BaselineControl } from './baseline-control.tsx';
import { exportCsv } from './chart-actions.ts';
import { ChartRow } from './chart-row.tsx';
import { ScrubArea } from './scrub-area.tsx';
import { axisMarks, drawnRange, fitted, shareOf, zoomed } from './time-range.ts';

const PIXELS_PER_MARK = 70;
const LEAST_COLUMNS = 100;
/** A shorter backlog is gone before it could be read about. */
const NOTABLE_BACKLOG = 2000;

function PinnedCharts(): ReactElement {
  const [axis, setAxis] = useState<HTMLElement | null>(null);
  const { width } = useSize(axis);
  const [chosen, setRange] = useState<TickRange>();
  const { charts: view, backlog, baselineEnd = 0 } = useInstruments();
  const last = useLive(({ end }) => Math.max(end, baselineEnd));
  // A reset or a change in the past may have cut the run short of the chosen range.
  const range = chosen && chosen.to > last ? fitted(chosen.from, chosen.to - chosen.from, last) : chosen;
  useInstrumentView(useMemo(() => ({ of: 'charts', columns: Math.max(LEAST_COLUMNS, width), range }), [width, range]));
  if (range !== chosen) setRange(range);

  const drawn = drawnRange(view ?? { from: 0, to: 0 });
  const zoom = (factor: number): void => setRange(zoomed(range ?? drawn, factor, useLive.getState().tick, last));
  return (
    <div className="dock-view">
      <div className="dock-tools">
        <BaselineControl />
        <span className="dock-tools-note">{backlog > NOTABLE_BACKLOG && 'Replaying the past…'}</span>
        <IconButton small icon={ZoomOut} label="Show more time" disabled={!range} onClick={() => zoom(2)} />
        <IconButton small icon={ZoomIn} label="Show less time" onClick={() => zoom(0.5)} />
        <IconButton
          small
          icon={MoveHorizontal}
          label="Show the whole run"
          disabled={!range}
          onClick={() => setRange(undefined)}
        />
        <IconButton small icon={Download} label="Export CSV" onClick={exportCsv} />
      </div>
      <div className="dock-scroll">
        <div className="charts">
          {view?.charts.map((chart) => (
            <ChartRow key={pinKey(chart.pin)} view={view} chart={chart} />
          ))}
          <div className="chart-axis">
            <div ref={setAxis}>
              {axisMarks(drawn, Math.max(2, width / PIXELS_PER_MARK)).map((tick) => (
                <span key={tick} style={{ left: `${shareOf(drawn, tick) * 100}%` }}>
                  {formatClock(tick).replace(/\.0$/, '')}
                </span>
              ))}
            </div>
          </div>
          <ScrubArea range={drawn} last={last} setRange={setRange} />
        </div>
      </div>
    </div>
  );
}

export function ChartsPanel(): ReactElement {
  const hasPins = useDocument(({ scenario }) => Boolean(scenario.pins?.length));
  if (hasPins) return <PinnedCharts />;
  return (
    <p className="dock-note">
      Select a node or a link, and press Pin beside its readings. The chart reaches back to the start of the run.
    </p>
  );
}
