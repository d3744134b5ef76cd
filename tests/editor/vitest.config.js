import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['tests/editor/*.e2e.ts'],
    globalSetup: 'tests/editor/install.ts',
    testTimeout: 180_000,
    hookTimeout: 300_000,
    expect: { poll: { timeout: 60_000, interval: 200 } },
  },
});
