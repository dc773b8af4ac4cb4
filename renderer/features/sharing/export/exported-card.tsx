import type { ReactElement } from 'react';
import type { Card } from '../../../../core/editing/scene/card.ts';
import type { Scene } from '../../../../core/editing/scene/scene.ts';
import type { Tone } from '../../../../core/model/status.ts';
import { CardDrawing } from '../../../canvas/cards/card-drawing.tsx';
import { faceOf } from '../../../canvas/cards/face.ts';
import { MEDIUM_STYLES } from '../../../canvas/medium-style.ts';

function Body({
  card: { width, height, folded },
  tone,
  glows,
}: {
  card: Card;
  tone: Tone;
  glows: boolean;
}): ReactElement {
  const alarm = tone === 'danger' || tone === 'warning' ? `var(--tone-${tone})` : undefined;
  const edge = alarm ?? (glows ? 'var(--medium-power)' : 'var(--border-strong)');
  const outline = { width, height, rx: 14 };
  const isOff = tone === 'off';
  return (
    <g fill="var(--card)" strokeWidth={1.5}>
      {folded && <rect {...outline} x={10} y={10} width={width - 20} stroke="var(--border-strong)" />}
      {(glows || tone === 'danger') && <rect {...outline} stroke={edge} strokeWidth={12} strokeOpacity={0.22} />}
      <rect {...outline} stroke={edge} {...(isOff && { fill: 'var(--canvas)', strokeDasharray: '5 4' })} />
    </g>
  );
}

/** A card as it now looks, with the outline and the sockets that on screen are HTML. */
export function ExportedCard({ scene, card }: { scene: Scene; card: Card }): ReactElement {
  const [face, linked] = [faceOf(scene, card), scene.linksAt(card)];
  const { status, powered } = face.reading;
  const sockets = card.sockets.filter(
    (socket) => linked.has(socket) || !(socket.port.minor || socket.side === 'top' || socket.side === 'bottom'),
  );
  return (
    <g transform={`translate(${card.x} ${card.y})`} data-node={card.id} data-status={status}>
      <title>{card.name}</title>
      <Body card={card} tone={face.tone} glows={!card.folded && (powered === true || status === 'online')} />
      <CardDrawing card={card} face={face} />
      {sockets.map((socket) => (
        <path
          key={socket.id}
          transform={`translate(${socket.x} ${socket.y})`}
          d={MEDIUM_STYLES[socket.port.medium].shape}
          fill={linked.has(socket) ? `var(--medium-${socket.port.medium})` : 'var(--card)'}
          stroke={`var(--medium-${socket.port.medium})`}
          strokeWidth={2.2}
          strokeLinejoin="round"
        />
      ))}
    </g>
  );
}
