import { type Catalog, catalogOf } from '../../model/catalog/catalog.ts';
import { patternsOf } from '../../model/catalog/entries.ts';
import { packsUnder } from '../../model/catalog/layers.ts';
import { type GoodChoice, type PlanRequest, RAW } from '../../model/plan-request.ts';
import type { Scenario } from '../../model/scenario.ts';
import { catalogMethods } from './catalog-methods.ts';
import { isSample } from './costs.ts';
import { tagBehind } from './empty-tags.ts';
import type { ExistingProduction } from './existing-production.ts';
import { type Good, goodOf, idOf, modOf } from './good.ts';
import type { Method } from './method.ts';
import { type RawMaterials, rawMaterialsOf } from './raw-materials.ts';

/** Of what the player has, unless its cost is known. */
const AT_HAND_COST = 1;
const WATER = goodOf('fluid', 'minecraft:water');
const PROCESSED = /(ingot|nugget|plate|dust|rod|wire|cable|pipe|gear|_block)$/;

/** Where one good may come from. */
export interface Source {
  readonly methods: readonly Method[];
  /** The methods are the player's own, so none is passed over. */
  readonly isFixed?: boolean;
  /** Of bringing one in. Undefined if that takes more than mining, pumping, growing or what the player has. */
  readonly cost?: number;
}

/** What a scenario, its packs and the player's choices allow. */
export class Sources {
  readonly catalog: Catalog;
  readonly raw: RawMaterials;
  private readonly fromCatalog: (good: Good) => Method[];
  private readonly choices: ReadonlyMap<Good, GoodChoice>;
  /** What the recipes that the user wrote take. */
  private readonly ownInputs: ReadonlySet<Good>;
  private readonly hasMods: boolean;
  /** Without the game's jar, most of its items have only a mod's side roads to them. */
  readonly knowsGame: boolean;

  constructor(
    scenario: Scenario,
    readonly request: PlanRequest,
    readonly existing: ExistingProduction,
  ) {
    this.catalog = catalogOf(scenario);
    this.raw = rawMaterialsOf(this.catalog);
    this.fromCatalog = catalogMethods(this.catalog, request.withoutTiers);
    this.choices = new Map(request.choices?.map((choice) => [choice.good, choice]));
    const packed = new Set(packsUnder(scenario)?.recipes?.map(({ id }) => id));
    const entries = (scenario.recipes ?? []).flatMap(({ id, inputs }) => (packed.has(id) ? [] : inputs));
    const goodsOf = (of: 'item' | 'fluid'): Good[] =>
      entries
        .flatMap((entry) => patternsOf(entry, of).flatMap((pattern) => this.catalog.members(pattern, of)))
        .map((id) => goodOf(of, id));
    this.ownInputs = new Set([...goodsOf('item'), ...goodsOf('fluid')]);
    this.hasMods = packed.size > 0;
    this.knowsGame = this.catalog.recipe('minecraft:crafting_table') !== undefined;
  }

  /** All the methods to make a good, the scenario's own first. */
  allMethods(good: Good): Method[] {
    const own = this.existing.makers.get(good) ?? [];
    return [...own, ...this.fromCatalog(good).filter(({ id }) => !this.existing.nodes.has(id))];
  }

  isTarget(good: Good): boolean {
    return this.request.targets.some((target) => target.good === good);
  }

  isLimited(good: Good): boolean {
    return this.request.inputs?.some((input) => input.good === good) ?? false;
  }

  /** What bringing it in costs, if it is raw by nature or by the player's word. */
  rawCost(good: Good): number | undefined {
    const { source, cost } = this.choices.get(good) ?? {};
    const isAtHand = source === RAW || this.existing.supplied.has(good);
    return cost ?? this.raw.costOf(good) ?? (isAtHand ? AT_HAND_COST : undefined);
  }

  /** `own` keeps to the scenario's machines, `both` takes them where they make a good, and `catalog` ignores them. */
  of(good: Good, scope: 'own' | 'both' | 'catalog'): Source {
    const { source, cost: chosenCost } = this.choices.get(good) ?? {};
    const isTarget = this.isTarget(good);
    if (this.isLimited(good)) return { methods: [], cost: 0 };
    if (source === RAW) return { methods: [], cost: this.rawCost(good) };
    const pinned = source && this.allMethods(good).find(({ id }) => id === source);
    if (pinned) return { methods: [pinned], isFixed: true };

    const isSupplied = this.existing.supplied.has(good) && !isTarget;
    const own = (scope === 'catalog' ? [] : (this.existing.makers.get(good) ?? [])).filter(this.isAllowed);
    // When the inputs are given, other raw materials are a last resort.
    const isWithheld = isTarget || (Boolean(this.request.inputs?.length) && good !== WATER && !isSupplied);
    const cost = isWithheld ? undefined : this.rawCost(good);
    if (own.length > 0) return { methods: own, isFixed: true, cost: isSupplied ? cost : undefined };
    if (isSupplied) return { methods: [], cost };
    if (scope === 'own') return { methods: [], cost: isWithheld ? undefined : (cost ?? AT_HAND_COST) };

    const all = this.fromCatalog(good);
    const isGames = modOf(idOf(good)) === 'minecraft';
    const methods = all.filter(
      (method) =>
        this.isAllowed(method) &&
        // A scrap box gives one of hundreds of things, at random.
        !method.recipe.type?.endsWith('scrapbox') &&
        !(this.hasMods && isGames && isSample(method)) &&
        (cost === undefined || chosenCost !== undefined || this.dressesOre(method, good)),
    );
    const isOwnRaw = all.length === 0 && this.isOwnMaterial(good) && !isWithheld;
    return { methods, cost: cost ?? (isOwnRaw ? AT_HAND_COST : undefined) };
  }

  /** Where no recipe makes it, a thing of the user's own invention is where their recipes start. */
  isOwnMaterial(good: Good): boolean {
    return this.ownInputs.has(good) && modOf(idOf(good)) !== 'minecraft' && !PROCESSED.test(good) && !tagBehind(good);
  }

  private readonly isAllowed = ({ id, recipe }: Method): boolean => {
    const { banned = [], withoutMods = [] } = this.request;
    const mods = [modOf(recipe.id), modOf(recipe.type ?? '')];
    return !banned.includes(id) && !banned.includes(recipe.id) && !mods.some((mod) => withoutMods.includes(mod));
  };

  /** The one way in which a raw material is worth making: as the main product of its ore. */
  private dressesOre({ inputs, outputs }: Method, good: Good): boolean {
    const takesOre = inputs.some(({ options }) => options.some((each) => this.raw.isOre(each)));
    return takesOre && outputs[0].key === good && !this.raw.isOre(good);
  }
}
