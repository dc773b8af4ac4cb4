import { displayUnits } from '../../../state/display-units.ts';
import { LongList } from '../../../ui/long-list.tsx';
import './forecast.css';
import type { ReactElement } from 'react';
import type { Forecast, ForecastRate } from '../../../../core/analysis/forecast.ts';
import type { Marker } from '../../../../core/analysis/markers.ts';
import { formatClock, formatFigure } from '../../../../core/base/format.ts';
import { goToMarker } from '../../../dock/marker-jumps.ts';
import { MARKER_LOOKS } from '../../../dock/marker-words.ts';
import { useDisplayUnits } from '../../../state/display-units.ts';
import { useDocument } from '../../../state/document/document-store.ts';
import { partName } from '../../../state/document/node-name.ts';
import { useCatalog } from '../../../state/document/use-catalog.ts';
import { useLive } from '../../../state/run/live-store.ts';
import { ScrollArea } from '../../../ui/scroll-area.tsx';
import { spanWords } from './span-words.ts';
import { useForecast } from './use-forecast.ts';

function ComingRow({ marker }: { marker: Marker }): ReactElement {
  const { icon: Icon, tone, ahead, past } = MARKER_LOOKS[marker.type];
  const name = useDocument(({ scenario }) => partName(scenario, marker));
  const when = useLive(({ tick }) =>
    tick < marker.tick ? `${ahead} in ${spanWords(marker.tick - tick)}` : `${past} at ${formatClock(marker.tick)}`,
  );
  return (
    <button type="button" title={`Go to ${formatClock(marker.tick)}`} onClick={() => goToMarker(marker)}>
      <Icon size={15} color={`var(--tone-${tone})`} aria-hidden />
      {name} {when}
    </button>
  );
}

function Rates({ soon, longRun }: Forecast): ReactElement {
  const catalog = useCatalog();
  const units = useDisplayUnits();
  const resources = new Map([...soon, ...longRun].map(({ resource, medium }) => [resource, medium]));
  if (resources.size === 0) return <p className="muted">Nothing will be made or used.</p>;
  return (
    <table className="dock-table" aria-label="Rates ahead">
      <thead>
        <tr>
          <th>Resource</th>
          <th>Made soon</th>
          <th>Made, long run</th>
          <th>Used, long run</th>
        </tr>
      </thead>
      <tbody>
        {[...resources].map(([id, medium]) => {
          const { per, fluid = (per ?? 'tick') === 'tick' ? 'mB' : 'B' } = units;
          const figure = (rates: readonly ForecastRate[], term: 'made' | 'used'): string =>
            formatFigure(rates.find(({ resource }) => resource === id)?.[term] ?? 0, `${medium}/t`, {
              ...displayUnits(),
              per,
              fluid,
            });
          return (
            <tr key={id}>
              <th scope="row">{catalog.nameOf(id)}</th>
              <td>{figure(soon, 'made')}</td>
              <td>{figure(longRun, 'made')}</td>
              <td>{figure(longRun, 'used')}</td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}

export function ForecastPanel(): ReactElement {
  const { answer, isStale } = useForecast();
  const isFaulted = useLive(({ state }) => state === 'faulted');
  if (isFaulted) return <p className="dock-note">The run had to stop. Rewind or reset it to see a forecast.</p>;
  if (!answer) return <p className="dock-note">Running a copy ahead…</p>;
  if ('fault' in answer) return <p className="dock-note">{answer.fault}</p>;
  const { from, until, coming, fault } = answer.result;
  return (
    <div className="forecast" data-stale={isStale}>
      <p className="forecast-state">
        {isStale
          ? 'Stale: the run has changed. Running ahead again…'
          : `From a copy run ${spanWords(until - from)} ahead, to ${formatClock(until)}.`}
      </p>
      <LongList
        aria-label="Coming up"
        inert={isStale}
        items={coming.length > 0 ? coming : [undefined]}
        rowProps={(marker) => ({ className: marker ? undefined : 'muted' })}
      >
        {(marker) => (marker ? <ComingRow marker={marker} /> : 'Nothing empties, fills, stalls or trips.')}
      </LongList>
      <ScrollArea label="Rates ahead" inert={isStale}>
        {fault ? <p>The run will have to stop. {fault}</p> : <Rates {...answer.result} />}
      </ScrollArea>
    </div>
  );
}
