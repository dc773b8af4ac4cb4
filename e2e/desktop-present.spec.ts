import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { card } from './testing/canvas.ts';
import { expect, test } from './testing/desktop.ts';
import { button } from './testing/editor.ts';
import { expectAudienceToFollow, recordMessages, TALK } from './testing/talk.ts';

test('the desktop app presents in full screen, to an audience window that has no bridge', async ({
  launch,
  folder,
}) => {
  const path = join(folder, 'talk.json');
  await writeFile(path, JSON.stringify(TALK));
  const app = await launch(path);
  const { electron, page } = app;
  await expect(card(page, 'mains')).toBeVisible();
  await app.clickMenu('Run', 'Present');
  await expect.poll(() => page.evaluate(() => document.fullscreenElement !== null)).toBe(true);

  await electron.context().addInitScript(recordMessages);
  const opening = electron.waitForEvent('window');
  await button(page, 'Audience window').click();
  const audience = await opening;
  await expect(audience.locator('.slide')).toBeVisible();
  // The window may have loaded before the recorder was in place. Reloaded, it is told everything again.
  await audience.reload();
  await expectAudienceToFollow(page, audience);
  const preferences = await (await electron.browserWindow(audience)).evaluate(({ webContents }) =>
    webContents.getLastWebPreferences(),
  );
  expect(preferences).toMatchObject({ sandbox: true, contextIsolation: true, nodeIntegration: false });

  await app.closeWindow(audience);
  await expect(page.getByRole('region', { name: 'Presenter’s notes' })).toHaveCount(0);
  const [second] = await Promise.all([electron.waitForEvent('window'), button(page, 'Audience window').click()]);
  await expect(second.locator('.slide')).toBeVisible();
  await Promise.all([second.waitForEvent('close'), page.keyboard.press('Escape')]);
  await expect(button(page, 'Undo')).toBeDisabled();
});
