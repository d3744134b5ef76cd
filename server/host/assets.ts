import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { remember } from '../../rules/support/collections';
import { type Binding, loadParser, type Parser } from '../syntax/parser';

const here = dirname(fileURLToPath(import.meta.url));

/** The build puts the assets beside the bundles. Sources that run unbundled, as in tests, use those of the last build. */
export const ASSET_FOLDER = existsSync(join(here, 'tree-sitter-cpp.wasm'))
  ? here
  : join(here, '..', '..', 'dist');

/** A loaded grammar is never freed, so each is loaded once. */
const parsers = new Map<Binding | undefined, Promise<Parser>>();

/** `MARKER_LINT_PARSER=wasm` or `native` overrides the choice of binding. */
export function createParser(binding = bindingFromEnvironment()): Promise<Parser> {
  const assets = {
    modulesFrom: ASSET_FOLDER,
    runtimeWasm: join(ASSET_FOLDER, 'web-tree-sitter.wasm'),
    grammarWasm: join(ASSET_FOLDER, 'tree-sitter-cpp.wasm'),
  };
  return remember(parsers, binding, () => loadParser(assets, binding));
}

function bindingFromEnvironment(): Binding | undefined {
  const wanted = process.env.MARKER_LINT_PARSER;
  return wanted === 'wasm' || wanted === 'native' ? wanted : undefined;
}
