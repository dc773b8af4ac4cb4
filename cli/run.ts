import { runHeadless } from '../core/run/headless.ts';
import { blamingFile } from './failure.ts';
import { type PackOption, packsOf } from './open-packs.ts';
import { openScenario } from './open-scenario.ts';
import { Progress } from './progress.ts';
import { formatReport } from './report-text.ts';
import { printCsv } from './run-csv.ts';

interface RunOptions extends PackOption {
  readonly ticks: number;
  readonly json?: boolean;
  readonly csv?: boolean;
}

export async function run(file: string, { ticks, json, csv, pack }: RunOptions): Promise<void> {
  const scenario = await openScenario(file, await packsOf({ pack }));
  const progress = new Progress(ticks);
  const onProgress = (tick: number): void => progress.update(tick);
  if (csv) return blamingFile(file, () => printCsv(scenario, ticks, onProgress)).finally(() => progress.clear());
  const report = await blamingFile(file, async () => {
    const simulation = await runHeadless(scenario, { ticks, onProgress });
    return simulation.report();
  }).finally(() => progress.clear());
  const text = json ? JSON.stringify(report, null, 2) : formatReport(scenario, report, scenario.name || file);
  process.stdout.write(`${text}\n`);
}
