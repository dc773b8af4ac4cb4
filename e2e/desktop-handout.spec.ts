import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeBatteryFile } from './testing/battery-file.ts';
import { card } from './testing/canvas.ts';
import { expect, test } from './testing/desktop.ts';
import { button } from './testing/editor.ts';

test('the desktop app exports a handout, and asks for an address to make a link', async ({ launch, folder }) => {
  const handout = join(folder, 'bank.html');
  const app = await launch(writeBatteryFile(join(folder, 'first.json')));
  await expect(card(app.page, 'bank')).toBeVisible();
  await app.answerFileDialog(handout);
  await app.clickMenu('File', 'Export Handout');
  await expect(app.page.getByText('Exported bank.html')).toBeVisible();
  expect(readFileSync(handout, 'utf8')).toMatch(/id="scenario">\{[^<]*"id":"bank"/);

  await app.clickMenu('File', 'Share as Link');
  await expect(button(app.page, 'Copy link')).toBeDisabled();
  await app.page.keyboard.type('example.org/tickworks/\n');
  await expect(app.page.getByLabel('Link', { exact: true })).toHaveValue(
    /^https:\/\/example.org\/tickworks\/#scenario=/,
  );
  await expect(app.page.getByText('Copied.')).toBeVisible();
});
