import type { FlowMedium } from '../base/medium.ts';
import { isFlow } from '../base/medium.ts';
import { SimulationError } from '../base/simulation-error.ts';
import { withDefaults } from '../kinds/api/field.ts';
import { LINK_FIELDS } from '../kinds/api/link-fields.ts';
import type { LinkDemand, Surroundings } from '../kinds/api/node-builder.ts';
import { portsReached } from '../kinds/api/port.ts';
import type { Registry } from '../kinds/api/registry.ts';
import { subjectOf } from '../kinds/api/wiring.ts';
import { catalogOf } from '../model/catalog/catalog.ts';
import type { ScenarioLink, Settings } from '../model/scenario.ts';
import { Cells } from '../storage/cells.ts';
import { Resources } from '../storage/resources.ts';
import { Slots } from '../storage/slots.ts';
import { byId } from './by-id.ts';
import type { CompileInput } from './compile-input.ts';
import type { Grid } from './grid/grid.ts';
import { claimLinkCells, type LiveLink, RATE, sidesAllow } from './live-link.ts';
import { type CompileContext, fillTables, LiveNode } from './live-node.ts';
import { NodeSets } from './node-sets.ts';
import { PowerLinks } from './power-phase.ts';
import { PushPhase } from './push-phase.ts';
import { compileRoutes, type Visitor } from './routes.ts';
import { schedule } from './schedule.ts';
import { shaftNetworks } from './shaft-network.ts';
import { sortAtJunctions } from './sorting.ts';
import { createWorld, type World } from './world.ts';

/** Resolves ids, ports, lookups and flow order once, and lays all state out in cells. The scenario must be valid. */
export function compile(input: CompileInput, registry: Registry): World {
  const { scenario, overrides } = input;
  const catalog = catalogOf(scenario);
  const cells = new Cells();
  const resources = new Resources(cells, catalog, input.unitsPerBucket, input.known);
  const slots = new Slots(cells, resources);
  const context: CompileContext = {
    registry,
    cells,
    slots,
    resources,
    seed: scenario.seed,
    alwaysPowered: cells.allocate(1),
    tables: new Map(),
    isPlain: input.plain,
    deferred: [],
    waiting: [],
  };
  cells.set(context.alwaysPowered, 1);

  const nodes = scenario.nodes.map((node, index) => {
    const subject = subjectOf(
      { ...node, settings: merged(node.settings, overrides.nodes.get(node.id)) },
      catalog,
      registry,
    );
    if (!subject) throw new SimulationError(`"${node.id}" is of the unknown kind "${node.kind}".`);
    return new LiveNode(context, index, node, subject);
  });
  fillTables(context);
  const nodesById = new Map(nodes.map((node) => [node.id, node]));
  const links = scenario.links.map((link) => resolveLink(link, overrides.links.get(link.id), nodesById));

  const visitors = findVisitors(nodes, registry);
  const powerLinks = new PowerLinks(nodes.length, links);
  const clusters = NodeSets.apart(nodes);
  // Looking at another node ties the two together as a power link does.
  const seenBy = <Seen extends LiveNode | undefined>(node: LiveNode, other: Seen): Seen => {
    if (other) clusters.join(node, other);
    return other;
  };
  for (const [station, carts] of visitors) for (const cart of carts) seenBy(cart.node, nodesById.get(station));
  const demands = new Map<LiveNode, { medium: FlowMedium; callback: (demand: LinkDemand) => void }>();
  const surroundingsOf = (node: LiveNode): Surroundings => ({
    peer: (id) => seenBy(node, id === undefined ? undefined : nodesById.get(id)),
    network: () => powerLinks.network(node),
    visitors: () => (visitors.get(node.id) ?? []).map((visitor) => visitor.node),
    demand: (medium, callback) => void demands.set(node, { medium, callback }),
  });
  for (const [node, callback] of context.waiting) callback(surroundingsOf(node));
  for (const { from, to, carries } of links) {
    if (!isFlow(carries) || demands.get(from)?.medium === carries) clusters.join(from, to);
  }

  const partitions = schedule(nodes, links, clusters, input.blockNodes);
  const byStage = partitions.flatMap(({ stages }) => stages.map((stage) => stage.senders));
  const senders = byStage.flat();
  const visitorsOf = (station: LiveNode): readonly Visitor[] => visitors.get(station.id) ?? [];
  sortAtJunctions(links, resources, visitorsOf);
  const routes = compileRoutes(context, senders, visitorsOf);
  for (const link of links) if (link.address === 0) claimLinkCells(cells, link);
  const pushPhase = new PushPhase(context, routes, byStage);

  // Intakes may have cut a node's links into several senders.
  const asked = new Map<LiveNode, number[]>([...demands.keys()].map((node) => [node, []]));
  for (const [index, { node, medium }] of senders.entries())
    if (demands.get(node)?.medium === medium) asked.get(node)?.push(index);
  for (const [node, own] of asked) {
    demands.get(node)?.callback({
      most: own
        .flatMap((index) => senders[index].links)
        .reduce((sum, { address }) => sum + cells.get(address + RATE), 0),
      now(sample, most) {
        let total = 0;
        for (let at = 0; at < own.length; at++)
          total += pushPhase.pusher.demand(routes.senders[own[at]], sample, most - total);
        return total;
      },
    });
  }
  const grids = new Map<LiveNode, Grid>();
  for (const { grid } of senders)
    if (grid?.ties.length) for (const junction of grid.junctions) grids.set(junction, grid);
  const shafts = shaftNetworks(cells, nodes, links);
  cells.trim();
  return createWorld(
    { input, registry, cells, slots, resources, nodes, nodesById, links, visitors, grids, shafts },
    partitions,
    powerLinks,
    pushPhase,
  );
}

function merged<Base extends Settings | undefined>(base: Base, changed: Settings | undefined): Base | Settings {
  return changed ? { ...base, ...changed } : base;
}

function resolveLink(
  link: ScenarioLink,
  changed: Settings | undefined,
  nodes: ReadonlyMap<string, LiveNode>,
): LiveLink {
  const { id, carries } = link;
  const [from, to] = [nodes.get(link.from), nodes.get(link.to)];
  if (!from || !to) throw new SimulationError(`The link "${id}" ends at a node that does not exist.`);
  const settings = withDefaults(LINK_FIELDS, merged(link, changed));
  const outlets = portsReached(from.ports, carries, 'out', link.fromPort);
  const inlets = portsReached(to.ports, carries, 'in', link.port);
  const isTwoWay = settings.twoWay === true && from.kind.flowRole === 'hub' && to.kind.flowRole === 'hub';
  const ends = { from, to, carries, settings };
  const closed =
    !outlets.length || !inlets.length || !(sidesAllow(ends, false) || (isTwoWay && sidesAllow(ends, true)));
  const priority = settings.priority ?? (to.kind.flowRole === 'storage' ? -1 : 0);
  return {
    id,
    from,
    to,
    carries,
    settings,
    outlets,
    inlets,
    closed,
    priority,
    intake: settings.intake ?? 0,
    isTwoWay,
    address: 0,
  };
}

/** For each station's id, the entities that call there, by id. */
function findVisitors(nodes: readonly LiveNode[], registry: Registry): Map<string, Visitor[]> {
  const visitors = new Map<string, Visitor[]>();
  for (const node of nodes.filter(({ behaviour }) => behaviour.standsAt).sort(byId)) {
    for (const cargo of registry.cargo.find(node) ?? []) {
      for (const station of new Set(cargo.stations))
        visitors.set(station, [...(visitors.get(station) ?? []), { node, cargo }]);
    }
  }
  return visitors;
}
