import type { NodeProps } from '@xyflow/react';
import { memo, type ReactElement, useEffect, useMemo, useRef, useSyncExternalStore } from 'react';
import { formatPercent } from '../../../core/base/format.ts';
import type { Card } from '../../../core/editing/scene/card.ts';
import { worstOf } from '../../../core/editing/scene/folding.ts';
import type { NodeReading } from '../../../core/model/reading.ts';
import { STATUSES } from '../../../core/model/status.ts';
import { useDisplayUnits } from '../../state/display-units.ts';
import { counted } from '../../ui/counted.ts';
import { drawParts } from '../../ui/slots.tsx';
import { canvasFigure } from '../canvas-figure.ts';
import { useCanvas } from '../canvas-store.ts';
import type { CardNode } from '../flow-elements.ts';
import { onPacedReadings, useCardReading } from '../paced-readings.ts';
import { canvasParts } from '../slots.ts';
import { CardDrawing } from './card-drawing.tsx';
import { CardToggle } from './card-toggle.tsx';
import type { Face } from './face.ts';
import { faceOf, standingStatus } from './face.ts';
import { SocketHandle } from './socket-handle.tsx';

function spokenState({ status, unit, value, limit, busy }: NodeReading, hasRows = false): string {
  const { words } = STATUSES[status];
  if (hasRows) return busy === undefined ? words : `${words}, ${formatPercent(busy)} busy`;
  return unit === 'none' ? words : `${words}, ${canvasFigure(value, unit, limit).replace(' / ', ' of ')}`;
}

function spokenName({ name, look, folded }: Card, { reading, sheet }: Face): string {
  if (!folded)
    return [...new Set([name, sheet ? look.machine : look.title, spokenState(reading, sheet !== undefined)])].join(
      ', ',
    );
  const worst = worstOf(folded.members, standingStatus);
  return `${name}, group of ${counted(folded.members.length, 'node')}, ${worst.name}: ${STATUSES[reading.status].words}`;
}

function onFaceChanges(listener: () => void): () => void {
  const stops = [
    onPacedReadings(listener),
    useCanvas.subscribe(({ scene }, before) => scene === before.scene || listener()),
  ];
  return () => {
    for (const stop of stops) stop();
  };
}

/** Compared as text, so that a card is drawn again only when something on it has changed. */
function useFace(card: Card): Face {
  useDisplayUnits();
  const text = useSyncExternalStore(onFaceChanges, () => JSON.stringify(faceOf(useCanvas.getState().scene, card)));
  return useMemo(() => JSON.parse(text), [text]);
}

export const CardFace = memo(({ card }: { card: Card }): ReactElement => {
  const face = useFace(card);
  const { reading, tone, thing, sheet } = face;
  const { status, on, powered } = reading;
  // Focus rests on React Flow's wrapper, which readings never pass through, so its name is set from here.
  const element = useRef<HTMLDivElement>(null);
  const spoken = spokenName(card, face);
  useEffect(() => element.current?.parentElement?.setAttribute('aria-label', spoken), [spoken]);
  const isOwn = !card.folded;
  return (
    <div
      ref={element}
      className={isOwn ? 'card' : 'card folded'}
      data-status={status}
      data-tone={tone}
      data-medium={card.look.medium}
      data-thing={sheet ? undefined : thing}
      data-glowing={(isOwn && (powered || status === 'online')) || undefined}
    >
      {/* biome-ignore lint/a11y/noSvgWithoutTitle: it is text, and the card has the name. */}
      <svg className="card-drawing" width={card.width} height={card.height}>
        <CardDrawing card={card} face={face} />
      </svg>
      {isOwn && on !== undefined && (
        <CardToggle id={card.id} name={card.name} on={on} tripped={status === 'overloaded'} />
      )}
      {isOwn && drawParts(canvasParts('cardTags'), { node: card.node, reading })}
    </div>
  );
});

export function CardSockets({ card, linked }: CardNode['data']): ReactElement[] {
  return card.sockets.map((socket) => (
    <SocketHandle key={socket.id} socket={socket} linked={linked.includes(`${socket.id}\n`)} />
  ));
}

export const NodeCard = memo(
  ({ data }: NodeProps<CardNode>): ReactElement => (
    <>
      <CardFace card={data.card} />
      {drawParts([...canvasParts('cardMarks'), ...canvasParts('cardTools')], { card: data.card })}
      <CardSockets {...data} />
    </>
  ),
);

/** Far off, the grip on the card under the pointer. */
export function GhostCard({ data: { card } }: NodeProps<CardNode>): ReactElement {
  const reading = useCardReading(card.id);
  return (
    <div
      className="card-ghost"
      data-status={reading?.status ?? 'idle'}
      title={reading ? `${card.name}: ${spokenState(reading, card.look.rows.length > 0)}` : card.name}
    />
  );
}
