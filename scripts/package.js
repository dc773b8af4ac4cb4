// npm run package [-- TARGET...]: makes the desktop app for this system in release/, from what is built in dist/.
import { build, Platform } from 'electron-builder';
import { findOnPath } from './find-on-path.js';
import { builderConfig } from './packaging/builder-config.js';
import { ROOT } from './project.js';

// With no 7-Zip named, electron-builder downloads one.
const sevenZip = findOnPath('7za');
if (sevenZip) process.env.ELECTRON_BUILDER_7ZIP_PATH ??= sevenZip;

const targets = process.argv.slice(2);
const made = await build({
  projectDir: ROOT,
  config: builderConfig(process.env.ELECTRON_OVERRIDE_DIST_PATH || undefined),
  targets: Platform.current().createTarget(targets.length > 0 ? targets : null),
  publish: 'never',
});
for (const path of made) console.log(`Made ${path}`);
