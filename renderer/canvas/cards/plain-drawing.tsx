import type { ReactElement } from 'react';
import { sizeToFit, textWidth } from '../../../core/base/text-fit.ts';
import { catalogOf } from '../../../core/model/catalog/catalog.ts';
import { NODE_WIDTH } from '../../../core/model/node-size.ts';
import type { NodeReading } from '../../../core/model/reading.ts';
import { STATUSES } from '../../../core/model/status.ts';
import { ItemIcon } from '../../forms/item-icon.tsx';
import { currentScenario } from '../../state/document/document-store.ts';
import { currentRegistry } from '../../state/registry.ts';
import { KindIcon } from '../../ui/kind-icon.tsx';
import { canvasFigure, thingFigure } from '../canvas-figure.ts';
import { FittedText } from '../fitted-text.tsx';
import { KindPicture } from '../pictures/kind-picture.tsx';
import { cargoTint } from './cargo-tint.ts';
import type { DrawingProps } from './drawing-props.ts';

const FIGURE_SIZE = 23;
/** The small part of a figure, as a share of the large. */
const BESIDE = 0.62;
const LEFT = 85;
const ROOM = NODE_WIDTH - LEFT - 7;
const MUTED = 'var(--text-muted)';

function figureWidth(large: string, small: string): number {
  return textWidth(large, FIGURE_SIZE * 1.02) + textWidth(` ${small}`, FIGURE_SIZE * BESIDE);
}

/** The large part of a figure, the small part beside it, and the line below. */
function linesOf(
  { value, unit, limit, on, rate }: NodeReading,
  resource?: string,
): [string, string, string | undefined] {
  if (unit === 'none') return [on === undefined ? '' : on ? 'On' : 'Off', '', resource];
  const [amount, ...words] = canvasFigure(value, unit, limit).split(' ');
  if (rate !== undefined)
    return [amount, words.join(' '), [resource, thingFigure(rate, 'item')].filter(Boolean).join(' ')];
  const worded = /^[a-z]{4}/.test(words.at(-1) ?? '') ? words.pop() : undefined;
  // The limit alone decides the layout, so that nothing jumps as the amount changes.
  if (limit !== undefined && figureWidth(words[1], words.join(' ')) > ROOM) {
    const own = unit === 'item/t' ? worded?.replace(/^items?/, '') : worded;
    return [amount, own ?? words[2] ?? '', resource ?? `of ${words.slice(1).join(' ')}`];
  }
  if (unit === 'item/t' && resource) return [amount, [...words, worded?.replace(/^items?/, '')].join(' '), resource];
  return [amount, words.join(' '), unit === 'item' ? (resource ?? worded) : (worded ?? resource)];
}

/** A supply or a sink is pictured by the thing that it deals in. A store shows what it holds beside its picture. */
function Picture({ card, face: { reading, thing } }: DrawingProps): ReactElement {
  const isFluid = card.look.medium === 'fluid';
  if (thing !== undefined && currentRegistry().kind(card.node.kind)?.group === 'General')
    return <ItemIcon id={thing} isFluid={isFluid} x={4} y={4} size={56} />;
  return (
    <>
      <KindPicture kind={card.node.kind} reading={reading} tint={cargoTint(card, reading)} />
      {reading.holds?.map((id, index, { length }) => (
        <g key={id} data-thing={id} transform={`translate(${21 - 11.5 * (length - 1) + 23 * index} 0)`}>
          <rect width={22} height={22} rx={6} fill="var(--card)" stroke="var(--border-strong)" />
          <ItemIcon id={id} x={3} y={3} />
        </g>
      ))}
    </>
  );
}

/** A card without rows: a name, a picture of its state, one key figure and its status. */
export function PlainDrawing({ card, face }: DrawingProps): ReactElement {
  const { reading, title, tone } = face;
  const resource = reading.resource && catalogOf(currentScenario()).nameOf(reading.resource);
  const [amount, beside, below] = linesOf(reading, resource === title ? undefined : resource);
  const size = Math.floor(FIGURE_SIZE * Math.min(1, ROOM / figureWidth(amount, beside)));
  const [figureHeight, captionHeight] = [amount ? 26 : 0, below ? (sizeToFit(below, ROOM, 14) < 11.5 ? 26 : 18) : 0];
  const top = 63 - (figureHeight + captionHeight) / 2;
  const opacity = tone === 'off' ? 0.5 : 1;
  return (
    <>
      <g transform="translate(15 12.5)" color={`var(--medium-${card.look.medium})`} opacity={opacity}>
        <KindIcon icon={card.look.icon} size={17} />
      </g>
      <FittedText
        className="card-name"
        x={39}
        y={21}
        room={card.width - 48}
        size={17}
        sizeForTwo={14}
        fontWeight={620}
        fill={tone === 'off' ? MUTED : undefined}
      >
        {title}
      </FittedText>
      <g transform="translate(13 43)" opacity={opacity}>
        <Picture card={card} face={face} />
      </g>
      {amount && (
        <text className="card-figure" x={LEFT} y={top + 21} fontSize={size} fontWeight={680}>
          {amount}
          <tspan fontSize={size * BESIDE} fontWeight={500} fill={MUTED}>{` ${beside}`}</tspan>
        </text>
      )}
      {below && (
        <FittedText
          x={LEFT}
          y={top + figureHeight + captionHeight / 2}
          room={ROOM}
          size={14}
          sizeForTwo={11.5}
          fill={MUTED}
        >
          {` ${below}`}
        </FittedText>
      )}
      <FittedText
        className="card-status"
        x={LEFT}
        y={top + figureHeight + captionHeight + 12}
        room={ROOM}
        size={16}
        fontWeight={620}
        fill={tone === 'off' ? MUTED : `var(--tone-${tone})`}
      >
        {STATUSES[reading.status].words}
      </FittedText>
    </>
  );
}
