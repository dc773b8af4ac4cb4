import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { expect, test } from './testing/browser.ts';
import { card, openGraph } from './testing/canvas.ts';
import { jsonFile, openFile } from './testing/upload.ts';

async function command(page: Page, name: string): Promise<void> {
  await page.keyboard.press('ControlOrMeta+k');
  await page.keyboard.type(name);
  await page.keyboard.press('Enter');
}

/** Serious faults by axe, and whatever is cut off by the window's edge. `within` narrows the search. */
async function audit(page: Page, view: string, within = 'body'): Promise<void> {
  await expect(page.locator(within).first()).toBeVisible();
  const { violations } = await new AxeBuilder({ page })
    .options({ resultTypes: ['violations'] })
    .include(within)
    .setLegacyMode()
    .analyze();
  const faults = violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map(({ html, any }) => `${id}: ${html.slice(0, 140)} ${any[0]?.message ?? ''}`));
  expect.soft(faults, view).toEqual([]);
  const cutOff = await page
    .locator('dialog[open], .popover, .top-bar button, .dock-bar button, .inspector')
    .evaluateAll((parts) =>
      parts.flatMap((part) => {
        const { left, top, right, bottom } = part.getBoundingClientRect();
        return left < 0 || top < 0 || right > innerWidth + 1 || bottom > innerHeight + 1
          ? part.outerHTML.slice(0, 140)
          : [];
      }),
    );
  expect.soft(cutOff, view).toEqual([]);
}

const DIALOGS = [
  'Commands',
  'Find Node',
  'Add Linked Node',
  'Link To',
  'Rename',
  'Keyboard Shortcuts',
  'Examples',
  'Catalog',
  'Packs',
  'Browse Recipes',
  'Replace',
  'Schedule Event',
  'Size to a Target',
  'Share as Link',
];

for (const colorScheme of ['light', 'dark'] as const) {
  test(`axe finds no serious fault in the ${colorScheme} theme, and all fits 1024 by 640`, async ({ page }) => {
    test.slow();
    await page.setViewportSize({ width: 1024, height: 640 });
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    await page.goto('/');
    await expect(page.locator('html')).toHaveAttribute('data-theme', colorScheme);
    await expect(page.getByRole('timer')).not.toHaveAttribute('data-tick', '0');
    await page.keyboard.press('Space');
    await page.keyboard.press('Alt+ArrowRight');
    await page.keyboard.press('p');
    await audit(page, 'editor');
    for (const tab of await page.locator('.dock').getByRole('tab').all()) {
      await tab.click();
      const name = await tab.innerText();
      if (name === 'Forecast') await expect(page.locator('.forecast[data-stale="false"]')).toBeVisible();
      await audit(page, name, '.dock');
    }
    await page.keyboard.press('Shift+F10');
    await audit(page, 'context menu', '.popover');
    await page.keyboard.press('Escape');
    for (const name of DIALOGS) {
      if (name === 'Commands') await page.keyboard.press('ControlOrMeta+k');
      else await command(page, name);
      await audit(page, name, 'dialog[open]');
      await page.keyboard.press('Escape');
    }
    for (const name of ['Group', 'Add Node', 'computer', 'Show Screen']) {
      if (name !== 'computer') await command(page, name);
      else await page.keyboard.type('computer\n');
    }
    await audit(page, 'group and computer', '.app-stage');
  });
}

test('a long list of errors is scrolled by key', async ({ page }) => {
  await page.goto('/');
  const nodes = Array.from({ length: 60 }, (_, index) => ({ id: `n${index}`, kind: 'batery' }));
  await openFile(page, jsonFile('typos.json', JSON.stringify({ format: 'tickworks', version: 1, nodes })));
  await audit(page, 'errors', 'dialog[open]');
  await page.keyboard.press('Shift+Tab');
  await page.keyboard.press('End');
  await expect(page.getByRole('dialog').getByRole('listitem').last()).toBeInViewport();
});

test('nodes and links have spoken names and states, and edits are announced', async ({ page }) => {
  const generator = { id: 'gen', kind: 'generator', label: 'Dynamo', settings: { fuel: { item: 'minecraft:coal' } } };
  await openGraph(page, [generator, { id: 'cell', kind: 'battery' }], [{ from: 'gen', to: 'cell', carries: 'energy' }]);
  await page.keyboard.press('.');
  await expect(card(page, 'cell')).toHaveAccessibleName(/^Battery, Charging, 10 of/);
  await expect(page.locator('.react-flow__edge')).toHaveAccessibleName('energy link from Dynamo to Battery, flowing');
  await card(page, 'gen').press('Enter');
  const spoken = page.locator('.spoken-changes[aria-live]');
  await expect(spoken).toContainText('Dynamo selected');
  await page.keyboard.press('Delete');
  await expect(spoken).toContainText('Done: Delete');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(spoken).toContainText('Undone: Delete');
});
