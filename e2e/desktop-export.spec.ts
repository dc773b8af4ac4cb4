import { join } from 'node:path';
import { writeBatteryFile } from './testing/battery-file.ts';
import { card } from './testing/canvas.ts';
import { expect, test } from './testing/desktop.ts';

test('a PNG exported on the desktop opens from the command line', async ({ launch, folder }) => {
  const picture = join(folder, 'bank.png');
  const app = await launch(writeBatteryFile(join(folder, 'first.json')));
  await expect(card(app.page, 'bank')).toBeVisible();
  await app.answerFileDialog(picture);
  await app.clickMenu('File', 'Export PNG');
  await expect(app.page.getByText('Exported bank.png')).toBeVisible();
  await app.stop();

  const again = await launch(picture);
  await expect(card(again.page, 'bank')).toBeVisible();
  await expect.poll(() => again.title()).toMatch(/^bank\.tickworks/);
});
