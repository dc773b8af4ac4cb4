import { fileURLToPath } from 'node:url';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

const inProject = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  root: inProject('renderer'),
  base: './',
  cacheDir: inProject('dist/.vite'),
  plugins: [react()],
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
