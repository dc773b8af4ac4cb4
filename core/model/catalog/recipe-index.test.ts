import { expect, it } from 'vitest';
import { load, ZINC_MOD } from '../../packs/testing/small-packs.ts';
import { catalogOf } from './catalog.ts';
import { findRecipes, type RecipeQuery } from './recipe-index.ts';
import { memberSuggester } from './suggest-members.ts';

const catalog = catalogOf((await load(ZINC_MOD)).data);
const found = (query: RecipeQuery) => findRecipes(catalog, query).map(({ id }) => id);

it('lists what is named so before what only uses it', () => {
  expect(found({ text: ' ZINC dust' })).toEqual(['zinc:grind', 'zinc:smelt', 'zinc:plate']);
  expect(found({ text: 'zinc dust', side: 'outputs' })).toEqual(['zinc:grind']);
  expect(found({ text: 'zinc:sold' })).toEqual(['zinc:solder']);
});

it('finds makers and users through tags', () => {
  expect(found({ side: 'outputs', entry: { item: '#c:dusts/zinc' } })).toEqual(['zinc:grind']);
  expect(found({ side: 'inputs', entry: { item: 'zinc:dust' } })).toEqual(['zinc:smelt', 'zinc:plate']);
  expect(found({ side: 'inputs', entry: { fluid: 'zinc:dust', amount: 1 } })).toEqual([]);
});

it('suggests only items that it knows for a tag', () => {
  expect(memberSuggester(catalog)('#c:ingots/iron')).toEqual(['minecraft:iron_ingot']);
  expect(memberSuggester(catalog)('#c:iron_ingots')).toEqual(['minecraft:iron_ingot']);
  expect(memberSuggester(catalog)('#c:ingots/tin')).toEqual([]);
});
