import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { SMALL_MODPACK } from '../core/packs/testing/small-modpack.ts';
import { ZINC_MOD, zipOf } from '../core/packs/testing/small-packs.ts';
import { writeFolder } from '../system/testing/write-folder.ts';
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

test('a launcher’s instance is offered, and is remembered', async ({ launch, folder }) => {
  test.skip(process.platform !== 'linux', 'Only there does a variable say where launchers keep their files.');
  const instance = join(folder, 'PrismLauncher', 'instances', 'tin');
  writeFolder(join(instance, 'minecraft'), SMALL_MODPACK);
  writeFolder(instance, { 'instance.cfg': 'name=Tin Works' });

  const first = await launch();
  await first.electron.evaluate((_, home) => void Object.assign(process.env, { XDG_DATA_HOME: home }), folder);
  await expect(first.page.locator('.react-flow__node').first()).toBeVisible();
  await first.clickMenu('File', 'Packs');
  await expect(first.page.getByRole('dialog')).toContainText('Prism Launcher, 4 mods');
  await button(first.page, 'Open Tin Works').click();
  await expect(first.page.getByRole('region', { name: 'Tin Works' })).toContainText('3 recipes read');
  await first.stop();

  const second = await launch();
  await expect(second.page.locator('.react-flow__node').first()).toBeVisible();
  await second.clickMenu('File', 'Packs');
  await expect(button(second.page, 'Read Tin Works again')).toBeVisible();
});
