import type Fraction from 'fraction.js';
import type { Good } from './good.ts';
import type { Portion, Way } from './way.ts';

/** A portion with its tag settled. */
export interface Helping extends Portion {
  readonly good: Good;
}

export interface Stage {
  readonly way: Way;
  readonly inputs: readonly Helping[];
  readonly outputs: readonly Helping[];
}

export interface Makers {
  /** None for a raw input. */
  readonly ways: readonly Way[];
  /** Whether the solver gets them all, or only the shortest. */
  readonly keepsAll: boolean;
}

export interface Route {
  readonly stages: readonly Stage[];
  /** The target, then all that is used up on the way to it, nearest first. */
  readonly needed: readonly Good[];
}

interface Reach {
  readonly steps: number;
  /** Raw items and buckets for one. */
  readonly cost: number;
  readonly way?: Way;
}

function yieldOf({ outputs }: Way, good: Good): number {
  return outputs.reduce((sum, { options, mean }) => sum + (options[0] === good ? mean.valueOf() : 0), 0);
}

/** Catalysts, and what the recipe gives back in full, need no source. */
function usedUp(way: Way): Portion[] {
  const comesBack = (options: readonly Good[], mean: Fraction): boolean =>
    options.some((good) => yieldOf(way, good) >= mean.valueOf());
  return way.inputs.filter(({ options, mean }) => !comesBack(options, mean));
}

/**
 * The fewest steps from raw inputs to each good, and of those the thriftiest. A good is settled before anything that
 * is made from it, so a loop such as block to ingot to block is never its own source.
 */
function shortestWays(target: Good, makersOf: (good: Good) => Makers): Map<Good, Reach> {
  const reached = new Map<Good, Reach>();
  const open = new Map<Good, { way: Way; needs: Portion[] }[]>();
  const upstream = new Set([target]);
  for (const good of upstream) {
    const makers = makersOf(good).ways.map((way) => ({ way, needs: usedUp(way) }));
    if (makers.length === 0) reached.set(good, { steps: 0, cost: 1 });
    else open.set(good, makers);
    for (const { needs } of makers) for (const { options } of needs) for (const each of options) upstream.add(each);
  }
  const costOf = ({ options, mean }: Portion): number =>
    mean.valueOf() * options.reduce((least, good) => Math.min(least, reached.get(good)?.cost ?? Infinity), Infinity);
  for (let steps = 1; ; steps++) {
    const round = new Map<Good, Reach>();
    for (const [good, makers] of open) {
      for (const { way, needs } of makers) {
        const cost = needs.reduce((sum, portion) => sum + costOf(portion), 0) / yieldOf(way, good);
        if (cost < (round.get(good)?.cost ?? Infinity)) round.set(good, { steps, cost, way });
      }
    }
    if (round.size === 0) return reached;
    for (const [good, reach] of round) {
      reached.set(good, reach);
      open.delete(good);
    }
  }
}

/** The stages that lead to the target. A tag takes a member that is `favoured`, or else the one nearest to raw. */
export function routeTo(target: Good, makersOf: (good: Good) => Makers, favoured: (good: Good) => boolean): Route {
  const reached = shortestWays(target, makersOf);
  const stepsTo = (good: Good): number => reached.get(good)?.steps ?? reached.size + 1;
  const stageOf = (way: Way): Stage => {
    const rank = (good: Good): number => (yieldOf(way, good) > 0 ? 0 : favoured(good) ? 1 : 2);
    const settle = (portion: Portion): Helping => ({
      ...portion,
      good: [...portion.options].sort((a, b) => rank(a) - rank(b) || stepsTo(a) - stepsTo(b) || a.length - b.length)[0],
    });
    return { way, inputs: way.inputs.map(settle), outputs: way.outputs.map(settle) };
  };

  const stages = new Map<string, Stage>();
  const needed = new Set([target]);
  for (const good of needed) {
    const { ways, keepsAll } = makersOf(good);
    const shortest = reached.get(good)?.way;
    for (const way of keepsAll ? ways : shortest ? [shortest] : ways.slice(0, 1)) {
      const stage = stages.get(way.id) ?? stageOf(way);
      stages.set(way.id, stage);
      for (const input of stage.inputs) if (input.mean.gt(0)) needed.add(input.good);
    }
  }
  return { stages: [...stages.values()], needed: [...needed] };
}

/** The inputs of a stage that come, in the end, from its own outputs. */
export function loopedInputs(stage: Stage, stages: readonly Stage[]): Helping[] {
  const downstream = new Set(stage.outputs.map(({ good }) => good));
  for (const good of downstream) {
    const users = stages.filter(({ inputs }) => inputs.some((input) => input.good === good && input.mean.gt(0)));
    for (const output of users.flatMap(({ outputs }) => outputs)) downstream.add(output.good);
  }
  return stage.inputs.filter(({ good, mean }) => mean.gt(0) && downstream.has(good));
}
