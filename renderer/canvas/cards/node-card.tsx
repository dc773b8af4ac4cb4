import type { NodeProps } from '@xyflow/react';
import { TriangleAlert } from 'lucide-react';
import { memo, type ReactElement, useEffect, useRef } from 'react';
import { catalogOf } from '../../../core/model/catalog/catalog.ts';
import type { NodeReading } from '../../../core/model/reading.ts';
import { STATUSES } from '../../../core/model/status.ts';
import { currentScenario } from '../../state/document/document-store.ts';
import { KindIcon } from '../../ui/kind-icon.tsx';
import { drawParts } from '../../ui/slots.tsx';
import { canvasFigure } from '../canvas-figure.ts';
import type { CardNode } from '../flow-elements.ts';
import { useCardReading } from '../paced-readings.ts';
import { KindPicture } from '../pictures/kind-picture.tsx';
import type { Card } from '../../../core/editing/scene/scene.ts';
import { canvasParts } from '../slots.ts';
import { CardFigure } from './card-figure.tsx';
import { CardToggle } from './card-toggle.tsx';
import { cargoTint } from './cargo-tint.ts';
import { SocketHandle } from './socket-handle.tsx';

/** A name with more characters than this is set smaller. */
const LONG_NAME = 17;

/** Stands in until the run has sent a first reading. */
const UNREAD: NodeReading = { status: 'idle', unit: 'none', value: 0 };

function spokenState({ status, unit, value, limit }: NodeReading): string {
  const { words } = STATUSES[status];
  return unit === 'none' ? words : `${words}, ${canvasFigure(value, unit, limit).replace(' / ', ' of ')}`;
}

export const CardFace = memo(({ card }: { card: Card }): ReactElement => {
  const reading = useCardReading(card.id) ?? UNREAD;
  const { status, resource, on, powered } = reading;
  const { words, tone } = STATUSES[status];

  // Focus rests on React Flow's wrapper, which readings never pass through, so its state is set from here.
  const face = useRef<HTMLDivElement>(null);
  const state = spokenState(reading);
  useEffect(() => {
    const { name, look } = card;
    face.current?.parentElement?.setAttribute('aria-label', [...new Set([name, look.title, state])].join(', '));
  }, [card, state]);

  return (
    <div
      ref={face}
      className="card"
      data-status={status}
      data-tone={tone}
      data-medium={card.look.medium}
      data-glowing={powered || status === 'online' || undefined}
    >
      <div className="card-head">
        <KindIcon icon={card.look.icon} size={17} />
        <span className={card.name.length > LONG_NAME ? 'card-name long' : 'card-name'} title={card.name}>
          {card.name}
        </span>
      </div>
      {on !== undefined && <CardToggle id={card.id} name={card.name} on={on} tripped={status === 'overloaded'} />}
      <KindPicture kind={card.node.kind} reading={reading} tint={cargoTint(card, reading)} />
      <div className="card-facts">
        <CardFigure reading={reading} resource={resource && catalogOf(currentScenario()).nameOf(resource)} />
        <div className="card-status">{words}</div>
      </div>
      {drawParts(canvasParts('cardTags'), { node: card.node, reading })}
      {tone === 'danger' && (
        <div className="card-hazard">
          <TriangleAlert size={20} strokeWidth={2.4} aria-hidden />
        </div>
      )}
    </div>
  );
});

export const NodeCard = memo(
  ({ data: { card, linked } }: NodeProps<CardNode>): ReactElement => (
    <>
      <CardFace card={card} />
      {drawParts([...canvasParts('cardMarks'), ...canvasParts('cardTools')], { card })}
      {card.sockets.map((socket) => (
        <SocketHandle key={socket.id} socket={socket} linked={linked.includes(`${socket.id}\n`)} />
      ))}
    </>
  ),
);

/** Far off, the grip on the card under the pointer. */
export function GhostCard({ data: { card } }: NodeProps<CardNode>): ReactElement {
  const reading = useCardReading(card.id) ?? UNREAD;
  return <div className="card-ghost" data-status={reading.status} title={`${card.name}: ${spokenState(reading)}`} />;
}
