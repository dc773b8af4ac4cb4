import { EdgeLabelRenderer } from '@xyflow/react';
import type { MouseEvent, ReactElement } from 'react';
import type { LabelPlace } from '../../../core/editing/scene/labels.ts';
import type { Wire } from '../../../core/editing/scene/wire.ts';
import type { LinkReading } from '../../../core/model/reading.ts';
import { operate } from '../../state/run/operate.ts';
import { drawParts } from '../../ui/slots.tsx';
import { canvasParts } from '../slots.ts';
import { LabelDrawing } from './label-drawing.tsx';

interface Props {
  readonly wire: Wire;
  readonly place: LabelPlace;
  readonly reading: LinkReading;
}

/** A link's label on screen. A click on the flag of a tripped link switches it back on. */
export function WireLabel({ wire, place, reading }: Props): ReactElement {
  const { link } = wire;
  const { state } = reading;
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
        data-roomy={place.isRoomy}
        style={{ transform: `translate(${place.at.x}px, ${place.at.y}px)` }}
      >
        {/* biome-ignore lint/a11y/noSvgWithoutTitle: it is text. */}
        <svg width={1} height={1}>
          <LabelDrawing wire={wire} place={place} reading={reading} />
        </svg>
        {state === 'closed' && place.isRoomy && drawParts(canvasParts('closedLinkNotes'), { link })}
        {state === 'tripped' && (
          <button
            type="button"
            className="wire-reset nodrag nopan"
            aria-label="Tripped"
            title="Switch the link back on"
            onClick={reset}
          />
        )}
      </div>
    </EdgeLabelRenderer>
  );
}
