import { type Cells, TICK } from '../storage/cells.ts';
import { ENTRY_FILTER, ENTRY_MODE, ENTRY_SIZE, GATED, type Storage } from '../storage/storages.ts';
import { FairShares } from './fair-shares.ts';
import { GridGraph } from './grid/grid-graph.ts';
import { GridPusher } from './grid/grid-pusher.ts';
import { LinkTransfer } from './link-transfer.ts';
import { INTERVAL, LAST_TICK, LOSS } from './live-link.ts';
import type { CompileContext } from './live-node.ts';
import { Pusher } from './pusher.ts';
import type { SenderRoutes } from './routes.ts';
import {
  ROUTE_CELLS,
  ROUTE_FROM_SIDE,
  ROUTE_INLET,
  ROUTE_OUTLET,
  ROUTE_SIZE,
  ROUTE_TO_SIDE,
  type Routes,
} from './routes.ts';
import type { Sender } from './senders.ts';
import { FAIR } from './sharer.ts';
import { appendSingleLink, isSingleLink, SingleLinkPath } from './single-link-path.ts';
import { appendSingleSlotSender, SingleSlotPath } from './single-slot-path.ts';

/** The paths by which a sender pushes. A step of the plan is its path, the next step, and then: */
/** a sender. */
const FULL = 0;
/** the start and the end of a stretch of the single-slot table. */
const SINGLE_SLOT = 1;
/** a sender, its rest cells, and the change stamps of itself and its receivers. */
const RESTING = 2;
/** the start and the end of a stretch of the single-link table. */
const SINGLE_LINK = 3;
/** an index into the grids. */
const GRID = 4;

/** Offsets in an item sender's rest cells: when it last tried, when its first link is ready, and when the next will be. */
const TRIED_ON = 0;
const READY_ON = 1;
const WAKE_ON = 2;

/** The push phase: every sender in flow order, each by the quickest path that gives the same result as the full rules. */
export class PushPhase {
  readonly pusher: Pusher;
  private readonly cells: Cells;
  private readonly singleSlot: SingleSlotPath;
  private readonly singleLink: SingleLinkPath;
  private readonly grids: GridPusher[] = [];
  private readonly plan: Int32Array;
  /** For each stage, its first step; and last, the end of the plan. */
  private readonly starts: number[] = [];

  /** `senders` are those of `compiled`, stage by stage. */
  constructor(
    context: CompileContext,
    private readonly compiled: Routes,
    senders: readonly (readonly Sender[])[],
  ) {
    const { cells, slots, resources, isPlain: plain } = context;
    this.cells = cells;
    const transfer = new LinkTransfer(cells, slots, compiled);
    const shares = new FairShares(cells, compiled.routes);
    const plan: number[] = [];
    const singleSlot: number[] = [];
    const singleLink: number[] = [];
    let index = 0;
    for (const ofStage of senders) {
      this.starts.push(plan.length);
      let step = -1;
      for (const each of ofStage) {
        const sender = compiled.senders[index];
        const path = each.grid ? GRID : plain ? FULL : this.pathOf(each, sender);
        const stretch = path === SINGLE_SLOT ? singleSlot : path === SINGLE_LINK ? singleLink : undefined;
        if (!stretch || plan[step] !== path) {
          step = plan.length;
          plan.push(path, 0, ...(stretch ? [stretch.length, 0] : [each.grid ? this.grids.length : index]));
        }
        if (path === SINGLE_SLOT) appendSingleSlotSender(singleSlot, compiled, sender);
        if (path === SINGLE_LINK) appendSingleLink(singleLink, compiled, sender.first);
        if (each.grid)
          this.grids.push(new GridPusher(new GridGraph(each.grid, sender, compiled), context, transfer, shares));
        if (stretch) plan[step + 3] = stretch.length;
        if (path === RESTING) plan.push(cells.allocate(3), each.node.changeStamp);
        if (path === RESTING) for (const { to } of each.links) plan.push(to.changeStamp);
        plan[step + 1] = plan.length;
        index++;
      }
    }
    this.starts.push(plan.length);
    this.plan = Int32Array.from(plan);

    this.pusher = new Pusher(cells, slots, compiled, transfer, shares);
    this.singleSlot = new SingleSlotPath(
      cells,
      slots,
      resources,
      compiled,
      transfer,
      shares,
      Int32Array.from(singleSlot),
    );
    this.singleLink = new SingleLinkPath(cells, slots, resources, transfer, Int32Array.from(singleLink));
  }

  run(stage: number): void {
    const { plan } = this;
    for (let step = this.starts[stage], end = this.starts[stage + 1]; step < end; step = plan[step + 1]) {
      const path = plan[step];
      if (path === SINGLE_SLOT) this.singleSlot.push(plan[step + 2], plan[step + 3], Infinity);
      else if (path === SINGLE_LINK) this.singleLink.push(plan[step + 2], plan[step + 3]);
      else if (path === FULL) this.pusher.push(this.compiled.senders[plan[step + 2]]);
      else if (path === GRID) this.grids[plan[step + 2]].push();
      else if (!this.isResting(step)) this.wake(step);
    }
  }

  /** Item links mostly wait: for their interval, for something to send, or for room. Trying again would only fail again. */
  private isResting(step: number): boolean {
    const { plan } = this;
    const { values } = this.cells;
    const rest = plan[step + 3];
    if (values[TICK] < values[rest + READY_ON]) return true;
    if (values[TICK] >= values[rest + WAKE_ON]) return false;
    for (let at = step + 4; at < plan[step + 1]; at++) if (values[plan[at]] >= values[rest + TRIED_ON]) return false;
    return true;
  }

  private wake(step: number): void {
    const { senders, routes } = this.compiled;
    const { values } = this.cells;
    const sender = senders[this.plan[step + 2]];
    const rest = this.plan[step + 3];
    this.pusher.push(sender);
    values[rest + TRIED_ON] = values[TICK];
    values[rest + READY_ON] = Infinity;
    values[rest + WAKE_ON] = Infinity;
    for (let route = sender.first; route < sender.end; route += ROUTE_SIZE) {
      const link = routes[route + ROUTE_CELLS];
      const readyOn = values[link + LAST_TICK] + values[link + INTERVAL];
      values[rest + READY_ON] = Math.min(values[rest + READY_ON], readyOn);
      if (readyOn > values[TICK]) values[rest + WAKE_ON] = Math.min(values[rest + WAKE_ON], readyOn);
    }
  }

  private pathOf({ medium, links, charges, draws }: Sender, sender: SenderRoutes): number {
    const { routes, storages } = this.compiled;
    const { table } = storages;
    const isSingle = (storage: Storage): boolean =>
      table[storage] === storage + 1 + ENTRY_SIZE && table[storage + 1 + ENTRY_MODE] >= 0;
    const isGated = (storage: Storage): boolean => {
      for (let entry = storage + 1; entry < table[storage]; entry += ENTRY_SIZE)
        if (table[entry + ENTRY_MODE] >= GATED) return true;
      return false;
    };

    for (let route = sender.first; route < sender.end; route += ROUTE_SIZE) {
      const [outlet, inlet] = [routes[route + ROUTE_OUTLET], routes[route + ROUTE_INLET]];
      if (routes[route + ROUTE_FROM_SIDE] !== 0 || routes[route + ROUTE_TO_SIDE] !== 0 || isGated(outlet)) return FULL;
      if (medium === 'item' ? isGated(inlet) : !isSingle(outlet) || !isSingle(inlet)) return FULL;
      // A tank cart must hear of the fluid that it turns away.
      if (medium === 'fluid' && isGated(inlet)) return FULL;
      if (medium !== 'item' && table[outlet + 1 + ENTRY_FILTER] !== 0) return FULL;
      if (medium === 'energy' && table[inlet + 1 + ENTRY_FILTER] !== 0) return FULL;
      if (this.cells.get(routes[route + ROUTE_CELLS] + LOSS) > 0) return FULL;
    }
    if (charges.length > 0 && (medium !== 'energy' || charges.length + draws.length > 2)) return FULL;
    if (medium === 'item') return RESTING;
    if (links.length === 1 && charges.length === 0)
      return medium === 'energy' && isSingleLink(this.cells, this.compiled, sender.first) ? SINGLE_LINK : SINGLE_SLOT;
    return sender.share === FAIR && !sender.overlaps ? SINGLE_SLOT : FULL;
  }
}
