import type { Medium } from '../../base/medium.ts';
import { MEDIA } from '../../base/medium.ts';
import { mapValues } from '../../kinds/api/field.ts';
import type { Kind, Production } from '../../kinds/api/kind.ts';
import type { Port } from '../../kinds/api/port.ts';
import { portsReached } from '../../kinds/api/port.ts';
import type { Registry } from '../../kinds/api/registry.ts';
import { productionOf, subjectOf } from '../../kinds/api/wiring.ts';
import type { Catalog } from '../../model/catalog/catalog.ts';
import type { Recipe } from '../../model/catalog/catalog-data.ts';
import { entryName, meanAmount, patternsOf } from '../../model/catalog/entries.ts';
import { machineNameOf } from '../../model/catalog/machine-name.ts';
import { recipeName } from '../../model/catalog/recipe-index.ts';
import type { ScenarioNode, Settings } from '../../model/scenario.ts';

/** One input or output on a card, with a socket of its own. */
export interface Row {
  readonly port: Port;
  readonly name: string;
  /** The items or fluids that it stands for. Absent where it stands for all that passes through its port. */
  readonly things?: readonly string[];
  /** The ids and tags that the recipe gives for them. */
  readonly patterns?: readonly string[];
  /** For each recipe that has it, by id: its place on its side, and how much of it a craft takes or gives on average. */
  readonly entries?: ReadonlyMap<string, { readonly index: number; readonly perCraft: number }>;
}

/** What a node's kind and settings make of it, wherever it stands. */
export interface NodeLook {
  /** Shown when the node has no label. */
  readonly title: string;
  /** What it is, where the title says what it makes. */
  readonly machine?: string;
  readonly icon: string;
  readonly ports: readonly Port[];
  /** Inputs, then outputs. Only a node that runs recipes has any. */
  readonly rows: readonly Row[];
  readonly production: Production;
  /** The items and fluids that it starts with, and whether each is there as fuel. */
  readonly stock: readonly { readonly id: string; readonly medium: ThingMedium; readonly isFuel: boolean }[];
  /** What it chiefly deals in, which gives it its colour. */
  readonly medium: Medium;
  /** In blocks, for a source that has a zone. */
  readonly radius?: number;
  /** The ids of a cart's stops, in order. */
  readonly stations?: readonly string[];
}

/** The media whose links carry named things. */
export type ThingMedium = 'item' | 'fluid';

export function carriesThings(medium: Medium): medium is ThingMedium {
  return medium === 'item' || medium === 'fluid';
}

/** Several recipes that would need more rows than this share a row for each port. */
const MOST_MERGED_ROWS = 10;

function rowsOfSide(
  recipes: readonly Recipe[],
  side: 'inputs' | 'outputs',
  ports: readonly Port[],
  catalog: Catalog,
): Row[] {
  const rows = new Map<string, Row & { entries: Map<string, { index: number; perCraft: number }> }>();
  for (const recipe of recipes) {
    recipe[side].forEach((entry, index) => {
      const medium = 'item' in entry ? 'item' : 'fluid';
      const [port] = portsReached(ports, medium, side === 'inputs' ? 'in' : 'out');
      if (!port) return;
      const patterns = patternsOf(entry, medium);
      const key = `${medium} ${patterns}`;
      const things = patterns.flatMap((pattern) => catalog.members(pattern, medium));
      const row = rows.get(key) ?? { port, name: entryName(entry, catalog), things, patterns, entries: new Map() };
      const earlier = row.entries.get(recipe.id) ?? { index, perCraft: 0 };
      row.entries.set(recipe.id, { index: earlier.index, perCraft: earlier.perCraft + meanAmount(entry) });
      rows.set(key, row);
    });
  }
  // In the order of the media on a plain card, so that links from such cards do not cross.
  return [...rows.values()].sort((a, b) => MEDIA.indexOf(a.port.medium) - MEDIA.indexOf(b.port.medium));
}

function rowsOf({ recipes = [], cooks }: Production, ports: readonly Port[], catalog: Catalog): Row[] {
  if (recipes.length === 0 && cooks === undefined) return [];
  const rows = [...rowsOfSide(recipes, 'inputs', ports, catalog), ...rowsOfSide(recipes, 'outputs', ports, catalog)];
  if (recipes.length === 1 || (rows.length > 0 && rows.length <= MOST_MERGED_ROWS)) return rows;
  return ports
    .filter(({ medium, minor }) => carriesThings(medium) && !minor)
    .map((port) => ({ port, name: port.label }));
}

function stockOf({ fields }: Kind, settings: Settings): NodeLook['stock'] {
  const stock: NodeLook['stock'][number][] = [];
  mapValues(fields, settings, (described, value) => {
    if (described.type === 'item' || described.type === 'fluid')
      stock.push({
        id: String(value),
        medium: described.type,
        isFuel: 'role' in described && described.role === 'fuel',
      });
  });
  return stock;
}

function describe(node: ScenarioNode, catalog: Catalog, registry: Registry): NodeLook {
  const subject = subjectOf(node, catalog, registry);
  if (!subject) return { title: node.kind, icon: '', ports: [], rows: [], production: {}, stock: [], medium: 'item' };
  const { kind, settings } = subject;
  const ports = registry.ports.find(subject) ?? [];
  const usual = ports.filter((port) => !port.minor);
  const medium =
    MEDIA.find((each) => each === settings.carries || each === kind.group.toLowerCase()) ??
    (usual.find((port) => port.direction === 'out') ?? usual[0])?.medium;
  const production = productionOf(node, catalog, registry);
  const { recipes = [], variant } = production;
  const machine =
    (recipes[0] && machineNameOf(recipes[0], settings, catalog)) ??
    production.generator ??
    (variant && catalog.furnaceType(variant)?.name) ??
    kind.name;
  return {
    title: recipes.length === 1 ? recipeName(recipes[0]) : machine,
    machine,
    icon: kind.icon,
    ports,
    rows: rowsOf(production, ports, catalog),
    production,
    stock: stockOf(kind, settings),
    medium: medium ?? 'item',
    radius: typeof settings.radius === 'number' ? settings.radius : undefined,
    stations: registry.cargo.find(subject)?.[0]?.stations,
  };
}

const NO_SETTINGS: Settings = {};
const known = new WeakMap<Catalog, WeakMap<Settings, Map<Kind | undefined, NodeLook>>>();

/** Looks are kept by settings object, so moving or renaming a node does not ask for its ports again. */
function usualLook(node: ScenarioNode, catalog: Catalog, registry: Registry): NodeLook {
  const bySettings = known.get(catalog) ?? new WeakMap<Settings, Map<Kind | undefined, NodeLook>>();
  known.set(catalog, bySettings);
  const [settings, kind] = [node.settings ?? NO_SETTINGS, registry.kind(node.kind)];
  const byKind = bySettings.get(settings);
  const old = byKind?.get(kind);
  if (old) return old;
  const look = describe(node, catalog, registry);
  if (kind) bySettings.set(settings, (byKind ?? new Map()).set(kind, look));
  return look;
}

const reordered = new WeakMap<readonly number[], { usual: NodeLook; look: NodeLook }>();

/** The same object for as long as nothing about the node's look has changed. An order made for another recipe is ignored. */
export function lookOf(node: ScenarioNode, catalog: Catalog, registry: Registry): NodeLook {
  const [usual, order] = [usualLook(node, catalog, registry), node.inputOrder];
  if (!order) return usual;
  const old = reordered.get(order);
  if (old?.usual === usual) return old.look;
  const inputs = usual.rows.filter(({ port }) => port.direction === 'in');
  const fits = order.length === inputs.length && inputs.every((_, place) => order.includes(place));
  const look = fits
    ? { ...usual, rows: [...order.map((place) => inputs[place]), ...usual.rows.slice(inputs.length)] }
    : usual;
  reordered.set(order, { usual, look });
  return look;
}
