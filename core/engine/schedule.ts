import { FLOW_MEDIA } from '../base/medium.ts';
import type { LiveLink } from './live-link.ts';
import type { LiveNode } from './live-node.ts';
import type { NodeSets } from './node-sets.ts';
import { type Sender, sendersOf } from './senders.ts';

/** So many nodes, with their state and tables, stay in the processor's nearest caches. */
export const BLOCK_NODES = 40;
/** A partition of up to this many blocks is not cut, and a block is still in the cache this many stages later. */
const NEAR_BLOCKS = 8;

/** A slice of a tick: some nodes do what comes before pushing, some senders push, and some nodes do their work. */
interface Stage {
  readonly opening: readonly LiveNode[];
  readonly senders: Sender[];
  readonly closing: LiveNode[];
}

/** Nodes that nothing outside can affect. Its stages, in order, make one tick. */
export interface Partition {
  readonly stages: readonly Stage[];
  /** A stage may run its next tick once this many stages after it have run the present one. */
  readonly lag: number;
}

/**
 * Arranges a tick so that it stays in one part of memory at a time. Any two steps that touch the same cluster keep the
 * order that the rules give them, and so no result changes. `clusters` joins the nodes that affect each other by any
 * way but pushing.
 */
export function schedule(
  nodes: readonly LiveNode[],
  links: readonly LiveLink[],
  clusters: NodeSets,
  blockNodes: number,
): Partition[] {
  const networks = clusters.copy();
  for (const { from, to } of links) networks.join(from, to);
  const parts = networks.pack(nodes, blockNodes);
  const linksOf = parts.map((): LiveLink[] => []);
  const partOf = new Int32Array(nodes.length);
  for (const [index, part] of parts.entries()) for (const node of part) partOf[node.index] = index;
  for (const link of links) if (!link.closed) linksOf[partOf[link.from.index]].push(link);

  return parts.map((part, index) => {
    const senders = FLOW_MEDIA.flatMap((medium) =>
      sendersOf(
        medium,
        linksOf[index].filter(({ carries }) => carries === medium),
      ),
    );
    if (part.length <= NEAR_BLOCKS * blockNodes) return { stages: [{ opening: part, senders, closing: part }], lag: 0 };
    return cutIntoStages(clusters.pack(part, blockNodes), senders, clusters);
  });
}

/** Where a cluster is first and last touched in a tick. A step is a block's number, plus all the blocks for each earlier sweep. */
interface Span {
  readonly block: number;
  lastStep: number;
}

/** A tick sweeps over the blocks in order. A sender that must wait for one far ahead goes into the next sweep. */
function cutIntoStages(blocks: readonly LiveNode[][], senders: readonly Sender[], clusters: NodeSets): Partition {
  const stageAt = new Map(
    blocks.map((opening, step): [number, Stage] => [step, { opening, senders: [], closing: [] }]),
  );
  const spans = new Map<number, Span>();
  for (const [block, nodes] of blocks.entries()) {
    for (const node of nodes) spans.set(clusters.rootOf(node), { block, lastStep: block });
  }
  const spanOf = (node: LiveNode): Span => spans.get(clusters.rootOf(node)) as Span;

  for (const sender of senders) {
    const served = [...sender.links, ...sender.charges].map(({ to }) => to);
    const touched = [
      ...(sender.grid?.junctions ?? [sender.node]),
      ...served,
      ...sender.draws.map(({ from }) => from),
    ].map(spanOf);
    const home = touched.reduce((last, { block }) => Math.max(last, block), 0);
    const earliest = touched.reduce((last, { lastStep }) => Math.max(last, lastStep), 0);
    const past = (earliest - home) % blocks.length;
    const step = past <= NEAR_BLOCKS ? earliest : earliest - past + blocks.length;
    const stage = stageAt.get(step) ?? { opening: [], senders: [], closing: [] };
    stageAt.set(step, stage);
    stage.senders.push(sender);
    for (const span of touched) span.lastStep = step;
  }
  for (const nodes of blocks) for (const node of nodes) stageAt.get(spanOf(node).lastStep)?.closing.push(node);

  const ordered = [...stageAt].sort(([first], [second]) => first - second);
  const placeOf = new Map(ordered.map(([step], place) => [step, place]));
  let lag = 0;
  for (const { block, lastStep } of spans.values()) lag = Math.max(lag, (placeOf.get(lastStep) as number) - block);
  return { stages: ordered.map(([, stage]) => stage), lag };
}
