import { join } from 'node:path';
import { serveEditor } from '../cli/serve-editor.ts';
import { ROOT } from '../scripts/project.js';
import { expect, test } from './testing/browser.ts';
import { button } from './testing/editor.ts';
import { exportHandout, openOffline } from './testing/handout.ts';
import { expectSearchToFindHopper } from './testing/manual.ts';
import { chooseInMenu } from './testing/menu.ts';

test('Help opens the manual in a tab, and its search finds a page without the network', async ({
  page,
  context,
  appUrl,
}) => {
  const requests: string[] = [];
  context.on('request', (request) => requests.push(request.url()));
  await page.goto('/');
  await button(page, 'Pause').click();
  const [manual] = await Promise.all([context.waitForEvent('page'), chooseInMenu(page, 'Manual', 'Help')]);
  await expectSearchToFindHopper(manual);
  await manual.getByRole('switch', { name: /dark theme/ }).click();
  await manual.reload();
  await expect(manual.locator('html')).toHaveClass(/dark/);
  expect(requests.filter((url) => !url.startsWith(appUrl))).toEqual([]);
});

test('F1 opens the manual when the web build is in a folder of its host', async ({ page, context }) => {
  const server = await serveEditor(join(ROOT, 'dist'));
  try {
    await page.goto(`${server.url}renderer/index.html`);
    await button(page, 'Pause').click();
    const [manual] = await Promise.all([context.waitForEvent('page'), page.keyboard.press('F1')]);
    await expectSearchToFindHopper(manual);
    await manual.close();
  } finally {
    await server.close();
  }
});

test('a handout offers no manual', async ({ page, context }) => {
  await page.goto('/');
  const { page: handout } = await openOffline(context, await exportHandout(page, test.info().outputDir));
  await handout.keyboard.press('?');
  const sheet = handout.getByRole('dialog', { name: 'Keyboard shortcuts' });
  await expect(sheet).toContainText('Undo');
  await expect(sheet).not.toContainText(/Help|Manual/);
});
