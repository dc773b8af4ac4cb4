import { expect, test } from './testing/desktop.ts';

test('the solver runs under the desktop app’s content policy', async ({ launch }) => {
  const { page } = await launch();
  await page.locator('.react-flow__node').first().waitFor();
  await page.keyboard.press('ControlOrMeta+k');
  await page.keyboard.type('Size to a Target');
  await page.keyboard.press('Enter');
  const status = page.getByRole('dialog', { name: 'Size to a target' }).getByRole('status');
  await expect(status).toContainText('against a target of 60/min', { timeout: 30_000 });
});
