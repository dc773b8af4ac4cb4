import type { FlowMedium } from '../../base/medium.ts';
import type { LiveNode } from '../../engine/live-node.ts';

/**
 * The types of root cause, each with its weight. Where several feeds of one node are held up, the heaviest is named:
 * what is broken before what is too thin, and that before what merely does all it can. Up to 1 is no fault.
 */
export const CAUSE_WEIGHTS = {
  'link-tripped': 6,
  'link-off': 6,
  'link-closed': 6,
  'source-tripped': 6,
  'source-off': 6,
  'switch-open': 6,
  'no-fuel': 6,
  'no-source': 6,
  'out-of-zone': 6,
  'not-set-up': 6,
  'small-buffer': 6,
  overstressed: 6,
  'gears-jammed': 6,
  'wrong-speed': 6,
  'no-rotation': 6,
  'link-limit': 5,
  'node-limit': 4,
  unlinked: 3,
  'wrong-goods': 3,
  'ran-out': 3,
  full: 3,
  deadlock: 3,
  'dead-loop': 3,
  'lossy-loop': 3,
  'too-little': 2,
  /** A machine, cart or load at full speed sets the pace. */
  pace: 1,
  /** A comparator or a program opened the switch. */
  controlled: 1,
  /** Enough is made, and is on its way. */
  enough: 0,
} as const;

type CauseType = keyof typeof CAUSE_WEIGHTS;

export interface Cause {
  readonly type: CauseType;
  /** What is to blame: a link, or else one node, or the members of a loop. */
  readonly nodes: readonly string[];
  readonly link?: string;
  /** One sentence with numbers. */
  readonly text: string;
  readonly medium?: FlowMedium;
  /** The item or fluid, where it is known. */
  readonly resource?: string;
  /** The setting that is too low. */
  readonly setting?: string;
  /** How much is needed, fluid in buckets: per tick, or for `small-buffer` and `source-tripped` at once. For `overstressed` it is the stress units that are lacking, and for `wrong-speed` a factor on the speed. */
  readonly needed?: number;
}

/** A cause, and the way to it from the node that it holds up. */
export interface CausalPath {
  readonly cause: Cause;
  readonly nodes: readonly string[];
  readonly links: readonly string[];
  /** What was met on the way and is worth telling, such as "Battery ran empty". */
  readonly via?: string;
}

export function pathAt(cause: Cause): CausalPath {
  return { cause, nodes: cause.nodes, links: cause.link === undefined ? [] : [cause.link] };
}

/** Blames one node over some item, fluid, energy or heat, of which `needed` units are wanted. */
export function blameNode(
  type: CauseType,
  node: LiveNode,
  { needed, ...cause }: Pick<Cause, 'text' | 'resource' | 'setting' | 'needed'> & { medium: FlowMedium },
): CausalPath {
  return pathAt({ type, nodes: [node.id], ...cause, needed: needed && node.resources.shown(cause.medium, needed) });
}

/** The same path, begun one step nearer to the node that is held up. */
export function extendPath(path: CausalPath | undefined, node: string, link?: string): CausalPath | undefined {
  if (!path) return undefined;
  const nodes = path.nodes[0] === node ? path.nodes : [node, ...path.nodes];
  const links = link === undefined || path.links[0] === link ? path.links : [link, ...path.links];
  return { ...path, nodes, links };
}

export function isFault({ type }: Cause): boolean {
  return CAUSE_WEIGHTS[type] > 1;
}

export function isLoop({ type }: Cause): boolean {
  return type === 'lossy-loop' || type === 'dead-loop';
}

/** No fault upstream: the wait is only a matter of time. */
export const NO_FAULT: CausalPath = pathAt({ type: 'enough', nodes: [], text: '' });

/**
 * The heaviest; of equals, the first. A loop is to blame only if nothing else feeds it,
 * and a store that ran out only if there is nothing else at all.
 */
export function heaviest(paths: readonly (CausalPath | undefined)[]): CausalPath | undefined {
  const weight = ({ cause }: CausalPath): number =>
    cause.type === 'ran-out' ? -2 : isLoop(cause) ? -1 : CAUSE_WEIGHTS[cause.type];
  return paths.reduce((best, path) => (best && (!path || weight(best) >= weight(path)) ? best : path), undefined);
}
