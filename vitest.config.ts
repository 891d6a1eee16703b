import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{shared,main,renderer,scripts,e2e}/**/*.test.ts'],
    // These bound a hang on a busy machine; speed is the benchmarks' business.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
