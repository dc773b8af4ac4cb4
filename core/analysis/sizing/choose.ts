import Fraction from 'fraction.js';
import { type Activity, balance } from './balance.ts';
import { LOOP_COST, machineCost, RAW_WEIGHT, STEP_COST } from './costs.ts';
import type { Good } from './good.ts';
import type { MethodEntry } from './method.ts';
import { netOf, type Process, type ResolvedEntry, totals } from './process.ts';
import { ShortWays } from './short-ways.ts';
import type { Column, Solver } from './solver.ts';
import type { Survey, Way } from './survey.ts';

export interface Question {
  readonly survey: Survey;
  /** Items or buckets per tick. */
  readonly demand: Activity['net'];
  /** All that may be used of some goods, per tick. The demand is then scaled to use it up. */
  readonly limits: Activity['net'];
  /** Whether the scenario has it already, which decides among the members of a tag. */
  favours(good: Good): boolean;
}

export interface Choice {
  /** Each process with its crafts per tick. */
  readonly crafts: ReadonlyMap<Process, Fraction>;
  /** How much of the limits the demand takes: 1 is all of them. */
  readonly share: Fraction;
}

interface Step extends Activity {
  readonly way: Way;
  readonly process: Process;
}

interface Mix {
  readonly steps: readonly Step[];
  /** The steps, then the limited inputs if there are any, then what is brought in. */
  readonly activities: readonly Activity[];
  readonly rough: readonly number[];
  /** With every machine whole, and the bother of each step. */
  readonly cost: number;
}

/** Of a limited input, so that it is spared before machines and energy are. */
const LIMITED_COST = 1000;
/** What breaks a tie between the members of a tag. */
const UNFAVOURED = 1e-3;
/** Plans with more steps are not searched for one that could go. */
const MOST_PRUNED = 80;
const MOST_ROUNDS = 4;
const ONE = new Fraction(1);

const sumOf = (amounts: Activity['net']): Fraction => [...amounts.values()].reduce((a, b) => a.add(b), new Fraction(0));

/**
 * A linear program cannot see that a step takes a whole machine however little it makes, and would build an oil refinery
 * to save a drop of lubricant. So its answer is compared with the shortest plan, improved for as long as that pays.
 */
class Chooser {
  /** The demand is solved for as one item a tick, and this is how many it is. */
  private readonly size: Fraction;
  private readonly unit: Activity['net'];
  private readonly limited: readonly Activity[];
  private readonly short: ShortWays;

  constructor(
    private readonly question: Question,
    private readonly solve: Solver,
  ) {
    const shares = (amounts: Activity['net']): Activity['net'] =>
      new Map([...amounts].map(([good, amount]) => [good, amount.div(sumOf(amounts))]));
    this.short = new ShortWays(question.survey);
    this.size = sumOf(question.demand);
    this.unit = shares(question.demand);
    this.limited = question.limits.size > 0 ? [{ net: shares(question.limits), cost: LIMITED_COST }] : [];
  }

  best(): Choice | undefined {
    const thriftiest = this.pick((good) => this.question.survey.bestWays(good));
    let mix = this.pick((good) => this.shortest(good));
    if (thriftiest && (!mix || thriftiest.cost < mix.cost)) mix = thriftiest;
    for (let round = 0; mix && round < MOST_ROUNDS; round++) {
      const next = this.improved(mix);
      if (!next || next.cost > mix.cost * (1 - 1e-6)) break;
      mix = next;
    }
    mix &&= this.thinned(mix);
    if (!mix) return undefined;
    const times = balance(mix.activities, this.unit, mix.rough).map((each) => each.mul(this.size));
    const share = this.limited.length > 0 ? times[mix.steps.length].div(sumOf(this.question.limits)) : ONE;
    return { crafts: new Map(mix.steps.map(({ process }, index) => [process, times[index]])), share };
  }

  private shortest(good: Good): Way[] {
    const { survey } = this.question;
    return survey.sources.get(good)?.isFixed ? survey.bestWays(good) : [this.short.wayTo(good) ?? []].flat();
  }

  /** Offers every way to each good of the plan, with the steps that it would add spread over the good's rate. */
  private improved({ steps, rough }: Mix): Mix | undefined {
    const rates = new Map<Good, number>();
    const parts = new Set<Way | Good>();
    steps.forEach(({ way, net }, index) => {
      parts.add(way);
      for (const [good, amount] of net) {
        parts.add(good);
        rates.set(good, Math.max(rates.get(good) ?? 0, amount.abs().valueOf() * rough[index] * this.size.valueOf()));
      }
    });
    const { survey } = this.question;
    const charges = new Map<Way, number>();
    const waysTo = (good: Good): Way[] => {
      const rate = rates.get(good);
      if (!rate || survey.sources.get(good)?.isFixed) return this.shortest(good);
      const own = steps.flatMap(({ way }) => (survey.productsOf(way).includes(good) ? way : []));
      const ways = [...new Set([...own, ...survey.bestWays(good), ...this.shortest(good)])];
      for (const way of ways) {
        const weight = this.short.weightOf(way, (part) => parts.has(part));
        const charge = (weight * (STEP_COST + machineCost(way.method) / 2) * (way.net.get(good) ?? 0)) / rate;
        charges.set(way, Math.min(charge, charges.get(way) ?? LOOP_COST));
      }
      return ways;
    };
    return this.pick(waysTo, charges);
  }

  private candidates(waysTo: (good: Good) => Way[]): { ways: Way[]; members: Map<string, readonly Good[]> } {
    const ways = new Map<string, Way>();
    const members = new Map<string, readonly Good[]>();
    const needed = new Set(this.unit.keys());
    for (const good of needed) {
      for (const way of waysTo(good)) {
        ways.set(way.method.id, way);
        for (const { key, options, mean } of way.method.inputs) {
          if (mean.n === 0n || members.has(key)) continue;
          const real = options.filter((each) => this.question.survey.isReal(each));
          members.set(key, real.length > 0 ? real : options);
          for (const each of members.get(key) ?? []) needed.add(each);
        }
      }
    }
    return { ways: [...ways.values()], members };
  }

  private bringing(goods: Iterable<Good>): Activity[] {
    const { survey, limits } = this.question;
    const brought = [...new Set(goods)].flatMap((good) => {
      const cost = limits.has(good) ? undefined : (survey.sources.get(good)?.cost ?? survey.lastResorts.get(good));
      return cost === undefined ? [] : [{ net: new Map([[good, ONE]]), cost }];
    });
    return [...this.limited, ...brought];
  }

  /** Solves over all the ways at once, then gives each tag the member of which most was taken. */
  private pick(waysTo: (good: Good) => Way[], charges?: ReadonlyMap<Way, number>): Mix | undefined {
    const { survey, favours } = this.question;
    const { ways, members } = this.candidates(waysTo);
    const picks = [...members].flatMap(([key, options]) =>
      options.flatMap((good): (Column & { key: string; good: Good })[] => {
        const net = new Map([
          [key, 1],
          [good, -1],
        ]);
        return good === key ? [] : [{ key, good, net, cost: favours(good) ? 0 : UNFAVOURED }];
      }),
    );
    const crafts = ways.map((way) => ({ net: way.net, cost: way.cost + (charges?.get(way) ?? 0) }));
    const rough = this.solve([...crafts, ...picks, ...this.bringing([...members.values()].flat())], this.unit);
    if (!rough) return undefined;

    const taken = picks
      .map((pick, index) => ({ ...pick, times: rough[ways.length + index] }))
      .filter(({ times }) => times > 0);
    const memberOf = new Map(taken.sort((a, b) => a.times - b.times).map(({ key, good }) => [key, good]));
    const cheapest = (options: readonly Good[]): Good =>
      options.reduce((best, good) => (survey.priceOf(good) < survey.priceOf(best) ? good : best));
    const settle = (entry: MethodEntry): ResolvedEntry => ({
      ...entry,
      good: memberOf.get(entry.key) ?? cheapest(entry.options),
    });
    const stepOf = (way: Way): Step => {
      const { method, cost } = way;
      const process = { method, inputs: method.inputs.map(settle), outputs: method.outputs.map(settle) };
      return { way, process, net: totals(netOf(process)), cost };
    };
    // A tag that was fed partly by a by-product may now need a way that the first answer did without.
    return this.mixOf(ways.filter((_, index) => rough[index] > 0).map(stepOf)) ?? this.mixOf(ways.map(stepOf));
  }

  private mixOf(offered: readonly Step[]): Mix | undefined {
    const brought = this.bringing(offered.flatMap(({ process }) => process.inputs.map(({ good }) => good)));
    const all = [...offered, ...brought];
    const times = this.solve(all, this.unit);
    if (!times) return undefined;
    const isKept = (_: unknown, index: number): boolean => index >= offered.length || times[index] > 0;
    const size = this.size.valueOf();
    const fixed = all.reduce((sum, _, index) => {
      const way: Way | undefined = offered[index]?.way;
      if (times[index] === 0 || !way) return sum + (times[index] === 0 ? 0 : RAW_WEIGHT * STEP_COST);
      const busy = times[index] * size * way.method.ticks;
      return sum + way.weight * STEP_COST + Math.max(0, Math.ceil(busy - 1e-9) - busy) * machineCost(way.method);
    }, 0);
    const cost = all.reduce((sum, each, index) => sum + each.cost * times[index] * size, fixed);
    return { steps: offered.filter(isKept), activities: all.filter(isKept), rough: times.filter(isKept), cost };
  }

  /** Drops each step that saves less than its machine costs, such as one that recycles a trickle. */
  private thinned(start: Mix): Mix {
    const { survey } = this.question;
    let mix = start;
    for (const step of start.steps.length > MOST_PRUNED ? [] : start.steps) {
      const others = mix.steps.filter((each) => each !== step);
      const products = step.process.outputs.map(({ good }) => good);
      const hasRival = (good: Good): boolean =>
        survey.sources.get(good)?.cost !== undefined || others.some(({ net }) => net.get(good)?.gt(0));
      const isChosen = products.some((good) => survey.sources.get(good)?.isFixed);
      if (isChosen || others.length === mix.steps.length || !products.some(hasRival)) continue;
      const without = this.mixOf(others);
      if (without && without.cost < mix.cost) mix = without;
    }
    return mix;
  }
}

/** The cheapest processes that meet the demand, or undefined if none can. */
export function choose(question: Question, solve: Solver): Choice | undefined {
  return new Chooser(question, solve).best();
}
