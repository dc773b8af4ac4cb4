// Builds the parts named on the command line, or all of them: node scripts/build.js [renderer|manual|electron|cli|library|notices]...
import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { bundle } from './bundle.js';
import { buildHandoutTemplate } from './handout.js';
import { buildManual } from './manual.js';
import { writeNotices } from './packaging/notices.js';
import { ROOT, runTool } from './project.js';

const PARTS = {
  async renderer() {
    await build({ configFile: join(ROOT, 'vite.config.ts'), logLevel: 'warn' });
    await buildHandoutTemplate();
  },
  manual: buildManual,
  async electron() {
    // A sandboxed preload cannot load other files, so the two share no chunk.
    await bundle('electron/main.ts', 'electron', { format: 'cjs', entryFileNames: 'main.cjs' });
    const preload = { format: 'cjs', entryFileNames: 'preload.cjs' };
    await bundle('electron/preload.ts', 'electron', preload, { emptyOutDir: false });
  },
  async cli() {
    const postBanner = (chunk) => (chunk.isEntry ? '#!/usr/bin/env node' : '');
    const output = { entryFileNames: 'tickworks.js', chunkFileNames: '[name]-[hash].js', postBanner };
    await bundle('cli/main.ts', 'cli', output);
    chmodSync(join(ROOT, 'dist/cli/tickworks.js'), 0o755);
  },
  async library() {
    await bundle('core/index.ts', 'library', { entryFileNames: 'index.js' }, { bundleDependencies: false });
    runTool('typescript', 'tsc', ['-p', 'tsconfig.library.json']);
  },
  notices: writeNotices,
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
const unknown = names.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) {
  console.error(`There is no part "${unknown}". The parts are ${Object.keys(PARTS).join(', ')}.`);
  process.exit(2);
}
for (const name of names) {
  const started = performance.now();
  await PARTS[name]();
  console.log(`Built ${name} in ${((performance.now() - started) / 1000).toFixed(1)} s`);
}
