import { patched, revised } from '../../base/plain-data.ts';
import type { Registry } from '../../kinds/api/registry.ts';
import { subjectOf } from '../../kinds/api/wiring.ts';
import type { ScenarioOptions } from '../../kinds/built-in/index.ts';
import { registryOf } from '../../kinds/built-in/index.ts';
import { catalogOf } from '../../model/catalog/catalog.ts';
import { NOTE, noteHeight } from '../../model/note-size.ts';
import type { LinkRoute, Note, Position, Scenario } from '../../model/scenario.ts';
import { unlessEqual } from '../edits/edit.ts';
import { moveNodes } from '../edits/nodes.ts';
import { changeNote } from '../edits/notes.ts';
import { leadOf } from '../scene/folding.ts';
import type { Box } from '../scene/geometry.ts';
import type { SceneSource } from '../scene/scene.ts';
import { Scene } from '../scene/scene.ts';
import { arrangeWithBlocks, extentOf, type Positions } from './blocks.ts';
import { type Edge, islands } from './graph.ts';
import type { LayoutEngine } from './layered.ts';
import { bestInputOrders, layeredLayout } from './layered.ts';
import { clearTallCards } from './make-room.ts';
import { Occupancy } from './occupancy.ts';
import { ZoneMembership } from './zone-membership.ts';
import { keepInZones } from './zones.ts';

/** Between a note and a card, with room for a group's title. */
const NOTE_GAP = 70;

/** A factory with more nodes gets the quick layout in plain columns. */
const MOST_LAYERED = 1500;

/** New positions for the nodes by id and for all the notes in their order, and the links' routes. */
export interface Layout {
  readonly nodes: Positions;
  readonly notes: readonly Position[];
  readonly routes: readonly LinkRoute[];
  /** For the cards that do not list their inputs in the usual order. */
  readonly inputOrders: ReadonlyMap<string, readonly number[]>;
}

function chained(ids: readonly string[]): Edge[] {
  return ids.slice(1).map((to) => ({ from: ids[0], to }));
}

/** A cart carries the flow on from each of its stations to the next. */
function rails(scenario: Scenario, registry: Registry): Edge[] {
  const catalog = catalogOf(scenario);
  return scenario.nodes.flatMap((node) => {
    const subject = subjectOf(node, catalog, registry);
    const stations = (subject && registry.cargo.find(subject)?.[0]?.stations) ?? [];
    return stations.slice(1).map((to, index) => ({ from: stations[index], to }));
  });
}

/** Flow order, squeezed into the zones. Undefined if cards would then overlap. */
function squeezed(scenario: Scenario, wanted: Positions, registry: Registry): Positions | undefined {
  const nodes = scenario.nodes.filter(({ id }) => wanted.has(id)).map((node) => ({ ...node, position: undefined }));
  const links = scenario.links.filter(({ from, to }) => wanted.has(from) && wanted.has(to));
  const occupancy = new Occupancy();
  const { placed } = keepInZones({ ...scenario, nodes, links }, wanted, occupancy, registry);
  for (const [id, position] of wanted) if (!placed.has(id)) placed.set(id, occupancy.takeNear(position));
  return occupancy.hasOverlaps ? undefined : placed;
}

function inColumns(scenario: Scenario, reach: ZoneMembership, registry: Registry): Positions {
  const links = [...scenario.links, ...rails(scenario, registry)];
  const ids = [...reach.original.keys()];
  const placeable = (members: readonly string[]): string[] => members.filter((id) => reach.original.has(id));
  const sentBy = new Map<string, Edge[]>(ids.map((id) => [id, []]));
  for (const link of links) sentBy.get(link.from)?.push(link);
  const inside = (members: readonly string[]): Edge[] => {
    const has = new Set(members);
    return members.flatMap((id) => sentBy.get(id) ?? []).filter(({ to }) => has.has(to));
  };
  const groups = (scenario.groups ?? []).map(({ nodes }) => arrangeWithBlocks(placeable(nodes), inside(nodes), []));
  const free = arrangeWithBlocks(ids, links, groups);
  if (reach.networks.every((network) => reach.isKept(network, free))) return free;

  // A network with a zone becomes one block, with the groups that share its nodes.
  const ties = [...reach.networks.map(placeable), ...groups.map((group) => [...group.keys()])];
  const blocks = islands(ties.flat(), ties.flatMap(chained)).map((members): Positions => {
    const has = new Set(members);
    const ownGroups = groups.filter((group) => has.has(group.keys().next().value as string));
    const ownNetworks = reach.networks.filter((network) => network.some((id) => has.has(id)));
    const keepsZones = (places: Positions): boolean => ownNetworks.every((network) => reach.isKept(network, places));
    const inFlow = arrangeWithBlocks(members, inside(members), ownGroups);
    if (keepsZones(inFlow)) return inFlow;
    const tight = ownGroups.every(({ size }) => size === has.size) ? squeezed(scenario, inFlow, registry) : undefined;
    if (tight && keepsZones(tight)) return tight;
    return new Map(members.map((id) => [id, reach.original.get(id) as Position]));
  });
  return arrangeWithBlocks(ids, links, blocks);
}

/** A note that a card would cover goes above the factory, clear of the other notes. */
function placeNotes(notes: readonly Note[], cards: readonly Box[]): Position[] {
  const isCovered = ({ text, position: { x, y } }: Note): boolean => {
    const bottom = y + noteHeight(text);
    return cards.some((at) => at.x < x + NOTE.width && x < at.x + at.width && at.y < bottom && y < at.y + at.height);
  };
  const covered = new Set(notes.filter(isCovered));
  const staying = notes.filter((note) => !covered.has(note)).map(({ position }) => position);
  const top = extentOf([...cards, ...staying], 'y').least - NOTE_GAP;
  let x = extentOf(cards, 'x').least - NOTE.width - NOTE_GAP;
  return notes.map((note) => {
    if (!covered.has(note)) return note.position;
    x += NOTE.width + NOTE_GAP;
    return { x, y: top - noteHeight(note.text) };
  });
}

function withInputOrders<Of extends Pick<Scenario, 'nodes'>>(scenario: Of, orders: Layout['inputOrders']): Of {
  const nodes = revised(scenario.nodes, (node) =>
    unlessEqual(node, patched(node, { inputOrder: orders.get(node.id) ?? null })),
  );
  return nodes === scenario.nodes ? scenario : { ...scenario, nodes };
}

/** Lays out what is shown of a factory or of a group's inside, and then the inside of each closed group under its card. */
async function inLayers(source: SceneSource, engine: LayoutEngine): Promise<Omit<Layout, 'notes'>> {
  const inputOrders = await bestInputOrders(new Scene(source), engine);
  const scene = new Scene({ ...source, scenario: withInputOrders(source.scenario, inputOrders) });
  const own = await layeredLayout(scene, engine);
  const [nodes, routes] = [new Map(own.cards), [...own.routes]];
  for (const { id, folded } of scene.folded) {
    const inner = await inLayers({ ...source, inside: folded?.group.id }, engine);
    const [card, lead] = [own.cards.get(id) as Position, leadOf([...inner.nodes.values()])];
    for (const [member, { x, y }] of inner.nodes) nodes.set(member, { x: x - lead.x + card.x, y: y - lead.y + card.y });
    routes.push(...inner.routes);
    for (const [member, order] of inner.inputOrders) inputOrders.set(member, order);
  }
  return { nodes, routes, inputOrders };
}

/**
 * Lays the whole factory out along its flow, from the corner where it now starts. Groups stay together, and no node
 * enters or leaves a zone: a network that cannot be rearranged on those terms keeps its shape.
 * Without an `engine`, or where zones rule its layout out, cards go in plain columns and links get no routes.
 */
export async function tidyLayout(
  scenario: Scenario,
  engine?: LayoutEngine,
  options?: ScenarioOptions,
): Promise<Layout> {
  const [registry, catalog, reach] = [registryOf(options), catalogOf(scenario), new ZoneMembership(scenario)];
  const keepsZones = (places: Positions): boolean => reach.networks.every((network) => reach.isKept(network, places));
  const fromCorner = (places: Positions): Positions => {
    const [across, down] = (['x', 'y'] as const).map(
      (axis) => extentOf(reach.original.values(), axis).least - extentOf(places.values(), axis).least,
    );
    return new Map(
      [...places]
        .filter(([id]) => reach.original.has(id))
        .map(([id, { x, y }]) => [id, { x: x + across, y: y + down }]),
    );
  };
  const layered =
    engine && scenario.nodes.length <= MOST_LAYERED
      ? await inLayers({ scenario: withInputOrders(scenario, new Map()), catalog, registry }, engine)
      : undefined;
  const isLayered = layered !== undefined && keepsZones(fromCorner(layered.nodes));
  const arranged = fromCorner(isLayered ? layered.nodes : inColumns(scenario, reach, registry));
  // Rounding could carry a node at a fractional position over a zone's very edge.
  const placed = clearTallCards(moveNodes(scenario, keepsZones(arranged) ? arranged : reach.original), registry);
  const { cards } = new Scene({ scenario: { ...placed, links: [] }, catalog, registry });
  return {
    nodes: new Map(placed.nodes.flatMap(({ id, position }) => (position ? [[id, position]] : []))),
    notes: placeNotes(scenario.notes ?? [], [...cards.values()]),
    routes: isLayered ? layered.routes : [],
    inputOrders: isLayered ? layered.inputOrders : new Map(),
  };
}

export function applyLayout(scenario: Scenario, layout: Layout): Scenario {
  const placeNote = (next: Scenario, position: Position, index: number): Scenario =>
    changeNote(next, index, { position });
  const placed = layout.notes.reduce(placeNote, moveNodes(withInputOrders(scenario, layout.inputOrders), layout.nodes));
  const routes = unlessEqual(scenario.routes, layout.routes.length > 0 ? layout.routes : undefined);
  return routes === scenario.routes ? placed : patched(placed, { routes: routes ?? null });
}
