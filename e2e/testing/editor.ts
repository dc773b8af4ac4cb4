import type { Locator, Page } from '@playwright/test';

export const button = (within: Page | Locator, name: string) => within.getByRole('button', { name, exact: true });

export const field = (page: Page, label: string) =>
  page.getByRole('complementary', { name: 'Inspector' }).getByLabel(label, { exact: true });

export const answer = (page: Page, name: string) => button(page.getByRole('dialog'), name).click();

export const addNode = (page: Page, name: string) =>
  button(page.getByRole('complementary', { name: 'Library' }), name).click();

/** Replaces a field's text key by key, and presses Enter. */
export async function retype(input: Locator, text: string): Promise<void> {
  await input.click();
  await input.press('ControlOrMeta+a');
  await input.pressSequentially(text);
  await input.press('Enter');
}

/** Drops a file from the disk on the window, as a file manager does. */
export async function dropFile(page: Page, path: string): Promise<void> {
  const devTools = await page.context().newCDPSession(page);
  const data = { items: [], files: [path], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
    await devTools.send('Input.dispatchDragEvent', { type, x: 600, y: 300, data });
  }
}
