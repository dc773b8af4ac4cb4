import { expect, it } from 'vitest';
import { mergePacks } from '../merge.ts';
import { openSource } from '../sources/open-source.ts';
import { outcomeOf, zipOf } from '../testing/small-packs.ts';

const type = 'other:machine';

it.each([
  [
    {
      ingredient: [{ item: 'a:x' }, { item: 'a:y' }],
      result: { id: 'a:z', count: 2 },
      processingTime: 40,
      energy: 800,
    },
    { ticks: 40, energy: 20, inputs: [{ item: 'a:x', or: ['a:y'] }], outputs: [{ item: 'a:z', count: 2 }] },
  ],
  [
    {
      inputs: [{ input: { tag: 'c:x' }, count: 3 }],
      mold: 'a:mold',
      output: { output: { item: 'a:z' }, percentages: [1, 0.25] },
      energy_per_tick: 7,
    },
    {
      ticks: 200,
      energy: 7,
      inputs: [
        { item: '#c:x', count: 3 },
        { item: 'a:mold', chance: 0 },
      ],
      outputs: [{ item: 'a:z' }, { item: 'a:z', chance: 0.25 }],
    },
  ],
  [
    {
      inputs: { items: [{ tag: 'c:x', amount: 2 }], fluids: [{ tag: 'c:oil', amount: 50 }] },
      result: 'a:z',
      byproduct: { id: 'a:tar', amount: 250 },
      seconds: 2,
    },
    {
      ticks: 40,
      inputs: [
        { item: '#c:x', count: 2 },
        { fluid: '#c:oil', amount: '1/20' },
      ],
      outputs: [{ item: 'a:z' }, { fluid: 'a:tar', amount: '1/4' }],
    },
  ],
  [
    { pattern: ['XX'], key: { X: 'a:x' }, output: 'a:z', secondary_output: 'a:w', secondary_chance: 30 },
    { inputs: [{ item: 'a:x', count: 2 }], outputs: [{ item: 'a:z' }, { item: 'a:w', chance: 0.3 }] },
  ],
])('guesses %j, and says so', async (keys, expected) => {
  expect(await outcomeOf({ type, ...keys })).toMatchObject({
    ...expected,
    guessed: true,
    name: 'Z (Machine, guessed)',
  });
});

it('marks a known type as guessed where it has a key that is not understood', async () => {
  const known = { type: 'create:pressing', ingredients: [{ item: 'a:x' }], results: [{ item: 'a:z' }] };
  expect(await outcomeOf({ ...known, yield: 2 })).toHaveProperty('guessed', true);
  expect(await outcomeOf({ ...known, results: [{ item: 'a:z', bonus: 1 }] })).toHaveProperty('guessed', true);
});

it('corrects a whole type, and drops the mark only once it is checked', async () => {
  const file = (made: string) => ({ type, input: 'a:x', stamp: 'a:stamp', result: made, cost: 6, energy: 9 });
  const source = await openSource(
    'a',
    zipOf({ 'data/a/recipe/y.json': file('a:y'), 'data/a/recipe/z.json': file('a:z') }),
  );
  expect(mergePacks([source]).guessedTypes).toEqual([
    {
      type,
      recipes: 2,
      example: 'a:y',
      roles: { input: 'input', stamp: 'ignored', result: 'output', cost: 'ignored', energy: 'total' },
    },
  ]);

  const correction = { type, roles: { stamp: 'tool', cost: 'seconds', energy: 'energy' }, energyUnit: 'EU' } as const;
  const recipesWith = (more: object) =>
    mergePacks([source], { corrections: [{ ...correction, ...more }] }).data.recipes;
  const right = { ticks: 120, energy: 9, energyUnit: 'EU', inputs: [{ item: 'a:x' }, { item: 'a:stamp', chance: 0 }] };
  expect(recipesWith({})).toMatchObject([
    { ...right, guessed: true },
    { ...right, guessed: true },
  ]);
  expect(recipesWith({ isChecked: true })?.map(({ name, guessed }) => [name, guessed])).toEqual([
    ['Y (Machine)', undefined],
    ['Z (Machine)', undefined],
  ]);
});

it('leaves out a type whose keys show no result', async () => {
  expect(await outcomeOf({ type, input: 'a:x', burnTime: 20 })).toContain('show no result');
});
