import { Layers } from 'lucide-react';
import type { ReactElement } from 'react';
import { textWidth } from '../../../core/base/text-fit.ts';
import type { Socket } from '../../../core/editing/scene/card.ts';
import { ROW_CARD } from '../../../core/editing/scene/card.ts';
import { STATUSES } from '../../../core/model/status.ts';
import { ItemIcon } from '../../forms/item-icon.tsx';
import { FittedText } from '../fitted-text.tsx';
import { KindPicture } from '../pictures/kind-picture.tsx';
import { clampShare } from '../pictures/parts.tsx';
import { cargoTint } from './cargo-tint.ts';
import type { DrawingProps } from './drawing-props.ts';
import type { RowFace } from './face.ts';

const MUTED = 'var(--text-muted)';
const WARNING = 'var(--tone-warning)';
const MARGIN = 14;
const ROW_TEXT = 13.5;
const MARK_TEXT = 10.5;

function RowDrawing({
  socket: { y, side, port },
  row,
  width,
  isAlarm,
}: {
  socket: Socket;
  row: RowFace;
  width: number;
  isAlarm: boolean;
}): ReactElement {
  const { thing, name, figure, mark } = row;
  const isOutput = side === 'right';
  const figureLeft = width - MARGIN - textWidth(figure, ROW_TEXT);
  const markWidth = mark ? textWidth(mark, MARK_TEXT) + 10 : 0;
  const tint = mark && isAlarm ? WARNING : `var(--medium-${port.medium})`;
  return (
    <g className="card-row" data-thing={thing} data-mark={mark}>
      <rect
        y={y - ROW_CARD.row / 2}
        width={width}
        height={ROW_CARD.row}
        fill={tint}
        fillOpacity={mark && isAlarm ? 0.16 : isOutput ? 0.11 : 0}
      />
      <ItemIcon id={thing} isFluid={port.medium === 'fluid'} x={MARGIN} y={y - 9} size={18} />
      <FittedText
        x={MARGIN + 24}
        y={y}
        room={figureLeft - markWidth - MARGIN - 30}
        size={ROW_TEXT}
        sizeForTwo={10.5}
        fontWeight={isOutput ? 600 : 450}
        fill={thing ? undefined : MUTED}
      >
        {name}
      </FittedText>
      {mark && (
        <text
          x={figureLeft - 6}
          y={y + 4}
          fontSize={MARK_TEXT}
          fontWeight={650}
          textAnchor="end"
          fill={isAlarm ? WARNING : MUTED}
        >
          {` ${mark}`}
        </text>
      )}
      <text
        x={width - MARGIN}
        y={y + 5}
        fontSize={ROW_TEXT}
        fontWeight={isOutput ? 650 : 500}
        textAnchor="end"
        fill={isOutput ? undefined : MUTED}
      >
        {` ${figure}`}
      </text>
    </g>
  );
}

/** A group, a furnace's fire, or else the product. */
function Emblem({ card, face: { reading, thing } }: DrawingProps): ReactElement {
  if (card.folded) return <Layers x={4} y={4} size={24} color="var(--accent)" aria-hidden />;
  const product = card.look.rows.find(({ port }) => port.direction === 'out');
  if (thing !== undefined && product?.things)
    return <ItemIcon id={thing} isFluid={product.port.medium === 'fluid'} x={1} y={1} size={30} />;
  return (
    <g transform="translate(-3 -3) scale(0.6)">
      <KindPicture kind={card.node.kind} reading={reading} tint={cargoTint(card, reading)} />
    </g>
  );
}

/** A card with a row for each input and output, under its name and above its status. */
export function SheetDrawing({ card, face }: DrawingProps): ReactElement {
  const { width, height, folded } = card;
  const { reading, tone, title, sheet: { subtitle = '', rows = [], note = '' } = {} } = face;
  const { words } = STATUSES[reading.status];
  const foot = height - ROW_CARD.foot / 2 - 1;
  // A closed group keeps room for its buttons.
  const room = width - 64 - (folded ? 42 : 0);
  const done = folded ? 0 : Math.round(clampShare(reading.progress) * width);
  return (
    <>
      <g transform="translate(14 8)" opacity={tone === 'off' ? 0.5 : 1}>
        <Emblem card={card} face={face} />
      </g>
      <FittedText
        className="card-name"
        x={54}
        y={subtitle ? 18 : 24}
        room={room}
        size={16}
        sizeForTwo={11}
        fontWeight={620}
      >
        {title}
      </FittedText>
      <FittedText className="card-machine" x={54} y={37} room={width - 64} size={13} fontWeight={500} fill={MUTED}>
        {subtitle}
      </FittedText>
      <path d={`M0 ${ROW_CARD.head - 0.5}h${width}`} stroke="var(--border)" />
      <rect
        data-part="progress"
        y={ROW_CARD.head - 2}
        width={done}
        height={2}
        fill={`var(--medium-${card.look.medium})`}
      />
      {card.sockets
        .filter(({ row }) => row)
        .map((socket, index) => (
          <RowDrawing key={socket.id} socket={socket} row={rows[index]} width={width} isAlarm={tone === 'warning'} />
        ))}
      <text
        className="card-status"
        x={MARGIN}
        y={foot + 5}
        fontSize={13.5}
        fontWeight={620}
        fill={tone === 'off' ? MUTED : `var(--tone-${tone})`}
      >
        {words}
      </text>
      <FittedText
        x={MARGIN + 8 + textWidth(words, 13.5)}
        y={foot}
        room={width - 86 - textWidth(words, 13.5)}
        size={12.5}
        fill={MUTED}
      >
        {` ${note}`}
      </FittedText>
    </>
  );
}
