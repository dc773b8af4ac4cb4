import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ZINC_MOD, zipOf } from '../core/packs/testing/small-packs.ts';
import { expect, test } from './testing/desktop.ts';
import { button } from './testing/editor.ts';
import { chooseBy } from './testing/upload.ts';

test('an imported pack is there again after a restart', async ({ launch, folder }) => {
  const jar = join(folder, 'zinc.jar');
  writeFileSync(jar, zipOf(ZINC_MOD));
  const first = await launch();
  await expect(first.page.locator('.react-flow__node').first()).toBeVisible();
  await first.clickMenu('File', 'Packs');
  await chooseBy(first.page, () => button(first.page, 'Import zip or jar…').click(), jar);
  await expect(first.page.getByRole('dialog')).toContainText('4 recipes read');
  await first.stop();

  const second = await launch();
  await expect(second.page.locator('.react-flow__node').first()).toBeVisible();
  await second.clickMenu('File', 'Packs');
  await expect(second.page.getByRole('dialog')).toContainText('4 recipes read');
});
