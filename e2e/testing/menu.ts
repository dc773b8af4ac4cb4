import type { Page } from '@playwright/test';

/** Picks a command in the browser's menu. File's commands are at its top level. */
export async function chooseInMenu(page: Page, name: string, submenu?: string): Promise<void> {
  await page.getByRole('button', { name: 'Menu' }).click();
  if (submenu) await page.getByRole('menuitem', { name: submenu, exact: true }).click();
  const named = { name, exact: true };
  await page.getByRole('menuitem', named).or(page.getByRole('menuitemcheckbox', named)).click();
}
