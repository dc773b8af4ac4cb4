import type { NodeProps } from '@xyflow/react';
import { Layers, Maximize2, TriangleAlert } from 'lucide-react';
import { type MouseEvent, type ReactElement, useEffect, useRef, useSyncExternalStore } from 'react';
import { STATUSES } from '../../../core/model/status.ts';
import { setCollapsed } from '../../state/group-actions.ts';
import { nodeStatus } from '../../state/run/readings.ts';
import { counted } from '../../ui/counted.ts';
import { IconButton } from '../../ui/icon-button.tsx';
import { SocketHandle } from '../cards/socket-handle.tsx';
import type { CardNode } from '../flow-elements.ts';
import { onPacedReadings } from '../paced-readings.ts';
import { type CollapsedGroup, worstOf } from '../../../core/editing/scene/folding.ts';

/** A collapsed group: its name, its size, its worst status and the member that has it. */
export function FoldedCard({ data: { card, linked } }: NodeProps<CardNode>): ReactElement {
  const { group, members } = card.folded as CollapsedGroup;
  const worst = useSyncExternalStore(onPacedReadings, () => worstOf(members, nodeStatus));
  const status = useSyncExternalStore(onPacedReadings, () => nodeStatus(worst.id) ?? 'idle');
  const { words, tone } = STATUSES[status];
  const size = counted(members.length, 'node');

  const face = useRef<HTMLDivElement>(null);
  const spoken = `${card.name}, group of ${size}, ${worst.name}: ${words}`;
  useEffect(() => face.current?.parentElement?.setAttribute('aria-label', spoken), [spoken]);

  const expand = (event: MouseEvent): void => {
    event.stopPropagation();
    setCollapsed([group], false);
  };
  return (
    <>
      <div className="card-pile" />
      {/* biome-ignore lint/a11y/noStaticElementInteractions: the button and a command expand it too. */}
      <div ref={face} className="card folded" data-status={status} data-tone={tone} onDoubleClick={expand}>
        <div className="card-head">
          <Layers size={17} aria-hidden />
          <span className="card-name" title={card.name}>
            {card.name}
          </span>
          <span className="nodrag nokey">
            <IconButton small icon={Maximize2} label={`Expand ${card.name}`} onClick={expand} />
          </span>
        </div>
        <div className="card-facts">
          <div className="card-figure">
            <b>{size}</b>
          </div>
          <div className="card-caption">{worst.name}</div>
          <div className="card-status">{words}</div>
        </div>
        {tone === 'danger' && (
          <div className="card-hazard">
            <TriangleAlert size={20} strokeWidth={2.4} aria-hidden />
          </div>
        )}
      </div>
      {card.sockets.map((socket) => (
        <SocketHandle key={socket.id} socket={socket} linked={linked.includes(`${socket.id}\n`)} />
      ))}
    </>
  );
}
