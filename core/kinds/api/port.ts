import type { FlowMedium, Medium } from '../../base/medium.ts';
import type { Filter } from '../../storage/filter.ts';
import { FLOW_MEDIUM_WORDS } from './sides.ts';

/** A place where links attach: a view of some of a node's slots. A power port has direction `both` and no slots. */
export interface Port {
  /** Unique within the node. A link names it in `port` or `fromPort`. */
  readonly name: string;
  readonly label: string;
  readonly medium: Medium;
  readonly direction: 'in' | 'out' | 'both';
  /** The node's stores that it opens, in the order in which they are tried. */
  readonly stores?: readonly string[];
  /** Only these slots, counted from 0. */
  readonly slots?: readonly number[];
  /** It opens the cargo of the carts that stand at this node, in place of its own stores. */
  readonly visitors?: boolean;
  /** What may pass. */
  readonly accepts?: Filter;
  /** A further test for links that name no port. */
  readonly acceptsUnnamed?: Filter;
  /** Only links that name it reach it. */
  readonly namedOnly?: boolean;
  /** It takes only while the node's `wantsHeat` says so. */
  readonly gated?: boolean;
  /** Heat per tick on a link into it that sets no rate. */
  readonly usualRate?: number;
  /** Seldom used, so drawn only when linked or pointed at. */
  readonly minor?: boolean;
  /** Power only. A module counts against a source's limit. */
  readonly role?: 'source' | 'module';
  readonly maxLinks?: number;
}

function flowPort(medium: FlowMedium, direction: 'in' | 'out', store: string, more?: Partial<Port>): Port {
  const label = `${FLOW_MEDIUM_WORDS[medium]} ${direction}`;
  return { name: `${medium}-${direction}`, label, medium, direction, stores: [store], ...more };
}

export function inlet(medium: FlowMedium, store: string, more?: Partial<Port>): Port {
  return flowPort(medium, 'in', store, more);
}

export function outlet(medium: FlowMedium, store: string, more?: Partial<Port>): Port {
  return flowPort(medium, 'out', store, more);
}

export function powerPort(role: 'source' | 'module', maxLinks: number): Port {
  return { name: 'power', label: 'Power', medium: 'power', direction: 'both', role, maxLinks };
}

/** The ports that a link reaches at one end. Without a name, all that fit act as one. */
export function portsReached(ports: readonly Port[], medium: Medium, direction: 'in' | 'out', name?: string): Port[] {
  return ports.filter(
    (port) =>
      port.medium === medium &&
      (port.direction === direction || port.direction === 'both') &&
      (name === undefined ? !port.namedOnly : port.name === name),
  );
}
