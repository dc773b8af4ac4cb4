import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { listPackage } from '@electron/asar';
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses';
import { PACKAGED_FOLDER, PROGRAM_NAME, startPackagedApp } from '../bench/packaged-app.ts';
import { ROOT } from '../scripts/project.js';
import { writeBatteryFile } from './testing/battery-file.ts';
import { expect, test } from './testing/desktop.ts';
import { makeTwin, TWIN_PROGRAM } from './testing/packaged-twin.ts';

const PROGRAM = join(ROOT, PACKAGED_FOLDER, PROGRAM_NAME);
const RESOURCES = join(ROOT, PACKAGED_FOLDER, 'resources');

async function fusesOf(program: string) {
  const { version: _, ...wire } = await getCurrentFuseWire(program);
  const isOn = (state) => String.fromCharCode(state) === '1';
  return Object.fromEntries(Object.entries(wire).map(([fuse, state]) => [FuseV1Options[fuse] ?? fuse, isOn(state)]));
}

test('the fuses are hardened, and the twin under test differs in one', async () => {
  const fuses = await fusesOf(PROGRAM);
  expect(fuses).toMatchObject({
    RunAsNode: false,
    EnableNodeOptionsEnvironmentVariable: false,
    EnableNodeCliInspectArguments: false,
    EnableEmbeddedAsarIntegrityValidation: true,
    OnlyLoadAppFromAsar: true,
  });
  expect(fuses.GrantFileProtocolExtraPrivileges).not.toBe(true);
  await makeTwin();
  expect(await fusesOf(TWIN_PROGRAM)).toEqual({ ...fuses, EnableNodeCliInspectArguments: true });
});

test('the app holds the built editor, its manual and its licences, and nothing else', () => {
  expect(readdirSync(RESOURCES).sort()).toEqual(['LICENSE.txt', 'THIRD-PARTY-NOTICES.txt', 'app.asar']);
  const paths = listPackage(join(RESOURCES, 'app.asar'), { isPack: false });
  expect(paths.filter((path) => !/^\/dist\/(electron|renderer)\b/.test(path))).toEqual(['/dist', '/package.json']);
  expect(paths).toContain('/dist/renderer/manual/index.html');
  expect(readFileSync(join(RESOURCES, 'THIRD-PARTY-NOTICES.txt'), 'utf8')).toContain('SIL OPEN FONT LICENSE');
  expect(readdirSync(join(RESOURCES, '..'))).toEqual(
    expect.arrayContaining(['LICENSE.electron.txt', 'LICENSES.chromium.html']),
  );
});

test('the app as it ships opens the file that it is given and runs it, and ignores --inspect', async ({ folder }) => {
  const file = writeBatteryFile(join(folder, 'Größe 1.tickworks'));
  const { page, log, stop } = await startPackagedApp(PROGRAM, join(folder, 'user-data'), '--inspect=0', file);
  try {
    await expect(page).toHaveTitle(/^Größe 1.tickworks/);
    await expect(page.locator('.react-flow__node')).toHaveCount(1);
    await page.getByRole('button', { name: 'Run', exact: true }).click();
    await expect(page.getByRole('timer')).toHaveAttribute('data-tick', /^[1-9]/);
    expect(log).not.toContain('Debugger listening');
  } finally {
    await stop();
  }
});
