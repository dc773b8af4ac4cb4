import type { Entries } from '../../base/plain-data.ts';
import type { RecipeEntry } from '../../model/catalog/catalog-data.ts';
import { CONDITION_KEYS, unmetCondition } from '../conditions.ts';
import { idOf, idOrTagOf, listed, onlyKeys, record, whole } from '../json.ts';
import { Skip } from '../pack.ts';
import { COMMON_KEYS, HANDWORK_TICKS, type RecipeFormat } from './format.ts';
import { buckets, ingredient, result } from './stacks.ts';

const ENTRY_KEYS = ['amount', 'probability', ...CONDITION_KEYS];
const LISTS = ['item_inputs', 'fluid_inputs', 'item_outputs', 'fluid_outputs'];

function fluid(entry: Entries, isInput: boolean): RecipeEntry {
  const key = isInput && 'tag' in entry ? 'tag' : 'fluid';
  onlyKeys(entry, [key, ...ENTRY_KEYS]);
  const id = key === 'tag' ? `#${idOf(entry.tag)}` : (isInput ? idOrTagOf : idOf)(entry.fluid);
  return { fluid: id, amount: buckets(entry.amount, 1000) };
}

function chanceOf({ probability = 1 }: Entries): number {
  if (typeof probability === 'number' && probability >= 0 && probability <= 1) return probability;
  throw new Skip('"probability" is not a number from 0 to 1.');
}

export const forgeHammer: RecipeFormat = {
  types: /^modern_industrialization:forge_hammer$/,
  read(json) {
    onlyKeys(json, [...COMMON_KEYS, 'ingredient', 'count', 'result', 'damage']);
    if (json.damage) throw new Skip('Wear on a hammer is not modelled.');
    const inputs = [ingredient(json.ingredient, whole(json.count ?? 1, 'count'))];
    return { ticks: HANDWORK_TICKS, inputs, outputs: [result(json.result)] };
  },
};

export const modernIndustrialization: RecipeFormat = {
  types: /^modern_industrialization:/,
  read(json, _type, loaded) {
    if (listed(json.process_conditions).length > 0) throw new Skip('Conditions on where it runs are not modelled.');
    onlyKeys(json, [...COMMON_KEYS, 'eu', 'duration', 'process_conditions', ...LISTS]);
    const entries = (key: string, read: (entry: Entries) => RecipeEntry): RecipeEntry[] =>
      listed(json[key])
        .map((entry) => record(entry, `An entry of "${key}"`))
        .filter((entry) => !unmetCondition(entry, loaded))
        .map((entry) => ({ ...read(entry), chance: chanceOf(entry) }));
    return {
      ticks: whole(json.duration, 'duration'),
      energy: whole(json.eu, 'eu'),
      inputs: [
        ...entries('item_inputs', (entry) => ingredient(entry, whole(entry.amount ?? 1, 'amount'), ENTRY_KEYS)),
        ...entries('fluid_inputs', (entry) => fluid(entry, true)),
      ],
      outputs: [
        ...entries('item_outputs', (entry) => result(entry, 'amount', ENTRY_KEYS)),
        ...entries('fluid_outputs', (entry) => fluid(entry, false)),
      ],
    };
  },
};
