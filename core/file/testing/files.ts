import { readdirSync, readFileSync } from 'node:fs';
import { describeProblem, readScenario } from '../read.ts';

export function fileOf(parts: object) {
  return JSON.stringify({ format: 'tickworks', version: 1, ...parts }, null, 2);
}

export function opened(input: Uint8Array | string) {
  const result = readScenario(input);
  if (!result.ok) throw new Error(result.problems.map((problem) => describeProblem('file', problem)).join('\n'));
  return result;
}

export function scenarioOf(parts: object) {
  return opened(fileOf(parts)).scenario;
}

export function problemsIn(input: Uint8Array | string) {
  const result = readScenario(input);
  if (result.ok) throw new Error('The file was accepted.');
  return result.problems;
}

export function projectFile(path: string) {
  return readFileSync(new URL(`../../../${path}`, import.meta.url), 'utf8').replaceAll('\r\n', '\n');
}

/** Frozen: every later Tickworks must open these. One has every section of a file, and one every kind and setting. */
export const VERSION_1 = projectFile('core/file/testing/version-1.json');
export const VERSION_1_SETTINGS = projectFile('core/file/testing/version-1-settings.json');

export const EXAMPLE_FILES = readdirSync(new URL('../../../assets/examples', import.meta.url))
  .filter((name) => name.endsWith('.json'))
  .map((name) => [name, projectFile(`assets/examples/${name}`)] as const);
