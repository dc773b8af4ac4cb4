import { truncateSync, writeFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { expect, test } from './testing/browser.ts';
import { card, openGraph } from './testing/canvas.ts';
import { downloadByKeys, textOf } from './testing/download.ts';
import { answer, button, dropFile, field, retype } from './testing/editor.ts';
import { jsonFile, openFile } from './testing/upload.ts';

async function download(page: Page, keys: string): Promise<{ name: string; text: string }> {
  const file = await downloadByKeys(page, keys);
  return { name: file.suggestedFilename(), text: await textOf(file) };
}

test('amounts are typed key by key, and a German browser saves the same bytes', async ({ browser, baseURL }) => {
  const saves: string[] = [];
  for (const [locale, last] of [
    ['en-US', '1234.5'],
    ['de-DE', '1234,5'],
  ]) {
    const page = await browser.newPage({ locale, baseURL });
    await openGraph(page, [{ id: 'tank', kind: 'tank' }]);
    await card(page, 'tank').click();
    const capacity = field(page, 'Capacity');
    await capacity.selectText();
    for (const soFar of ['1', '16', '162', '162.', '162.5']) {
      await page.keyboard.type(soFar.slice(-1));
      await expect(capacity).toHaveValue(soFar);
    }
    await page.keyboard.press('Enter');
    await retype(capacity, '1,000');
    await expect(capacity).toHaveAccessibleDescription(/could mean 1000 or 1/);
    await capacity.press('Escape');
    await expect(capacity).toHaveValue('162.5');
    const spellings = { '1,5': '1.5', '40k': '40000', '1 000': '1000', '250mb': '0.25', '1e3': '1000', '1 1/2': '3/2' };
    for (const [typed, shown] of [...Object.entries(spellings), [last, '1234.5']]) {
      await retype(capacity, typed);
      await expect(capacity).toHaveValue(shown);
    }
    saves.push((await download(page, 'ControlOrMeta+s')).text);
    await page.close();
  }
  expect(saves[0]).toContain('1234.5');
  expect(saves[1]).toBe(saves[0]);
});

test('a messy file opens, a bad one lists all its faults, and the limits are refused', async ({ page }, testInfo) => {
  const path = testInfo.outputPath('mine.json');
  const scenario = (nodes: string) => `{"format":"tickworks","version":1,\r\n"nodes":[${nodes}]}`;
  const expectRefusal = async (words: RegExp) => {
    await dropFile(page, path);
    await expect(page.getByRole('dialog')).toContainText(words);
    await answer(page, 'OK');
  };
  await openGraph(page, []);

  const messy = scenario('// mine\r\n{"id":"a","kind":"TANK","label":"Größe","settings":{"capacity":"2500 MB",},},');
  writeFileSync(path, `\ufeff${messy}`, 'utf16le');
  await dropFile(page, path);
  await card(page, 'a').getByText('Größe').click();
  await expect(field(page, 'Capacity')).toHaveValue('2.5');

  writeFileSync(
    path,
    scenario('{"id":"a","kind":"batery"},\n{"id":"b","kind":"tank","settings":{"capacity":"1,000"}}'),
  );
  await expectRefusal(/line 2, column 27: node "a".*Did you mean "battery".*line 3.*node "b".*1000 or 1/);
  writeFileSync(path, scenario('['.repeat(100_000)));
  await expectRefusal(/more than 64 deep/);
  writeFileSync(path, scenario('{},'.repeat(200_001)));
  await expectRefusal(/at most 200,000 nodes/);
  truncateSync(path, 3 * 2 ** 30);
  await expectRefusal(/mine.json: it is larger than 100 MB/);
  truncateSync(path);
  await expect(card(page, 'a')).toContainText('Größe');
});

test('ids and labels that look like code are text everywhere', async ({ page }) => {
  const markup = '<img src=x onerror=alert(1)>';
  const ids = ['__proto__', 'constructor', `"]${markup}\\`];
  await openGraph(
    page,
    [
      { id: ids[0], kind: 'battery', label: markup, settings: { energy: 500 }, [markup]: 1 },
      { id: ids[1], kind: 'battery' },
      { id: ids[2], kind: 'battery' },
    ],
    ids.slice(1).map((to, index) => ({ id: ids[index], from: ids[0], to, carries: 'energy' })),
  );
  await expect(page.getByRole('alert')).toContainText(markup);
  await expect(page.locator('.react-flow__edge')).toHaveCount(2);
  await button(page, 'Step').click();
  await expect(card(page, ids[0])).toContainText(markup);
  await expect(card(page, ids[0])).not.toContainText('500');
  for (const each of await page.locator('.react-flow__node').all()) {
    await each.click();
    await expect(field(page, 'Capacity')).toBeVisible();
    await page.keyboard.press('ArrowDown');
  }
  await card(page, ids[0]).click();
  await expect(field(page, 'Name')).toHaveValue(markup);
  for (const tab of await page.getByRole('tab').all()) await tab.click();

  await card(page, ids[0]).click();
  await page.keyboard.press('Escape');
  await retype(field(page, 'Name'), `../${markup}`);
  const { name, text } = await download(page, 'ControlOrMeta+e');
  expect(name).toBe('img-src-x-onerror-alert-1.json');
  expect(JSON.parse(text).nodes.map(({ id }) => id)).toEqual(ids);

  await button(page, 'Save').click();
  await openFile(page, jsonFile(`${markup}.json`, text));
  await expect(page).toHaveTitle(`${markup}.json – Tickworks`);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(`${markup}.json`);
  await button(page, 'Save').click();
  await expect(page.getByText(`Saved ${markup}.json`)).toBeVisible();
  await expect(page.locator('[onerror]')).toHaveCount(0);
});
