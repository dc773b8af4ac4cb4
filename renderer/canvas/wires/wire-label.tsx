import { EdgeLabelRenderer } from '@xyflow/react';
import { RotateCcw, TriangleAlert } from 'lucide-react';
import type { MouseEvent, ReactElement } from 'react';
import type { LinkReading, LinkState } from '../../../core/model/reading.ts';
import type { ScenarioLink } from '../../../core/model/scenario.ts';
import { operate } from '../../state/run/operate.ts';
import { drawParts } from '../../ui/slots.tsx';
import { canvasFigure } from '../canvas-figure.ts';
import type { Route } from '../../../core/editing/scene/route.ts';
import { canvasParts } from '../slots.ts';

export const STATE_WORDS: Partial<Record<LinkState, string>> = {
  overloaded: 'Overloaded',
  disabled: 'Off',
  closed: 'Closed',
};

/** A link at rest is labelled only if it was given a rate. */
export function loadOf({ carries, rate }: ScenarioLink, { flow, capacity, state }: LinkReading): string | undefined {
  if (carries === 'power' || state === 'disabled' || state === 'closed') return undefined;
  if (flow === 0 && rate === undefined) return undefined;
  return canvasFigure(flow, `${carries}/t`, capacity);
}

interface WireLabelProps {
  readonly link: ScenarioLink;
  readonly route: Route;
  readonly reading: LinkReading;
}

/** Load against capacity above the line, and any trouble in words below it. */
export function WireLabel({ link, route: { label }, reading }: WireLabelProps): ReactElement | null {
  const { state } = reading;
  const [load, words] = [loadOf(link, reading), STATE_WORDS[state]];
  const sides = namedSides(link);
  if (!load && !sides && !words && state !== 'tripped') return null;
  const reset = (event: MouseEvent): void => {
    event.stopPropagation();
    operate({ link: link.id, set: { enabled: true } });
  };
  return (
    <EdgeLabelRenderer>
      <div
        className="wire-label"
        data-link={link.id}
        data-medium={link.carries}
        data-state={state}
        style={{ transform: `translate(${label.x}px, ${label.y}px)` }}
      >
        {load && <span className="wire-load">{load}</span>}
        {sides && <span className="wire-sides">{sides}</span>}
        {state === 'closed' && drawParts(canvasParts('closedLinkNotes'), { link })}
        {words && (
          <span className="wire-flag">
            {state === 'overloaded' && <TriangleAlert size={13} strokeWidth={2.6} aria-hidden />}
            {words}
          </span>
        )}
        {state === 'tripped' && (
          <button type="button" className="wire-flag nodrag nopan" title="Switch the link back on" onClick={reset}>
            <RotateCcw size={13} strokeWidth={2.8} aria-hidden />
            Tripped
          </button>
        )}
      </div>
    </EdgeLabelRenderer>
  );
}

/** Such as "south → west", for a link that does not use the usual two sides. */
function namedSides({ fromSide = 'east', toSide = 'west' }: ScenarioLink): string | undefined {
  return fromSide === 'east' && toSide === 'west' ? undefined : `${fromSide} → ${toSide}`;
}
