import type { FlowMedium } from '../../base/medium.ts';
import { linkState } from '../../engine/inspect.ts';
import { isReversed, sidesAllow } from '../../engine/live-link.ts';
import type { LiveNode } from '../../engine/live-node.ts';
import { METER_LIMIT, metered } from '../../storage/meter.ts';
import { blameNode, type CausalPath, heaviest, pathAt } from './cause.ts';
import { closedLink, deadLink, linkBottleneck } from './limits.ts';
import { type FlowLink, isAtLimit } from './observation.ts';
import type { TraceContext } from './trace-context.ts';

/** The part of a grid that a trace can follow from one junction. */
export interface GridReach {
  /** The links that enter that part from outside the grid, or that leave it. */
  readonly links: FlowLink[];
  /** What keeps the rest of the grid from helping, if that has any such links. */
  readonly limit: CausalPath | undefined;
}

/**
 * Follows a grid's links and junctions as far as they could carry more: towards its feeds, for a junction that lacks
 * something, or towards its receivers, for one that cannot get rid of it. `surplus` is by how much in that case.
 */
export function reachInGrid(
  context: TraceContext,
  start: LiveNode,
  { medium, id }: { readonly medium: FlowMedium; readonly id: string | undefined },
  surplus?: number,
): GridReach {
  const { seen, goods, demand, words } = context;
  const { grids } = seen.world;
  const isUpstream = surplus === undefined;
  const outer = (node: LiveNode, end: 'into' | 'outOf'): FlowLink[] =>
    seen[end](node, medium).filter(({ from, to }) => grids.get(from) !== grids.get(to));
  const ends = (node: LiveNode): FlowLink[] => outer(node, isUpstream ? 'into' : 'outOf');
  const tiesAt = (node: LiveNode): FlowLink[] =>
    [...seen.into(node, medium), ...seen.outOf(node, medium)].filter(
      ({ from, to }) => grids.get(from) === grids.get(to),
    );
  const passed = (node: LiveNode): number => metered(node.cells.values, [...node.stores.values()][0].outflow);
  const rateOf = (node: LiveNode): number => node.cells.get([...node.stores.values()][0].intake + METER_LIMIT);

  /** Visits what `from` leads to, and returns each obstacle with the junction behind it. */
  function spread(from: LiveNode, met: Set<LiveNode>, stops: boolean): { tie?: FlowLink; node: LiveNode }[] {
    const obstacles: { tie?: FlowLink; node: LiveNode }[] = [];
    const queue = [from];
    met.add(from);
    for (const node of queue) {
      for (const tie of tiesAt(node)) {
        const other = tie.from === node ? tie.to : tie.from;
        const isBack = (tie.from === node) === isUpstream;
        if (met.has(other) || (isBack && !tie.isTwoWay) || (id !== undefined && !goods.passes(tie, id))) continue;
        const limit = Math.min(seen.rateLimit(tie), seen.sideLimit(tie, 'from'), seen.sideLimit(tie, 'to'));
        const isFull = isReversed(tie) === isBack && isAtLimit(seen.flow(tie), limit);
        const isDead = ['tripped', 'disabled', 'closed'].includes(linkState(tie)) || !sidesAllow(tie, isBack);
        if (stops && (isDead || isFull)) obstacles.push({ tie, node: other });
        else if (stops && passed(other) >= rateOf(other)) obstacles.push({ node: other });
        else {
          queue.push(other);
          met.add(other);
        }
      }
    }
    return obstacles.filter(({ node }) => !met.has(node));
  }

  const region = new Set<LiveNode>();
  const isFullItself = passed(start) >= rateOf(start);
  const obstacles = isFullItself ? [{ node: start, tie: undefined }] : spread(start, region, true);
  const lackOf = (link: FlowLink): number =>
    link.reserveRole ? 0 : Math.max(0, demand.onLink(link, id) - seen.flow(link));
  const lack =
    surplus ??
    [...(isFullItself ? [start] : region)]
      .flatMap((node) => outer(node, 'outOf'))
      .reduce((sum, link) => sum + lackOf(link), 0);

  const limits = obstacles.map(({ tie, node }): CausalPath | undefined => {
    const behind = new Set(region);
    spread(node, behind, false);
    if (![...behind].some((each) => !region.has(each) && ends(each).length > 0)) return undefined;
    if (!tie) {
      const needed = rateOf(node) + lack;
      const text = `${words.node(node)} passes on at most ${words.shortOf(medium, rateOf(node), needed)}.`;
      return lack > 0 ? blameNode('node-limit', node, { medium, setting: 'rate', needed, text }) : undefined;
    }
    const needed = seen.flow(tie) + lack;
    const dead = deadLink(context, tie);
    if (dead) return pathAt({ ...dead.cause, needed: node.resources.shown(medium, needed) });
    return (
      linkBottleneck(context, tie, needed) ??
      (sidesAllow(tie, false) && sidesAllow(tie, true) ? undefined : closedLink(context, tie))
    );
  });
  return { links: [...(isFullItself ? [start] : region)].flatMap(ends), limit: heaviest(limits) };
}
