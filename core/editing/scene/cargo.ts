import type { Medium } from '../../base/medium.ts';
import { portsReached } from '../../kinds/api/port.ts';
import { takesFuel } from '../../kinds/parts/fuel-feed.ts';
import type { Catalog } from '../../model/catalog/catalog.ts';
import type { Recipe } from '../../model/catalog/catalog-data.ts';
import { patternsOf } from '../../model/catalog/entries.ts';
import type { ScenarioLink } from '../../model/scenario.ts';
import { listed } from '../../storage/filter.ts';
import type { NodeLook, ThingMedium } from './node-looks.ts';

type LookOf = (id: string) => NodeLook | undefined;

const NOTHING: readonly string[] = [];

/** Whether what comes in can go out again as it is, as in a chest, a tank or a junction. */
function passesOn({ ports }: NodeLook, medium: Medium): boolean {
  const stores = (direction: 'in' | 'out'): string[] =>
    portsReached(ports, medium, direction).flatMap((port) => port.stores ?? []);
  return stores('in').some((store) => stores('out').includes(store));
}

/** What a node can give, when it is fed with these. */
function thingsGiven(look: NodeLook, medium: ThingMedium, fed: Iterable<string>, catalog: Catalog): string[] {
  const { endless, recipes = [], cooks } = look.production;
  if (endless) return endless.medium === medium ? [endless.id] : [];
  const outputs = (made: readonly Recipe[]): string[] =>
    made.flatMap((recipe) => recipe.outputs.flatMap((entry) => patternsOf(entry, medium)));
  if (recipes.length > 0) return outputs(recipes);
  const held = [...look.stock.flatMap((each) => (each.medium === medium && !each.isFuel ? each.id : [])), ...fed];
  if (cooks !== undefined) return outputs(held.flatMap((id) => catalog.cooking(cooks, id) ?? []));
  return passesOn(look, medium) ? held : [];
}

/** What the design of a factory tells of the items and fluids in it, before any run. Where it cannot tell, there are none. */
export class CargoMap {
  private readonly onLinks = new Map<ScenarioLink, readonly string[]>();
  private readonly fed = { item: new Map<string, Set<string>>(), fluid: new Map<string, Set<string>>() };

  constructor(
    links: readonly ScenarioLink[],
    private readonly lookOf: LookOf,
    private readonly catalog: Catalog,
  ) {
    for (const medium of ['item', 'fluid'] as const)
      this.spread(
        links.filter(({ carries }) => carries === medium),
        medium,
      );
  }

  on(link: ScenarioLink): readonly string[] {
    return this.onLinks.get(link) ?? NOTHING;
  }

  /** What reaches a node by its links. */
  into(node: string, medium: ThingMedium): string[] {
    return [...(this.fed[medium].get(node) ?? [])];
  }

  /** What a node can give. */
  from(node: string, medium: ThingMedium): string[] {
    const look = this.lookOf(node);
    return look ? [...new Set(thingsGiven(look, medium, this.into(node, medium), this.catalog))] : [];
  }

  /** Carries things downstream until no node learns of a new one. */
  private spread(links: readonly ScenarioLink[], medium: ThingMedium): void {
    const sent = new Map<string, ScenarioLink[]>();
    for (const link of links) if (!sent.get(link.from)?.push(link)) sent.set(link.from, [link]);
    const waiting = new Set(sent.keys());
    for (const sender of waiting) {
      waiting.delete(sender);
      const given = this.from(sender, medium);
      for (const link of sent.get(sender) ?? []) {
        const cargo = this.passing(link, given, medium);
        const fed = this.fed[medium].get(link.to) ?? new Set();
        const known = fed.size;
        for (const thing of cargo) fed.add(thing);
        this.onLinks.set(link, cargo);
        this.fed[medium].set(link.to, fed);
        if (fed.size > known) waiting.add(link.to);
      }
    }
  }

  private passing(link: ScenarioLink, given: readonly string[], medium: ThingMedium): readonly string[] {
    const filter = link.filter as readonly string[] | undefined;
    // Where the sender does not tell what it gives, the filter may.
    const offered = given.length === 0 ? (filter?.filter((id) => !id.startsWith('#')) ?? NOTHING) : given;
    const allowed = offered.filter((thing) => listed(filter, medium)?.accepts(thing, this.catalog) ?? true);
    const { rows = [], ports = [] } = this.lookOf(link.to) ?? {};
    const inlets = portsReached(ports, medium, 'in', link.port);
    const isTaken = (thing: string): boolean =>
      inlets.some((port) => {
        const own = rows.filter((row) => row.port === port && row.things);
        if (own.length > 0) return own.some(({ things }) => things?.includes(thing));
        return takesFuel(port)
          ? this.catalog.burnTime(thing) > 0
          : (port.accepts?.accepts(thing, this.catalog) ?? true);
      });
    // A link whose load is all refused is still named after it, so that the mistake can be seen.
    return allowed.some(isTaken) ? allowed.filter(isTaken) : allowed;
  }
}

/** `Copper Wire`, or for a mix `Copper Wire +2`. */
export function cargoName([first, ...others]: readonly string[], catalog: Catalog): string {
  return catalog.nameOf(first) + (others.length > 0 ? ` +${others.length}` : '');
}
