import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readScenario } from '../../core/file/read.ts';
import { writeScenario } from '../../core/file/write.ts';
import { lessonWarnings } from '../../core/teaching/authoring.ts';
import { adjustableFor } from '../../core/teaching/presenting/controls.ts';
import { LESSONS } from './index.ts';
import { lessonNamed } from './testing/lesson-named.ts';

test('the gallery lists every lesson file', () => {
  const files = readdirSync(import.meta.dirname).filter((name) => name.endsWith('.json'));
  expect(LESSONS.map(({ id }) => `${id}.json`).sort()).toEqual(files.sort());
});

test.each(LESSONS)('$id has captions in large type, names only its own parts, and saves unchanged', async (file) => {
  const scenario = lessonNamed(file.id);
  const { nodes, links, steps, controls = [], lesson } = scenario;
  expect(readScenario(file.text).warnings).toEqual([]);
  expect(lessonWarnings(scenario)).toEqual([]);
  for (const { caption, notes } of steps) {
    expect(caption.length).toBeLessThanOrEqual(130);
    expect(notes).toBeTruthy();
  }
  const named = [
    ...steps.flatMap(({ highlight, hide }) => [highlight, hide].flatMap((parts) => Object.values(parts ?? {}).flat())),
    ...lesson.locks.map(({ node, link }) => node ?? link),
  ];
  expect([...nodes, ...links].map(({ id }) => id)).toEqual(expect.arrayContaining(named));
  for (const control of controls) expect(adjustableFor(scenario, control)).toBeDefined();
  // `npx vitest run assets -u` rewrites a lesson in the saved form.
  await expect(writeScenario(scenario)).toMatchFileSnapshot(`./${file.id}.json`);
});
