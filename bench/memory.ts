import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import type { Browser, CDPSession, Page } from 'playwright-core';
import type { Pin } from '../core/model/pin.ts';
import { buildEditor, openAndRun, tickOf, withBrowser } from './editor.ts';
import { mixedFactory } from './factories.ts';
import { figure, type Row } from './row.ts';

const MINUTES = 10;
const SAMPLES_A_MINUTE = 6;
const PINS: Pin[] = [
  { node: 'reserve-0', reading: 'energy' },
  { link: 'hub-0->press-0', reading: 'flow' },
];

interface HeapUsage {
  readonly usedSize: number;
  readonly embedderHeapUsedSize: number;
  readonly backingStorageSize: number;
}

/** Megabytes, once garbage is collected. `resident` is what the system holds for the whole process. */
interface Memory {
  readonly live: number;
  readonly resident: number;
}

/** Playwright has no line to a worker's debugger, so messages go by way of the browser's. */
async function heapOf(devTools: CDPSession, targetId: string): Promise<number> {
  const { sessionId } = await devTools.send('Target.attachToTarget', { targetId, flatten: false });
  const ask = (method: string): Promise<HeapUsage> =>
    new Promise((resolve, reject) => {
      const hear = ({ message }: { message: string }): void => {
        const { id, result, error } = JSON.parse(message);
        // What has no id is an event, not the answer.
        if (id === undefined) return;
        devTools.off('Target.receivedMessageFromTarget', hear);
        if (error) reject(new Error(`${method}: ${error.message}`));
        else resolve(result);
      };
      devTools.on('Target.receivedMessageFromTarget', hear);
      const message = JSON.stringify({ id: 1, method });
      devTools.send('Target.sendMessageToTarget', { sessionId, message }).catch(reject);
    });
  await ask('HeapProfiler.collectGarbage');
  const { usedSize, embedderHeapUsedSize, backingStorageSize } = await ask('Runtime.getHeapUsage');
  await devTools.send('Target.detachFromTarget', { sessionId });
  return (usedSize + embedderHeapUsedSize + backingStorageSize) / 2 ** 20;
}

async function memoryOf(devTools: CDPSession): Promise<Memory> {
  const { targetInfos } = await devTools.send('Target.getTargets');
  const targets = targetInfos.filter(({ type }) => type === 'page' || type === 'worker');
  assert.equal(targets.length, 2, 'The page and its one worker were expected.');
  let live = 0;
  for (const { targetId } of targets) live += await heapOf(devTools, targetId);
  const { processInfo } = await devTools.send('SystemInfo.getProcessInfo');
  const [busiest] = processInfo.filter(({ type }) => type === 'renderer').sort((a, b) => b.cpuTime - a.cpuTime);
  const kilobytes = execFileSync('ps', ['-o', 'rss=', '-p', String(busiest.id)], { encoding: 'utf8' });
  return { live, resident: Number(kilobytes) / 1024 };
}

/** A full history is halved and fills again, so it is the peaks that must not rise. */
function flatness(what: string, samples: readonly number[]): Row {
  const half = samples.length / 2;
  const [early, late] = [Math.max(...samples.slice(0, half)), Math.max(...samples.slice(half))];
  return {
    what,
    result: `peak ${figure(early)} MB in the first half, ${figure(late)} MB in the second`,
    target: { text: 'flat, within 5%', holds: late <= early * 1.05 },
  };
}

async function longRun(page: Page, browser: Browser): Promise<Row[]> {
  await openAndRun(page, { ...mixedFactory(200), pins: PINS });
  await page.getByRole('tab', { name: 'Charts' }).click();
  await page.getByLabel('Speed').selectOption('max');
  const devTools = await browser.newBrowserCDPSession();
  const samples: Memory[] = [];
  while (samples.length < MINUTES * SAMPLES_A_MINUTE) {
    await page.waitForTimeout(60_000 / SAMPLES_A_MINUTE);
    samples.push(await memoryOf(devTools));
  }
  assert.equal(await page.locator('[data-run]').getAttribute('data-run'), 'running');
  const what = `${MINUTES} minutes at full speed, ${figure(await tickOf(page))} ticks of 200 nodes`;
  return [
    flatness(
      `${what}: live objects and buffers`,
      samples.map(({ live }) => live),
    ),
    flatness(
      'The same: resident size of the process',
      samples.map(({ resident }) => resident),
    ),
  ];
}

export function memoryRows(): Promise<Row[]> | Row[] {
  if (process.platform === 'win32') return [{ what: 'Memory in a long run', result: 'not measured on Windows' }];
  buildEditor();
  return withBrowser(longRun);
}
