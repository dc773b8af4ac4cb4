import { type CheckResult, runChecks } from '../core/analysis/checks.ts';
import type { Scenario } from '../core/model/scenario.ts';
import { runHeadless } from '../core/run/headless.ts';
import { expandPatterns } from './expand-patterns.ts';
import { blamingFile, complain, EXIT } from './failure.ts';
import { markAnswers } from './mark-answers.ts';
import { type PackOption, packsOf } from './open-packs.ts';
import { openScenario } from './open-scenario.ts';
import { Progress } from './progress.ts';
import { counted } from './report-text.ts';
import { printable } from './table.ts';

interface CheckOptions extends PackOption {
  readonly lesson?: string;
  readonly csv?: boolean;
}

async function resultsOf(scenario: Scenario): Promise<CheckResult[]> {
  const progress = new Progress(scenario.checks.reduce((last, { tick }) => Math.max(last, tick), 0));
  try {
    return runChecks(scenario.checks, await runHeadless(scenario, { ticks: 0 }), (tick) => progress.update(tick));
  } finally {
    progress.clear();
  }
}

function describe(file: string, results: readonly CheckResult[]): string[] {
  if (results.length === 0) return [`none  ${file}: it has no checks`];
  const failed = results.filter(({ failure }) => failure !== undefined);
  if (failed.length === 0) return [`ok    ${file}: ${counted(results.length, 'check')} passed`];
  return [
    `FAIL  ${file}: ${failed.length} of ${counted(results.length, 'check')} failed`,
    ...failed.map(({ check, failure }) => `      tick ${check.tick}, ${check.path.join('.')}: ${failure}`),
  ];
}

/** A file that fails, or cannot be read, does not stop the rest. The worst outcome gives the exit code. */
export async function check(names: readonly string[], options: CheckOptions): Promise<void> {
  const { lesson, csv } = options;
  if (csv && lesson === undefined) throw new Error('--csv prints marks, so it needs --lesson.');
  const files = expandPatterns(names);
  const packs = await packsOf(options);
  if (lesson !== undefined) return markAnswers(lesson, files, { csv, packs });
  let exitCode = 0;
  for (const file of files) {
    try {
      const scenario = await openScenario(file, packs);
      const results = await blamingFile(file, () => resultsOf(scenario));
      process.stdout.write(`${describe(file, results).map(printable).join('\n')}\n`);
      if (results.some(({ failure }) => failure !== undefined)) exitCode = Math.max(exitCode, EXIT.checkFailed);
    } catch (error) {
      complain(error);
      exitCode = EXIT.badInput;
    }
  }
  process.exitCode = exitCode;
}
