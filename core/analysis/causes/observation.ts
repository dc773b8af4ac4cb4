import type { FlowMedium, Medium } from '../../base/medium.ts';
import { byId } from '../../engine/by-id.ts';
import type { Grid } from '../../engine/grid/grid.ts';
import { flowOf } from '../../engine/inspect.ts';
import { INTERVAL, type LiveLink, MOVED, RATE } from '../../engine/live-link.ts';
import type { LiveNode } from '../../engine/live-node.ts';
import type { World } from '../../engine/world.ts';
import type { Rate, Rates } from '../../kinds/api/rates.ts';
import { sideRuleAt } from '../../kinds/api/sides.ts';
import type { Status } from '../../model/status.ts';
import { TICK } from '../../storage/cells.ts';
import type { Slot } from '../../storage/slot.ts';
import type { SlotRule, Store } from '../../storage/store.ts';

/** How far back the analysis looks, where the run allows. */
export const WINDOW_TICKS = 400;

export type FlowLink = LiveLink & { readonly carries: FlowMedium };

/** A slot, with the store that it is in. */
export interface StoreSlot {
  readonly name: string;
  readonly store: Store;
  readonly rule: SlotRule;
}

/** A world, with an earlier state of the same compilation against which its rates are measured. */
export class Observation {
  readonly tick: number;
  /** Ticks between the two states. It may be 0. */
  readonly span: number;
  private readonly linksIn = new Map<LiveNode, LiveLink[]>();
  private readonly linksOut = new Map<LiveNode, LiveLink[]>();
  private readonly knownRates = new Map<LiveNode, Rates | undefined>();
  private readonly gridLinks = { into: new Map<Grid, FlowLink[]>(), outOf: new Map<Grid, FlowLink[]>() };
  private masters: Map<string, LiveNode> | undefined;

  constructor(
    readonly world: World,
    private readonly earlier: Float64Array = world.cells.values,
  ) {
    this.tick = world.cells.get(TICK);
    this.span = this.tick - earlier[TICK];
    for (const link of [...world.links].sort(byId)) {
      if (!this.linksIn.get(link.to)?.push(link)) this.linksIn.set(link.to, [link]);
      if (!this.linksOut.get(link.from)?.push(link)) this.linksOut.set(link.from, [link]);
    }
  }

  into<Of extends Medium>(node: LiveNode, medium: Of): (LiveLink & { readonly carries: Of })[] {
    return (this.linksIn.get(node) ?? []).filter((link): link is LiveLink & { carries: Of } => link.carries === medium);
  }

  outOf<Of extends Medium>(node: LiveNode, medium: Of): (LiveLink & { readonly carries: Of })[] {
    return (this.linksOut.get(node) ?? []).filter(
      (link): link is LiveLink & { carries: Of } => link.carries === medium,
    );
  }

  /** The links into or out of a node, or for a junction of a grid, those that enter or leave the whole grid. */
  atEdge(node: LiveNode, medium: FlowMedium, end: 'into' | 'outOf'): readonly FlowLink[] {
    const grid = this.world.grids.get(node);
    if (!grid) return this[end](node, medium);
    const isOuter = ({ from, to }: LiveLink): boolean => this.world.grids.get(from) !== this.world.grids.get(to);
    const known =
      this.gridLinks[end].get(grid) ?? grid.junctions.flatMap((each) => this[end](each, medium)).filter(isOuter);
    this.gridLinks[end].set(grid, known);
    return known;
  }

  /** One junction stands for a whole grid. */
  ownerOf(node: LiveNode): LiveNode {
    return this.world.grids.get(node)?.junctions[0] ?? node;
  }

  rates(node: LiveNode): Rates | undefined {
    if (!this.knownRates.has(node)) this.knownRates.set(node, node.behaviour.rates?.());
    return this.knownRates.get(node);
  }

  /** The node that turns this one on and off by itself, if any does. */
  masterOf(node: LiveNode): LiveNode | undefined {
    this.masters ??= new Map(
      this.world.nodes.flatMap((each) => each.behaviour.commands?.map((id) => [id, each] as const) ?? []),
    );
    return this.masters.get(node.id);
  }

  placeOf(node: LiveNode, slot: Slot): StoreSlot {
    for (const [name, store] of node.stores) {
      const index = store.slots.indexOf(slot);
      if (index >= 0) return { name, store, rule: store.rule.slots[index] };
    }
    throw new Error(`"${node.id}" names a slot that is not its own.`);
  }

  /** Units per tick over the window. */
  meanFlow(link: LiveLink): number {
    const moved = this.world.cells.get(link.address + MOVED) - this.earlier[link.address + MOVED];
    return this.span > 0 ? moved / this.span : flowOf(link);
  }

  /** Units per tick of late: on this tick for a link that can move on every tick, else over the window. */
  flow(link: LiveLink): number {
    const isSteady = link.carries !== 'item' && this.world.cells.get(link.address + INTERVAL) === 1;
    return isSteady ? flowOf(link) : this.meanFlow(link);
  }

  /** The most per tick that a link's own rate lets through. */
  rateLimit({ address }: LiveLink): number {
    return this.world.cells.get(address + RATE) / this.world.cells.get(address + INTERVAL);
  }

  /** The most per tick that the side at one end lets through. */
  sideLimit(link: FlowLink, end: 'from' | 'to'): number {
    const side = (end === 'from' ? link.settings.fromSide : link.settings.toSide) ?? 'east';
    return this.world.resources.units(link.carries, sideRuleAt(link[end].settings, side, link.carries)?.limit);
  }

  /** Ticks of the window that a node spent in a status. */
  ticksIn({ behaviour: { outcome } }: LiveNode, status: Status): number {
    return outcome ? outcome.ticksIn(status) - outcome.ticksIn(status, this.earlier) : 0;
  }
}

/** How much of a need is there. */
export function heldFor({ slots }: LiveNode, need: Rate): number {
  return need.held ?? slots.amount(need.slot);
}

/** Whether `flow` is, for all practical purposes, all that `limit` allows. */
export function isAtLimit(flow: number, limit: number): boolean {
  return flow >= limit * 0.95;
}
