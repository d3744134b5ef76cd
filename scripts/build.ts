/** Bundles the programs into `dist/`, with the files that they load at run time. */
import { execFileSync } from 'node:child_process';
import { chmodSync, cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { bundle } from './build/bundle';
import { libraryDeclarations } from './build/declarations';
import { grammarPath } from './build/grammar';
import { noticesFor } from './build/notices';

const OUTPUT = 'dist';
const require = createRequire(import.meta.url);

rmSync(OUTPUT, { recursive: true, force: true });
mkdirSync(OUTPUT);
const PROGRAMS = {
  cli: 'server/cli/main.ts',
  index: 'server/library/index.ts',
  'digest-worker': 'server/host/digest-worker.ts',
};
const bundled = await bundle(PROGRAMS, OUTPUT);
chmodSync(join(OUTPUT, 'cli.cjs'), 0o755);
for (const [name, text] of Object.entries(libraryDeclarations())) writeFileSync(join(OUTPUT, name), text);

const ASSETS = {
  'web-tree-sitter.wasm': require.resolve('web-tree-sitter/web-tree-sitter.wasm'),
  'tree-sitter-cpp.wasm': grammarPath(),
  'marker-lint.schema.json': 'server/config/schema.json',
  rules: 'docs/rules',
};
for (const [name, source] of Object.entries(ASSETS)) cpSync(source, join(OUTPUT, name), { recursive: true });
writeFileSync(
  join(OUTPUT, 'THIRD-PARTY-NOTICES.txt'),
  noticesFor([...bundled, ASSETS['tree-sitter-cpp.wasm']]),
);

execFileSync(process.execPath, ['scripts/build/store-bytecode.cjs', 'examples/lantern', '--exit-zero']);
