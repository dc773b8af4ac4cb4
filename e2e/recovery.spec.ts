import type { Page } from '@playwright/test';
import { expect, test } from './testing/browser.ts';
import { card, exported, openGraph } from './testing/canvas.ts';
import { addNode, answer, button, field } from './testing/editor.ts';

const BANK = [{ id: 'bank', kind: 'battery' }];
const draftCount = (page: Page) =>
  page.evaluate(() => Object.keys(localStorage).filter((key) => key.startsWith('tickworks.draft.')).length);

test('a tab that is gone leaves its work to the next, and a living tab keeps its own', async ({ page, context }) => {
  await openGraph(page, BANK);
  await addNode(page, 'Tank');
  const opening = context.waitForEvent('page');
  await button(page, 'Menu').click();
  await page.getByRole('menuitem', { name: 'New Window' }).click();
  const doomed = await opening;
  await addNode(doomed, 'Chest');
  await expect.poll(() => draftCount(page)).toBe(2);
  // The living tab's draft is the newer, so it would be offered first if it counted as left.
  await addNode(page, 'Module');
  await page.waitForFunction(() => Object.values(localStorage).some((draft) => draft.includes('module')));
  await doomed.close();

  const next = await context.newPage();
  await next.goto('/');
  await expect(next.getByRole('dialog')).toContainText('“Untitled”');
  await answer(next, 'Discard');
  await expect.poll(() => draftCount(page)).toBe(1);
  await next.close();

  await card(page, 'module').click();
  await field(page, 'Name').pressSequentially('Half typ');
  page.once('dialog', (warning) => warning.accept());
  await page.reload();
  await answer(page, 'Restore');
  await expect(card(page, 'module')).toContainText('Half typ');
  await expect(page).toHaveTitle(/^• test-graph.json/);
  await button(page, 'Save').click();
  await expect.poll(() => draftCount(page)).toBe(0);
});

test('full storage is reported, and autosave resumes when there is room', async ({ page }) => {
  await openGraph(page, BANK);
  await page.evaluate(() => {
    for (let size = 2 ** 23; size >= 1; size /= 2) {
      try {
        localStorage.setItem('filler', (localStorage.getItem('filler') ?? '') + 'x'.repeat(size));
      } catch {}
    }
  });
  await addNode(page, 'Tank');
  await expect(page.getByRole('alert')).toContainText('Autosave is not working. The browser’s storage is full.');
  await button(page, 'Dark Theme').click();
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await page.evaluate(() => localStorage.removeItem('filler'));
  await expect(page.getByRole('alert')).toHaveCount(0);
  expect(await draftCount(page)).toBe(1);
});

test('a failed worker or view leaves the document and its history', async ({ page, pageErrors }) => {
  await openGraph(page, BANK);
  await addNode(page, 'Tank');
  const before = await exported(page);

  const worker = page.workers().find((each) => each.url().includes('run.worker'));
  await worker.evaluate(() => {
    setTimeout(() => {
      throw new Error('Planted fault');
    });
  });
  await expect(page.getByRole('alert')).toContainText(/simulator failed.*Planted fault/);
  await button(page, 'Reset').click();
  await expect(page.getByRole('alert')).toHaveCount(0);
  await button(page, 'Step').click();
  await expect(page.getByRole('timer')).toHaveAttribute('data-tick', '1');

  await page.evaluate(() => {
    const { showModal } = HTMLDialogElement.prototype;
    HTMLDialogElement.prototype.showModal = () => {
      HTMLDialogElement.prototype.showModal = showModal;
      throw new Error('Planted fault');
    };
  });
  await button(page, 'Examples').click();
  await expect(page.getByRole('alert')).toContainText('The editor could not be drawn');
  expect(await exported(page)).toEqual(before);
  await button(page, 'Restart View').click();
  await answer(page, 'Close');
  await expect(card(page, 'tank')).toBeVisible();
  await button(page, 'Undo').click();
  await expect(card(page, 'tank')).toHaveCount(0);
  expect(pageErrors.splice(0).filter((error) => !error.includes('Planted fault'))).toEqual([]);
});
