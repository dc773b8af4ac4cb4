import { parseFluidAmount } from '../base/fluid-amount.ts';
import type { FluidDefinition, Recipe, RecipeEntry } from '../model/catalog/catalog-data.ts';
import { requireConditions } from './conditions.ts';
import type { FormatContext, RecipeBody } from './formats/format.ts';
import { FORMATS } from './formats/index.ts';
import { normalAmount } from './formats/stacks.ts';
import { idOf, jsonOf } from './json.ts';
import { Skip } from './pack.ts';
import { attempt, type PackStack, type StackedFile } from './pack-stack.ts';

const RECIPE_FILE = /(?:^|\/)data\/([^/]+)\/recipes?\/(.+)\.json$/i;

/** A machine has one slot for each entry, so repeats become one. Chances that are rolled apart stay apart. */
function merged(entries: readonly RecipeEntry[]): RecipeEntry[] {
  const byKey = new Map<string, RecipeEntry>();
  for (const [index, entry] of entries.entries()) {
    const { chance = 1 } = entry;
    const what = 'item' in entry ? [entry.item, ...(entry.or ?? [])].sort() : ['fluid', entry.fluid];
    const key = `${what} ${chance} ${chance % 1 === 0 ? '' : index}`;
    const earlier = byKey.get(key);
    const odds = chance < 1 && { chance };
    if ('item' in entry) {
      const { item, or, count: own = 1 } = entry;
      const count = own + (earlier && 'item' in earlier ? (earlier.count ?? 1) : 0);
      byKey.set(key, { item, ...(or && { or }), ...(count > 1 && { count }), ...odds });
    } else {
      const sum = parseFluidAmount(entry.amount).add(
        parseFluidAmount(earlier && 'fluid' in earlier ? earlier.amount : 0),
      );
      byKey.set(key, { fluid: entry.fluid, amount: normalAmount(sum), ...odds });
    }
  }
  return [...byKey.values()];
}

function finished(id: string, type: string, { ticks, energy, inputs, outputs }: RecipeBody): Recipe {
  if (outputs.length === 0) throw new Skip('It makes nothing.');
  if (inputs.length === 0 && !energy) throw new Skip('It takes nothing.');
  if ([...inputs, ...outputs].some((entry) => 'item' in entry && entry.item === 'minecraft:air')) {
    throw new Skip('It has air in place of an item.');
  }
  return { id, type, ticks, ...(energy ? { energy } : {}), inputs: merged(inputs), outputs: merged(outputs) };
}

/** Counts each recipe file as read or lists it as skipped. A later file of the same id hides an earlier one. */
export function readRecipes(
  stack: PackStack,
  surroundings: FormatContext,
): { recipes: Recipe[]; fuels: FluidDefinition[] } {
  const files = stack.files.flatMap((file) => {
    const match = RECIPE_FILE.exec(file.place ?? file.path);
    return match ? [{ file, name: `${match[1]}:${match[2]}` }] : [];
  });
  const latest = new Map<string, StackedFile>();
  for (const { file, name } of files) if (file.place) latest.set(name, file);

  const recipes: Recipe[] = [];
  const fuels: FluidDefinition[] = [];
  for (const { file, name } of files) {
    attempt(file, 'skipped', () => {
      const winner = latest.get(name);
      if (!file.place || !winner) throw new Skip('It is in an overlay or an optional pack within this one.');
      if (winner !== file) {
        throw new Skip(`It is replaced by ${winner.summary === file.summary ? winner.path : winner.summary.name}.`);
      }
      const id = idOf(name);
      const json = jsonOf(file);
      requireConditions(json, surroundings);
      if (json.type === undefined) throw new Skip('"type" is missing.');
      const type = idOf(json.type);
      const format = FORMATS.find(({ types }) => types.test(type));
      if (!format) throw new Skip(`The recipe type ${type} is not supported.`);
      const read = format.read(json, type, surroundings);
      if ('fuel' in read) fuels.push(read.fuel);
      else recipes.push(finished(id, type, read));
      file.summary.recipes.set(type, (file.summary.recipes.get(type) ?? 0) + 1);
    });
  }
  return { recipes, fuels };
}
