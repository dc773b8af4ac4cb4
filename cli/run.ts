import { runHeadless } from '../core/run/headless.ts';
import { blamingFile } from './failure.ts';
import { openScenario } from './open-scenario.ts';
import { Progress } from './progress.ts';
import { formatReport } from './report-text.ts';

export async function run(file: string, { ticks, json }: { ticks: number; json?: boolean }): Promise<void> {
  const scenario = await openScenario(file);
  const progress = new Progress(ticks);
  const report = await blamingFile(file, async () => {
    const simulation = await runHeadless(scenario, { ticks, onProgress: (tick) => progress.update(tick) });
    return simulation.report();
  }).finally(() => progress.clear());
  const text = json ? JSON.stringify(report, null, 2) : formatReport(scenario, report, scenario.name || file);
  process.stdout.write(`${text}\n`);
}
