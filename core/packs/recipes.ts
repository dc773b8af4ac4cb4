import type { Entries } from '../base/plain-data.ts';
import { put } from '../base/plain-data.ts';
import type { Recipe, RecipeEntry } from '../model/catalog/catalog-data.ts';
import type { GeneratorFuel } from '../model/catalog/machine-type.ts';
import { requireConditions, unmetCondition } from './conditions.ts';
import { withoutRepeats } from './formats/amounts.ts';
import type { FormatContext, RecipeBody } from './formats/format.ts';
import type { Correction, Role } from './formats/guess.ts';
import { guess, likelyRole, looksLikeRecipe } from './formats/guess.ts';
import { isHarmless, RecipeFile } from './formats/recipe-file.ts';
import { idOf, jsonOf, listed, namespaceOf, record } from './json.ts';
import { readerOf } from './mods/index.ts';
import type { ModSupport } from './mods/mod-support.ts';
import { Skip } from './pack.ts';
import { attempt } from './pack-stack.ts';
import type { NamedFile } from './recipe-files.ts';

/** A recipe type of which something had to be guessed. */
export interface GuessedType {
  readonly type: string;
  recipes: number;
  /** The id of one of them. */
  readonly example: string;
  /** Each key that its files have, with its likely meaning. None where the format is known and only a figure is not. */
  readonly roles: Record<string, Role>;
}

export interface ReadRecipes {
  readonly recipes: Recipe[];
  /** By the type of the files that gave them. */
  readonly fuels: Map<string, GeneratorFuel[]>;
  readonly guessedTypes: Map<string, GuessedType>;
  /** The supported mods whose readers were used. */
  readonly modsUsed: Set<ModSupport>;
}

function isSame(inputs: readonly RecipeEntry[], outputs: readonly RecipeEntry[]): boolean {
  return inputs.length === outputs.length && JSON.stringify(inputs) === JSON.stringify(outputs);
}

function finished(id: string, type: string, body: RecipeBody, mod?: ModSupport): Recipe {
  const { ticks, energy, energyUnit = mod?.energyUnit, rotation, guessed, note } = body;
  const [inputs, outputs] = [withoutRepeats(body.inputs), withoutRepeats(body.outputs)];
  if (outputs.length === 0) throw new Skip('It makes nothing, or only what is in a tag that no pack fills.');
  if (inputs.length === 0 && !energy) throw new Skip('It takes nothing.');
  if (inputs.some((entry) => 'item' in entry && entry.item === 'minecraft:air')) {
    throw new Skip('It has air in place of an item.');
  }
  if (isSame(inputs, outputs)) throw new Skip('It changes only item data, which is not modelled.');
  return {
    id,
    type,
    ticks,
    ...(energy ? { energy, ...(energyUnit && { energyUnit }) } : {}),
    ...(rotation && { rotation }),
    ...(guessed && { guessed }),
    ...(note && { note }),
    inputs,
    outputs,
  };
}

/** A Forge file that holds several recipes, of which the first whose conditions hold is used. */
function chosenIn(json: Entries, context: FormatContext): Entries {
  if (json.type !== 'forge:conditional') return json;
  const options = listed(json.recipes).map((each) => record(each, 'An entry of "recipes"'));
  const chosen = options.find((option) => !unmetCondition(option, context)) ?? options[0];
  requireConditions(record(chosen, '"recipes"'), context);
  return record(chosen.recipe, '"recipe"');
}

/** What the user said applies to a known format too, where its reader was not sure. */
function corrected(body: RecipeBody, isUnderstood: boolean, correction: Correction | undefined): RecipeBody {
  if (isUnderstood && !body.guessed) return body;
  const { ticks = body.ticks, energy = body.energy, energyUnit = body.energyUnit, isChecked } = correction ?? {};
  return { ...body, ticks, energy, energyUnit, guessed: !isChecked };
}

/** Of all the draws of one type, exactly one comes out. */
function drawing(draws: readonly Recipe[]): Recipe {
  const outputs = draws.flatMap((draw) => draw.outputs.map((entry) => ({ ...entry, chance: 1 / draws.length })));
  return { ...draws[0], id: draws[0].type ?? draws[0].id, outputs: withoutRepeats(outputs) };
}

function append<Value>(lists: Map<string, Value[]>, key: string, value: Value): void {
  if (!lists.get(key)?.push(value)) lists.set(key, [value]);
}

/** Counts each recipe file as read or lists it as skipped. `contextIn` gives the context for a namespace's files. */
export function readRecipes(
  files: readonly NamedFile[],
  contextIn: (namespace: string) => FormatContext,
  corrections: readonly Correction[],
  onProgress?: (share: number) => void,
): ReadRecipes {
  const read: ReadRecipes = { recipes: [], fuels: new Map(), guessedTypes: new Map(), modsUsed: new Set() };
  const draws = new Map<string, Recipe[]>();
  const correctionOf = new Map(corrections.map((correction) => [correction.type, correction]));

  function noteGuess(type: string, example: string, json: Entries): void {
    const entry = read.guessedTypes.get(type) ?? { type, recipes: 0, example, roles: {} };
    read.guessedTypes.set(type, entry);
    entry.recipes++;
    for (const [key, value] of Object.entries(json)) {
      if (isHarmless(key) || (Object.hasOwn(entry.roles, key) && entry.roles[key] !== 'ignored')) continue;
      put(entry.roles, key, likelyRole(key, value));
    }
  }

  function readOne({ file, name }: NamedFile): void {
    const id = idOf(name);
    const context = contextIn(namespaceOf(id));
    const whole = jsonOf(file);
    // What the game exported has passed its conditions.
    if (file.role !== 'export') requireConditions(whole, context);
    const json = chosenIn(whole, context);
    if (json.type === undefined) throw new Skip('"type" is missing.');
    const type = idOf(json.type);
    const [reader, correction] = [readerOf(type), correctionOf.get(type)];
    const recipeFile = new RecipeFile(json, type, context);

    // A type stays on offer for correcting even when the last correction left nothing of it.
    if (!reader && (correction || looksLikeRecipe(json))) noteGuess(type, id, json);
    const content = reader ? reader.format(recipeFile) : guess(recipeFile, correction);
    if ('fuel' in content) append(read.fuels, type, content.fuel);
    else if ('draw' in content) append(draws, type, finished(id, type, content.draw, reader?.mod));
    else {
      const bodies = 'recipes' in content ? content.recipes : [content];
      const recipes = bodies.map((body, index) => {
        const checked = reader ? corrected(body, recipeFile.isUnderstood, correction) : body;
        return finished(index === 0 ? id : `${id}/${index + 1}`, type, checked, reader?.mod);
      });
      if (recipes.length === 0) throw new Skip('It takes nothing.');
      if (reader && (!recipeFile.isUnderstood || bodies[0].guessed)) noteGuess(type, id, {});
      if (recipes[0].guessed) file.summary.guessed++;
      read.recipes.push(...recipes);
    }
    if (reader) read.modsUsed.add(reader.mod);
    file.summary.recipes.set(type, (file.summary.recipes.get(type) ?? 0) + 1);
  }

  for (const [index, named] of files.entries()) {
    if (index % 2000 === 0) onProgress?.(index / files.length);
    attempt(named.file, 'skipped', () => readOne(named));
  }
  for (const each of draws.values()) read.recipes.push(drawing(each));
  return read;
}
