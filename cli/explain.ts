import { WINDOW_TICKS } from '../core/analysis/causes/observation.ts';
import { diagnose, diagnoseAfter, type Finding } from '../core/analysis/diagnosis.ts';
import { findFixes } from '../core/analysis/fixes/fixes.ts';
import { formatClock } from '../core/base/format.ts';
import { Simulation } from '../core/engine/simulation.ts';
import { runHeadless } from '../core/run/headless.ts';
import { blamingFile } from './failure.ts';
import { type PackOption, packsOf } from './open-packs.ts';
import { openScenario } from './open-scenario.ts';
import { Progress } from './progress.ts';
import { printable } from './table.ts';

/** Victims listed under one cause. */
const MOST_LISTED = 10;

export interface ExplainOptions extends PackOption {
  readonly ticks: number;
  readonly fixes?: boolean;
}

export async function explain(file: string, { ticks, fixes, pack }: ExplainOptions): Promise<void> {
  const scenario = await openScenario(file, await packsOf({ pack }));
  const progress = new Progress(ticks);
  const lines = await blamingFile(file, async () => {
    const mistakes = diagnose(new Simulation(scenario)).problems;
    const unwatched = Math.max(0, ticks - WINDOW_TICKS);
    const simulation = await runHeadless(scenario, { ticks: unwatched, onProgress: (tick) => progress.update(tick) });
    const { problems, notes, reasons, untraced } = diagnoseAfter(simulation, ticks - unwatched);
    const tried = (finding: Finding): string[] =>
      fixes
        ? findFixes(simulation.snapshot(), scenario, finding).map(({ title, measured }) => `Fix: ${title}. ${measured}`)
        : [];
    const listed = new Set([...problems, ...notes].flatMap(({ affected }) => affected));
    const waiting = [...reasons.values()].filter((reason) => !listed.has(reason));
    return [
      ...section(
        'Mistakes in the design',
        mistakes.filter(({ key }) => !problems.some((problem) => problem.key === key)),
        () => [],
      ),
      ...section(
        ticks > 0 ? `Problems at ${formatClock(ticks)} (tick ${ticks})` : 'Mistakes in the design',
        problems,
        tried,
      ),
      ...(problems.length === 0 ? [`No problems at ${formatClock(ticks)} (tick ${ticks}).`, ''] : []),
      ...section('What sets the pace', notes, tried),
      ...(waiting.length > 0 ? ['Waiting', ...waiting.map(({ text }) => `  ${text}`), ''] : []),
      ...(untraced > 0 ? [`${untraced} more nodes are in trouble and were not traced.`] : []),
    ];
  }).finally(() => progress.clear());
  process.stdout.write(`${lines.map(printable).join('\n').trimEnd()}\n`);
}

function section(title: string, findings: readonly Finding[], more: (finding: Finding) => string[]): string[] {
  if (findings.length === 0) return [];
  const entries = findings.flatMap((finding, index) => {
    const victims = finding.affected.map(({ text }) => text).filter((text) => text !== finding.cause.text);
    const rest = victims.length > MOST_LISTED ? [`And ${victims.length - MOST_LISTED} more.`] : [];
    return [
      `  ${index + 1}. ${finding.cause.text}`,
      ...[...victims.slice(0, MOST_LISTED), ...rest, ...more(finding)].map((line) => `     ${line}`),
    ];
  });
  return [title, ...entries, ''];
}
