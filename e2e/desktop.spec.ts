import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { card, drag, expectStatus, socket } from './testing/canvas.ts';
import { expect, test } from './testing/desktop.ts';

/** Drags an entry from the library to a point on the canvas, and returns the new node's id. */
async function place(page: Page, name: string, x: number, y: number): Promise<string> {
  const library = page.getByRole('complementary', { name: 'Library' });
  const count = await page.locator('.react-flow__node').count();
  await library.getByRole('searchbox').fill(name);
  await library
    .getByRole('button', { name, exact: true })
    .dragTo(page.locator('.react-flow'), { targetPosition: { x, y } });
  await expect(page.locator('.react-flow__node')).toHaveCount(count + 1);
  return page.locator('.react-flow__node.selected').getAttribute('data-id');
}

test('a factory is drawn, run, tripped, saved, and reopened after a restart', async ({ launch, folder }) => {
  const file = join(folder, 'plant.json');
  const app = await launch();
  const { page } = app;
  const inspector = page.getByRole('complementary', { name: 'Inspector' });
  await expect(page.getByRole('button', { name: 'Pause' })).toBeVisible();
  await app.clickMenu('File', 'New');
  await expect(page.locator('.react-flow__node')).toHaveCount(0);

  await test.step('a generator charges a battery', async () => {
    const generator = await place(page, 'Coal generator', 150, 110);
    const battery = await place(page, 'Battery', 450, 110);
    await drag(page, socket(page, generator, 'energy', 'right'), socket(page, battery, 'energy', 'left'));
    const level = async () =>
      Number((await card(page, battery).locator('.card-figure').textContent()).match(/^[\d,]+/)[0].replaceAll(',', ''));
    expect(await level()).toBe(0);
    await page.getByRole('button', { name: 'Step' }).click();
    await expect.poll(level).toBe(10);
    await page.getByRole('button', { name: 'Run', exact: true }).click();
    await expect.poll(level).toBeGreaterThan(100);
  });

  const source = await test.step('a second module trips a source that can carry one', async () => {
    const source = await place(page, 'Mains source', 150, 290);
    await inspector.getByLabel('Limit', { exact: true }).fill('1');
    await page.keyboard.press('Enter');
    const first = await place(page, 'Module', 400, 290);
    await drag(page, socket(page, source, 'power', 'right'), socket(page, first, 'power', 'left'));
    await expectStatus(page, first, 'powered');
    const second = await place(page, 'Module', 650, 290);
    await drag(page, socket(page, first, 'power', 'right'), socket(page, second, 'power', 'left'));
    await expectStatus(page, source, 'overloaded');
    await expectStatus(page, first, 'unpowered');
    await expect(card(page, source)).toContainText('Overloaded');
    await expect(card(page, source).locator('.card-hazard')).toBeVisible();
    return source;
  });

  await app.answerFileDialog(file);
  await page.keyboard.press('ControlOrMeta+s');
  await expect(page.getByText('Saved plant.json')).toBeVisible();
  const saved = readFileSync(file, 'utf8');
  expect(JSON.parse(saved).links.map(({ carries }) => carries)).toEqual(['energy', 'power', 'power']);
  await app.closeWindow();
  await app.exited;

  const again = await launch();
  await expect(again.page.getByRole('button', { name: 'Pause' })).toBeVisible();
  await again.clickMenu('File', 'Open Recent', 'plant.json');
  await expect(again.page.locator('.react-flow__node')).toHaveCount(5);
  await expect(again.page.locator('.react-flow__edge')).toHaveCount(3);
  await again.clickMenu('Run', 'Step');
  await expectStatus(again.page, source, 'overloaded');
  await again.answerFileDialog(join(folder, 'copy.json'));
  await again.clickMenu('File', 'Export JSON');
  await expect(again.page.getByText('Exported copy.json')).toBeVisible();
  expect(readFileSync(join(folder, 'copy.json'), 'utf8')).toBe(saved);
});
