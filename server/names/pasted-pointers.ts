import { BudgetExceeded } from '../../rules/model/budgets';
import { readMacro } from '../index/directives';
import { type Token, tokenize } from '../index/lexer';
import type { ProjectIndex } from '../index/project-index';
import type { SourceFile } from '../index/source-file';
import type { MacroSymbol } from '../index/symbols';
import { expandMacros } from '../syntax/macro-expansion';

export interface PointerVariable {
  readonly variable: string;
  readonly file: string;
  readonly offset: number;
}

const LONGEST_ENTRY = 200;
const ENTRY_START = /\b([A-Z][A-Z\d_]+)\s*\([^()]*$/;
const ENTRY_END = /^[^()]*\)/;

/**
 * Loaders of Vulkan and OpenGL list the functions in a macro, and paste together the name of each one's pointer:
 * `LOAD(vkCmdDraw)` may declare `qvkCmdDraw`. An entry may leave out the `vk` or `gl`.
 */
export function pastedPointersTo(index: ProjectIndex, apiName: string): PointerVariable[] {
  const stem = apiName.replace(/^(vk|gl)/, '');
  if (stem === apiName) return [];
  return [apiName, stem].flatMap((listed) =>
    index.filesMentioning(listed).flatMap((file) =>
      file.occurrencesOf(listed).flatMap((offset) => {
        const pasted = expansionsOfEntry(index, file, offset).flatMap((entry) => pointersIn(entry, stem));
        const variables = new Set(pasted.filter((name) => name !== apiName));
        return [...variables].map((variable) => ({ variable, file: file.path, offset }));
      }),
    ),
  );
}

/** A list is expanded several times, each with another definition of its entries' macro. */
function expansionsOfEntry(index: ProjectIndex, file: SourceFile, offset: number): Token[][] {
  const [start, macro] = ENTRY_START.exec(file.codeBefore(offset, LONGEST_ENTRY)) ?? [];
  const [end] = ENTRY_END.exec(file.codeAfter(offset, LONGEST_ENTRY)) ?? [];
  if (start === undefined || macro === undefined || end === undefined) return [];
  const definitions = index
    .filesDefiningMacro(macro)
    .flatMap(({ outline }) => outline.macros.get(macro) ?? []);
  const entry = tokenize(start + end);
  return definitions.map((definition) => expanded(entry, definition));
}

function expanded(entry: readonly Token[], { name, text }: MacroSymbol): Token[] {
  try {
    return expandMacros(entry, (word) => (word === name ? readMacro(text) : undefined));
  } catch (error) {
    if (error instanceof BudgetExceeded) return [];
    throw error;
  }
}

/** The words that are declared with a pointer type, or given an address. The bare stem may be anyone's, and needs the type. */
function pointersIn(tokens: readonly Token[], stem: string): string[] {
  const isPointer = ({ kind, text }: Token, position: number): boolean => {
    const isDeclared = tokens[position - 1]?.text.startsWith('PFN') === true;
    const isLoaded = tokens[position + 1]?.text === '=' && tokens[position + 2]?.kind !== 'number';
    return kind === 'word' && text.includes(stem) && (isDeclared || (isLoaded && text !== stem));
  };
  return tokens.filter(isPointer).map(({ text }) => text);
}
