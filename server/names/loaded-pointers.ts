import { type Catalogue, MARKER_ACTIONS } from '../../rules/catalogue/catalogue';
import type { ApiFunction } from '../../rules/catalogue/schema';
import { append } from '../../rules/support/collections';
import { looksLikeMacro, wordsOf } from '../../rules/support/words';
import { tokenize } from '../index/lexer';
import type { ProjectIndex } from '../index/project-index';
import type { SourceFile } from '../index/source-file';
import { splitAtCommas } from '../index/token-lists';
import { pastedPointersTo, type PointerVariable } from './pasted-pointers';

export interface LoadedPointer {
  readonly api: ApiFunction;
  /** Where it is loaded. */
  readonly file: string;
  readonly offset: number;
}

/** How far before an export's name the start of its statement is looked for. */
const LONGEST_STATEMENT = 400;

/** Finds the variables that get an API function by its name, as in `s_begin = GetProcAddress(dll, "…")`. */
export function findLoadedPointers(index: ProjectIndex, catalogue: Catalogue): Map<string, LoadedPointer[]> {
  const pointers = new Map<string, LoadedPointer[]>();
  for (const api of catalogue.withAction(MARKER_ACTIONS).filter((entry) => entry.receiver === undefined)) {
    const bind = (file: SourceFile, offset: number): void => {
      const variable = variableLoadedAt(file, offset);
      if (variable !== undefined) append(pointers, variable, { api, file: file.path, offset });
    };
    const declared = [...variablesOfType(index, `PFN_${api.name}`), ...pastedPointersTo(index, api.name)];
    for (const { variable, file, offset } of declared) {
      if (variable !== api.name) append(pointers, variable, { api, file, offset });
    }
    for (const file of index.filesMentioning(api.name)) {
      for (const offset of file
        .occurrencesOf(api.name)
        .filter((at) => isWholeString(file.text, at, api.name))) {
        const alias = nameGivenAt(file, offset);
        if (alias === undefined) bind(file, offset - 1);
        else {
          for (const user of index.filesMentioning(alias)) {
            for (const use of user.occurrencesOf(alias)) bind(user, use);
          }
        }
      }
    }
  }
  return pointers;
}

/** A pointer called just `begin` or `end` is known only in the file that loads it: elsewhere the word is anyone's. */
export function isKnownEverywhere(pointer: string): boolean {
  return wordsOf(pointer).length > 1;
}

/** Vulkan has a pointer type for each function, which tells what a variable holds however it is loaded. */
function variablesOfType(index: ProjectIndex, type: string): PointerVariable[] {
  return index.filesMentioning(type).flatMap((file) =>
    file.occurrencesOf(type).flatMap((offset) => {
      const variable = /^\w+\s+(\w+)\s*[;={]/.exec(file.codeAfter(offset, LONGEST_STATEMENT))?.[1];
      return variable === undefined ? [] : [{ variable, file: file.path, offset }];
    }),
  );
}

function isWholeString(text: string, offset: number, name: string): boolean {
  return text[offset - 1] === '"' && text[offset + name.length] === '"';
}

/** The macro or constant that stands for the string. */
function nameGivenAt(file: SourceFile, offset: number): string | undefined {
  const match = /#\s*define\s+(\w+)\s+L?"$|(\w+)\s*(?:\[\])?\s*=\s*L?"$/.exec(
    file.codeBefore(offset, LONGEST_STATEMENT),
  );
  return match?.[1] ?? match?.[2];
}

function variableLoadedAt(file: SourceFile, offset: number): string | undefined {
  const before = file.codeBefore(offset, LONGEST_STATEMENT);
  const tokens = tokenize(before.slice(before.search(/[^;{}]*$/))).filter(
    (token) => token.kind !== 'directive',
  );
  if (!['(', ','].includes(tokens.at(-1)?.text ?? '')) return undefined;
  const equals = tokens.findLastIndex((token) => token.text === '=');
  if (equals > 0) return tokens.slice(0, equals).findLast((token) => token.kind === 'word')?.text;

  // `Load(dll, &pointer, "name")`, or a loader that takes the pointer by reference.
  const opening = tokens.findIndex((token) => token.text === '(');
  const written = splitAtCommas(tokens.slice(opening + 1, -1));
  const addressed = written.findLast((argument) => argument.some((token) => token.text === '&'));
  const target = addressed ?? (isLoader(tokens[opening - 1]?.text ?? '') ? written.at(-1) : undefined);
  return target?.findLast((token) => token.kind === 'word')?.text;
}

function isLoader(name: string): boolean {
  return looksLikeMacro(name) || /load|bind|resolve|import|proc/i.test(name);
}
