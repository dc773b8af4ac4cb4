import { strToU8, zipSync } from 'fflate';
import type { Recipe } from '../../model/catalog/catalog-data.ts';
import { type MergedPacks, mergePacks } from '../merge.ts';
import { openSource } from '../sources/open-source.ts';

/** Contents by path. Whatever is neither text nor bytes is written as JSON. */
export type Files = Record<string, unknown>;

export function zipOf(files: Files): Uint8Array {
  const bytes = (content: unknown): Uint8Array =>
    content instanceof Uint8Array ? content : strToU8(typeof content === 'string' ? content : JSON.stringify(content));
  return zipSync(Object.fromEntries(Object.entries(files).map(([path, content]) => [path, bytes(content)])));
}

export async function load(...packs: Files[]): Promise<MergedPacks> {
  return mergePacks(await Promise.all(packs.map((files, index) => openSource(`pack-${index + 1}`, zipOf(files)))));
}

/** What one recipe file comes to: the recipe, or why it was skipped. */
export async function outcomeOf(json: unknown, others: Files = {}): Promise<Recipe | string> {
  const { data, summaries } = await load({ 'data/demo/recipe/one.json': json, ...others });
  return data.recipes?.[0] ?? summaries[0].skipped[0].reason;
}

export function smelting(ingredient: unknown, result: unknown): object {
  return { type: 'minecraft:smelting', ingredient, result };
}

/** A 2 by 2 picture of one grey. */
const ICON = 'iVBORw0KGgoAAAANSUhEUgAAAAIAAAACCAAAAABX3VL4AAAADklEQVR4nGOYMIFhwgQABsYCQaL6ZmIAAAAASUVORK5CYII=';

/** Zinc ore is ground to dust, which is smelted or pressed. */
export const ZINC_MOD: Files = {
  'fabric.mod.json': { id: 'zinc' },
  'assets/zinc/lang/en_us.json': {
    'block.zinc.ore': 'Zinc Ore',
    'item.zinc.dust': 'Zinc Dust',
    'item.zinc.ingot': 'Zinc Ingot',
    'item.zinc.plate': '§7Zinc Plate',
    'item.zinc.peat': 'Peat',
  },
  'assets/zinc/textures/item/dust.png': Uint8Array.from(atob(ICON), (letter) => letter.charCodeAt(0)),
  'data/c/tags/item/ores/zinc.json': { values: ['zinc:ore'] },
  'data/c/tags/item/dusts/zinc.json': { values: ['zinc:dust'] },
  'data/neoforge/data_maps/item/furnace_fuels.json': { values: { 'zinc:peat': { burn_time: 400 } } },
  'data/zinc/recipe/grind.json': {
    type: 'techreborn:grinder',
    power: 2,
    time: 10,
    ingredients: [{ tag: 'c:ores/zinc' }],
    outputs: [{ id: 'zinc:dust', count: 2 }],
  },
  'data/zinc/recipe/plate.json': {
    type: 'crafting_shapeless',
    ingredients: ['#c:dusts/zinc', '#c:dusts/zinc'],
    result: { id: 'zinc:plate' },
  },
  'data/zinc/recipe/smelt.json': smelting('#c:dusts/zinc', { id: 'zinc:ingot' }),
  'data/zinc/recipe/solder.json': smelting('#c:ingots/tin', { id: 'zinc:solder' }),
  'data/zinc/recipe/trim.json': { type: 'minecraft:smithing_trim' },
};
