import { expect, type Page } from '@playwright/test';

/** From the manual's first page, searches for a word of the game and follows the answer to the glossary. */
export async function expectSearchToFindHopper(manual: Page): Promise<void> {
  await expect(manual.getByRole('heading', { level: 1 })).toContainText('Welcome to Tickworks');
  await expect(manual.getByRole('main').getByRole('img')).not.toHaveJSProperty('naturalWidth', 0);
  // The button is in the page before the script that makes it work.
  await expect(async () => {
    await manual.getByRole('button', { name: 'Search' }).click();
    await expect(manual.getByRole('searchbox')).toBeVisible({ timeout: 2000 });
  }).toPass();
  await manual.getByRole('searchbox').fill('hopper');
  const found = manual.getByRole('link', { name: /Glossary.*Hopper/ });
  await expect(found).toContainText('a funnel that passes items');
  await found.click();
  await expect(manual.getByRole('heading', { name: 'Hopper' })).toBeInViewport();
  await expect(manual).toHaveURL(/manual\/glossary\.html#hopper$/);
}
