// Bundles the handout's page and its workers as one script, so that the engine is in it once.
import { basename, join } from 'node:path';
import react from '@vitejs/plugin-react';
import { build } from 'vite';
import { ROOT } from './project.js';

const NEW_WORKER = /new Worker\(new URL\('\.\/([\w-]+\.worker\.ts)', import\.meta\.url\), \{ type: 'module' \}\)/g;
const STARTER = JSON.stringify(join(ROOT, 'renderer/shell/handout/inline-worker.ts'));

/** Has each worker started from the page's own script, and each picture inlined. */
const startInline = {
  name: 'start-inline',
  enforce: 'pre',
  transform(source, id) {
    if (id.includes('node_modules') || !/\.tsx?$/.test(id) || basename(id) === 'inline-worker.ts') return null;
    const code = source.replace(NEW_WORKER, "startInlineWorker('$1')").replaceAll('?no-inline', '');
    if (code.includes('new Worker(')) this.error('This worker is started in a way that a handout cannot inline.');
    return code === source ? null : `import { startInlineWorker } from ${STARTER};${code}`;
  },
};

/** Turns a worker's module into a function of `self`, which can be given a worker's scope or a stand-in. */
const workersAsFunctions = {
  name: 'workers-as-functions',
  enforce: 'post',
  transform(code, id) {
    if (!id.endsWith('.worker.ts')) return null;
    const end = this.parse(code).body.findLast(({ type }) => type === 'ImportDeclaration')?.end ?? 0;
    const body = code.slice(end).replace(/^export \{\};?$/m, '');
    return `${code.slice(0, end)}\nexport default function (self) {${body}\n}`;
  },
};

/** @returns {Promise<{script: string, style: string, modules: string[]}>} `modules` are the paths of all that went in. */
export async function bundleHandout() {
  const [{ output }] = await build({
    configFile: false,
    root: join(ROOT, 'renderer'),
    mode: 'handout',
    logLevel: 'warn',
    plugins: [startInline, react(), workersAsFunctions],
    define: { 'process.env.NODE_ENV': '"production"' },
    build: {
      write: false,
      target: 'chrome114',
      reportCompressedSize: false,
      lib: { entry: 'shell/handout/entry.ts', formats: ['iife'], name: 'tickworksHandout', cssFileName: 'handout' },
      rolldownOptions: { checks: { moduleLevelDirective: false, emptyImportMeta: false, pluginTimings: false } },
    },
  });
  const chunk = output.find(({ type }) => type === 'chunk');
  const sheet = output.find(({ fileName }) => fileName === 'handout.css');
  if (output.length !== 2) throw new Error(`A handout is one file, but its build made ${output.length}.`);
  return { script: chunk.code, style: String(sheet.source), modules: chunk.moduleIds };
}
