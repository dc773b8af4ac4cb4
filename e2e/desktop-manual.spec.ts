import type { BrowserWindow } from 'electron';
import { expect, test } from './testing/desktop.ts';
import { button } from './testing/editor.ts';
import { expectSearchToFindHopper } from './testing/manual.ts';

test('Help opens one manual window, which searches offline, has no bridge, and closes with the editor', async ({
  launch,
  pageErrors,
}) => {
  const app = await launch();
  await button(app.page, 'Pause').click();
  expect((await app.menuLabels()).at(-1)).toBe('Help');
  const [manual] = await Promise.all([app.electron.waitForEvent('window'), app.clickMenu('Help', 'Manual')]);
  await expectSearchToFindHopper(manual);
  expect(await manual.evaluate(() => [location.origin, window.opener, 'tickworks' in window])).toEqual([
    'tickworks://app',
    null,
    false,
  ]);

  // Playwright's own keys go straight to the page, past the main process.
  await (await app.electron.browserWindow(manual)).evaluate(({ webContents }: BrowserWindow) =>
    webContents.sendInputEvent({ type: 'keyDown', keyCode: 'Left', modifiers: ['alt'] }),
  );
  await expect(manual.getByRole('heading', { level: 1 })).toContainText('Welcome');

  await app.page.keyboard.press('F1');
  await manual.getByRole('link', { name: 'The scenario file' }).click();
  const link = manual.getByRole('link', { name: 'scenario.schema.json' });
  const [schema] = await Promise.all([app.electron.waitForEvent('window'), link.click({ noWaitAfter: true })]);
  await expect(schema.locator('body')).toContainText('"$schema"');
  expect(app.electron.windows()).toHaveLength(3);
  // Chromium's own viewer of plain text asks for an inline style, which the content policy refuses.
  expect(pageErrors.splice(0).filter((error) => !/inline style.*scenario\.schema\.json$/s.test(error))).toEqual([]);

  await app.closeWindow();
  await app.exited;
});
