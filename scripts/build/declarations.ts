import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type TypeScript from 'typescript';

// Importing it would have the loader scan and transform all of the compiler first.
const typescript = createRequire(import.meta.url)('typescript') as typeof TypeScript;

/** The library's public types stand in two files that name no internal type, so no whole program is needed. */
export function libraryDeclarations(): Record<string, string> {
  const declarationOf = (name: string): string => {
    const source = readFileSync(`server/library/${name}.ts`, 'utf8');
    return typescript.transpileDeclaration(source, {}).outputText.replaceAll("'./report'", "'./report.cjs'");
  };
  return { 'index.d.cts': declarationOf('index'), 'report.d.cts': declarationOf('report') };
}
