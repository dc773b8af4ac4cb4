import { runHeadless } from '../core/run/headless.ts';
import { blamingFile } from './failure.ts';
import { type PackOption, packsOf } from './open-packs.ts';
import { openScenario } from './open-scenario.ts';
import { Progress } from './progress.ts';
import { formatReport } from './report-text.ts';

interface RunOptions extends PackOption {
  readonly ticks: number;
  readonly json?: boolean;
}

export async function run(file: string, { ticks, json, pack }: RunOptions): Promise<void> {
  const scenario = await openScenario(file, await packsOf({ pack }));
  const progress = new Progress(ticks);
  const report = await blamingFile(file, async () => {
    const simulation = await runHeadless(scenario, { ticks, onProgress: (tick) => progress.update(tick) });
    return simulation.report();
  }).finally(() => progress.clear());
  const text = json ? JSON.stringify(report, null, 2) : formatReport(scenario, report, scenario.name || file);
  process.stdout.write(`${text}\n`);
}
