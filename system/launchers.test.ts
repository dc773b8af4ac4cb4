import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { folderEntries } from './folder-entries.ts';
import { findInstances } from './launchers.ts';
import { scratchFolder } from './testing/scratch-folder.ts';
import { writeFolder } from './testing/write-folder.ts';

it.each([
  ['linux', '.local/share'],
  ['darwin', 'Library/Application Support'],
  ['win32', 'AppData/Roaming'],
])('finds the instances that have mods on %s, each with its game', async (platform, data) => {
  const prism = `${data}/PrismLauncher`;
  const home = writeFolder(scratchFolder(), {
    [`${prism}/instances/a/instance.cfg`]: 'iconKey=x\r\nname=Gears & Steam\r\n',
    [`${prism}/instances/a/mmc-pack.json`]: '{"components":[{"uid":"net.minecraft","version":"1.20.1"}]}',
    [`${prism}/instances/a/.minecraft/mods/one.jar`]: '',
    [`${prism}/instances/plain/minecraft/options.txt`]: '',
    [`${prism}/libraries/com/mojang/minecraft/1.20.1/minecraft-1.20.1-client.jar`]: '',
    [`${prism}/libraries/com/mojang/minecraft/1.21.1/minecraft-1.21.1-client.jar`]: '',
    'curseforge/minecraft/Instances/Sky/mods/one.jar': '',
    'curseforge/minecraft/Instances/Sky/minecraftinstance.json': 'damaged',
  });
  expect(await findInstances({ platform, home, env: {} })).toMatchObject([
    { name: 'Sky', launcher: 'CurseForge', mods: 1, jars: [] },
    {
      name: 'Gears & Steam',
      launcher: 'Prism Launcher',
      jars: [{ path: 'versions/1.20.1/minecraft-1.20.1-client.jar' }],
    },
  ]);
});

it('lists a linked folder once, and leaves a world’s bulk alone', async () => {
  const top = writeFolder(scratchFolder(), {
    'game/saves/w/region/r.json': '',
    'game/saves/w/datapacks/p/data/a/recipe/logs/oak.json': '',
    'elsewhere/a.jar': '',
  });
  symlinkSync(join(top, 'elsewhere'), join(top, 'game/mods'), 'junction');
  symlinkSync(join(top, 'game'), join(top, 'game/loop'), 'junction');
  const paths = (await folderEntries(join(top, 'game'))).map(({ path }) => path);
  expect(paths).toEqual(['mods/a.jar', 'saves/w/datapacks/p/data/a/recipe/logs/oak.json']);
});
