import { craftCost, LOOP_COST, MISSING_COST, MISSING_WEIGHT, SURPLUS_COST, stepWeight } from './costs.ts';
import { type Good, idOf, modOf } from './good.ts';
import { type Method, roughNet } from './method.ts';
import type { Column } from './solver.ts';
import type { Source, Sources } from './sources.ts';

export interface Way extends Column {
  readonly method: Method;
  readonly net: ReadonlyMap<string, number>;
  /** With its by-products, and with its catalysts once their prices are known. */
  cost: number;
  /** How many steps it counts as. */
  weight: number;
}

/** A price is passed on only when it falls by this share, and only so often, since a loop that gains keeps lowering it. */
const WORTH_PASSING_ON = 0.01;
const MOST_FALLS = 40;
/** The solver gets this many of the cheapest ways to each good. */
const MOST_WAYS = 8;
/** A catalyst's price is spread over ten hours. One that cannot be had makes each craft dear. */
const CATALYST_TICKS = 720_000;
const MISSING_CATALYST = 1000;
/** Forms that are only split from a material or packed from it. What is missing is the material. */
const REPACKED = /nugget|tiny|small|block|double|_pile/;

/** All that lies upstream of the targets: what has a real source, and about what each thing costs. */
export class Survey {
  /** Goods that cannot be made from raw materials, with the cost of bringing one in all the same. */
  readonly lastResorts = new Map<Good, number>();
  readonly sources = new Map<Good, Source>();
  private readonly ways = new Map<Method, Way>();
  private readonly makers = new Map<string, Way[]>();
  private readonly users = new Map<string, Way[]>();
  private readonly products = new Map<Way, Good[]>();
  private readonly groups = new Map<Good, string[]>();
  private readonly prices = new Map<string, number>();
  private readonly real: ReadonlySet<string>;

  constructor(all: Sources, scope: Parameters<Sources['of']>[1]) {
    this.explore(all, scope);
    this.spread([...this.sources].flatMap(([good, { cost }]) => (cost === undefined ? [] : [[good, cost]])));
    this.real = new Set(this.prices.keys());

    const lacking = (): Good[] =>
      [...this.sources.keys()].filter((good) => !this.prices.has(good) && !all.isTarget(good));
    const resortTo = (goods: readonly Good[], usual: number): void => {
      const costs = goods.map((good): [Good, number] => {
        const isNatural = all.rawCost(good) !== undefined;
        const factor = isNatural ? 0.5 : REPACKED.test(good) ? 20 : all.existing.held.has(good) ? 0.1 : 1;
        // Where any wood will do, it is oak that is named.
        return [good, usual * factor * (good.includes(':oak_') ? 0.9 : 1)];
      });
      for (const [good, cost] of costs) this.lastResorts.set(good, cost);
      this.spread(costs);
    };
    const isDeadEnd = (good: Good): boolean =>
      !this.makers.get(good)?.length ||
      (!this.sources.get(good)?.isFixed &&
        (all.rawCost(good) !== undefined || (!all.knowsGame && modOf(idOf(good)) === 'minecraft')));
    const unreal = lacking();
    resortTo(unreal.filter(isDeadEnd), MISSING_COST);
    // A good that is only reached by unpacking a missing block or nugget is itself what is missing.
    resortTo(
      unreal.filter((good) => !REPACKED.test(good) && this.isOnlyUnpacked(good)),
      MISSING_COST,
    );
    resortTo(lacking(), LOOP_COST);
    for (const way of this.ways.values()) this.chargeCatalysts(way);
  }

  /** Whether it can be had from raw materials alone. */
  isReal(key: string): boolean {
    return this.real.has(key);
  }

  priceOf(key: string): number {
    return this.prices.get(key) ?? Infinity;
  }

  hasMaker(good: Good): boolean {
    return Boolean(this.makers.get(good)?.length);
  }

  /** Of one of the good by this method, with its by-products thrown away. Infinite if an input has no real source. */
  realCost(method: Method, good: Good): number {
    const way = this.wayOf(method);
    return this.hasRealInputs(way) ? this.unitCost(way, good) : Infinity;
  }

  allWays(): Iterable<Way> {
    return this.ways.values();
  }

  /** The goods that a way is a source of. */
  productsOf(way: Way): readonly Good[] {
    return this.products.get(way) ?? [];
  }

  /** The ways that use up a good or a tag. */
  usersOf(key: string): readonly Way[] {
    return this.users.get(key) ?? [];
  }

  /** The keys of the inputs that take this good among others. */
  groupsOf(good: Good): readonly string[] {
    return this.groups.get(good) ?? [];
  }

  /** The ways to a good that are worth the solver's time, the cheapest first. */
  bestWays(good: Good): Way[] {
    const { isFixed } = this.sources.get(good) ?? {};
    const ways = (this.makers.get(good) ?? []).filter(
      (way) => isFixed || !this.isReal(good) || this.hasRealInputs(way),
    );
    if (isFixed) return ways;
    const ranked = ways.map((way) => ({ way, cost: Math.min(this.unitCost(way, good), Number.MAX_VALUE) }));
    return ranked
      .sort((a, b) => a.cost - b.cost)
      .slice(0, MOST_WAYS)
      .map(({ way }) => way);
  }

  private wayOf(method: Method): Way {
    let way = this.ways.get(method);
    if (!way) {
      const net = roughNet(method);
      const given = [...net.values()].reduce((sum, amount) => sum + Math.max(0, amount), 0);
      way = { method, net, cost: craftCost(method) + given * SURPLUS_COST, weight: stepWeight(method) };
      this.ways.set(method, way);
    }
    return way;
  }

  private explore(all: Sources, scope: Parameters<Sources['of']>[1]): void {
    const upstream = new Set(all.request.targets.map(({ good }) => good));
    const seen = new Set<string>();
    for (const good of upstream) {
      const source = all.of(good, scope);
      this.sources.set(good, source);
      const ways = source.methods.map((method) => this.wayOf(method)).filter(({ net }) => (net.get(good) ?? 0) > 0);
      this.makers.set(good, ways);
      for (const way of ways) {
        if (this.products.get(way)?.push(good)) continue;
        this.products.set(way, [good]);
        for (const [key, amount] of way.net)
          if (amount < 0 && !this.users.get(key)?.push(way)) this.users.set(key, [way]);
        for (const { key, options } of way.method.inputs) {
          if (seen.has(key)) continue;
          seen.add(key);
          for (const each of options) {
            upstream.add(each);
            if (options.length > 1 && !this.groups.get(each)?.push(key)) this.groups.set(each, [key]);
          }
        }
      }
    }
  }

  /** Gives these goods their prices, and passes them on to all that is made from them. What is real keeps its price. */
  private spread(seeds: readonly (readonly [Good, number])[]): void {
    const due = new Set<Way>();
    const falls = new Map<string, number>();
    const offer = (key: string, price: number): void => {
      const times = falls.get(key) ?? 0;
      if (!(price < this.priceOf(key) * (1 - WORTH_PASSING_ON)) || times > MOST_FALLS || this.real?.has(key)) return;
      falls.set(key, times + 1);
      this.prices.set(key, price);
      for (const way of this.users.get(key) ?? []) due.add(way);
      for (const group of this.groups.get(key as Good) ?? []) offer(group, price);
    };
    for (const [good, price] of seeds) offer(good, price);
    if (!this.real) for (const way of this.ways.values()) due.add(way);
    // A set's iterator visits what is added on the way.
    for (const way of due) {
      due.delete(way);
      for (const good of this.productsOf(way)) offer(good, this.unitCost(way, good));
    }
  }

  unitCost({ net, cost }: Way, key: string): number {
    let total = cost;
    for (const [each, amount] of net) if (amount < 0) total -= amount * this.priceOf(each);
    return total / Math.max(0, net.get(key) ?? 0);
  }

  hasRealInputs({ net }: Way): boolean {
    return [...net].every(([key, amount]) => amount > 0 || this.isReal(key));
  }

  private isOnlyUnpacked(good: Good): boolean {
    const unpacks = ({ method: { inputs } }: Way): boolean => inputs.length === 1 && REPACKED.test(inputs[0].key);
    return !this.sources.get(good)?.isFixed && (this.makers.get(good) ?? []).every(unpacks);
  }

  private chargeCatalysts(way: Way): void {
    for (const { key, amount, mean } of way.method.inputs) {
      if (mean.n !== 0n) continue;
      if (this.isReal(key)) way.cost += (this.priceOf(key) * amount.valueOf() * way.method.ticks) / CATALYST_TICKS;
      else [way.cost, way.weight] = [way.cost + MISSING_CATALYST, way.weight + MISSING_WEIGHT];
    }
  }
}
