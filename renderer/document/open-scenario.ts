import { placeMissing } from '../../core/scenario/layout.ts';
import { describeProblem, readScenario } from '../../core/scenario/read.ts';
import type { Scenario } from '../../core/scenario/scenario.ts';
import { usePacks } from '../packs/pack-store.ts';
import { BadFile } from './document-machine.ts';

/** A file's scenario with every node placed. Throws `BadFile`. */
export function openScenario(name: string, content: Uint8Array | string): { scenario: Scenario; warnings: string[] } {
  const alone = readScenario(content);
  // A file that was written for --pack names recipes that it does not hold.
  const packs = usePacks.getState().merged?.data;
  const result = alone.ok || !packs ? alone : readScenario(content, { packs });
  if (!result.ok)
    throw new BadFile(
      name,
      result.problems.map((problem) => describeProblem(name, problem)),
    );
  return {
    scenario: placeMissing(result.scenario),
    warnings: result.warnings.map((warning) => describeProblem(name, warning)),
  };
}
