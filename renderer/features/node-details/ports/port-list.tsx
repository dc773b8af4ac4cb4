import type { ReactElement } from 'react';
import { portsReached } from '../../../../core/kinds/api/port.ts';
import { useDocument } from '../../../state/document/document-store.ts';
import { counted } from '../../../ui/counted.ts';
import type { FoundPort } from './use-ports.ts';

/** Each port of a node, where it comes from, and how many links reach it. */
export function PortList({ id, ports }: { id: string; ports: readonly FoundPort[] }): ReactElement {
  const links = useDocument(({ scenario }) => scenario.links);
  const reached = links.flatMap(({ from, to, carries, port, fromPort }) => {
    if (to === id) return portsReached(ports, carries, 'in', port);
    return from === id ? portsReached(ports, carries, 'out', fromPort) : [];
  });
  return (
    <ul className="port-list" aria-label="Ports">
      {ports.map((port) => {
        const count = reached.filter((each) => each === port).length;
        return (
          <li key={port.name} className="systems-line">
            <i style={{ background: `var(--medium-${port.medium})` }} />
            <span>
              {port.label} {port.isFallback && <small className="muted">by fallback</small>}
            </span>
            <small className="muted">{count > 0 ? counted(count, 'link') : 'free'}</small>
          </li>
        );
      })}
    </ul>
  );
}
