/** Bundles the programs into `dist/`, with the files that they load at run time. */
import { chmodSync, copyFileSync, existsSync, mkdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import { build } from 'esbuild';

const OUTPUT = 'dist';
const require = createRequire(import.meta.url);

mkdirSync(OUTPUT, { recursive: true });
await build({
  entryPoints: { cli: 'server/cli/main.ts' },
  outdir: OUTPUT,
  outExtension: { '.js': '.cjs' },
  bundle: true,
  platform: 'node',
  target: 'node20',
  format: 'cjs',
  mainFields: ['module', 'main'],
  loader: { '.md': 'text' },
  // CommonJS starts faster, but has no `import.meta`.
  define: { 'import.meta.url': 'importMetaUrl' },
  banner: {
    js: "#!/usr/bin/env node\n'use strict';\nconst importMetaUrl = require('node:url').pathToFileURL(__filename).href;",
  },
  logLevel: 'warning',
});
chmodSync(join(OUTPUT, 'cli.cjs'), 0o755);

for (const asset of ['web-tree-sitter/web-tree-sitter.wasm', 'tree-sitter-cpp/tree-sitter-cpp.wasm']) {
  const source = require.resolve(asset);
  if (existsSync(source)) copyFileSync(source, join(OUTPUT, basename(asset)));
}
