// npm run bench [PART...]: bundles bench/ as the product is bundled, and runs it.
import { installMissingDependencies } from './dependencies.js';
import { findChromium } from './find-chromium.js';
import { run } from './project.js';

installMissingDependencies();
const { bundle } = await import('./bundle.js');
await bundle('bench/main.ts', 'bench', { entryFileNames: 'main.js' });
const env = { ...process.env, CHROMIUM_PATH: findChromium() ?? '' };
run(process.execPath, ['dist/bench/main.js', ...process.argv.slice(2)], { env });
