import { csvLine } from '../core/base/csv.ts';
import { describeProblem, readScenario } from '../core/file/read.ts';
import type { CatalogData } from '../core/model/catalog/catalog-data.ts';
import type { Scenario } from '../core/model/scenario.ts';
import { describeGoal } from '../core/teaching/goal-words.ts';
import type { GoalResult } from '../core/teaching/goals.ts';
import { markAnswer } from '../core/teaching/mark.ts';
import { readUserInput } from '../system/user-files.ts';
import { EXIT, messageOf } from './failure.ts';
import { openScenario } from './open-scenario.ts';
import { formatTable, printable } from './table.ts';

const EXIT_CODES = { pass: 0, fail: EXIT.checkFailed, unreadable: EXIT.badInput } as const;

interface Row {
  readonly file: string;
  readonly student?: string;
  /** Empty if the goals were not tried. */
  readonly goals: readonly GoalResult[];
  readonly result: keyof typeof EXIT_CODES;
  readonly reason?: string;
}

async function markFile(start: Scenario, file: string, packs?: CatalogData): Promise<Row> {
  try {
    const read = readScenario(await readUserInput(file), { packs });
    if (!read.ok) throw new Error(describeProblem(file, read.problems[0]));
    const { passed, breaches, goals } = markAnswer(start, read.scenario);
    const reason = breaches[0] ?? goals.find(({ miss }) => miss)?.miss?.text;
    return { file, student: read.scenario.student, goals, result: passed ? 'pass' : 'fail', reason };
  } catch (error) {
    return { file, goals: [], result: 'unreadable', reason: messageOf(error) };
  }
}

function cellsOf({ file, student = '', goals, result, reason = '' }: Row, goalCount: number): string[] {
  const standings = Array.from({ length: goalCount }, (_, index) => {
    if (!goals[index]) return 'not tried';
    return goals[index].miss ? 'missed' : 'met';
  });
  return [file, student, ...standings, result, reason];
}

function asTable(goals: readonly string[], rows: readonly Row[]): string {
  const titles = ['File', 'Student', ...goals.map((_, index) => `Goal ${index + 1}`), 'Result', 'Reason'];
  const table = formatTable(
    titles.map((title) => ({ title })),
    rows.map((row) => cellsOf(row, goals.length)),
  );
  const key = goals.map((text, index) => printable(`Goal ${index + 1}: ${text}`));
  const passed = rows.filter(({ result }) => result === 'pass').length;
  return [...key, '', table, '', `${passed} of ${rows.length} passed`, ''].join('\n');
}

function asCsv(goals: readonly string[], rows: readonly Row[]): string {
  const titles = ['file', 'student', ...goals.map((text, index) => `goal ${index + 1}: ${text}`), 'result', 'reason'];
  return [titles, ...rows.map((row) => cellsOf(row, goals.length))].map(csvLine).join('');
}

/** Prints a row for each answer, readable or not. The worst outcome gives the exit code. */
export async function markAnswers(
  lessonFile: string,
  files: readonly string[],
  { csv, packs }: { csv?: boolean; packs?: CatalogData },
): Promise<void> {
  const start = await openScenario(lessonFile, packs);
  if (start.start) throw new Error(`${lessonFile} is an answer. Give --lesson the teacher's own file.`);
  const goals = (start.lesson?.goals ?? []).map((goal) => describeGoal(goal, start));
  if (goals.length === 0) throw new Error(`${lessonFile} has no lesson with goals to mark against.`);
  const rows: Row[] = [];
  for (const file of files) rows.push(await markFile(start, file, packs));
  process.stdout.write((csv ? asCsv : asTable)(goals, rows));
  process.exitCode = rows.reduce((worst, { result }) => Math.max(worst, EXIT_CODES[result]), 0);
}
