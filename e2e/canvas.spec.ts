import { expect, test } from './testing/browser.ts';
import { card, drag, expectStatus, exported, middleOf, openGraph, pull, socket } from './testing/canvas.ts';

const node = (id, kind, x, y, settings = {}) => ({ id, kind, label: id, position: { x, y }, settings });
const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
const positions = async (page) => Object.fromEntries((await exported(page)).nodes.map((n) => [n.id, n.position]));
const flowPicture = (page) => page.locator('[data-layer="flow"]').evaluate((canvas) => canvas.toDataURL());
const frames = (page, count) =>
  page.evaluate(async (left) => {
    while (left-- > 0) await new Promise(requestAnimationFrame);
  }, count);

test('links are drawn to a socket or a card, either way round, and a refusal says why', async ({ page }) => {
  await openGraph(page, [
    node('chest', 'chest', 0, 0),
    node('furnace', 'furnace', 340, 0),
    node('lamp', 'module', 0, 180),
    node('mains', 'source', 340, 180),
    node('gen', 'generator', 0, 360),
    node('cell', 'battery', 340, 360),
  ]);
  await drag(page, socket(page, 'chest', 'item', 'right'), card(page, 'furnace').locator('[data-port="fuel"]'));
  await drag(page, socket(page, 'chest', 'item', 'right'), card(page, 'furnace'));
  await drag(page, socket(page, 'mains', 'power', 'left'), card(page, 'lamp'));
  await drag(page, socket(page, 'cell', 'energy', 'left'), card(page, 'gen'));
  await expect(page.locator('.react-flow__edge')).toHaveCount(4);

  await pull(page, await middleOf(socket(page, 'chest', 'item', 'right')), await middleOf(card(page, 'cell')));
  await expect(page.locator('.pointer-note')).toHaveText('cell does not take items.');
  await page.mouse.up();
  await drag(page, socket(page, 'lamp', 'power', 'right'), card(page, 'mains'));
  await expect(page.locator('.pointer-note')).toContainText('have a power link already');

  expect((await exported(page)).links).toMatchObject([
    { from: 'chest', to: 'furnace', carries: 'item', port: 'fuel' },
    { from: 'chest', to: 'furnace', carries: 'item', port: 'input' },
    { from: 'mains', to: 'lamp', carries: 'power' },
    { from: 'gen', to: 'cell', carries: 'energy' },
  ]);
});

test('a box or Shift selects several cards, which move together in one undo step', async ({ page }) => {
  await openGraph(page, [node('a', 'battery', 0, 0), node('b', 'tank', 300, 0), node('c', 'chest', 0, 220)]);
  const selected = page.locator('.react-flow__node.selected');
  const corner = await card(page, 'a').boundingBox();
  await page.keyboard.down('Shift');
  await drag(page, { x: corner.x - 16, y: corner.y - 16 }, card(page, 'b'));
  await page.keyboard.up('Shift');
  await expect(selected).toHaveCount(2);

  const grip = await middleOf(card(page, 'a'));
  await drag(page, grip, { x: grip.x + 60, y: grip.y + 60 });
  const { a, b, c } = await positions(page);
  expect(a.x).toBeGreaterThan(30);
  expect([b, c]).toEqual([
    { x: a.x + 300, y: a.y },
    { x: 0, y: 220 },
  ]);
  await page.keyboard.press('ControlOrMeta+z');
  expect(await positions(page)).toEqual({ a: { x: 0, y: 0 }, b: { x: 300, y: 0 }, c });

  await card(page, 'c').click();
  await expect(selected).toHaveCount(1);
  await card(page, 'a').click({ modifiers: ['Shift'] });
  await page.keyboard.press('ArrowRight');
  expect(await positions(page)).toEqual({ a: { x: 10, y: 0 }, b: { x: 300, y: 0 }, c: { x: 10, y: 220 } });

  await card(page, 'b').focus();
  await page.keyboard.press('Enter');
  await expect(selected).toHaveAttribute('data-id', 'b');
});

test('a node dragged from the library lands under the pointer', async ({ page }) => {
  await openGraph(page, [node('a', 'battery', 0, 0)]);
  const { x, y } = await middleOf(card(page, 'a'));
  await drag(page, page.locator('[draggable="true"]', { hasText: 'Generator' }).first(), { x, y: y - 170 });
  const dropped = page.locator('.react-flow__node.selected');
  await expect(dropped).toContainText('Generator');
  const at = await middleOf(dropped);
  expect(Math.hypot(at.x - x, at.y - (y - 170))).toBeLessThan(10);
});

test('switches and breakers are clicked on their cards, and a selected source shows its zone', async ({ page }) => {
  await openGraph(
    page,
    [
      node('mains', 'source', 0, 0, { fuelFree: true, limit: 1, radius: 16 }),
      node('gate', 'switch', 300, 0, { on: false }),
      node('lamp', 'module', 600, 0),
    ],
    [
      { from: 'mains', to: 'gate', carries: 'power' },
      { from: 'gate', to: 'lamp', carries: 'power' },
    ],
  );
  await press(page, 'Run');
  await expectStatus(page, 'gate', 'powered');
  await expectStatus(page, 'lamp', 'unpowered');
  await expect(card(page, 'mains')).toHaveAccessibleName('mains, Source, Online, 1 of 1 modules');

  await card(page, 'gate').getByRole('switch').click();
  await expectStatus(page, 'mains', 'overloaded');
  await expect(card(page, 'mains')).toContainText('Overloaded');
  await expect(card(page, 'mains').locator('.card-hazard')).toBeVisible();
  await card(page, 'gate').getByRole('switch').click();
  await card(page, 'mains').getByRole('switch').click();
  await expectStatus(page, 'mains', 'online');

  await expect(page.locator('.zone')).toHaveCount(0);
  await card(page, 'mains').click();
  const [zone, mains] = [await page.locator('.zone').boundingBox(), await card(page, 'mains').boundingBox()];
  expect(zone.width / mains.width).toBeCloseTo((2 * 16 * 40) / 200);
});

test('flow moves unless motion is reduced, labels give the load, and a tripped link is reset by a click', async ({
  page,
}) => {
  await openGraph(
    page,
    [
      node('supply', 'supply', 0, 0, { rate: 20 }),
      node('sink', 'sink', 360, 0),
      node('cell', 'battery', 0, 200, { energy: 1000 }),
      node('drain', 'sink', 360, 200),
    ],
    [
      { id: 'steady', from: 'supply', to: 'sink', carries: 'energy', rate: 32 },
      { id: 'fuse', from: 'cell', to: 'drain', carries: 'energy', rate: 8, onOverload: 'trip' },
    ],
  );
  await press(page, 'Run');
  await expect(page.locator('[data-link="steady"]')).toHaveText('20 / 32 E/t');
  await expect(card(page, 'cell')).toContainText('992');
  await page.getByRole('button', { name: 'Tripped', exact: true }).click();
  await expect(card(page, 'cell')).toContainText('984');

  const before = await flowPicture(page);
  await expect.poll(async () => (await flowPicture(page)) === before).toBe(false);
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await frames(page, 20);
  const still = await flowPicture(page);
  await frames(page, 20);
  expect((await flowPicture(page)) === still).toBe(true);
});

test('a large factory is drawn from afar, where a node can still be picked and moved', async ({ page }) => {
  const nodes = Array.from({ length: 625 }, (_, i) =>
    node(`n${i}`, 'module', (i % 25) * 300, Math.floor(i / 25) * 200),
  );
  await openGraph(page, nodes, [{ from: 'n312', to: 'n0', carries: 'power' }]);
  await expect(page.locator('.canvas')).toHaveAttribute('data-detail', 'far');
  await expect(page.locator('.react-flow__node')).toHaveCount(0);

  await page.getByRole('img', { name: 'Minimap' }).click();
  const middle = await middleOf(page.locator('.canvas'));
  await page.mouse.click(middle.x, middle.y);
  await expect(page.locator('.react-flow__node.selected')).toHaveAttribute('data-id', 'n312');
  await drag(page, middle, { x: middle.x + 12, y: middle.y + 4 });
  expect((await positions(page)).n312.x).toBeGreaterThan(3650);

  await page.getByTitle('Zoom to 100%').click();
  await expectStatus(page, 'n312', 'unpowered');
  expect(await page.locator('.react-flow__node').count()).toBeLessThan(40);
  await expect(page.locator('.react-flow__edge')).toHaveCount(1);
});

test('from afar, an overloaded and an unpowered node stand out among 900, and a click selects each', async ({
  page,
}) => {
  const sources = Array.from({ length: 900 }, (_, i) =>
    node(`n${i}`, 'source', (i % 30) * 300, Math.floor(i / 30) * 200, { fuelFree: true, limit: 0 }),
  );
  const nodes = sources.with(400, { ...sources[400], kind: 'module', settings: {} });
  await openGraph(page, nodes, [{ from: 'n130', to: 'n400', carries: 'power' }]);
  await press(page, 'Step');

  /** The middle of all that is painted, at full strength, in a status's colour. */
  const spotOf = (tone: string) =>
    page.locator('[data-layer=far]').evaluate((canvas: HTMLCanvasElement, name) => {
      const colour = getComputedStyle(canvas).getPropertyValue(`--tone-${name}`);
      const wanted = [1, 3, 5].map((at) => Number.parseInt(colour.slice(at, at + 2), 16));
      const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
      const { left, top } = canvas.getBoundingClientRect();
      const sum = { x: 0, y: 0, pixels: 0 };
      for (let at = 0; at < data.length; at += 4) {
        if (data[at + 3] < 200 || wanted.some((value, channel) => Math.abs(data[at + channel] - value) > 12)) continue;
        sum.x += (at / 4) % canvas.width;
        sum.y += Math.floor(at / 4 / canvas.width);
        sum.pixels++;
      }
      return { x: left + sum.x / sum.pixels, y: top + sum.y / sum.pixels, pixels: sum.pixels };
    }, tone);

  for (const [tone, id, status] of [
    ['danger', 'n130', 'overloaded'],
    ['off', 'n400', 'unpowered'],
  ]) {
    await expect.poll(async () => (await spotOf(tone)).pixels).toBeGreaterThan(8);
    const { x, y } = await spotOf(tone);
    await page.mouse.click(x, y);
    await expect(page.locator('.react-flow__node.selected')).toHaveAttribute('data-id', id);
    await expectStatus(page, id, status);
    await page.keyboard.press('Escape');
  }
});

test('a cart is seen travelling along the rails between its stations', async ({ page }) => {
  const stops = ['mine', 'yard'].map((station) => ({ station, leave: 'time', wait: 1, travel: 400 }));
  await openGraph(page, [
    node('mine', 'station', 0, 0),
    node('yard', 'station', 500, 0),
    node('cart', 'cart', 250, 160, { stops }),
  ]);
  const wagon = page.locator('[data-wagon="cart"]');
  const start = await middleOf(wagon);
  await press(page, 'Run');
  await expectStatus(page, 'cart', 'travelling');
  await expect.poll(async () => (await middleOf(wagon)).x).toBeGreaterThan(start.x + 5);
});

test('odd ids and labels are only text', async ({ page }) => {
  const label = '<img src=x onerror=alert(1)>';
  await openGraph(page, [{ ...node('__proto__', 'supply', 0, 0), label }, node('say "hi"]', 'sink', 340, 0)]);
  await drag(page, socket(page, '__proto__', 'energy', 'right'), socket(page, 'say \\"hi\\"]', 'energy', 'left'));
  await expect(page.locator('.react-flow__edge')).toHaveAccessibleName(`energy link from ${label} to say "hi"], idle`);
  await expect(card(page, '__proto__').locator('.card-name')).toHaveText(label);

  const line = await middleOf(page.locator('.wire-line'));
  await page.mouse.click(line.x, line.y);
  await page.keyboard.press('Delete');
  await expect(page.locator('.react-flow__edge')).toHaveCount(0);
});
