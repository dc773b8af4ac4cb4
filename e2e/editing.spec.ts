import type { Locator, Page } from '@playwright/test';
import { readScenario, Simulation } from '../core/index.ts';
import { expect, test } from './testing/browser.ts';
import { card, drag, exported, middleOf, openGraph, type Point, pull, socket } from './testing/canvas.ts';
import { button, field, retype } from './testing/editor.ts';
import { chooseInMenu } from './testing/menu.ts';

const node = (id: string, kind: string, x: number, y: number, settings?: object) => ({
  id,
  kind,
  position: { x, y },
  settings,
});
const cards = (page: Page) => page.locator('.react-flow__node');
const search = (page: Page) => page.getByRole('dialog', { name: 'Add a node' });
const choice = (page: Page, name: string | RegExp) =>
  search(page).locator('.choice-words > span').getByText(name, { exact: true });
const shifted = ({ x, y }: Point, right: number, down = 0) => ({ x: x + right, y: y + down });
const title = (page: Page, id: string) => card(page, id).click({ position: { x: 40, y: 12 } });
const positions = async (page: Page) =>
  Object.fromEntries((await exported(page)).nodes.map(({ id, position }) => [id, [position.x, position.y]]));

/** Performs a gesture, checks that it was one undo step, and gives the scenario after it. */
async function oneStep(page: Page, gesture: () => Promise<unknown>) {
  const before = await exported(page);
  await gesture();
  const after = await exported(page);
  expect(after).not.toEqual(before);
  await page.keyboard.press('ControlOrMeta+z');
  expect(await exported(page)).toEqual(before);
  await page.keyboard.press('ControlOrMeta+Shift+z');
  return after;
}

test.use({ permissions: ['clipboard-read', 'clipboard-write'], reducedMotion: 'reduce' });

test('a link dropped on empty canvas finds the nodes that fit, and the choice arrives connected', async ({ page }) => {
  await openGraph(page, [node('bank', 'battery', 0, 0)]);
  const outlet = await middleOf(socket(page, 'bank', 'energy', 'right'));
  await socket(page, 'bank', 'energy', 'right').click();
  await expect(search(page)).toHaveCount(0);

  await drag(page, outlet, shifted(outlet, 100, 10));
  await expect(page.getByPlaceholder('Send energy to…')).toBeFocused();
  await expect(choice(page, 'Machine')).toBeVisible();
  await expect(choice(page, 'Tank').or(choice(page, 'Solar panel'))).toHaveCount(0);
  await page.keyboard.press('Escape');
  await expect(search(page)).toHaveCount(0);
  await expect(button(page, 'Undo')).toBeDisabled();

  const fed = await oneStep(page, async () => {
    const inlet = await middleOf(socket(page, 'bank', 'energy', 'left'));
    await drag(page, inlet, shifted(inlet, -90));
    await page.keyboard.type('sol');
    await page.keyboard.press('Enter');
  });
  expect(fed.nodes[1].position).toEqual({ x: -280, y: 0 });
  expect(fed.links).toEqual([{ from: fed.nodes[1].id, to: 'bank', carries: 'energy' }]);
});

test('a node dropped on a link goes into it, and the end of a link can be moved', async ({ page }) => {
  const nodes = [node('pump', 'pump', 0, 0), node('far', 'tank', 400, 0), node('spare', 'tank', 0, 260)];
  const link = { from: 'pump', to: 'far', carries: 'fluid', rate: 2 };
  await openGraph(page, [...nodes, node('bank', 'battery', 400, 260)], [link]);
  const onLink = async (from: string) => shifted(await middleOf(socket(page, from, 'fluid', 'right')), 45);

  await test.step('one that does not fit is only moved', async () => {
    await drag(page, card(page, 'bank'), await onLink('pump'));
    expect((await exported(page)).links).toEqual([link]);
    await page.keyboard.press('ControlOrMeta+z');
  });

  await test.step('the end moves, and the link keeps its rate', async () => {
    const end = shifted(await middleOf(socket(page, 'far', 'fluid', 'left')), -22);
    await drag(page, end, card(page, 'bank'));
    await expect(page.getByRole('alert').filter({ hasText: 'Battery does not take fluid.' })).toBeVisible();
    const { links } = await oneStep(page, () => drag(page, end, card(page, 'spare')));
    expect(links).toMatchObject([{ ...link, to: 'spare' }]);
    await page.keyboard.press('ControlOrMeta+z');
  });

  await test.step('an unlinked node goes in, and the row makes room', async () => {
    const { links } = await oneStep(page, async () => {
      await pull(page, await middleOf(card(page, 'spare')), shifted(await onLink('pump'), 60, 20));
      await expect(page.locator('.insert-mark')).toHaveCount(1);
      await page.mouse.up();
    });
    expect(links).toMatchObject([
      { ...link, to: 'spare' },
      { ...link, from: 'spare' },
    ]);
    expect(await positions(page)).toMatchObject({ pump: [0, 0], spare: [280, 0], far: [560, 0] });
  });

  await test.step('so does one from the library', async () => {
    await page.getByRole('searchbox', { name: 'Search nodes' }).fill('junction');
    const { links } = await oneStep(page, async () => {
      await pull(page, await middleOf(button(page, 'Junction')), await onLink('pump'));
      const { x, y } = await onLink('pump');
      await page.mouse.move(x + 2, y, { steps: 2 });
      await expect(page.locator('.insert-mark')).toHaveCount(1);
      await page.mouse.up();
      await title(page, 'junction');
    });
    expect(links.map(({ from, to }) => `${from} ${to}`)).toEqual(['pump junction', 'spare far', 'junction spare']);
  });
});

test('nodes are copied, cut, pasted and duplicated as JSON, and text keeps its own clipboard', async ({ page }) => {
  const nodes = [
    node('gen', 'generator', 0, 0),
    node('bank', 'battery', 280, 0),
    node('cutout', 'switch', 560, 0, { comparator: { node: 'bank' } }),
  ];
  await openGraph(page, nodes, [{ from: 'gen', to: 'bank', carries: 'energy', rate: 7 }]);
  const clipboard = () => page.evaluate(() => navigator.clipboard.readText());

  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.press('ControlOrMeta+c');
  expect(JSON.parse(await clipboard())).toMatchObject({ format: 'tickworks', nodes: { length: 3 } });
  const pasted = await oneStep(page, () => page.keyboard.press('ControlOrMeta+v'));
  expect(pasted.links[1]).toEqual({ from: 'gen-2', to: 'bank-2', carries: 'energy', rate: 7 });
  expect(pasted.nodes[5]).toMatchObject({ position: { y: 160 }, settings: { comparator: { node: 'bank-2' } } });

  await test.step('a copy in the same document still reads the node that was left behind', async () => {
    await title(page, 'cutout');
    const { nodes } = await oneStep(page, () => page.keyboard.press('ControlOrMeta+d'));
    expect(nodes[6]).toMatchObject({ id: 'cutout-3', settings: { comparator: { node: 'bank' } } });
  });

  await test.step('the menu cuts and pastes', async () => {
    await title(page, 'cutout');
    await chooseInMenu(page, 'Cut', 'Edit');
    await expect(card(page, 'cutout')).toHaveCount(0);
    await chooseInMenu(page, 'Paste', 'Edit');
    await expect(card(page, 'cutout')).toBeVisible();
    expect((await exported(page)).nodes[6].settings).toEqual({ comparator: { node: 'bank' } });
  });

  await test.step('a field copies and pastes text, and the canvas refuses it', async () => {
    await field(page, 'Name').fill('Ab');
    for (const key of ['a', 'x', 'v', 'v']) await page.keyboard.press(`ControlOrMeta+${key}`);
    await expect(field(page, 'Name')).toHaveValue('AbAb');
    await title(page, 'cutout');
    await page.keyboard.press('ControlOrMeta+v');
    await expect(page.getByText('The clipboard holds text that is not a scenario.')).toBeVisible();
    await page.evaluate(
      (text) => navigator.clipboard.writeText(text),
      JSON.stringify(pasted).replace('battery', 'batery'),
    );
    await page.keyboard.press('ControlOrMeta+v');
    await expect(page.getByText(/Nothing was pasted.*batery/)).toBeVisible();
    expect((await exported(page)).nodes).toHaveLength(7);
  });
});

test('several nodes are set, aligned and spread at once, and a dragged one snaps into line', async ({ page }) => {
  await openGraph(page, [
    node('a', 'battery', 0, 3, { capacity: 100 }),
    node('b', 'battery', 230, 150),
    node('c', 'battery', 600, 60),
  ]);
  await page.keyboard.press('ControlOrMeta+a');
  const { nodes } = await oneStep(page, () => retype(field(page, 'Capacity'), '5k'));
  expect(nodes.map(({ settings }) => settings.capacity)).toEqual([5000, 5000, 5000]);
  await oneStep(page, () => button(page, 'Align Top').click());
  await oneStep(page, () => button(page, 'Distribute Across').click());
  expect(await positions(page)).toEqual({ a: [0, 3], b: [300, 3], c: [600, 3] });

  await page.keyboard.press('Escape');
  await pull(page, await middleOf(card(page, 'b')), shifted(await middleOf(card(page, 'c')), 12, 170));
  await expect(page.locator('.snap-guide')).toHaveCount(1);
  await page.mouse.up();
  expect((await positions(page)).b[0]).toBe(600);
});

test('a new user builds 15 nodes with the mouse alone, and the line makes plates', async ({ page }) => {
  test.slow();
  await page.goto('/?blank');
  await expect(page.getByRole('heading', { name: 'Build a factory' })).toBeVisible();
  let gestures = 0;
  const gesture = async (done: Promise<unknown>) => {
    await done;
    gestures++;
  };
  /** A line that is out of sight costs a scroll. */
  const pick = async (line: Locator) => {
    // Far down a long list, a line is not drawn until the wheel brings it near. It is still out of sight then.
    await expect(async () => {
      if ((await line.count()) === 0) await page.mouse.wheel(0, 200);
      await expect(line).toBeAttached({ timeout: 1000 });
    }).toPass();
    const isShown = await line.evaluate((own) => {
      const { x, y, height } = own.getBoundingClientRect();
      return own.contains(document.elementFromPoint(x + 4, y + height / 2));
    });
    if (!isShown) await gesture(line.scrollIntoViewIfNeeded());
    await gesture(line.click());
  };
  const choose = async (name: string | RegExp) => {
    await search(page).getByRole('option').first().hover();
    await pick(choice(page, name));
    await expect(search(page)).toHaveCount(0);
    return (await page.locator('.react-flow__node.selected').getAttribute('data-id')) as string;
  };
  const extend = async (id: string, medium: string, name: string | RegExp, side: 'left' | 'right' = 'right') => {
    await socket(page, id, medium, side).hover();
    const start = await middleOf(socket(page, id, medium, side));
    await gesture(drag(page, start, shifted(start, side === 'left' ? -45 : 45)));
    return choose(name);
  };
  /** Starts a row at a height in the window, and draws each further node out of the last. */
  const row = async (y: number, medium: string, first: string, ...others: string[]) => {
    await gesture(page.mouse.dblclick(330, y));
    const ids = [await choose(first)];
    for (const name of others) ids.push(await extend(ids[ids.length - 1], medium, name));
    return ids;
  };
  const below = async (id: string) => (await middleOf(card(page, id))).y + 70;

  const machines = await row(120, 'item', 'Grinder', 'Electric furnace', 'Compressor');
  const ore = await extend(machines[0], 'item', /iron.* supply$/i, 'left');
  const chest = await extend(machines[2], 'item', 'Chest');
  const [, , hub] = await row(await below(ore), 'energy', 'Supply', 'Battery', 'Junction');
  for (const id of machines) await gesture(drag(page, socket(page, hub, 'energy', 'right'), card(page, id)));
  const [pump] = await row(await below(hub), 'fluid', 'Pump', 'Tank', 'Drain');
  await row(await below(pump), 'power', 'Source', 'Switch', 'Module', 'Computer');

  await expect(cards(page)).toHaveCount(15);
  await expect(page.locator('.react-flow__edge')).toHaveCount(14);
  expect(gestures).toBeLessThanOrEqual(42);
  const simulation = new Simulation(readScenario(JSON.stringify(await exported(page))).scenario);
  simulation.advance(2000);
  expect(simulation.report().nodes[chest].items['tickworks:iron_plate']).toBeGreaterThan(0);
});
