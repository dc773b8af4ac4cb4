import { forAudience } from '../../../../core/file/strip.ts';
import { writeScenario } from '../../../../core/file/write.ts';
import type { Scenario } from '../../../../core/model/scenario.ts';
import { startOf } from '../../../../core/teaching/answer.ts';
import { registryOptions } from '../../../state/registry.ts';

/** The JSON that a handout or a link carries. Of an answer it is the lesson as given, never the solution. */
export function textForStudents(scenario: Scenario): string {
  const { start: _start, student: _student, ...given } = startOf(scenario, registryOptions) ?? scenario;
  return JSON.stringify(JSON.parse(writeScenario(forAudience(given), registryOptions)));
}
