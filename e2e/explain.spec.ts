import type { Page } from '@playwright/test';
import { expect, test } from './testing/browser.ts';
import { card, drag, exported, middleOf, openGraph } from './testing/canvas.ts';
import { answer, button, field, retype } from './testing/editor.ts';

const node = (id: string, kind: string, x: number, y: number, settings = {}) => ({
  id,
  kind,
  label: id,
  position: { x, y },
  settings,
});

/** The battery loses 16 E/t, and so lasts 20 seconds. The fan has a supply of its own. */
const openThinCable = (page: Page) =>
  openGraph(
    page,
    [
      node('Plant', 'supply', 0, 0, { rate: 64 }),
      node('Battery', 'battery', 340, 0, { energy: 6400, maxInsert: 128, maxExtract: 128 }),
      node('Motor', 'sink', 680, 0, { rate: 48 }),
      node('Spare', 'supply', 0, 200, { rate: 10 }),
      node('Fan', 'sink', 340, 200, { rate: 10 }),
    ],
    [
      { id: 'thin', from: 'Plant', to: 'Battery', carries: 'energy', rate: 32 },
      { from: 'Battery', to: 'Motor', carries: 'energy' },
      { from: 'Spare', to: 'Fan', carries: 'energy', rate: 40 },
    ],
  );

const tab = (page: Page, name: string) => page.getByRole('tab', { name });
const expectTick = (page: Page, tick: number) =>
  expect(page.getByRole('timer')).toHaveAttribute('data-tick', `${tick}`);

/** Where a tick is on a timeline of one minute. */
async function pointOf(page: Page, tick: number) {
  const { x, y, width, height } = await page.getByRole('slider', { name: 'Time' }).boundingBox();
  return { x: x + (width * tick) / 1200, y: y + height / 2 };
}

/** Clicks near a tick, and goes the rest of the way by key. */
async function goTo(page: Page, tick: number) {
  const { x, y } = await pointOf(page, tick);
  await page.mouse.click(x, y);
  const shown = async () => Number(await page.getByRole('timer').getAttribute('data-tick'));
  await expect.poll(async () => Math.abs((await shown()) - tick)).toBeLessThan(4);
  await expect(page.locator('[data-run]')).toHaveAttribute('data-run', 'paused');
  const off = (await shown()) - tick;
  for (let left = Math.abs(off); left > 0; left--) await page.keyboard.press(off > 0 ? 'ArrowLeft' : 'ArrowRight');
  await expectTick(page, tick);
}

/** How opaque an overlay is over the middle of a card, from 0 to 255. */
async function cover(page: Page, layer: string, id: string) {
  return page.locator(`canvas[data-layer="${layer}"]`).evaluate(
    (canvas: HTMLCanvasElement, { x, y }) => {
      const { left, top } = canvas.getBoundingClientRect();
      return canvas.getContext('2d').getImageData(x - left, y - top, 1, 1).data[3];
    },
    await middleOf(card(page, id)),
  );
}

test('a starved motor is traced to its cable, and a tried fix is applied and undone', async ({ page }) => {
  await openThinCable(page);
  await expect(tab(page, 'Problems')).toHaveText('Problems0');
  await goTo(page, 1000);
  await expect(tab(page, 'Problems')).toHaveText('Problems1');

  await button(card(page, 'Motor'), 'Why?').click();
  const why = page.getByRole('region', { name: 'Why' });
  await expect(why).toContainText(
    'Motor gets 32 of the 48 E/t needed. Battery ran empty: the cable from Plant to Battery carries no more than that.',
  );
  await expect.poll(() => cover(page, 'path', 'Fan')).toBeGreaterThan(150);
  for (const id of ['Plant', 'Battery', 'Motor']) expect(await cover(page, 'path', id)).toBe(0);

  await button(why, 'Find fixes').click();
  const fixes = page.getByRole('list', { name: 'Fixes' });
  await expect(fixes).toContainText('Motor gets 100% of what it needs, up from 67%.');
  await expect(page.getByRole('list', { name: 'Held up' })).toContainText('Motor gets 32 of');

  // The click that applies a fix also commits this name, which the fix knows nothing of.
  await field(page, 'Name').fill('Lathe');
  const stale = await middleOf(fixes.getByRole('button').first());
  await page.mouse.click(stale.x, stale.y);
  await expect(fixes).toContainText('Lathe gets 100%');
  await page.getByRole('button', { name: /^The cable from Plant/ }).click();
  await expect(field(page, 'Rate')).toHaveValue('32');

  await fixes.getByRole('button').first().click();
  await expect(field(page, 'Rate')).not.toHaveValue('32');
  await expect(card(page, 'Motor')).toContainText('Lathe');
  await goTo(page, 1150);
  await expect(tab(page, 'Problems')).toHaveText('Problems0');
  await button(page, 'Undo').click();
  await expect(field(page, 'Rate')).toHaveValue('32');
});

test('a mistake in the design is listed before a run', async ({ page }) => {
  await openGraph(page, [node('Motor', 'sink', 0, 0, { rate: 8 })]);
  await tab(page, 'Problems').click();
  await page.getByRole('region', { name: 'Mistakes in the design' }).getByRole('button').click();
  await expect(field(page, 'Name')).toHaveValue('Motor');
});

test('the run is scrubbed, stepped back, and changed in the past', async ({ page }) => {
  await openThinCable(page);
  await goTo(page, 900);
  await page.keyboard.press('<');
  await expect(field(page, 'Name')).toHaveValue('Battery');
  await expectTick(page, 400);
  for (const key of [',', ',', 'Shift+ArrowLeft']) await page.keyboard.press(key);
  await expectTick(page, 378);
  await button(page, 'Next Marker').click();
  await expectTick(page, 400);

  await drag(page, await pointOf(page, 400), await pointOf(page, -20));
  await expectTick(page, 0);
  await page.keyboard.press('End');
  await expectTick(page, 900);

  await goTo(page, 200);
  await card(page, 'Motor').click();
  await retype(field(page, 'Rate'), '32');
  await expect(page.getByRole('slider', { name: 'Time' })).toHaveAttribute('aria-valuemax', '200');
  await goTo(page, 900);
  await expect(card(page, 'Battery')).toContainText('3,200');
  await expect(page.getByRole('button', { name: /ran empty/ })).toHaveCount(0);
});

test('an event is added, dragged, edited and removed, and the past replays', async ({ page }) => {
  await openThinCable(page);
  await goTo(page, 300);
  await card(page, 'Motor').click();
  await page.keyboard.press('t');
  const dialog = page.getByRole('dialog');
  await retype(dialog.getByLabel('Tick', { exact: true }), '101');
  await retype(dialog.getByLabel('Rate', { exact: true }), '32');
  await answer(page, 'Add');
  await expect(card(page, 'Battery')).toContainText('4,800');
  await expectTick(page, 300);
  expect(await exported(page)).toMatchObject({ events: [{ tick: 101, node: 'Motor', set: { rate: 32 } }] });

  const flag = page.getByRole('button', { name: /^Event at/ });
  await drag(page, flag, await pointOf(page, 610));
  await expect(flag).toHaveAccessibleName(/^Event at 0:30/);
  await expect(card(page, 'Battery')).toContainText('1,600');
  await flag.click();
  await retype(dialog.getByLabel('Tick', { exact: true }), '181');
  await answer(page, 'Save');
  await flag.press('Shift+ArrowRight');
  await expect(card(page, 'Battery')).toContainText('3,200');
  await page.keyboard.press('Delete');
  await expect(flag).toHaveCount(0);
  await expect(card(page, 'Motor')).toBeVisible();
  await expect(card(page, 'Battery')).toContainText('1,600');
});

test('the forecast counts down and goes stale with an edit, and the overlay shows utilisation', async ({ page }) => {
  await openThinCable(page);
  await tab(page, 'Forecast').click();
  const panel = page.getByRole('tabpanel');
  await expect(panel).toContainText('Battery empty in 20 s');
  await expect(panel.getByRole('row', { name: 'Energy' })).toContainText('42 E/t');
  await goTo(page, 100);
  await expect(panel).toContainText('Battery empty in 15 s');

  await card(page, 'Motor').click();
  await expect(panel).not.toContainText('Stale');
  const wentStale = page.waitForSelector('.forecast[data-stale="true"]');
  await retype(field(page, 'Rate'), '40');
  await wentStale;
  await expect(panel).toContainText('Battery empty in 30 s');

  await button(page, 'Utilisation').click();
  await expect(page.getByRole('region', { name: 'Utilisation legend' })).toContainText('At its limit');
  await expect.poll(() => cover(page, 'utilisation', 'Spare')).toBeGreaterThan(0);
  expect(await cover(page, 'utilisation', 'Battery')).toBe(0);
});

test('a click on a switch in a running factory shows as a problem, and is there again after a rewind', async ({
  page,
}) => {
  await page.goto('/');
  await tab(page, 'Forecast').click();
  await expect(page.getByRole('tabpanel')).toContainText('Ore chest empty in');
  await page.keyboard.press('f');
  const mainSwitch = page.getByRole('switch', { name: 'Main switch' });
  const wentStale = page.waitForSelector('.forecast[data-stale="true"]');
  await mainSwitch.click();
  await wentStale;
  await tab(page, 'Problems').click();
  await expect(page.getByRole('region', { name: 'Root causes' })).toContainText('Main switch is switched off.');

  const time = page.getByRole('slider', { name: 'Time' });
  await time.press('Home');
  await expect(mainSwitch).toBeChecked();
  await expect(tab(page, 'Problems')).toHaveText('Problems0');
  await time.press('End');
  await expect(mainSwitch).not.toBeChecked();
  await page.getByRole('button', { name: /^Main switch is switched off/ }).click();
  await page.getByRole('list', { name: 'Fixes' }).getByRole('button').first().click();
  await expect(mainSwitch).toBeChecked();
});
