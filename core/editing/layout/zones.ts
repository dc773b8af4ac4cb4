import type { Registry } from '../../kinds/api/registry.ts';
import { Wiring } from '../../kinds/api/wiring.ts';
import { catalogOf } from '../../model/catalog/catalog.ts';
import { BLOCK_SIZE, type Position, type Scenario } from '../../model/scenario.ts';
import { islands, successors } from './graph.ts';
import { ANYWHERE, type Bounds, type Occupancy } from './occupancy.ts';

/** Modules that power links join without crossing a source. A source that reaches one may reach them all. */
interface Network {
  readonly missing: readonly string[];
  /** The smallest box about the modules that have a position. Inside out if there are none. */
  readonly fixed: Bounds;
  /** Where the others may go. */
  allowed: Bounds;
}

/** The positions within `reach` of all of `box`. With the box inside out: of some of it. */
function within(reach: number, box: Bounds): Bounds {
  return { left: box.right - reach, right: box.left + reach, top: box.bottom - reach, bottom: box.top + reach };
}

function insideOut({ left, right, top, bottom }: Bounds): Bounds {
  return { left: right, right: left, top: bottom, bottom: top };
}

function about(positions: readonly Position[]): Bounds {
  const points = positions.map(({ x, y }) => ({ left: x, right: x, top: y, bottom: y }));
  return insideOut(points.reduce(overlap, ANYWHERE));
}

function overlap(a: Bounds, b: Bounds): Bounds {
  const [left, top] = [Math.max(a.left, b.left), Math.max(a.top, b.top)];
  return { left, top, right: Math.min(a.right, b.right), bottom: Math.min(a.bottom, b.bottom) };
}

/** The part of the box between whole coordinates, so that no rounding puts a node over a zone's edge. */
function wholePart({ left, right, top, bottom }: Bounds): Bounds | undefined {
  const box = { left: Math.ceil(left), right: Math.floor(right), top: Math.ceil(top), bottom: Math.floor(bottom) };
  return box.left <= box.right && box.top <= box.bottom ? box : undefined;
}

/** For each source that ever has a radius, the smallest, in position units. */
function reaches(scenario: Scenario, sources: ReadonlySet<string>): Map<string, number> {
  const least = new Map<string, number>();
  const note = (id: string, radius: unknown): void => {
    if (!sources.has(id) || typeof radius !== 'number') return;
    least.set(id, Math.min(least.get(id) ?? Infinity, radius * BLOCK_SIZE));
  };
  for (const { id, settings } of scenario.nodes) note(id, settings?.radius);
  for (const event of scenario.events) if ('node' in event) note(event.node, event.set.radius);
  return least;
}

/** Places the nodes of `wanted` that zones bear on, as near to their wanted positions as the zones allow. */
export function keepInZones(
  scenario: Scenario,
  wanted: ReadonlyMap<string, Position>,
  occupancy: Occupancy,
  registry: Registry,
): { placed: Map<string, Position>; unplaceable: Set<string> } {
  const placed = new Map<string, Position>();
  const unplaceable = new Set<string>();
  const place = (id: string, box: Bounds | undefined): void => {
    if (box) placed.set(id, occupancy.takeNear(wanted.get(id) as Position, box));
    else unplaceable.add(id);
  };

  const links = scenario.links.filter(({ carries }) => carries === 'power');
  const linked = [...new Set(links.flatMap(({ from, to }) => [from, to]))];
  const wiring = new Wiring(scenario.nodes, catalogOf(scenario), registry);
  const sources = new Set(linked.filter((id) => wiring.portsOf(id).some(({ role }) => role === 'source')));
  const positions = new Map(scenario.nodes.map(({ id, position }) => [id, position]));
  const networkOf = new Map<string, Network>();
  const modules = linked.filter((id) => !sources.has(id));
  for (const ids of islands(modules, links)) {
    const fixed = about(ids.flatMap((id) => positions.get(id) ?? []));
    const network = { missing: ids.filter((id) => wanted.has(id)), fixed, allowed: ANYWHERE };
    for (const id of ids) networkOf.set(id, network);
  }

  const peers = successors(linked, [...links, ...links.map(({ from, to }) => ({ from: to, to: from }))]);
  const fixedFirst = [...reaches(scenario, sources)].sort(([a], [b]) => Number(wanted.has(a)) - Number(wanted.has(b)));
  for (const [source, reach] of fixedFirst) {
    const networks = (peers.get(source) ?? []).flatMap((id) => networkOf.get(id) ?? []);
    if (wanted.has(source)) {
      const demands = networks.flatMap(({ missing, fixed, allowed }) =>
        missing.length > 0 ? [within(reach, fixed), within(reach, insideOut(allowed))] : [within(reach, fixed)],
      );
      const box = wholePart(demands.reduce(overlap, ANYWHERE));
      place(source, box && Number.isFinite(box.left) ? box : box && ANYWHERE);
    }
    const centre = positions.get(source) ?? placed.get(source);
    if (!centre) continue;
    for (const network of networks) network.allowed = overlap(network.allowed, within(reach, about([centre])));
  }
  for (const { missing, allowed } of new Set(networkOf.values())) {
    if (allowed === ANYWHERE) continue;
    const box = wholePart(allowed);
    for (const id of missing) place(id, box);
  }
  return { placed, unplaceable };
}
