import { expect, test } from './testing/browser.ts';
import { card, drag, expectStatus, exported, middleOf, openGraph, socket } from './testing/canvas.ts';
import { chooseInMenu } from './testing/menu.ts';

const at = (x, y) => ({ position: { x, y } });
const button = (page, name) => page.getByRole('button', { name, exact: true });

const NODES = [
  { id: 'well', kind: 'supply', ...at(0, 0), settings: { carries: 'fluid', rate: '1/4' } },
  { id: 'tank', kind: 'tank', ...at(320, 0), settings: { maxExtract: 1 } },
  { id: 'drain', kind: 'sink', ...at(640, 0), settings: { carries: 'fluid', rate: '1/8' } },
  { id: 'gen', kind: 'generator', ...at(320, 200) },
];
const LINKS = [
  { from: 'well', to: 'tank', carries: 'fluid', rate: '1/4' },
  { from: 'tank', to: 'drain', carries: 'fluid', rate: '1/8' },
];

test('rates and fluids are shown in the chosen units everywhere, which are remembered', async ({ page }) => {
  await openGraph(page, NODES, LINKS);
  await button(page, 'Step').click();
  const label = page.locator('[data-link="well->tank"]');
  await expect(label).toHaveText('Water 250 / 250 mB/t');
  await chooseInMenu(page, 'Rates per Second', 'View');
  await chooseInMenu(page, 'Fluids in Buckets', 'View');
  await expect(label).toHaveText('Water 5 / 5 B/s');
  await expect(card(page, 'well')).toContainText('B/s');

  await chooseInMenu(page, 'Rates per Minute', 'View');
  await chooseInMenu(page, 'Fluids in Millibuckets', 'View');
  const readings = page.getByRole('region', { name: 'Readings' });
  await card(page, 'tank').click();
  await expect(readings).toContainText('125 mB');
  await page.getByLabel(/fluid link from Supply/).press('Enter');
  await expect(readings).toContainText('300,000 mB/min');
  await chooseInMenu(page, 'Ledger', 'View');
  await expect(page.getByRole('row', { name: /Water \(mB\)/ })).toContainText('125');

  await page.reload();
  await expect(card(page, 'pump')).toContainText('mB/min');
});

test('one key lays a heap out along its flow, and one undo brings the heap back', async ({ page }) => {
  const heap = NODES.map((node, index) => ({ ...node, ...at(90 - 30 * index, 20 * index) }));
  await openGraph(page, heap, LINKS);
  const worker = page.waitForEvent('worker');
  await page.keyboard.press('l');
  expect((await worker).url()).toContain('layout');
  await expect(button(page, 'Undo')).toBeEnabled();
  const [well, tank, drain] = (await exported(page)).nodes.map(({ position }) => position);
  expect(Math.min(tank.x - well.x, drain.x - tank.x)).toBeGreaterThanOrEqual(320);
  expect([tank.y, drain.y]).toEqual([well.y, well.y]);
  await button(page, 'Undo').click();
  expect((await exported(page)).nodes.map(({ position }) => position)).toEqual(heap.map(({ position }) => position));
});

test('a note is written, moved, changed, saved and deleted', async ({ page }) => {
  await openGraph(page, NODES, LINKS);
  await chooseInMenu(page, 'Add Note', 'Edit');
  await expect(page.getByLabel('Write a note')).toBeFocused();
  await page.keyboard.type('<b>Fill</b> the\ngenerator');
  await page.keyboard.press('Escape');
  const note = page.getByRole('note');
  await expect(note).toHaveText('<b>Fill</b> the generator');
  const [before] = (await exported(page)).notes;
  const middle = await middleOf(note);
  await drag(page, middle, { x: middle.x, y: middle.y - 60 });
  await note.dblclick();
  await page.keyboard.type('!');
  await page.keyboard.press('ControlOrMeta+Enter');
  await page.keyboard.press('ArrowLeft');
  const [after] = (await exported(page)).notes;
  expect(after).toMatchObject({ text: '<b>Fill</b> the\ngenerator!', position: { x: before.position.x - 10 } });
  expect(after.position.y).toBeLessThan(before.position.y);
  await note.press('Delete');
  await expect(note).toHaveCount(0);
  await button(page, 'Undo').click();
  await expect(note).toContainText('generator!');
});

test('a group collapses to one card, moves as one, and is placed again from the library', async ({ page }) => {
  await openGraph(page, NODES, LINKS);
  await button(page, 'Step').click();
  await card(page, 'tank').click();
  await card(page, 'gen').click({ modifiers: ['Shift'] });
  await page.keyboard.press('ControlOrMeta+g');
  await page.getByText('Group 1').dblclick();
  await page.keyboard.type('Cellar\n');
  await button(page, 'Save Cellar to the library').click();
  await button(page, 'Collapse Cellar').click();

  await expect(card(page, 'gen')).toHaveCount(0);
  await expect(card(page, 'tank')).toHaveAccessibleName('Cellar, group of 2 nodes, Generator: No fuel');
  await expectStatus(page, 'tank', 'no-fuel');
  await expect(card(page, 'tank').locator('.socket')).toHaveCount(2);
  await expect(socket(page, 'tank', 'fluid', 'right')).toHaveClass(/linked/);
  await expect(page.locator('[data-link="tank->drain"]')).toHaveText('Water 125 / 125 mB/t');
  await expect(page.getByRole('timer')).toHaveAttribute('data-tick', '1');

  await page.keyboard.press('Escape');
  const middle = await middleOf(card(page, 'tank'));
  await drag(page, middle, { x: middle.x, y: middle.y + 50 });
  const { nodes, groups } = await exported(page);
  expect(groups).toEqual([{ id: 'group-1', label: 'Cellar', collapsed: true, nodes: ['tank', 'gen'] }]);
  expect(nodes[1].position.y).toBeGreaterThan(0);
  expect(nodes[3].position.y - nodes[1].position.y).toBe(200);
  await page.keyboard.press('g');
  await expect(card(page, 'gen')).toBeVisible();
  await page.keyboard.press('ControlOrMeta+Shift+g');
  await expect(page.locator('.group-frame')).toHaveCount(0);

  const other = await page.context().newPage();
  await openGraph(other, [NODES[1]]);
  await button(other, 'Cellar').click();
  expect((await exported(other)).groups).toMatchObject([{ label: 'Cellar', nodes: ['tank-2', 'gen'] }]);
  await button(other, 'Remove Cellar').click();
  await button(other, 'Remove?').click();
  await expect(page.getByRole('region', { name: 'My groups' })).toHaveCount(0);
});
