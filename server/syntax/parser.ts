/** Hides which tree-sitter binding is in use. */
import { createRequire } from 'node:module';
import { join } from 'node:path';

export type Binding = 'native' | 'wasm';

/** The part of a tree cursor that both bindings share. */
export interface Cursor {
  readonly nodeType: string;
  readonly nodeTypeId: number;
  readonly nodeIsNamed: boolean;
  readonly currentFieldName: string | null;
  readonly currentFieldId: number;
  readonly startIndex: number;
  readonly endIndex: number;
  gotoFirstChild(): boolean;
  gotoNextSibling(): boolean;
  gotoParent(): boolean;
}

export interface Parser {
  readonly binding: Binding;
  /** The cursor is valid only during `read`. */
  parse<Result>(text: string, read: (cursor: Cursor) => Result): Result;
}

export interface ParserAssets {
  /** The folder from which the optional native addon is looked up. */
  readonly modulesFrom: string;
  readonly runtimeWasm: string;
  readonly grammarWasm: string;
}

interface NativeParser {
  setLanguage(language: unknown): void;
  parse(text: string, previous: undefined, options: { bufferSize: number }): { walk(): Cursor };
}

/** Loads the native addon where it works, and WebAssembly elsewhere. */
export async function loadParser(assets: ParserAssets, binding?: Binding): Promise<Parser> {
  if (binding === 'wasm') return loadWasm(assets);
  try {
    return loadNative(assets);
  } catch (error) {
    if (binding === 'native') throw error;
    return loadWasm(assets);
  }
}

function loadNative({ modulesFrom }: ParserAssets): Parser {
  const load = createRequire(join(modulesFrom, 'index.js'));
  const parser = new (load('tree-sitter') as new () => NativeParser)();
  // From the node types the addon would generate a class each, which a cursor never uses.
  parser.setLanguage({ ...(load('tree-sitter-cpp') as object), nodeTypeInfo: [] });
  return {
    binding: 'native',
    parse: (text, read) => read(parser.parse(text, undefined, { bufferSize: text.length + 1 }).walk()),
  };
}

async function loadWasm({ runtimeWasm, grammarWasm }: ParserAssets): Promise<Parser> {
  const { Language, Parser: WasmParser } = await import('web-tree-sitter');
  await WasmParser.init({ locateFile: () => runtimeWasm });
  const parser = new WasmParser().setLanguage(await Language.load(grammarWasm));
  return {
    binding: 'wasm',
    parse: (text, read) => {
      const tree = parser.parse(text);
      if (!tree) throw new Error('the parser gave no tree');
      const cursor = tree.walk();
      try {
        return read(cursor);
      } finally {
        cursor.delete();
        tree.delete();
      }
    },
  };
}
