import { writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { build, transform } from 'esbuild';

const TARGET = { platform: 'node', target: 'node20' } as const;
/** Stands in for `import.meta.url`, which CommonJS lacks. */
const OWN_URL = 'importMetaUrl';
/** esbuild exports through getters, which would slow every call between pieces. No export is ever reassigned. */
const PLAIN_EXPORTS = 'module.exports = { ...module.exports };';

/**
 * Each `import()` becomes a file of its own, so a plain run never reads the language server or the XML parser.
 * Only ES modules can be split, but CommonJS starts faster, so the pieces are converted afterwards.
 * Returns the files that went in.
 */
export async function bundle(entryPoints: Record<string, string>, outdir: string): Promise<string[]> {
  const { outputFiles, metafile } = await build({
    ...TARGET,
    entryPoints,
    outdir,
    outExtension: { '.js': '.cjs' },
    chunkNames: '[name]-[hash]',
    bundle: true,
    splitting: true,
    format: 'esm',
    mainFields: ['module', 'main'],
    define: { 'import.meta.url': OWN_URL },
    write: false,
    metafile: true,
    logLevel: 'warning',
  });
  for (const { path, text } of outputFiles) {
    // An `import()` becomes a call of `require`, which web-tree-sitter hides behind a variable of its own.
    const keepsImports = /\bvar require\b/.test(text);
    const { code } = await transform(text, {
      ...TARGET,
      format: 'cjs',
      supported: { 'dynamic-import': keepsImports },
    });
    const prologue = [
      ...(path.endsWith('cli.cjs') ? ['#!/usr/bin/env node'] : []),
      "'use strict';",
      ...(code.includes(OWN_URL)
        ? [`const ${OWN_URL} = require('node:url').pathToFileURL(__filename).href;`]
        : []),
    ];
    const epilogue = basename(path).startsWith('chunk-') ? [PLAIN_EXPORTS] : [];
    writeFileSync(path, [...prologue, code, ...epilogue].join('\n'));
  }
  return Object.keys(metafile.inputs);
}
