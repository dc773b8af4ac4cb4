import { Layers, TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import { catalogOf } from '../../../../core/model/catalog/catalog.ts';
import type { NodeReading } from '../../../../core/model/reading.ts';
import { STATUSES, type Tone } from '../../../../core/model/status.ts';
import { linesOf } from '../../../canvas/cards/card-figure.tsx';
import { cargoTint } from '../../../canvas/cards/cargo-tint.ts';
import { KindPicture } from '../../../canvas/pictures/kind-picture.tsx';
import { worstOf } from '../../../../core/editing/scene/folding.ts';
import type { Socket } from '../../../../core/editing/scene/geometry.ts';
import { MEDIUM_STYLES } from '../../../canvas/medium-style.ts';
import type { Card } from '../../../../core/editing/scene/scene.ts';
import { currentScenario } from '../../../state/document/document-store.ts';
import { nodeReading, nodeStatus } from '../../../state/run/readings.ts';
import { counted } from '../../../ui/counted.ts';
import { KindIcon } from '../../../ui/kind-icon.tsx';
import { clipped, textWidth } from '../../../ui/text-fit.ts';

const UNREAD: NodeReading = { status: 'idle', unit: 'none', value: 0 };
const FIGURE = { fontSize: 23, fontWeight: 680 };
const BESIDE = { fontSize: 14, fontWeight: 500 };
const CAPTION = { fontSize: 14 };
const MUTED = 'var(--text-muted)';

interface FactsProps {
  readonly x: number;
  readonly room: number;
  readonly lines: readonly [amount: string, beside: string, below: string | undefined];
  readonly words: string;
  readonly tone: Tone;
}

function Facts({ x, room, lines: [amount, beside, below], words, tone }: FactsProps): ReactElement {
  const scale = Math.min(1, room / (textWidth(amount, FIGURE) + textWidth(` ${beside}`, BESIDE)));
  const [figureHeight, captionHeight] = [amount ? 26 : 0, below ? 18 : 0];
  const top = 63 - (figureHeight + captionHeight) / 2;
  return (
    <>
      {amount && (
        <text x={x} y={top + 21} {...FIGURE} fontSize={FIGURE.fontSize * scale}>
          {amount}
          <tspan {...BESIDE} fontSize={BESIDE.fontSize * scale} fill={MUTED}>{` ${beside}`}</tspan>
        </text>
      )}
      {below && (
        <text x={x} y={top + figureHeight + 14} {...CAPTION} fill={MUTED}>
          {clipped(below, CAPTION, room)}
        </text>
      )}
      <text
        x={x}
        y={top + figureHeight + captionHeight + 18}
        fontSize={16}
        fontWeight={620}
        fill={`var(--tone-${tone})`}
      >
        {words}
      </text>
    </>
  );
}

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

/** A card as it now looks, in plain SVG. */
export function CardDrawing({ card, linked }: { card: Card; linked: ReadonlySet<Socket> }): ReactElement {
  const { folded, look } = card;
  const shown = folded ? worstOf(folded.members, nodeStatus) : card;
  const reading = nodeReading(shown.id) ?? UNREAD;
  const { words, tone } = STATUSES[reading.status];
  const resource = reading.resource && catalogOf(currentScenario()).nameOf(reading.resource);
  const lines = folded
    ? ([counted(folded.members.length, 'node'), '', shown.name] as const)
    : linesOf(reading, resource);
  const nameFace = { fontSize: card.name.length > 16 ? 14 : 17, fontWeight: 620 };
  const opacity = tone === 'off' ? 0.5 : 1;
  const left = folded ? 16 : 85;
  const sockets = card.sockets.filter(
    (socket) =>
      linked.has(socket) || !(folded || socket.port.minor || socket.side === 'top' || socket.side === 'bottom'),
  );
  return (
    <g transform={`translate(${card.x} ${card.y})`} data-node={card.id} data-status={reading.status}>
      <title>{card.name}</title>
      <Body card={card} tone={tone} glows={!folded && (reading.powered === true || reading.status === 'online')} />
      <g
        transform="translate(15 12.5)"
        color={folded ? 'var(--accent)' : `var(--medium-${look.medium})`}
        opacity={opacity}
      >
        {folded ? <Layers size={17} /> : <KindIcon icon={look.icon} size={17} />}
      </g>
      <text x={39} y={27} {...nameFace} fill={tone === 'off' ? MUTED : undefined}>
        {clipped(card.name, nameFace, card.width - 47)}
      </text>
      {!folded && (
        <g transform="translate(13 43)" opacity={opacity}>
          <KindPicture kind={card.node.kind} reading={reading} tint={cargoTint(card, reading)} />
        </g>
      )}
      <Facts x={left} room={card.width - left - 9} lines={lines} words={words} tone={tone} />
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
      {tone === 'danger' && (
        <g transform="translate(-10 -13)" color="var(--card)">
          <circle cx={10} cy={11} r={17} fill="var(--tone-danger)" />
          <TriangleAlert size={20} strokeWidth={2.4} />
        </g>
      )}
    </g>
  );
}
