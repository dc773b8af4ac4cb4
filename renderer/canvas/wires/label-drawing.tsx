import { TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import { sizeToFit, textWidth } from '../../../core/base/text-fit.ts';
import { cargoName } from '../../../core/editing/scene/cargo.ts';
import type { LabelPlace } from '../../../core/editing/scene/labels.ts';
import { LABEL, namedSides, showsLimit } from '../../../core/editing/scene/labels.ts';
import type { Wire } from '../../../core/editing/scene/wire.ts';
import { catalogOf } from '../../../core/model/catalog/catalog.ts';
import type { LinkReading } from '../../../core/model/reading.ts';
import { currentScenario } from '../../state/document/document-store.ts';
import { canvasFigure, speedFigure, thingFigure } from '../canvas-figure.ts';
import { isAlarming, STATE_WORDS } from '../link-words.ts';

interface LabelWords {
  readonly name: string;
  readonly figure: string;
  /** What is wrong, if anything. */
  readonly flag?: string;
}

/** What a link carries and how much. At rest it gives a figure only if it was given a rate. */
function labelWordsOf({ link, cargo }: Wire, { flow, capacity, state, resource }: LinkReading): LabelWords {
  const things = cargo.length > 0 || resource === undefined ? cargo : [resource];
  const thing = things.length > 0 && cargoName(things, catalogOf(currentScenario()));
  const isDead = state === 'disabled' || state === 'closed';
  const isQuiet = isDead || (flow === 0 && link.rate === undefined);
  const limit = showsLimit(link) ? capacity : undefined;
  return {
    name: [thing, namedSides(link)].filter(Boolean).join(' · '),
    figure:
      link.carries === 'power' || isQuiet
        ? ''
        : link.carries === 'rotation'
          ? speedFigure(flow)
          : thing
            ? thingFigure(flow, link.carries, limit)
            : canvasFigure(flow, `${link.carries}/t`, limit),
    flag: STATE_WORDS[state],
  };
}

interface Props {
  readonly wire: Wire;
  readonly place: LabelPlace;
  readonly reading: LinkReading;
}

function Flag({
  words,
  y,
  room,
  colour,
  isAlarm,
}: {
  words: string;
  y: number;
  room: number;
  colour: string;
  isAlarm: boolean;
}): ReactElement {
  const sign = isAlarm ? 16 : 0;
  const size = sizeToFit(words, room - sign - 12, LABEL.fontSize);
  const width = textWidth(words, size) + sign + 12;
  return (
    <g className="wire-flag" color="var(--card)">
      <rect x={-width / 2} y={y - 9.5} width={width} height={19} rx={9.5} fill={colour} />
      {isAlarm && <TriangleAlert x={-width / 2 + 6} y={y - 7} size={13} strokeWidth={2.6} aria-hidden />}
      <text x={sign / 2} y={y + size * 0.36} fontSize={size} fill="var(--card)">
        {words}
      </text>
    </g>
  );
}

/** A link's label as SVG, about its point on the link, and within the room that was kept for it. */
export function LabelDrawing({ wire, place, reading }: Props): ReactElement {
  const { name, figure, flag } = labelWordsOf(wire, reading);
  const isAlarm = isAlarming(reading.state);
  const colour = isAlarm
    ? 'var(--tone-danger)'
    : reading.state === 'flowing' || reading.state === 'live'
      ? `var(--label-${wire.link.carries})`
      : 'var(--text-muted)';
  const flagColour = isAlarm ? colour : 'var(--tone-off)';
  const lines = (place.isStacked ? [name, figure && ` ${figure}`] : [`${name} ${figure}`.trim()]).filter(Boolean);
  const room = place.width - 2 * LABEL.padding;
  const size = Math.min(
    ...lines.map((line) => sizeToFit(line.trim(), room, place.isRoomy ? LABEL.fontSize : LABEL.tightFontSize)),
  );
  const width = Math.max(0, ...lines.map((line) => textWidth(line.trim(), size))) + 2 * LABEL.padding;
  const height = lines.length * LABEL.line;
  const top = place.isRoomy ? -height - LABEL.gap : -height / 2;
  // On the line there is room for one thing only, and trouble comes first.
  const showsLines = lines.length > 0 && (place.isRoomy || !flag);
  return (
    <g textAnchor="middle" fontWeight={600}>
      {showsLines && (
        <>
          <rect x={-width / 2} y={top} width={width} height={height} rx={7} fill="var(--canvas)" />
          <text className="wire-load" fontSize={size} fill={colour}>
            {lines.map((line, row) => (
              <tspan key={line} x={0} y={top + (row + 0.5) * LABEL.line + size * 0.36}>
                {line}
              </tspan>
            ))}
          </text>
        </>
      )}
      {flag && (
        <Flag
          words={flag}
          y={place.isRoomy ? LABEL.gap + LABEL.flag / 2 : 0}
          room={place.width + LABEL.padding}
          colour={flagColour}
          isAlarm={isAlarm}
        />
      )}
    </g>
  );
}
