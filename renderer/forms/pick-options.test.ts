import { expect, test } from 'vitest';
import { lessonNamed } from '../../assets/lessons/testing/lesson-named.ts';
import { optionsFor } from './pick-options.ts';

test('the recipes that the factory runs are suggested first', () => {
  const options = optionsFor({ type: 'reference', to: 'recipe', label: 'Recipe' }, lessonNamed('bottleneck'));
  expect(options.slice(0, 3).map(({ name }) => name)).toEqual(['Paint a top', 'Saw a block', 'Turn a top']);
});
