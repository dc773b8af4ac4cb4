import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{core,renderer,electron,cli,system,assets,scripts}/**/*.test.{ts,tsx}'],
    testTimeout: 120_000,
    maxWorkers: '100%',
  },
});
