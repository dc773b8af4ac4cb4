import { Handle } from '@xyflow/react';
import { memo, type ReactElement } from 'react';
import type { Socket } from '../../../core/editing/scene/card.ts';
import { SOCKET_SIZE } from '../../../core/editing/scene/geometry.ts';
import { HANDLE_POSITIONS, handleType } from '../flow-elements.ts';
import { MEDIUM_STYLES } from '../medium-style.ts';

/** A port on a card's edge: hollow while free, and solid once linked. */
export const SocketHandle = memo(({ socket, linked }: { socket: Socket; linked: boolean }): ReactElement => {
  const { port, side, x, y } = socket;
  const shy = !linked && (port.minor || side === 'top' || side === 'bottom');
  return (
    <Handle
      id={socket.id}
      type={handleType(socket)}
      position={HANDLE_POSITIONS[side]}
      className={`socket${linked ? ' linked' : ''}${shy ? ' shy' : ''}`}
      style={{ left: x - SOCKET_SIZE / 2, top: y - SOCKET_SIZE / 2, width: SOCKET_SIZE, height: SOCKET_SIZE }}
      data-medium={port.medium}
      data-port={port.name}
      data-direction={port.direction}
      data-label={socket.row?.name ?? port.label}
    >
      <svg viewBox="-10 -10 20 20" aria-hidden="true">
        <path d={MEDIUM_STYLES[port.medium].shape} />
      </svg>
    </Handle>
  );
});
