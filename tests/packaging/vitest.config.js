import { defineConfig } from 'vitest/config';

export default defineConfig({ test: { include: ['tests/packaging/*.e2e.ts'], testTimeout: 900_000 } });
