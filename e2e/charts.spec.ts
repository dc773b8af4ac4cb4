import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { expect, test } from './testing/browser.ts';
import { card, drag, exported, middleOf, openGraph } from './testing/canvas.ts';
import { downloadBy, textOf } from './testing/download.ts';
import { button, field, retype } from './testing/editor.ts';

const NODES = [
  { id: 'feed', kind: 'supply', label: '=Plant', position: { x: 0, y: 0 }, settings: { rate: 40 } },
  { id: 'hub', kind: 'junction', label: 'Hub', position: { x: 300, y: 0 } },
  { id: 'load', kind: 'sink', label: 'Press', position: { x: 600, y: 0 }, settings: { rate: 20 } },
  { id: 'bat', kind: 'battery', label: 'Reserve', position: { x: 600, y: 160 } },
];
const LINKS = [
  { from: 'feed', to: 'hub', carries: 'energy', loss: 25 },
  { from: 'hub', to: 'load', carries: 'energy' },
  { from: 'hub', to: 'bat', carries: 'energy' },
  { from: 'bat', to: 'hub', carries: 'energy' },
];

const tab = (page: Page, name: string) => page.getByRole('tab', { name });
const tickOf = async (page: Page) => Number(await page.getByRole('timer').getAttribute('data-tick'));
const energy = (amount: number) => `${amount.toLocaleString('en-US')} E`;

/** Runs past a tick, pauses, and says where it stopped. */
async function runPast(page: Page, tick: number): Promise<number> {
  await button(page, 'Run').click();
  await expect.poll(() => tickOf(page)).toBeGreaterThan(tick);
  await button(page, 'Pause').click();
  await expect(button(page, 'Run')).toBeVisible();
  return tickOf(page);
}

async function expectAccessibleDock(page: Page): Promise<void> {
  const { violations } = await new AxeBuilder({ page }).include('.dock').analyze();
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
}

async function pin(page: Page, id: string, reading: string): Promise<void> {
  await card(page, id).click({ position: { x: 60, y: 14 } });
  await button(page, 'Pin').click();
  await page.getByRole('menuitemcheckbox', { name: reading }).click();
}

async function exportedCsv(page: Page): Promise<string[]> {
  const text = await textOf(await downloadBy(page, () => button(page, 'Export CSV').click()));
  return text.trimEnd().split('\r\n');
}

test('a reading pinned mid-run is charted from the start, scrubs the run, and exports', async ({ page }) => {
  await openGraph(page, NODES, LINKS);
  const end = await runPast(page, 44);
  await pin(page, 'bat', 'Energy held');
  await pin(page, 'feed', 'Rate');
  const chart = page.getByRole('figure', { name: 'Reserve: Energy held' });
  const value = chart.locator('[data-value="run"]');
  await page.mouse.move(600, 20);
  await expect(value).toHaveText(energy(10 * end));
  expect(await exported(page)).toMatchObject({ pins: [{ node: 'bat', reading: 'energy' }, { node: 'feed' }] });

  const area = await page.locator('.chart-scrub').boundingBox();
  const at = (tick: number) => ({ x: area.x + (area.width * tick) / end, y: area.y + 30 });
  await page.mouse.move(at(7).x, at(7).y);
  await expect(value).toHaveText('70 E');
  await drag(page, at(30), at(12));
  await expect.poll(() => tickOf(page)).toBe(12);

  const lines = await exportedCsv(page);
  expect(lines.slice(0, 3)).toEqual([
    "tick,seconds,Reserve: Energy held (E),'=Plant: Rate (E/t)",
    '0,0,0,0',
    '1,0.05,10,40',
  ]);
  expect(lines).toHaveLength(end + 2);

  await button(page, 'Show less time').click();
  await expect(button(page, 'Show the whole run')).toBeEnabled();
  await retype(field(page, 'Rate'), '80');
  await button(page, 'Step').click();
  await expect(value).toHaveText('152 E');
  await expect(button(page, 'Show the whole run')).toBeDisabled();
  expect((await exportedCsv(page)).slice(-2)).toEqual(['12,0.6,120,40', '13,0.65,152,80']);

  await button(page, 'Unpin Reserve: Energy held').click();
  await expect(chart).toBeHidden();
  await page.keyboard.press('ControlOrMeta+z');
  await expect(value).toHaveText('152 E');
});

test('the ledger and the energy flow agree, and the next run is seen against a baseline', async ({ page }) => {
  await openGraph(page, NODES, LINKS);
  const end = await runPast(page, 10);
  await tab(page, 'Energy Flow').click();
  const dock = page.getByRole('tabpanel');
  const [made, used, lost] = [40, 20, 10].map((rate) => energy(rate * end));
  await expect(dock).toContainText(`Made ${made} = Used ${used} + Lost ${lost} + Into stores ${lost}`);
  await expectAccessibleDock(page);
  await button(dock, 'Now').click();
  await button(dock, 'Press 20 E/t').click();
  await expect(field(page, 'Name')).toHaveValue('Press');

  await tab(page, 'Ledger').click();
  const cells = (name: RegExp) => dock.getByRole('row', { name }).getByRole('cell');
  await expect(cells(/^Energy/)).toHaveText(['0', ...[made, used, lost, lost].map((text) => text.slice(0, -2))]);
  await expect(cells(/^Now, E\/t/)).toHaveText(['', '40', '20', '10', '+10']);

  await button(dock, 'Keep as Baseline').click();
  await expect(button(dock, 'Drop the baseline')).toBeVisible();
  expect(await exported(page)).toMatchObject({ baseline: { ticks: end } });
  await button(page, 'Reset').click();
  await retype(field(page, 'Rate'), '25');
  await button(page, 'Step').click();
  await button(page, 'Step').click();
  await expect(cells(/^Against baseline/)).toHaveText(['', 'same', '+10 (+25%)', 'same', '−10 (−50%)']);
  await pin(page, 'load', 'Rate');
  await page.mouse.move(600, 20);
  await expect(dock.locator('[data-value]')).toHaveText(['25 E/t', '20 E/t']);
  await expectAccessibleDock(page);
  await button(dock, 'Drop the baseline').click();
  await expect(dock.locator('[data-value]')).toHaveText(['25 E/t']);
});

test('the dock resizes, remembers it, and its tabs fit a small window', async ({ page }) => {
  await page.setViewportSize({ width: 1024, height: 640 });
  await page.goto('/');
  await tab(page, 'Charts').click();
  expect(await page.locator('.dock-bar').evaluate((bar) => bar.scrollWidth - bar.clientWidth)).toBe(0);
  const height = async () => (await page.getByRole('tabpanel').boundingBox()).height;
  const before = await height();
  const grip = page.getByRole('separator', { name: 'Dock height' });
  const from = await middleOf(grip);
  await drag(page, from, { x: from.x, y: from.y - 100 });
  expect(Math.abs((await height()) - before - 100)).toBeLessThan(3);
  const dragged = await height();
  await grip.press('ArrowDown');
  await page.reload();
  expect(await height()).toBe(dragged - 24);
});
