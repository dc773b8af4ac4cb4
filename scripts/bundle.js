import { join } from 'node:path';
import { build } from 'vite';
import { ROOT } from './project.js';

/**
 * Bundles one entry, with its dependencies, so that it starts without searching node_modules.
 * @param {string} entry
 * @param {string} folder Under dist/.
 * @param {import('vite').Rolldown.OutputOptions} output
 * @param {{ emptyOutDir?: boolean, bundleDependencies?: boolean }} [options]
 */
export async function bundle(entry, folder, output, { emptyOutDir = true, bundleDependencies = true } = {}) {
  await build({
    configFile: false,
    root: ROOT,
    logLevel: 'warn',
    publicDir: false,
    ssr: { noExternal: bundleDependencies || undefined, external: ['electron'] },
    build: { ssr: entry, outDir: join('dist', folder), emptyOutDir, target: 'node18', rolldownOptions: { output } },
  });
}
