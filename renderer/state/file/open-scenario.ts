import { placeMissing } from '../../../core/editing/layout/layout.ts';
import { clearTallCards } from '../../../core/editing/layout/make-room.ts';
import { describeProblem, readScenario } from '../../../core/file/read.ts';
import type { Scenario } from '../../../core/model/scenario.ts';
import { startOf } from '../../../core/teaching/answer.ts';
import { usePacks } from '../document/pack-store.ts';
import { layOut } from '../layout/lay-out.ts';
import { currentRegistry, registryOptions } from '../registry.ts';
import { BadFile } from './document-machine.ts';

/** A file's scenario with every node placed. Throws `BadFile`. */
export function openScenario(
  name: string,
  content: Uint8Array | string,
): { scenario: Scenario; warnings: string[]; isUnplaced: boolean } {
  const alone = readScenario(content, registryOptions);
  // A file that was written for --pack names recipes that it does not hold.
  const packs = usePacks.getState().merged?.data;
  const result = alone.ok || !packs ? alone : readScenario(content, { ...registryOptions, packs });
  if (!result.ok)
    throw new BadFile(
      name,
      result.problems.map((problem) => describeProblem(name, problem)),
    );
  const { scenario } = result;
  const warnings = result.warnings.map((warning) => describeProblem(name, warning));
  if (scenario.start && !startOf(scenario, registryOptions))
    warnings.push(`${name}: its "start" is not a lesson that can be read, so the answer is open for plain editing.`);
  const placed = clearTallCards(placeMissing(scenario, registryOptions), currentRegistry());
  return { scenario: placed, warnings, isUnplaced: scenario.nodes.every(({ position }) => !position) };
}

/** Between these counts of nodes, the quick layout is poor and the full one is worth a short wait. */
const WORTH_LAYING_OUT = { least: 6, most: 400 };

/** Like `openScenario`, but a factory that comes without any positions gets the full layout. */
export async function openLaidOut(
  name: string,
  content: Uint8Array,
): Promise<{ scenario: Scenario; warnings: string[] }> {
  const { scenario, warnings, isUnplaced } = openScenario(name, content);
  const { length } = scenario.nodes;
  if (!isUnplaced || scenario.links.length === 0 || length < WORTH_LAYING_OUT.least || length > WORTH_LAYING_OUT.most)
    return { scenario, warnings };
  return { scenario: await layOut(scenario).catch(() => scenario), warnings };
}
