import { expect, test } from 'vitest';
import { fileNameFor } from './file-name.ts';

test.each([
  ['Plate works', 'plate-works.json'],
  ['../../a: "b"?', 'a-b.json'],
  ['Überlast 工場', 'überlast-工場.json'],
  ['CON', 'con-scenario.json'],
  ['***', 'untitled.json'],
])('a scenario named %s is saved as %s', (name, fileName) => {
  expect(fileNameFor(name)).toBe(fileName);
});
