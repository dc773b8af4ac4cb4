import { embedPacks } from '../core/file/embed.ts';
import { catalogOf } from '../core/model/catalog/catalog.ts';
import { findRecipes, type RecipeQuery } from '../core/model/catalog/recipe-index.ts';
import { type Files, load } from '../core/packs/testing/small-packs.ts';
import { mixedFactory } from './factories.ts';
import { figure, median, type Row, timed } from './row.ts';

const RECIPES = 10_000;

function largePack(): Files {
  const files: Files = {};
  for (let index = 0; index < RECIPES; index++) {
    files[`data/big/recipe/r${index}.json`] = {
      type: 'modern_industrialization:assembler',
      eu: 8,
      duration: 200,
      item_inputs: [{ item: `big:part_${index % 2000}`, amount: 2 }, { tag: 'minecraft:planks' }],
      item_outputs: { item: `big:part_${(index * 7 + 1) % 2000}` },
    };
  }
  return files;
}

export async function packRows(): Promise<Row[]> {
  const { data } = await load(largePack());
  const catalog = catalogOf(data);
  const usual = (work: () => void): string => `${figure(median([1, 2, 3, 4, 5].map(() => timed(work))))} ms`;
  const search = (query: RecipeQuery): string => usual(() => findRecipes(catalog, query));
  const factory = mixedFactory(1000);
  return [
    { what: 'Indexing 10,000 recipes', result: `${figure(timed(() => findRecipes(catalog, {})))} ms` },
    { what: 'Searching them by name', result: search({ text: 'part 12' }) },
    { what: 'Finding what uses an item', result: search({ side: 'inputs', entry: { item: 'big:part_12' } }) },
    { what: 'Embedding after an edit of 1,000 nodes', result: usual(() => embedPacks(factory, data)) },
  ];
}
