import { describeProblem, readScenario } from '../core/file/read.ts';
import type { CatalogData } from '../core/model/catalog/catalog-data.ts';
import type { Scenario } from '../core/model/scenario.ts';
import { readUserInput } from '../system/user-files.ts';
import { complain } from './failure.ts';

/** Prints the file's warnings. Rejects with all its errors, one to a line. */
export async function openScenario(file: string, packs?: CatalogData): Promise<Scenario> {
  const result = readScenario(await readUserInput(file), { packs });
  if (!result.ok) {
    const lines = result.problems.map((problem) => describeProblem(file, problem));
    throw new Error(lines.length === 1 ? lines[0] : [`${file} cannot be used:`, ...lines].join('\n  '));
  }
  for (const warning of result.warnings) {
    complain(describeProblem(file, { ...warning, message: `warning: ${warning.message}` }));
  }
  return result.scenario;
}
