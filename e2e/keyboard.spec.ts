import type { Page } from '@playwright/test';
import { expect, test } from './testing/browser.ts';
import { card, expectStatus, exported, middleOf, openGraph } from './testing/canvas.ts';
import { field } from './testing/editor.ts';

const at = (column: number, row: number) => ({ x: column * 320, y: row * 180 });
const NODES = [
  { id: 'gen', kind: 'generator', label: 'Dynamo', position: at(0, 0) },
  { id: 'cell', kind: 'battery', label: 'Cell', position: at(1, 0) },
  { id: 'spare', kind: 'battery', label: 'Spare', position: at(1, 1) },
  { id: 'pc', kind: 'computer', position: at(0, 1) },
];
const LINKS = [{ id: 'main', from: 'gen', to: 'cell', carries: 'energy' }];

/** Presses keys, given with spaces between them, without waiting for the screen. Text in quotes is typed. */
async function keys(page: Page, script: string): Promise<number> {
  let count = 0;
  for (const [key, text] of script.matchAll(/"([^"]*)"|\S+/g)) {
    if (text === undefined) await page.keyboard.press(key.replace('Mod', 'ControlOrMeta'));
    else await page.keyboard.type(text);
    count += text?.length ?? 1;
  }
  return count;
}

const selected = (page: Page) => page.locator('.react-flow__node.selected');
const options = (page: Page) => page.getByRole('dialog').getByRole('option');
const item = (page: Page, name: string) => page.getByRole('menuitem', { name, exact: true });

test('a factory of 15 nodes is built, set up and run by keyboard alone', async ({ page }) => {
  await page.goto('/');
  await expect(page.locator('.react-flow__node').first()).toBeVisible();
  const steps = [
    'Mod+k "new" Enter',
    // Energy
    'a "coal g" Enter  Shift+A "bat" Enter  Shift+A "jun" Enter',
    // Ore to plates
    'Shift+A "grin" Enter  Shift+A "electric f" Enter  Shift+A "comp" Enter  Shift+A "che" Enter',
    'Mod+f "jun" Enter  c "elec" Enter  c "comp" Enter',
    'Mod+f "grin" Enter  Shift+A "item su" Enter  Enter Tab Enter "iron ore" Enter',
    // Water to steam to energy
    'Mod+f "jun" Enter  Shift+A "electric p" Enter  Shift+A "tan" Enter  Shift+A "boi" Enter  Shift+A "coal b" Enter',
    'Mod+ArrowRight  Shift+A "ste" Enter  c "bat" Enter',
    'Mod+f "bat" Enter  Shift+A "sol" Enter  Mod+ArrowRight  Shift+A "char" Enter',
    'l Space',
  ];
  let count = 0;
  for (const step of steps) {
    count += await keys(page, step);
    if (step === steps[0]) await expect(page.getByText('Build a factory')).toBeVisible();
  }
  test.info().annotations.push({ type: 'keys', description: String(count) });
  await expect(page.getByRole('timer')).not.toHaveAttribute('data-tick', '0');
  const { nodes, links } = await exported(page);
  expect(nodes).toHaveLength(15);
  expect(links).toHaveLength(17);
  expect(nodes).toContainEqual(
    expect.objectContaining({ settings: { carries: 'item', resource: 'minecraft:iron_ore' } }),
  );
  for (const id of ['machine', 'turbine']) await expectStatus(page, id, 'working');
});

test('keys walk over nodes and links, and link, nudge, rename, set and delete', async ({ page }) => {
  await openGraph(page, NODES, LINKS);
  await keys(page, '/ "dyn" Enter');
  await expect(card(page, 'gen')).toBeFocused();
  for (const [key, id] of [
    ['Mod+ArrowRight', 'cell'],
    ['Alt+ArrowDown', 'spare'],
    ['Alt+ArrowLeft', 'pc'],
    ['Alt+ArrowUp', 'gen'],
  ]) {
    await keys(page, key);
    await expect(card(page, id)).toBeFocused();
    await expect(selected(page)).toHaveAttribute('data-id', id);
  }
  await keys(page, 'c "spa" Enter e');
  await expect(page.locator('.react-flow__edge:focus')).toHaveAccessibleName(/from Dynamo to Cell/);
  await keys(page, 'e');
  await expect(page.locator('.react-flow__edge:focus')).toHaveAccessibleName(/from Dynamo to Spare/);
  await keys(page, 'Shift+E Delete / "spa" Enter Mod+ArrowLeft F2 "Engine" Enter ArrowUp Alt+ArrowRight Enter');
  await expect(field(page, 'Starting energy')).toBeFocused();
  await keys(page, '"5k" Enter Escape');
  await expect(card(page, 'cell')).toBeFocused();
  await keys(page, 'Alt+Shift+ArrowDown');
  await expect(selected(page)).toHaveCount(2);
  const { nodes, links } = await exported(page);
  expect(links).toMatchObject([{ from: 'gen', to: 'spare', carries: 'energy' }]);
  expect(nodes.slice(0, 2)).toMatchObject([
    { label: 'Engine', position: { x: 0, y: -10 } },
    { position: at(1, 0), settings: { energy: 5000 } },
  ]);

  await keys(page, '/ "pc" Enter Mod+k "show scr" Enter F6');
  const screen = page.getByRole('dialog', { name: 'Screen of pc' });
  const before = await middleOf(screen);
  await keys(page, 'ArrowLeft ArrowDown');
  expect(await middleOf(screen)).toEqual({ x: before.x - 20, y: before.y + 20 });
  await keys(page, 'Escape');
  await expect(screen).toBeHidden();
});

test('the palette runs a command, and the sheet lists its keys', async ({ page }) => {
  await openGraph(page, NODES, LINKS);
  await keys(page, 'Mod+k "undo" Enter');
  await expect(page.getByRole('option', { name: /Undo/ })).toBeDisabled();
  await keys(page, 'Mod+a "rates per" ArrowDown Enter Mod+k');
  await expect(options(page).first()).toHaveText(/Rates per Second.*on/);
  await keys(page, 'Escape ?');
  const sheet = page.getByRole('dialog', { name: 'Keyboard shortcuts' });
  await expect(sheet).toContainText(/Run or PauseSpace/);
  await expect(sheet).toContainText(/Find Node(Ctrl\+|⌘)F/);
});

test('a node is found among 10,000, and inside a collapsed group', async ({ page }) => {
  await openGraph(page, NODES);
  await keys(page, '/ "cell" Enter Alt+Shift+ArrowDown Mod+g F2 "Bank" Enter g Escape');
  await expect(page.locator('.card.folded')).toContainText('Bank');
  await keys(page, '/ "spare"');
  await expect(options(page)).toHaveText(/Spare.*Battery in Bank/);
  await keys(page, 'Enter');
  await expect(card(page, 'spare')).toBeFocused();
  await expect(selected(page)).toHaveCount(1);

  const many = Array.from({ length: 10_000 }, (_, n) => ({
    id: `n${n}`,
    kind: 'battery',
    label: `Cell ${n}`,
    position: at(n % 100, Math.floor(n / 100)),
  }));
  const other = await page.context().newPage();
  await openGraph(other, many);
  await keys(other, 'Mod+f "cell 8765" Enter');
  await expect(card(other, 'n8765')).toBeFocused();
  await expect(card(other, 'n8765')).toBeInViewport();
  await keys(other, 'c "cell 12" Enter');
  expect((await exported(other)).links).toMatchObject([{ from: 'n8765', to: 'n12' }]);
});

test('nodes, links, groups and the bare canvas each have a context menu', async ({ page }) => {
  await openGraph(page, NODES, LINKS);
  const rightClick = async ({ x, y }: { x: number; y: number }) => page.mouse.click(x, y, { button: 'right' });
  await rightClick(await middleOf(card(page, 'cell')));
  await item(page, 'Rename…').click();
  await keys(page, '"Store" Enter');
  await expect(card(page, 'cell')).toContainText('Store');

  await rightClick(await middleOf(page.locator('.react-flow__edge')));
  await expect(item(page, 'Rename…')).toBeHidden();
  await item(page, 'Delete').click();
  await expect(page.locator('.react-flow__edge')).toHaveCount(0);

  await keys(page, '/ "store" Enter Alt+Shift+ArrowDown Mod+g Escape');
  await rightClick(await middleOf(page.locator('.group-frame')));
  await item(page, 'Ungroup').click();
  await expect(page.locator('.group-frame')).toHaveCount(0);

  await rightClick(await middleOf(card(page, 'spare')));
  await item(page, 'Align').click();
  await expect(item(page, 'Align Left')).toBeVisible();
  await item(page, 'Duplicate').click();
  await expect(page.locator('.react-flow__node')).toHaveCount(6);
  await keys(page, 'Mod+z');

  await rightClick({ x: 300, y: 70 });
  await item(page, 'Add Node…').click();
  await keys(page, '"tank" Enter');
  await expect(selected(page)).toContainText('Tank');

  await keys(page, '/ "store" Enter Shift+F10');
  await expect(page.getByRole('menu')).toBeVisible();
  await keys(page, 'Escape');
  await expect(card(page, 'cell')).toBeFocused();
  await keys(page, 'Shift+F10');
  await page.getByRole('menuitemcheckbox', { name: 'Pin Chart' }).press('Enter');
  expect(await exported(page)).toMatchObject({ pins: [{ node: 'cell', reading: 'energy' }] });
});
