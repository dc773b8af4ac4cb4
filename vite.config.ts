import { execFile } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin } from 'vite';
import { appFile } from './system/app-files.ts';

const inProject = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

const BUILD_TEMPLATE = "import('./scripts/handout.js').then((module) => module.buildHandoutTemplate())";

/** In development the template is built for each export, in a process of its own so that it is a production build. */
const handoutTemplate: Plugin = {
  name: 'handout-template',
  configureServer({ middlewares }) {
    middlewares.use('/handout-template.txt', (_request, response, next) => {
      const env = { ...process.env, NODE_ENV: 'production' };
      promisify(execFile)(process.execPath, ['--eval', BUILD_TEMPLATE], { env, cwd: inProject('.') })
        .then(() => readFile(inProject('dist/renderer/handout-template.txt')))
        .then((template) => response.end(template), next);
    });
  },
};

/** In development the manual is served as it was last built. */
const builtManual: Plugin = {
  name: 'built-manual',
  configureServer({ middlewares }) {
    middlewares.use('/manual', ({ url = '/' }, response, next) => {
      appFile(inProject('dist/renderer/manual'), url.split('?')[0]).then(
        ({ status, headers, body }) => response.writeHead(status, headers).end(body),
        next,
      );
    });
  },
};

export default defineConfig({
  root: inProject('renderer'),
  base: './',
  cacheDir: inProject('dist/.vite'),
  plugins: [react(), handoutTemplate, builtManual],
  worker: { format: 'es' },
  // A dependency that is first met in a worker would otherwise reload the page.
  optimizeDeps: { entries: ['index.html', '**/*.worker.ts'] },
  server: { host: '127.0.0.1' },
  build: {
    outDir: inProject('dist/renderer'),
    emptyOutDir: true,
    target: 'chrome114',
    reportCompressedSize: false,
    // The app loads from the local disk, where one large script is the quickest.
    chunkSizeWarningLimit: 2000,
    rolldownOptions: {
      input: [inProject('renderer/index.html'), inProject('renderer/audience.html')],
      // React packages carry directives, such as "use client", that mean nothing in this bundle.
      checks: { moduleLevelDirective: false },
    },
  },
});
