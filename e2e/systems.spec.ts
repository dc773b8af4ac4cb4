import AxeBuilder from '@axe-core/playwright';
import type { Locator, Page } from '@playwright/test';
import { expect, test } from './testing/browser.ts';
import { card, drag, expectStatus, exported, middleOf, openGraph } from './testing/canvas.ts';
import { openFile } from './testing/upload.ts';

const button = (within: Page | Locator, name: string) => within.getByRole('button', { name, exact: true });
const inspector = (page: Page) => page.getByRole('complementary', { name: 'Inspector' });
const field = (page: Page, label: string) => inspector(page).getByLabel(label, { exact: true });
const unfold = (page: Page, title: string) => inspector(page).locator('summary', { hasText: title }).click();
const label = (page: Page, link: string) => page.locator(`.wire-label[data-link="${link}"]`);
const node = (id: string, kind: string, column: number, row: number, settings = {}) => ({
  id,
  kind,
  position: { x: column * 360, y: row * 240 },
  settings,
});

async function retype(input: Locator, text: string) {
  await input.fill(text);
  await input.press('Enter');
}

async function stepTo(page: Page, tick: number) {
  const clock = page.getByRole('timer');
  for (let now = Number(await clock.getAttribute('data-tick')); now < tick; now++) await button(page, 'Step').click();
  await expect(clock).toHaveAttribute('data-tick', String(tick));
}

async function clickBetween(page: Page, from: string, to: string) {
  const link = page.locator(`.react-flow__edge[data-id="${from}->${to}"] path`).first();
  const { x, y } = await link.evaluate((path: SVGPathElement) => {
    const { x, y } = path.getPointAtLength(path.getTotalLength() / 4).matrixTransform(path.getScreenCTM());
    return { x, y };
  });
  await page.mouse.click(x, y);
}

async function openExample(page: Page, id: string) {
  await page.goto('/');
  await expect(page.locator('.react-flow__node').first()).toBeVisible();
  await openFile(page, `assets/examples/${id}.json`);
}

test('sides: a side limits or bars a link, and turns with its node', async ({ page }) => {
  await openGraph(
    page,
    [node('mains', 'supply', 0, 0, { rate: 30 }), node('load', 'sink', 1, 0, { rate: 30 })],
    [{ from: 'mains', to: 'load', carries: 'energy' }],
  );
  await card(page, 'mains').click();
  await unfold(page, 'Six sides');
  await retype(field(page, 'Limit of right'), 'lots');
  await expect(inspector(page).getByRole('alert')).toBeVisible();
  await retype(field(page, 'Limit of right'), '7');
  await field(page, 'Mode of front').selectOption('Closed');
  await stepTo(page, 1);
  await expect(label(page, 'mains->load')).toContainText('7 E/t');

  await card(page, 'mains').click();
  await page.keyboard.press('r');
  await expect(card(page, 'mains').getByLabel('Energy, east: Closed')).toBeVisible();
  await expect(label(page, 'mains->load')).toContainText('The east side of mains (its front) is closed.');
  await page.keyboard.press('r');
  await stepTo(page, 2);
  await expect(label(page, 'mains->load')).toContainText('30 E/t');
});

test('sides: marks and reasons follow an event that turns a node', async ({ page }) => {
  await openExample(page, 'sides-and-ports');
  await expect(label(page, 'splitter->fan')).toContainText('south side of Splitter (its back) is input only');
  await button(page, 'Run').click();
  await expect(card(page, 'splitter').getByLabel('Faces east')).toBeVisible({ timeout: 20_000 });
  await expect(label(page, 'splitter->lamp')).toContainText('(its front) is closed');
});

test('lookups: a link uses combined ports or one by name, and heat arrives by a fallback port', async ({ page }) => {
  const items = [
    { item: 'raw_iron', count: 1 },
    { item: 'coal', count: 1 },
  ];
  await openGraph(
    page,
    [
      node('chest', 'chest', 0, 0, { items }),
      node('fed', 'furnace', 1, 0),
      node('burner', 'burner', 0, 1, { fuel: items[1] }),
      node('heated', 'furnace', 1, 1, { input: items[0] }),
    ],
    [
      { from: 'chest', to: 'fed', carries: 'item', interval: 1 },
      { from: 'burner', to: 'heated', carries: 'heat' },
    ],
  );
  await card(page, 'heated').click();
  await unfold(page, 'Ports');
  await expect(inspector(page).getByRole('listitem').filter({ hasText: 'Heat in' })).toHaveText(/by fallback\s*1 link/);
  await clickBetween(page, 'chest', 'fed');
  await field(page, 'Receiver’s port').selectOption('input');
  await stepTo(page, 3);
  await expectStatus(page, 'heated', 'working');
  await expectStatus(page, 'fed', 'no-fuel');
  await field(page, 'Receiver’s port').selectOption('All combined');
  await expect(inspector(page)).toContainText('Input and Fuel act as one.');
  await stepTo(page, 5);
  await expectStatus(page, 'fed', 'working');
});

test('carts: two stations make a route, and the cart moves with its cargo in the ledger', async ({ page }) => {
  await openGraph(
    page,
    [
      node('ore', 'chest', 0, 0, { items: [{ item: 'sand', count: 37 }] }),
      node('mine', 'station', 1, 0),
      node('works', 'station', 2, 1),
      node('bin', 'chest', 3, 1),
    ],
    [
      { from: 'ore', to: 'mine', carries: 'item', rate: 64 },
      { from: 'works', to: 'bin', carries: 'item', rate: 64 },
    ],
  );
  await button(page, 'Go to Transport').click();
  await expect(button(page, 'Station')).toBeInViewport();
  await card(page, 'mine').click();
  await card(page, 'works').click({ modifiers: ['Shift'] });
  await button(inspector(page), 'Add a Cart on This Route').click();
  await page.getByRole('tab', { name: 'Ledger' }).click();
  await button(page, 'Run').click();
  await expectStatus(page, 'cart', 'travelling');
  await expect(card(page, 'cart')).toContainText('37');
  await expect(page.getByRole('row', { name: /Sand/ }).getByRole('cell')).toContainText(['37', '0', '0', '0', '37']);
  const rider = page.locator('[data-wagon="cart"]');
  const start = await middleOf(rider);
  await expect.poll(async () => (await middleOf(rider)).x).toBeGreaterThan(start.x + 10);
  await expect(card(page, 'bin')).toContainText('37', { timeout: 20_000 });
});

test('attachments: a field is declared, summed, and kept or lost through a replacement', async ({ page }) => {
  await openGraph(
    page,
    [node('gen', 'generator', 0, 0), { ...node('bat', 'battery', 1, 0, { capacity: 9 }), attachments: { mod: [1] } }],
    [{ from: 'gen', to: 'bat', carries: 'energy' }],
  );
  await unfold(page, 'Custom fields');
  await retype(field(page, 'Add a field'), 'Cost');
  await unfold(page, 'Cost');
  await retype(field(page, 'Default'), '2');
  await field(page, 'Kept').click();
  await card(page, 'bat').click();
  await retype(field(page, 'Cost'), '40.5');
  await field(page, 'Note').fill('<b>Too small</b>');
  await card(page, 'gen').click({ modifiers: ['Shift'] });
  await expect(field(page, 'Total Cost')).toHaveText('42.5');
  await expect(card(page, 'bat').getByLabel('Note: <b>Too small</b>')).toBeVisible();

  await page.keyboard.press('Escape');
  await card(page, 'bat').click();
  await button(inspector(page), 'Reset to Defaults').click();
  await expect(field(page, 'Cost')).toHaveValue('2');
  await expect(field(page, 'Capacity')).not.toHaveValue('9');
  await button(inspector(page), 'Replace').click();
  await button(page.getByRole('dialog'), 'Junction').click();
  const { nodes, links } = await exported(page);
  expect(nodes[1]).toMatchObject({ kind: 'junction', attachments: { mod: [1], note: '<b>Too small</b>' } });
  expect(links).toHaveLength(1);
});

test('computer: its window runs each program, and goes dark without power', async ({ page }) => {
  await openExample(page, 'backup-controller');
  await button(page, 'Screen of Computer').click();
  const screen = page.getByRole('dialog', { name: 'Screen of Computer' });
  const before = await middleOf(screen);
  const bar = await middleOf(screen.getByRole('heading'));
  await drag(page, bar, { x: bar.x - 40, y: bar.y + 280 });
  expect(await middleOf(screen)).toEqual({ x: before.x - 40, y: before.y + 280 });

  await button(screen, 'Rules').click();
  await retype(screen.getByLabel('Level'), '60');
  expect((await new AxeBuilder({ page }).include('.computer-window').analyze()).violations).toEqual([]);
  await button(screen, 'Status').click();
  await stepTo(page, 2);
  await expect(screen.getByRole('listitem')).toHaveText(
    /Battery is below 60%, switch Backup switch on until 80%.*Active/,
  );
  await expectStatus(page, 'generator', 'working');

  await button(screen, 'Home Control').click();
  await screen.getByRole('checkbox', { name: 'Backup switch' }).click();
  await expect(card(page, 'switch').getByRole('switch')).not.toBeChecked();
  await button(screen, 'Monitor').click();
  // The program opens on tick 2, so the battery has lost 5 E and then gained 5.
  await expect(screen.getByRole('listitem').first()).toContainText('500 / 1,000 E');
  await card(page, 'source').getByRole('switch').click();
  await stepTo(page, 3);
  await expect(screen).toContainText('No power');
  await button(screen, 'Close').click();
  await expect(screen).toBeHidden();
});
