import { readScenario } from '../../../core/file/read.ts';
import type { Scenario } from '../../../core/model/scenario.ts';
import { LESSONS } from '../index.ts';

export function lessonNamed(id: string): Scenario {
  const read = readScenario(LESSONS.find((lesson) => lesson.id === id)?.text ?? '');
  if (!read.ok) throw new Error(`${id}: ${read.problems[0].message}`);
  return read.scenario;
}
