/** Packs the extension and the built server into one `.vsix`. It holds no native code, so it serves every platform. */
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { createVSIX } from '@vscode/vsce';
import { build } from 'esbuild';
import manifest from '../client/package.json';
import { version } from '../package.json';

const OUTPUT = resolve('marker-lint.vsix');

const stage = mkdtempSync(join(tmpdir(), 'marker-lint-vsix-'));
try {
  await build({
    entryPoints: ['client/src/extension.ts'],
    outfile: join(stage, manifest.main),
    bundle: true,
    minify: true,
    platform: 'node',
    target: 'node20',
    format: 'cjs',
    external: ['vscode'],
    logLevel: 'warning',
  });
  cpSync('dist', join(stage, 'dist'), { recursive: true });
  cpSync('client/README.md', join(stage, 'README.md'));
  writeFileSync(join(stage, '.vscodeignore'), 'dist/types\n');
  writeFileSync(join(stage, 'package.json'), JSON.stringify({ ...manifest, version }, undefined, 2));
  await createVSIX({
    cwd: stage,
    packagePath: OUTPUT,
    dependencies: false,
    allowMissingRepository: true,
    skipLicense: true,
  });
} finally {
  rmSync(stage, { recursive: true, force: true });
}
