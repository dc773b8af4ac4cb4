import { bundledSolver } from '../cli/bundled-solver.ts';
import { sizeTo } from '../core/analysis/sizing/plan.ts';
import type { Recipe } from '../core/model/catalog/catalog-data.ts';
import { overPacks } from '../core/model/catalog/layers.ts';
import type { Scenario } from '../core/model/scenario.ts';
import { figure, type Row, timed } from './row.ts';

const RECIPES = 50_000;
const STEPS = 100;
/** Parts at each step, and recipes for each part. */
const WIDTH = 10;
const WAYS = 5;
const LIMIT_MS = 2000;

/** A tenth of the recipes lead to the target, each from parts of the step before. The rest make other things. */
function recipeAt(index: number): Recipe {
  const step = Math.floor(index / (WIDTH * WAYS));
  const part = (level: number, place: number): string =>
    level < 0 ? 'big:tin_ore' : `big:part_${level}_${place % WIDTH}`;
  return {
    id: `big:r${index}`,
    ticks: 20 + ((index * 37) % 180),
    energy: 2 + (index % 30),
    inputs: [{ item: part(step - 1, Math.floor(index / 3) * 7) }, { item: 'minecraft:coal', count: 1 + (index % 4) }],
    outputs: [{ item: part(step, index) }],
  };
}

export async function planRows(): Promise<Row[]> {
  const blank: Scenario = { format: 'tickworks', version: 1, nodes: [], links: [], events: [], checks: [] };
  const scenario = overPacks(blank, { recipes: Array.from({ length: RECIPES }, (_, index) => recipeAt(index)) });
  const solve = await bundledSolver();
  let steps = 0;
  const time = timed(() => {
    const sizing = sizeTo(
      scenario,
      { targets: [{ good: `item big:part_${STEPS - 1}_0`, amount: '60', per: 'minute' }] },
      solve,
    );
    steps = sizing.ok ? sizing.plan.processes.length : 0;
  });
  const target = { text: 'under 2 s', holds: steps >= STEPS && time < LIMIT_MS };
  return [{ what: `A plan of ${steps} steps over 50,000 recipes`, result: `${figure(time)} ms`, target }];
}
