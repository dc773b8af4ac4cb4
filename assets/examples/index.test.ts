import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { FLOW_MEDIA } from '../../core/base/medium.ts';
import { readScenario } from '../../core/file/read.ts';
import { writeScenario } from '../../core/file/write.ts';
import { NODE_HEIGHT, NODE_WIDTH } from '../../core/model/node-size.ts';
import { EXAMPLES } from './index.ts';

// Their checks run with the acceptance cases, in cli/main.test.ts.

test('the gallery lists every example file', () => {
  const files = readdirSync(import.meta.dirname).filter((name) => name.endsWith('.json'));
  expect(EXAMPLES.map(({ id }) => `${id}.json`).sort()).toEqual(files.sort());
});

test('the first example uses power and every medium that flows', () => {
  const { links } = readScenario(EXAMPLES[0].text).scenario;
  expect(new Set(links.map(({ carries }) => carries))).toEqual(new Set(['power', ...FLOW_MEDIA]));
});

test.each(EXAMPLES)('$id explains itself, has no card on another, and saves unchanged', async ({ id, text }) => {
  const { scenario } = readScenario(text);
  expect(scenario.description).toBeTruthy();
  expect(scenario.checks).not.toEqual([]);
  for (const node of scenario.nodes) {
    const touching = scenario.nodes.filter(
      ({ position: { x, y } }) =>
        Math.abs(x - node.position.x) < NODE_WIDTH && Math.abs(y - node.position.y) < NODE_HEIGHT,
    );
    expect(touching).toEqual([node]);
  }
  // `npx vitest run assets -u` rewrites an example in the saved form.
  await expect(writeScenario(scenario)).toMatchFileSnapshot(`./${id}.json`);
});
