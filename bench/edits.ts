import type { Page } from 'playwright-core';
import { buildEditor, openAndRun, paintedAt, type Sign, withBrowser } from './editor.ts';
import { mixedFactory } from './factories.ts';
import { figure, median, type Row } from './row.ts';

const ROUNDS = 7;
const TARGET_MS = 100;
/** Long enough for the run to have taken the last edit in. */
const REST_MS = 2000;
const NODE = 'load-260';
const CARD = `.react-flow__node[data-id="${NODE}"]`;

/** Milliseconds from the press of a key to the first paint that shows its sign. */
async function delayOf(page: Page, key: string, sign: Sign): Promise<number> {
  await page.waitForTimeout(REST_MS);
  await page.evaluate(() => {
    performance.clearMarks('pressed');
    const mark = ({ timeStamp }: Event): unknown => performance.mark('pressed', { startTime: timeStamp });
    window.addEventListener('keydown', mark, { capture: true, once: true });
  });
  const shown = page.evaluate(paintedAt, sign);
  await page.keyboard.press(key);
  return (await shown) - (await page.evaluate(() => performance.getEntriesByName('pressed')[0].startTime));
}

async function editing(page: Page): Promise<Row[]> {
  await openAndRun(page, mixedFactory(10_000));
  await page.keyboard.press('ControlOrMeta+f');
  await page.keyboard.type(NODE);
  await page.getByRole('dialog').getByRole('option').first().click();
  const delays = { move: [] as number[], delete: [] as number[], undo: [] as number[], setting: [] as number[] };
  for (let round = 0; round < ROUNDS; round++) {
    await page.locator(CARD).click();
    const place = await page.locator(CARD).evaluate(({ style }) => style.transform);
    delays.move.push(await delayOf(page, 'ArrowDown', { selector: `${CARD}:not([style*="${place}"])` }));
    delays.delete.push(await delayOf(page, 'Delete', { selector: CARD, gone: true }));
    await page.keyboard.down('ControlOrMeta');
    delays.undo.push(await delayOf(page, 'z', { selector: CARD }));
    await page.keyboard.up('ControlOrMeta');
    await page.locator(CARD).click();
    await page
      .getByRole('complementary', { name: 'Inspector' })
      .getByLabel('Rate', { exact: true })
      .fill(`${round + 1}`);
    delays.setting.push(await delayOf(page, 'Enter', { selector: `${CARD}[aria-label*=" of ${round + 1} "]` }));
  }
  const row = (what: string, names: (keyof typeof delays)[]): Row => ({
    what: `${what}, 10,000 running nodes, median of ${ROUNDS}`,
    result: names.map((name) => `${name} ${figure(median(delays[name]))} ms`).join(', '),
    target: { text: `${TARGET_MS} ms`, holds: names.every((name) => median(delays[name]) <= TARGET_MS) },
  });
  return [
    row('An edit shows on the canvas', ['move', 'delete', 'undo']),
    row('An edit shows in the readings', ['setting']),
  ];
}

export function editRows(): Promise<Row[]> {
  buildEditor();
  return withBrowser(editing);
}
