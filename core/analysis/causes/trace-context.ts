import type { LiveNode } from '../../engine/live-node.ts';
import type { Rate } from '../../kinds/api/rates.ts';
import type { CausalPath } from './cause.ts';
import type { Demand } from './demand.ts';
import type { Goods } from './goods.ts';
import type { Observation } from './observation.ts';
import type { Wording } from './wording.ts';

/** What the traces share. They follow links; on reaching a node that works, they hand over to `whyHeldUp`. */
export interface TraceContext {
  readonly seen: Observation;
  readonly goods: Goods;
  readonly demand: Demand;
  readonly words: Wording;
  /** The root of a node's symptom, or undefined if it has none. `product` is what the asker wants of it. */
  whyHeldUp(node: LiveNode, product?: Rate): CausalPath | undefined;
  /** Notes, for finding loops, which need of the node being traced is being followed. */
  follow(node: LiveNode, need: Rate): void;
}

/** Past this many stores in a row a trace gives up, sooner than overflow the stack. */
export const LONGEST_TRACE = 400;
