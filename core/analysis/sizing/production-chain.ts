import type Fraction from 'fraction.js';
import type { Good } from './good.ts';
import type { Method, MethodEntry } from './method.ts';

/** An entry with its tag settled. */
export interface ResolvedEntry extends MethodEntry {
  readonly good: Good;
}

export interface Process {
  readonly method: Method;
  readonly inputs: readonly ResolvedEntry[];
  readonly outputs: readonly ResolvedEntry[];
}

export interface Producers {
  /** None for a raw input. */
  readonly methods: readonly Method[];
  /** Whether the solver gets them all, or only the shortest. */
  readonly keepsAll: boolean;
}

export interface ProductionChain {
  readonly processes: readonly Process[];
  /** The target, then all that is used up on the way to it, nearest first. */
  readonly needed: readonly Good[];
}

interface Derivation {
  readonly steps: number;
  /** Raw items and buckets for one. */
  readonly cost: number;
  readonly method?: Method;
}

function yieldOf({ outputs }: Method, good: Good): number {
  return outputs.reduce((sum, { options, mean }) => sum + (options[0] === good ? mean.valueOf() : 0), 0);
}

/** Catalysts, and what the recipe gives back in full, need no source. */
function usedUp(method: Method): MethodEntry[] {
  const comesBack = (options: readonly Good[], mean: Fraction): boolean =>
    options.some((good) => yieldOf(method, good) >= mean.valueOf());
  return method.inputs.filter(({ options, mean }) => !comesBack(options, mean));
}

/**
 * The fewest steps from raw inputs to each good, and of those the thriftiest. A good is settled before anything that
 * is made from it, so a loop such as block to ingot to block is never its own source.
 */
function shortestDerivations(target: Good, makersOf: (good: Good) => Producers): Map<Good, Derivation> {
  const reached = new Map<Good, Derivation>();
  const open = new Map<Good, { method: Method; needs: MethodEntry[] }[]>();
  const upstream = new Set([target]);
  for (const good of upstream) {
    const makers = makersOf(good).methods.map((method) => ({ method, needs: usedUp(method) }));
    if (makers.length === 0) reached.set(good, { steps: 0, cost: 1 });
    else open.set(good, makers);
    for (const { needs } of makers) for (const { options } of needs) for (const each of options) upstream.add(each);
  }
  const costOf = ({ options, mean }: MethodEntry): number =>
    mean.valueOf() * options.reduce((least, good) => Math.min(least, reached.get(good)?.cost ?? Infinity), Infinity);
  for (let steps = 1; ; steps++) {
    const round = new Map<Good, Derivation>();
    for (const [good, makers] of open) {
      for (const { method, needs } of makers) {
        const cost = needs.reduce((sum, entry) => sum + costOf(entry), 0) / yieldOf(method, good);
        if (cost < (round.get(good)?.cost ?? Infinity)) round.set(good, { steps, cost, method });
      }
    }
    if (round.size === 0) return reached;
    for (const [good, reach] of round) {
      reached.set(good, reach);
      open.delete(good);
    }
  }
}

/** The processes that lead to the target. A tag takes a member that is `favoured`, or else the one nearest to raw. */
export function chainTo(
  target: Good,
  makersOf: (good: Good) => Producers,
  favoured: (good: Good) => boolean,
): ProductionChain {
  const reached = shortestDerivations(target, makersOf);
  const stepsTo = (good: Good): number => reached.get(good)?.steps ?? reached.size + 1;
  const processOf = (method: Method): Process => {
    const rank = (good: Good): number => (yieldOf(method, good) > 0 ? 0 : favoured(good) ? 1 : 2);
    const settle = (entry: MethodEntry): ResolvedEntry => ({
      ...entry,
      good: [...entry.options].sort((a, b) => rank(a) - rank(b) || stepsTo(a) - stepsTo(b) || a.length - b.length)[0],
    });
    return { method, inputs: method.inputs.map(settle), outputs: method.outputs.map(settle) };
  };

  const processes = new Map<string, Process>();
  const needed = new Set([target]);
  for (const good of needed) {
    const { methods, keepsAll } = makersOf(good);
    const shortest = reached.get(good)?.method;
    for (const method of keepsAll ? methods : shortest ? [shortest] : methods.slice(0, 1)) {
      const process = processes.get(method.id) ?? processOf(method);
      processes.set(method.id, process);
      for (const input of process.inputs) if (input.mean.gt(0)) needed.add(input.good);
    }
  }
  return { processes: [...processes.values()], needed: [...needed] };
}

/** The inputs of a process that come, in the end, from its own outputs. */
export function loopedInputs(process: Process, processes: readonly Process[]): ResolvedEntry[] {
  const downstream = new Set(process.outputs.map(({ good }) => good));
  for (const good of downstream) {
    const users = processes.filter(({ inputs }) => inputs.some((input) => input.good === good && input.mean.gt(0)));
    for (const output of users.flatMap(({ outputs }) => outputs)) downstream.add(output.good);
  }
  return process.inputs.filter(({ good, mean }) => mean.gt(0) && downstream.has(good));
}
