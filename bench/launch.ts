import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PACKAGED_FOLDER, PROGRAM_NAME, startPackagedApp } from './packaged-app.ts';
import { figure, median, type Row } from './row.ts';

const LAUNCHES = 7;
const TARGET_MS = 2000;

/** Milliseconds since the process was started. */
interface Launch {
  readonly pageRequested: number;
  readonly scriptsRun: number;
  readonly running: number;
}

/** Runs in the page. Gives the time after the first paint that has cards, links and a clock that has moved. */
async function pageTimes(): Promise<Launch> {
  const marks = ['.react-flow__node', '.react-flow__edge', '[role=timer]:not([data-tick="0"])'];
  while (!marks.every((mark) => document.querySelector(mark))) await new Promise(requestAnimationFrame);
  await new Promise((resolve) => setTimeout(resolve));
  const [load] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  const { timeOrigin } = performance;
  return { pageRequested: timeOrigin, scriptsRun: timeOrigin + load.domContentLoadedEventEnd, running: Date.now() };
}

/** A first launch: the user-data folder is new, so nothing is cached but what the system holds of the program. */
export async function probeLaunch(): Promise<Launch> {
  const userData = mkdtempSync(join(tmpdir(), 'tickworks-'));
  const { page, startedAt, stop } = await startPackagedApp(join(PACKAGED_FOLDER, PROGRAM_NAME), userData);
  try {
    await page.waitForURL('tickworks://app/', { waitUntil: 'commit' });
    const { pageRequested, scriptsRun, running } = await page.evaluate(pageTimes);
    return {
      pageRequested: pageRequested - startedAt,
      scriptsRun: scriptsRun - startedAt,
      running: running - startedAt,
    };
  } finally {
    await stop();
    rmSync(userData, { recursive: true, maxRetries: 10 });
  }
}

export function launchRows(): Row[] {
  const what = 'Launch to a running example, packaged';
  if (process.platform !== 'linux') return [{ what, result: 'measured on Linux only' }];
  execFileSync(process.execPath, ['scripts/build.js', 'renderer', 'electron', 'notices']);
  execFileSync(process.execPath, ['scripts/package.js', 'dir']);
  const display = process.env.DISPLAY ? [] : ['xvfb-run', '-a', '-s', '-screen 0 1440x900x24'];
  const [program, ...args] = [...display, process.execPath, process.argv[1], '--probe', 'launch'];
  const launches = Array.from({ length: LAUNCHES }, (): Launch => JSON.parse(execFileSync(program, args).toString()));
  const timesOf = (moment: keyof Launch): number[] => launches.map((launch) => launch[moment]);
  const usual = (moment: keyof Launch): string => `${figure(median(timesOf(moment)))} ms`;
  return [
    {
      what: `${what}, median of ${LAUNCHES}`,
      result: `${usual('running')} (slowest ${figure(Math.max(...timesOf('running')))} ms)`,
      target: { text: 'under 2 s', holds: median(timesOf('running')) < TARGET_MS },
    },
    { what: 'On the way: page requested, scripts run', result: `${usual('pageRequested')}, ${usual('scriptsRun')}` },
  ];
}
