import { writeFile } from 'node:fs/promises';
import AxeBuilder from '@axe-core/playwright';
import type { Locator, Page } from '@playwright/test';
import { expect, test } from './testing/browser.ts';
import { card, drag, exported, middleOf, openGraph, socket } from './testing/canvas.ts';
import { downloadByKeys, textOf } from './testing/download.ts';
import { chooseBy, jsonFile } from './testing/upload.ts';

const button = (within: Page | Locator, name: string) => within.getByRole('button', { name, exact: true });
const inspector = (page: Page) => page.getByRole('complementary', { name: 'Inspector' });
const field = (page: Page, label: string) => inspector(page).getByLabel(label, { exact: true });
const reading = (page: Page, name: string) => page.locator(`.live-figures dt:text-is("${name}") + dd`);

async function retype(input: Locator, text: string) {
  await input.click();
  await input.press('ControlOrMeta+a');
  await input.pressSequentially(text);
  await input.press('Enter');
}

async function pick(page: Page, picker: Locator, search: string) {
  await picker.click();
  await page.getByPlaceholder('Search, or type an id').pressSequentially(search);
  await page.keyboard.press('Enter');
}

test('a new user sees an example run, then builds a factory and reads its exact figures', async ({ page }) => {
  await page.goto('/');
  const clock = page.getByRole('timer');
  await expect(clock).not.toHaveAttribute('data-tick', '0');
  await button(page, 'Menu').click();
  await page.getByRole('menuitem', { name: 'New', exact: true }).click();
  await expect(page.getByRole('heading', { name: 'Build a factory' })).toBeVisible();

  const hint = await middleOf(button(page, 'Start from an example'));
  await drag(page, button(page, 'Module'), hint);
  await expect(card(page, 'module')).toBeVisible();
  await page.keyboard.press('ControlOrMeta+z');

  await page.getByLabel('Search nodes').pressSequentially('batt');
  await page.keyboard.press('Enter');
  await expect(card(page, 'battery')).toBeVisible();
  await button(page, 'Generator').dragTo(page.locator('.app-stage'), { targetPosition: { x: 130, y: 120 } });
  await pick(page, field(page, 'Item'), 'coal');
  await drag(page, socket(page, 'generator', 'energy', 'right'), socket(page, 'battery', 'energy', 'left'));
  await card(page, 'battery').click();

  await button(page, 'Step').click();
  await page.keyboard.press('.');
  await expect(clock).toHaveAttribute('data-tick', '2');
  await expect(reading(page, 'Energy')).toHaveText('20 E');

  await page.getByLabel('Speed').selectOption('Fastest');
  await button(page, 'Run').click();
  await expect(reading(page, 'Energy')).toHaveText('4,000 E');
  await page.keyboard.press('Space');
  await expect(button(page, 'Run')).toBeVisible();
  await page.getByRole('tab', { name: 'Ledger' }).click();
  await expect(page.getByRole('row', { name: /^Energy/ }).getByRole('cell')).toHaveText([
    '0',
    '4,000',
    '0',
    '0',
    '4,000',
  ]);

  await retype(field(page, 'Capacity'), '8k');
  await expect(field(page, 'Capacity')).toHaveValue('8000');
  await expect(reading(page, 'Energy')).toHaveText('4,000 E');
  await button(page, 'Reset').click();
  await expect(reading(page, 'Energy')).toHaveText('0 E');

  await page.keyboard.press('Delete');
  await expect(card(page, 'battery')).toHaveCount(0);
  await button(page, 'Undo').click();
  expect((await exported(page)).links).toHaveLength(1);
});

test('fields take typed amounts, refuse bad ones with a reason, and edit lists and many nodes', async ({ page }) => {
  await openGraph(
    page,
    [
      { id: 'tank', kind: 'tank', position: { x: 0, y: 0 } },
      { id: 'chest', kind: 'chest', position: { x: 280, y: 0 } },
      { id: 'small', kind: 'battery', position: { x: 0, y: 200 }, settings: { capacity: 100 } },
      { id: 'large', kind: 'battery', position: { x: 280, y: 200 } },
    ],
    [{ from: 'small', to: 'large', carries: 'energy' }],
  );

  await card(page, 'tank').click();
  const capacity = field(page, 'Capacity');
  await retype(capacity, '162.5');
  await retype(capacity, '1,000');
  await expect(inspector(page).getByRole('alert')).toContainText('could mean 1000 or 1');
  await capacity.press('Tab');
  await expect(capacity).toHaveValue('162.5');
  await retype(field(page, 'Starting amount'), '200');
  await expect(field(page, 'Starting amount')).toHaveAccessibleDescription(/more than the capacity/);
  await retype(field(page, 'Starting amount'), '1 1/3');
  await expect(reading(page, 'Water')).toHaveText('1 1/3 B');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(field(page, 'Starting amount')).toHaveValue('0');

  await expect(field(page, 'Takes only')).toHaveCount(0);
  await inspector(page).getByText('Advanced').click();
  await pick(page, field(page, 'Takes only'), 'lava');
  await retype(field(page, 'Temperature'), '350');
  await button(page, 'Add Side').click();
  await field(page, 'Mode').selectOption('Closed');
  await field(page, 'Name').fill('<img src=x onerror=alert(1)>');

  await card(page, 'chest').click();
  await inspector(page).getByRole('button', { name: /^Add / }).first().click();
  await pick(page, field(page, 'Item'), 'iron ingot');
  await retype(field(page, 'Count'), '70');
  await expect(reading(page, 'Iron Ingot')).toHaveText('70');

  await card(page, 'small').click();
  await card(page, 'large').click({ modifiers: ['Shift'] });
  await expect(capacity).toHaveAttribute('placeholder', 'Mixed');
  await retype(capacity, '1e3');

  const [from, to] = [
    await card(page, 'small').boundingBox(),
    await socket(page, 'large', 'energy', 'left').boundingBox(),
  ];
  await page.mouse.click((from.x + from.width + to.x) / 2, to.y + to.height / 2);
  await retype(field(page, 'Rate'), '640/s');

  expect(await exported(page)).toMatchObject({
    nodes: [
      {
        label: '<img src=x onerror=alert(1)>',
        settings: { filter: ['minecraft:lava'], properties: { temperature: 350 }, sides: [{ mode: 'closed' }] },
      },
      { settings: { items: [{ item: 'minecraft:iron_ingot', count: 70 }] } },
      { settings: { capacity: 1000 } },
      { settings: { capacity: 1000 } },
    ],
    links: [{ rate: 32 }],
  });
});

test('changes are never lost without a question, and a bad file leaves them alone', async ({ page }, testInfo) => {
  const dialog = page.getByRole('dialog');
  const choose = async (text: string | Buffer, ask: () => Promise<void>) => {
    await chooseBy(page, ask, jsonFile('mine.json', text));
  };
  await openGraph(page, [{ id: 'cell', kind: 'battery', colour: 'red' }]);
  await expect(page.getByRole('alert')).toContainText('colour');
  await button(page, 'Dismiss warnings').click();

  await button(page, 'Tank').click();
  await expect(page).toHaveTitle(/^• /);
  await page.keyboard.press('ControlOrMeta+z');
  await expect(page).not.toHaveTitle(/^• /);
  await page.keyboard.press('ControlOrMeta+Shift+z');

  await button(page, 'Open').click();
  await page.keyboard.press('Escape');
  await expect(dialog).toHaveCount(0);
  await button(page, 'Open').click();
  await choose('{"format":"tickworks","version":1,\n"nodes":[{"id":"a","kind":"batery"}]}', () =>
    button(dialog, 'Don’t Save').click(),
  );
  await expect(dialog).toContainText(/line 2.*battery/);
  await button(dialog, 'OK').click();
  await expect(card(page, 'tank')).toBeVisible();
  await expect(page).toHaveTitle(/^• /);

  await card(page, 'tank').click();
  await field(page, 'Name').pressSequentially('Still typing');
  const saved = await textOf(await downloadByKeys(page, 'ControlOrMeta+s'));
  expect(JSON.parse(saved).nodes).toMatchObject([{ colour: 'red' }, { label: 'Still typing' }]);
  await expect(page).not.toHaveTitle(/^• /);

  await button(page, 'Examples').click();
  await dialog.getByRole('button', { name: /A thin cable/ }).click();
  await page.getByRole('tab', { name: 'Checks' }).click();
  await expect(page.getByRole('tabpanel')).toContainText(/(\d+) of \1 hold/);
  await card(page, 'plant').click();
  await retype(field(page, 'Rate'), '1');
  await expect(page.getByRole('tabpanel')).toContainText('Fails: expected');
  await button(page, 'Undo').click();

  await choose(saved, () => button(page, 'Open').click());
  await expect(card(page, 'tank')).toContainText('Still typing');

  const dropped = testInfo.outputPath('dropped.json');
  await writeFile(dropped, saved);
  const devTools = await page.context().newCDPSession(page);
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
    await devTools.send('Input.dispatchDragEvent', {
      type,
      x: 600,
      y: 300,
      data: { items: [], files: [dropped], dragOperationsMask: 1 },
    });
  }
  await expect(page).toHaveTitle(/^dropped.json/);
});

test('the panels fit a small window, pass axe in both themes, and are remembered', async ({ page }) => {
  await page.setViewportSize({ width: 1024, height: 640 });
  await openGraph(page, [{ id: 'cell', kind: 'battery', settings: { energy: 5 } }]);
  await card(page, 'cell').click();
  await page.getByRole('tab', { name: 'Ledger' }).click();
  await expect(button(page, 'Inspector')).toBeInViewport({ ratio: 1 });
  for (const theme of ['light', 'dark']) {
    await expect(page.locator('html')).toHaveAttribute('data-theme', theme);
    const { violations } = await new AxeBuilder({ page }).exclude('.app-stage').analyze();
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
    if (theme === 'light') await button(page, 'Dark Theme').click();
  }
  await button(page, 'Library').click();
  await page.reload();
  await expect(page.getByRole('tabpanel', { name: 'Ledger' })).toBeVisible();
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await expect(page.getByLabel('Search nodes')).toHaveCount(0);
});
