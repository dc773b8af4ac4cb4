// npm test: installs what is missing, builds, and runs the unit, browser and desktop tests.
// With --packaged (Linux), the desktop tests run against the packaged app, and only one of them from source.
// With TICKWORKS_REQUIRE_DESKTOP=1, desktop tests that cannot run are a failure rather than skipped.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { installMissingDependencies } from './dependencies.js';
import { findElectron, hasDisplay } from './desktop.js';
import { findChromium } from './find-chromium.js';
import { findOnPath } from './find-on-path.js';
import { run, runTool, toolPath } from './project.js';

/**
 * Installs system packages where that needs no password, as in a container.
 * @param {string[]} packages
 */
function tryAptInstall(packages) {
  if (process.getuid?.() !== 0 || !findOnPath('apt-get')) return;
  const options = { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } };
  spawnSync('apt-get', ['update', '-qq'], options);
  spawnSync('apt-get', ['install', '-qq', '--no-install-recommends', ...packages], options);
}

async function installMissingBrowser() {
  const { chromium } = await import('@playwright/test');
  if (findChromium() || existsSync(chromium.executablePath())) return;
  console.log('Installing Chromium…');
  tryAptInstall(['chromium']);
  if (!findChromium()) runTool('@playwright/test', 'playwright', ['install', 'chromium']);
}

/** @returns {string | undefined} Why the desktop tests cannot run, if so. */
function desktopObstacle() {
  if (!findElectron()) return 'Electron is not available';
  if (hasDisplay()) return undefined;
  if (!findOnPath('xvfb-run')) tryAptInstall(['xvfb', 'xauth', 'libgtk-3-0', 'libnss3', 'libasound2', 'libgbm1']);
  return findOnPath('xvfb-run') ? undefined : 'there is no display and no xvfb-run';
}

installMissingDependencies();
await installMissingBrowser();
run(process.execPath, ['scripts/build.js']);
runTool('vitest', 'vitest', ['run']);

const PLAYWRIGHT = [toolPath('@playwright/test', 'playwright'), 'test'];

/** @param {string[]} args */
function runWithDisplay(...args) {
  if (hasDisplay()) run(process.execPath, [...PLAYWRIGHT, ...args]);
  else run('xvfb-run', ['-a', '-s', '-screen 0 1440x900x24', process.execPath, ...PLAYWRIGHT, ...args]);
}

const obstacle = desktopObstacle();
if (obstacle) {
  run(process.execPath, [...PLAYWRIGHT, '--project=chromium']);
  console.log(`The desktop tests were skipped: ${obstacle}.`);
  if (process.env.TICKWORKS_REQUIRE_DESKTOP) process.exit(1);
} else if (process.argv.includes('--packaged')) {
  run(process.execPath, ['scripts/package.js', 'tar.gz']);
  runWithDisplay('--project=chromium', '--project=packaged');
  runWithDisplay('--project=electron', 'desktop-launch');
} else {
  runWithDisplay('--project=chromium', '--project=electron');
}
