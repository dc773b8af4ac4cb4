import type { ReactElement } from 'react';
import { isFlow } from '../../../../core/base/medium.ts';
import { labelsOf } from '../../../../core/editing/scene/labels.ts';
import { pointAlong, type Route } from '../../../../core/editing/scene/route.ts';
import type { Scene } from '../../../../core/editing/scene/scene.ts';
import type { Wire } from '../../../../core/editing/scene/wire.ts';
import { isAlarming } from '../../../canvas/link-words.ts';
import { MEDIUM_STYLES } from '../../../canvas/medium-style.ts';
import { DirectionMark, headingOf } from '../../../canvas/wires/direction-mark.tsx';
import { LabelDrawing } from '../../../canvas/wires/label-drawing.tsx';
import { WireLine } from '../../../canvas/wires/wire-line.tsx';
import { linkReading, linkState } from '../../../state/run/readings.ts';

interface Props {
  readonly wire: Wire;
  readonly route: Route;
}

const MARK_SPACING = 34;
const MOST_MARKS = 200;

function colourOf({ id, link: { carries } }: Wire): string {
  const state = linkState(id) ?? 'idle';
  if (isAlarming(state)) return 'var(--tone-danger)';
  const isDead = state === 'disabled' || state === 'closed' || (!isFlow(carries) && state === 'idle');
  return isDead ? 'var(--tone-off)' : `var(--medium-${carries})`;
}

/** A link's line, with marks along it if it carries something. */
export function WireDrawing({ wire, route }: Props): ReactElement {
  const { carries } = wire.link;
  const reading = linkReading(wire.id);
  const flows = isFlow(carries) && (reading?.flow ?? 0) > 0;
  const count = flows ? Math.min(MOST_MARKS, Math.round(route.length / MARK_SPACING)) : 0;
  const marks = Array.from({ length: count }, (_, index) => pointAlong(route, ((index + 0.5) * route.length) / count));
  const strength = carries === 'fluid' ? 0.28 : reading?.state === 'live' ? 1 : 0.55;
  return (
    <g data-link={wire.id} data-state={reading?.state} fill={colourOf(wire)}>
      <g fill="none" stroke={colourOf(wire)} strokeOpacity={strength} strokeLinecap="round">
        <WireLine medium={carries} path={route.path} />
      </g>
      {marks.map(({ x, y }) => (
        <path key={`${x} ${y}`} d={MEDIUM_STYLES[carries].shape} transform={`translate(${x} ${y}) scale(0.72)`} />
      ))}
      {wire.link.twoWay === true && (
        <g fill="none" stroke={colourOf(wire)} strokeLinecap="round">
          <DirectionMark route={route} heading={headingOf(reading)} />
        </g>
      )}
    </g>
  );
}

export function ExportedLabel({ scene, wire }: { scene: Scene; wire: Wire }): ReactElement | undefined {
  const [place, reading] = [labelsOf(scene).placeOf(wire), linkReading(wire.id)];
  if (!place || !reading) return undefined;
  return (
    <g transform={`translate(${place.at.x} ${place.at.y})`}>
      <LabelDrawing wire={wire} place={place} reading={reading} />
    </g>
  );
}
