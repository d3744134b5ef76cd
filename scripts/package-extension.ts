/** Packs the extension and the built server into one `.vsix`. It holds no native code, so it serves every platform. */
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { createVSIX } from '@vscode/vsce';
import { build } from 'esbuild';
import manifest from '../client/package.json';
import { version } from '../package.json';
import { noticesFor } from './build/notices';

const OUTPUT = resolve('marker-lint.vsix');

const stage = mkdtempSync(join(tmpdir(), 'marker-lint-vsix-'));
try {
  const { metafile } = await build({
    entryPoints: ['client/src/extension.ts'],
    outfile: join(stage, manifest.main),
    bundle: true,
    minify: true,
    platform: 'node',
    target: 'node20',
    format: 'cjs',
    external: ['vscode'],
    metafile: true,
    logLevel: 'warning',
  });
  cpSync('dist', join(stage, 'dist'), { recursive: true });
  cpSync('client/README.md', join(stage, 'README.md'));
  cpSync('LICENSE', join(stage, 'LICENSE'));
  writeFileSync(join(stage, 'THIRD-PARTY-NOTICES.txt'), noticesFor(Object.keys(metafile.inputs)));
  writeFileSync(join(stage, '.vscodeignore'), 'dist/index.*\ndist/*.bytecode\n');
  writeFileSync(join(stage, 'package.json'), JSON.stringify({ ...manifest, version }, undefined, 2));
  await createVSIX({
    cwd: stage,
    packagePath: OUTPUT,
    dependencies: false,
    allowMissingRepository: true,
  });
} finally {
  rmSync(stage, { recursive: true, force: true });
}
