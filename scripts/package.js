// npm run package [-- TARGET...]: makes the desktop app for this system in release/, from dist/.
import { build, Platform } from 'electron-builder';
import { findOnPath } from './find-on-path.js';
import { builderConfig } from './packaging/builder-config.js';
import { ROOT } from './project.js';

// With no 7-Zip named, electron-builder downloads one.
const sevenZip = findOnPath('7za');
if (sevenZip) process.env.ELECTRON_BUILDER_7ZIP_PATH ??= sevenZip;
// At its usual level, 7-Zip spends three minutes on the tar.gz.
if (process.platform === 'linux') process.env.ELECTRON_BUILDER_COMPRESSION_LEVEL ??= '3';

const targets = process.argv.slice(2);
const made = await build({
  projectDir: ROOT,
  config: builderConfig(process.env.ELECTRON_OVERRIDE_DIST_PATH || undefined),
  targets: Platform.current().createTarget(targets.length > 0 ? targets : null),
  publish: 'never',
});
for (const path of made) console.log(`Made ${path}`);
