import { readFile } from 'node:fs/promises';
import { expect, test } from './testing/browser.ts';
import { card, drag, expectStatus, exported, middleOf, openGraph } from './testing/canvas.ts';
import { downloadBy, keepIn } from './testing/download.ts';
import { button } from './testing/editor.ts';
import { chooseInMenu } from './testing/menu.ts';

const recipe = (name, type, ticks, inputs, outputs) => ({
  id: `lab:${name.toLowerCase().replace(' ', '_')}`,
  name: `${name} (${type})`,
  type: `lab:${type.toLowerCase()}`,
  ticks,
  energy: 4,
  inputs,
  outputs,
});
const item = (id, count = 1) => ({ item: `lab:${id}`, count });
const recipes = [
  recipe('Copper Plate', 'Press', 100, [item('copper_ingot')], [item('copper_plate')]),
  recipe('Copper Wire', 'Wiremill', 100, [item('copper_plate')], [item('copper_wire', 2)]),
  recipe('Coil', 'Assembler', 50, [item('copper_wire', 4), item('iron_rod')], [item('coil')]),
];
const machine = (id, name, x, y, count = 1) => ({
  id,
  kind: 'machine',
  position: { x, y },
  settings: { recipe: `lab:${name}`, count },
});
const HEAP = [
  machine('coil', 'coil', 0, 0),
  machine('wire', 'copper_wire', 0, 220, 2),
  machine('plate', 'copper_plate', 340, 100),
];

const row = (page, id, name) => card(page, id).locator('.card-row', { hasText: name });
const rowSocket = (page, id, name) => card(page, id).locator(`.socket[data-label="${name}"]`);
const foldPanels = async (page) => {
  for (const key of ['b', 'i']) await page.keyboard.press(`ControlOrMeta+${key}`);
};

async function runFor(page, ticks) {
  await page.getByLabel('Speed').selectOption('2000');
  await button(page, 'Run').click();
  await expect
    .poll(async () => Number(await page.getByRole('timer').getAttribute('data-tick')), { timeout: 30_000 })
    .toBeGreaterThan(ticks);
  await button(page, 'Pause').click();
}

async function tidy(page) {
  await page.keyboard.press('l');
  await expect(page.locator('.spoken-changes')).toContainText('Done: Tidy Layout', { timeout: 30_000 });
}

test('a heap of machines is powered, fed and laid out, and then reads as its recipes, on screen and exported', async ({
  page,
}) => {
  await openGraph(page, HEAP, [], { recipes });
  await foldPanels(page);
  await button(page, 'Step').click();
  await expect(row(page, 'coil', 'Iron Rod')).toHaveAttribute('data-mark', 'short');
  await expect(card(page, 'wire').locator('.card-machine')).toHaveText('Wiremill × 2');

  for (const key of ['Shift+P', 'Shift+F']) await page.keyboard.press(key);
  await tidy(page);
  await runFor(page, 4000);
  await expect(page.locator('[data-link="wire->coil"]')).toHaveText('Copper Wire 24/min');
  await expect(row(page, 'wire', 'Copper Wire')).toContainText('24/min');
  await expect(card(page, 'wire')).toContainText('50% busy');

  await row(page, 'coil', 'Copper Wire').hover();
  await expect(page.locator('[data-layer=thing]')).toHaveAttribute('data-lit', 'lab:copper_wire');

  await button(page, 'Rates and links shown').click();
  await page.getByRole('menuitemcheckbox', { name: 'Show Energy Links' }).click();
  await expect(page.locator('.wire[data-medium=energy]')).toHaveCount(0);
  await card(page, 'coil').click();
  await expect(page.locator('.wire[data-medium=energy]')).toHaveCount(1);
  expect(await exported(page)).toMatchObject({ hiddenMedia: ['energy'], routes: { length: 7 } });

  const shown = await card(page, 'wire').locator('.card-drawing').textContent();
  const svg = await keepIn(test.info().outputDir, await downloadBy(page, () => chooseInMenu(page, 'Export SVG…')));
  expect(await readFile(svg, 'utf8')).not.toContain('var(');
  await page.goto(`file://${svg}`);
  await expect(page.locator('[data-node=wire]')).toContainText(shown);
  await expect(page.locator('[data-node=wire] svg path[fill="#e0793f"]')).toHaveCount(3);
});

test('a drag from a row offers the recipes that use or make its thing', async ({ page }) => {
  await openGraph(page, [machine('wire', 'copper_wire', 0, 0)], [], { recipes });
  await foldPanels(page);
  for (const [name, across, offered] of [
    ['Copper Wire', 150, 'Coil (Assembler)'],
    ['Copper Plate', -150, 'Copper Plate (Press)'],
  ]) {
    await page.keyboard.press('f');
    const from = await middleOf(rowSocket(page, 'wire', name));
    await drag(page, from, { x: from.x + across, y: from.y });
    await expect(page.getByRole('dialog').getByRole('option').first()).toContainText(offered);
    await page.keyboard.press('Enter');
  }
  expect((await exported(page)).links).toMatchObject([
    { from: 'wire', to: 'assembler' },
    { from: 'press', to: 'wire' },
  ]);
});

test('a fed, fuelled and emptied smelter of eight furnaces takes at most 12 gestures', async ({ page }) => {
  await page.goto('/?blank');
  let gestures = 0;
  const gesture = (action: Promise<unknown>) => action.then(() => gestures++);
  const choose = async (text) => {
    if (text) await gesture(page.keyboard.type(text));
    await gesture(page.keyboard.press('Enter'));
  };
  const pullOut = async (id, port, across) => {
    const socket = card(page, id).locator(`.socket[data-port="${port}"]`);
    await socket.hover();
    const from = await middleOf(socket);
    await gesture(drag(page, from, { x: from.x + across, y: from.y }));
  };
  await expect(page.locator('.empty-hint')).toBeVisible();
  await gesture(page.keyboard.press('a'));
  await choose('8 furnaces');
  await pullOut('furnace-3', 'input', -130);
  await choose('raw iron');
  await pullOut('furnace-5', 'fuel', -130);
  await choose('');
  await pullOut('furnace-4', 'output', 130);
  await choose('chest');
  expect(gestures).toBeLessThanOrEqual(12);

  expect((await exported(page)).links).toHaveLength(24);
  await runFor(page, 450);
  await expect(page.locator('.card[data-status=working]', { hasText: 'Iron Ingot' })).toHaveCount(8);
  await expect(page.locator('.card-tag', { hasText: 'Coal supply' })).toHaveCount(8);
  await expect(card(page, 'chest').locator('.card-figure')).not.toHaveText(/^0 /);
});

test('a closed group is a card of its inputs and outputs, which is linked to, entered, and dragged from the library', async ({
  page,
}) => {
  const chest = {
    id: 'ingots',
    kind: 'chest',
    position: { x: -400, y: 0 },
    settings: { items: [item('copper_ingot', 64)] },
  };
  const nodes = [chest, machine('plate', 'copper_plate', 0, 0), machine('wire', 'copper_wire', 400, 0)];
  const groups = [
    { id: 'shop', label: 'Wire shop', collapsed: true, nodes: ['wire'] },
    { id: 'bay', label: 'Press bay', parent: 'shop', nodes: ['plate'] },
  ];
  await openGraph(page, nodes, [{ from: 'plate', to: 'wire', carries: 'item' }], { recipes, groups });
  await expect(card(page, 'plate').locator('.card-row')).toHaveText([/Copper Ingot/, /Copper Wire/]);
  await drag(page, card(page, 'ingots').locator('.socket[data-direction=out]'), card(page, 'plate'));
  await page.keyboard.press('Shift+P');
  await runFor(page, 500);
  await expectStatus(page, 'plate', /working|starved/);
  await expect(card(page, 'plate').locator('.card-machine')).toContainText('2 nodes, uses');

  await card(page, 'plate').dblclick();
  const path = page.getByRole('navigation', { name: 'Inside a group' });
  await expect(path).toContainText('Wire shop');
  await expect(page.locator('.react-flow__node')).toHaveCount(2);
  await expect(card(page, 'plate').locator('.card-tag', { hasText: 'Chest' })).toBeVisible();
  await page.keyboard.press('a');
  await page.keyboard.type('lamp');
  await expect(page.getByRole('dialog').getByRole('option', { name: /^Sink/ })).toBeVisible();
  await page.keyboard.press('Enter');
  await button(path, 'Whole factory').click();
  await expect(card(page, 'plate').locator('.card-machine')).toContainText('3 nodes');

  await card(page, 'plate').click();
  await chooseInMenu(page, 'Save Group to Library', 'Edit');
  const { x, y } = await middleOf(card(page, 'plate'));
  await drag(page, button(page.getByRole('region', { name: 'My groups' }), 'Wire shop'), { x, y: y + 200 });
  await expect(page.locator('.card.folded')).toHaveCount(2);
  expect((await exported(page)).groups.slice(2)).toMatchObject([
    { label: 'Wire shop' },
    { label: 'Press bay', parent: 'group-1' },
  ]);
});
