import { NamedCommandButton } from '../../../commands/command-button.tsx';
import './timeline-bar.css';
import type { ReactElement } from 'react';
import type { Marker } from '../../../../core/analysis/markers.ts';
import { formatClock } from '../../../../core/base/format.ts';
import { CommandButton } from '../../../commands/command-button.tsx';
import { goToMarker, markerWords } from '../../../dock/marker-jumps.ts';
import { MARKER_LOOKS } from '../../../dock/marker-words.ts';
import { useDocument } from '../../../state/document/document-store.ts';
import { useLive } from '../../../state/run/live-store.ts';
import { EventDialog } from '../events/event-dialog.tsx';
import { EventFlags } from '../events/event-flags.tsx';
import { clustered, placeOf, spanFor } from '../time-scale.ts';
import { addEventCommand, nextMarkerCommand, previousMarkerCommand, stepBackCommand } from './rewind-commands.ts';
import { HoverMark, Scrubber } from './scrubber.tsx';

const MOST_NAMED = 8;
const QUARTERS = [0, 0.25, 0.5, 0.75, 1];

/** One mark for markers close together. It stands for the gravest of them. */
function MarkerButton({ cluster, span }: { cluster: readonly Marker[]; span: number }): ReactElement {
  const [gravest] = Object.keys(MARKER_LOOKS).flatMap((type) => cluster.find((each) => each.type === type) ?? []);
  const { icon: Icon, tone } = MARKER_LOOKS[gravest.type];
  const more = cluster.length > MOST_NAMED ? `\nAnd ${cluster.length - MOST_NAMED} more` : '';
  return (
    <button
      type="button"
      className="timeline-marker"
      tabIndex={-1}
      style={{ left: placeOf(cluster[0].tick, span), color: `var(--tone-${tone})` }}
      aria-label={markerWords(gravest)}
      title={cluster.slice(0, MOST_NAMED).map(markerWords).join('\n') + more}
      onClick={() => goToMarker(gravest)}
    >
      <Icon size={14} strokeWidth={2.3} aria-hidden />
    </button>
  );
}

/** The run from left to right: what happened above the rail, and what is scheduled below it. */
export function TimelineBar(): ReactElement {
  const { events } = useDocument(({ scenario }) => scenario);
  const lastEvent = events.reduce((last, { tick }) => Math.max(last, tick), 0);
  const span = useLive(({ end }) => spanFor(Math.max(end, lastEvent)));
  const markers = useLive((live) => live.markers);
  return (
    <section className="timeline" aria-label="Timeline">
      <CommandButton command={previousMarkerCommand} className="small" />
      <CommandButton command={stepBackCommand} className="small" />
      <CommandButton command={nextMarkerCommand} className="small" />
      <div className="timeline-track">
        {QUARTERS.map((share) => (
          <span key={share} className="timeline-time" style={{ left: placeOf(share, 1) }} aria-hidden>
            {formatClock(share * span).replace(/\.0$/, '')}
          </span>
        ))}
        <Scrubber span={span} />
        {clustered(markers ?? [], span).map((cluster) => (
          <MarkerButton key={cluster[0].tick} cluster={cluster} span={span} />
        ))}
        <EventFlags events={events} span={span} />
        <HoverMark span={span} />
      </div>
      <CommandButton command={addEventCommand} className="small" />
      <NamedCommandButton id="utilisation" className="small" />
      <EventDialog />
    </section>
  );
}
