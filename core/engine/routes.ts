import type { Port } from '../kinds/api/port.ts';
import type { Cargo } from '../kinds/api/registry.ts';
import { type SideRule, sideRuleAt } from '../kinds/api/sides.ts';
import { both, FilterTable, listed } from '../storage/filter.ts';
import type { Lots } from '../storage/lots.ts';
import { createMeter, type Meter } from '../storage/meter.ts';
import type { Gate } from '../storage/storages.ts';
import { ENDLESS, GATED, PLAIN, type Storage, Storages } from '../storage/storages.ts';
import type { Store } from '../storage/store.ts';
import { claimLinkCells, type LiveLink, RATE } from './live-link.ts';
import type { CompileContext, LiveNode } from './live-node.ts';
import type { Sender } from './senders.ts';

/** A route is a link as the push phase sees it: an index into `Routes.routes`, with these offsets. */
export type Route = number;
export const ROUTE_CELLS = 0;
export const ROUTE_OUTLET = 1;
export const ROUTE_INLET = 2;
export const ROUTE_FILTER = 3;
/** The route after the last one of this priority. */
export const ROUTE_TIER_END = 4;
/** The meters of the sides that it passes, or 0. */
export const ROUTE_FROM_SIDE = 5;
export const ROUTE_TO_SIDE = 6;
export const ROUTE_OVERLOAD = 7;
export const ROUTE_SIZE = 8;

/** Values of `ROUTE_OVERLOAD`. */
export const NEVER_OVERLOADS = 0;
const THROTTLES = 1;
export const TRIPS = 2;

/** A sender as the push phase sees it. Its routes are its links, then its charges, then its draws, then a grid's ties. */
export interface SenderRoutes extends Readonly<Record<'first' | 'charges' | 'draws' | 'ties' | 'end', Route>> {
  readonly outlet: Storage;
  /** An index into `SHARES`. */
  readonly share: number;
  /** A budget so large that no more would change any share, or 0. It spares counting a whole chest. */
  readonly enough: number;
  /** Two of its links reach one node, so that the room of one depends on the other. */
  readonly overlaps: boolean;
}

export const SHARES = ['fair', 'even', 'ordered'] as const;

/** The push phase, compiled to flat tables that it reads from start to end. */
export interface Routes {
  readonly senders: readonly SenderRoutes[];
  readonly routes: Int32Array;
  readonly storages: Storages;
  /** For messages, in the order of `routes`. */
  readonly links: readonly LiveLink[];
}

export interface Visitor {
  readonly node: LiveNode;
  readonly cargo: Cargo;
}

export function compileRoutes(
  context: CompileContext,
  senders: readonly Sender[],
  visitorsOf: (station: LiveNode) => readonly Visitor[],
): Routes {
  const { cells, slots, resources } = context;
  const filters = new FilterTable(resources.all, resources.catalog);
  const entries: number[] = [];
  const gates: Gate[] = [];
  const lots: Lots[] = [];
  const sideMeters = new Map<SideRule, Meter>();
  const routeTable: number[] = [];
  const links: LiveLink[] = [];

  function addEntries(store: Store | undefined, port: Port, named: boolean, gate?: Gate): void {
    if (store?.rule.medium !== port.medium) return;
    const inward = port.direction === 'in';
    let mode = gate ? GATED + gates.push(gate) - 1 : store.rule.endless ? ENDLESS : PLAIN;
    if (inward && store.lots) mode = ~(lots.push(store.lots) - 1);
    const ofPort = both(port.accepts, named ? undefined : port.acceptsUnnamed);
    for (const index of mode < 0 ? [0] : (port.slots ?? store.slots.keys())) {
      const rule = store.rule.slots[index];
      if (!rule || (inward && rule.isSpare)) continue;
      const filter = filters.rowOf(inward ? both(rule.accepts, ofPort) : ofPort);
      entries.push(
        store.slots[index],
        inward ? store.intake : store.outflow,
        filter,
        Math.min(rule.floor ?? 0, 2 ** 31 - 1),
        mode,
      );
    }
  }

  function storageOf(node: LiveNode, ports: readonly Port[]): Storage {
    const storage = entries.push(0) - 1;
    for (const port of ports) {
      const gate = port.gated ? node.behaviour.wantsHeat : undefined;
      for (const name of port.stores ?? []) addEntries(node.stores.get(name), port, ports.length === 1, gate);
      for (const { node: cart, cargo } of port.visitors ? visitorsOf(node) : []) {
        addEntries(cart.stores.get(cargo.store), port, true, cart.behaviour.standsAt?.(node.id));
      }
    }
    entries[storage] = entries.length;
    return storage;
  }

  function sideMeter(rule: SideRule | undefined): Meter {
    if (rule?.limit === undefined) return 0;
    const meter = sideMeters.get(rule) ?? createMeter(cells, resources.units(rule.carries, rule.limit));
    sideMeters.set(rule, meter);
    return meter;
  }

  function addRoutes(list: readonly LiveLink[], sharedOutlet?: Storage): Route {
    const first = routeTable.length;
    for (const link of list) {
      const { carries, settings, from, to } = link;
      if (link.address === 0) claimLinkCells(cells, link);
      links.push(link);
      const canOverload = settings.onOverload !== undefined && cells.get(link.address + RATE) < Infinity;
      routeTable.push(
        link.address,
        sharedOutlet ?? storageOf(from, link.outlets),
        storageOf(to, link.inlets),
        filters.rowOf(both(listed(settings.filter, carries === 'fluid' ? 'fluid' : 'item'), link.wanted)),
        routeTable.length + ROUTE_SIZE,
        sideMeter(sideRuleAt(from.settings, settings.fromSide ?? 'east', carries)),
        sideMeter(sideRuleAt(to.settings, settings.toSide ?? 'west', carries)),
        canOverload ? (settings.onOverload === 'trip' ? TRIPS : THROTTLES) : NEVER_OVERLOADS,
      );
    }
    for (let index = list.length - 2; index >= 0; index--) {
      const tierEnd = first + index * ROUTE_SIZE + ROUTE_TIER_END;
      const [link, next] = [list[index], list[index + 1]];
      if (link.priority === next.priority && (sharedOutlet !== undefined || link.intake === next.intake))
        routeTable[tierEnd] = routeTable[tierEnd + ROUTE_SIZE];
    }
    return first;
  }

  const compiled = senders.map((sender): SenderRoutes => {
    const outlet = storageOf(sender.node, (sender.links[0] ?? sender.charges[0])?.outlets ?? []);

    const first = addRoutes(sender.links, outlet);
    const fastest = sender.links.reduce((most, link) => Math.max(most, cells.get(link.address + RATE)), 0);
    const enough = fastest * sender.links.length;
    return {
      first,
      charges: addRoutes(sender.charges, outlet),
      draws: addRoutes(sender.draws),
      ties: addRoutes(sender.grid?.ties ?? [], outlet),
      end: routeTable.length,
      outlet,
      share: Math.max(0, SHARES.indexOf(sender.node.settings.share as (typeof SHARES)[number])),
      enough: sender.medium === 'item' && enough < 2 ** 30 ? enough : 0,
      overlaps: new Set(sender.links.map(({ to }) => to)).size < sender.links.length,
    };
  });

  const storages = new Storages(cells, slots, Int32Array.from(entries), filters.build(), gates, lots);
  return { senders: compiled, routes: Int32Array.from(routeTable), storages, links };
}
