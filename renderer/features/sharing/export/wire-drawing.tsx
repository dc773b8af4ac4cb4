import type { ReactElement } from 'react';
import { isAlarming } from '../../../canvas/layers/paint-far.ts';
import { MEDIUM_STYLES } from '../../../canvas/medium-style.ts';
import { pointAlong, type Route } from '../../../../core/editing/scene/route.ts';
import type { Wire } from '../../../../core/editing/scene/scene.ts';
import { loadOf, STATE_WORDS } from '../../../canvas/wires/wire-label.tsx';
import { WireLine } from '../../../canvas/wires/wire-line.tsx';
import { linkReading, linkState } from '../../../state/run/readings.ts';
import { textWidth } from '../../../ui/text-fit.ts';

interface Props {
  readonly wire: Wire;
  readonly route: Route;
}

const LABEL = { fontSize: 14, fontWeight: 600 };
const MARK_SPACING = 34;
const MOST_MARKS = 200;

function colourOf({ id, link: { carries } }: Wire): string {
  const state = linkState(id) ?? 'idle';
  if (isAlarming(state)) return 'var(--tone-danger)';
  const isDead = state === 'disabled' || state === 'closed' || (carries === 'power' && state === 'idle');
  return isDead ? 'var(--tone-off)' : `var(--medium-${carries})`;
}

/** A link's line, with marks along it if it carries something. */
export function WireDrawing({ wire, route }: Props): ReactElement {
  const { carries } = wire.link;
  const reading = linkReading(wire.id);
  const flows = carries !== 'power' && (reading?.flow ?? 0) > 0;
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
    </g>
  );
}

function Tag({ text, y, fill, ink }: { text: string; y: number; fill: string; ink: string }): ReactElement {
  const width = textWidth(text, LABEL) + 8;
  return (
    <>
      <rect x={-width / 2} y={y} width={width} height={17} rx={6} fill={fill} />
      <text y={y + 13.5} {...LABEL} textAnchor="middle" fill={ink}>
        {text}
      </text>
    </>
  );
}

export function WireLabelDrawing({ wire, route: { label } }: Props): ReactElement | undefined {
  const reading = linkReading(wire.id);
  if (!reading) return undefined;
  const load = loadOf(wire.link, reading);
  const words = reading.state === 'tripped' ? 'Tripped' : STATE_WORDS[reading.state];
  return (
    <g transform={`translate(${label.x} ${label.y})`}>
      {load && <Tag text={load} y={-24} fill="var(--canvas)" ink={colourOf(wire)} />}
      {words && <Tag text={words} y={9} fill={colourOf(wire)} ink="var(--card)" />}
    </g>
  );
}
