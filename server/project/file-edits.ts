/** Tells what an edit changed in a file. */
import { Lexer } from '../index/lexer';
import { readOutline } from '../index/outline';
import { type Differences, mergeOutlines } from '../index/outline-merge';
import type { FunctionSymbol, Outline } from '../index/symbols';

export interface FunctionEdit {
  readonly symbol: FunctionSymbol;
  /** Its text. Empty where it did not exist, or no longer does. */
  readonly before: string;
  readonly after: string;
}

export interface FileEdit extends Differences {
  /** Of the new text. */
  readonly outline: Outline;
  readonly functions: readonly FunctionEdit[];
}

export interface Version {
  readonly path: string;
  readonly text: string;
  readonly outline: Outline;
}

/** Moves the old outline's symbols onto the new text. */
export function carryOver(before: Version, text: string): FileEdit {
  return carryOverOneBody(before, text) ?? carryOverOutline(before, text);
}

function textOf(text: string, { extent }: FunctionSymbol): string {
  return text.slice(extent.start, extent.end);
}

/** The usual keystroke, which needs no new outline. */
function carryOverOneBody({ text: old, outline }: Version, text: string): FileEdit | undefined {
  const growth = text.length - old.length;
  let same = 0;
  while (same < old.length && old.charCodeAt(same) === text.charCodeAt(same)) same++;
  const symbol = outline.functions.find(({ extent }) => extent.end > same);
  if (!symbol || symbol.isUnterminated) return undefined;

  const { bodyStart, end } = symbol.extent;
  const isConfined = same > bodyStart && text.slice(end + growth) === old.slice(end);
  const directives = isConfined ? directivesInBody(old, bodyStart, end) : undefined;
  if (directives === undefined || directives !== directivesInBody(text, bodyStart, end + growth)) {
    return undefined;
  }

  const before = textOf(old, symbol);
  const moved = (offset: number): number => (offset >= end ? offset + growth : offset);
  for (const other of outline.functions) {
    const { extent } = other;
    other.extent = { start: moved(extent.start), bodyStart: moved(extent.bodyStart), end: moved(extent.end) };
  }
  for (const macro of [...outline.macros.values()].flat()) macro.start = moved(macro.start);
  const functions = [{ symbol, before, after: textOf(text, symbol) }];
  return { outline, functions, declarations: [], classes: [], macros: [] };
}

/** Each directive with its depth in braces. Undefined unless the text is one pair of braces that defines no macro. */
function directivesInBody(text: string, start: number, end: number): string | undefined {
  const lexer = new Lexer(text, start);
  let directives = '';
  let depth = 0;
  while (lexer.next() !== 'end') {
    if (lexer.kind === 'directive') directives += `${depth} ${lexer.token.text}\n`;
    else if (lexer.kind === 'punctuation') {
      depth += Number(lexer.firstCharacter === '{') - Number(lexer.firstCharacter === '}');
    }
    if (depth === 0) return lexer.end === end && !directives.includes('define') ? directives : undefined;
  }
  return undefined;
}

function carryOverOutline(old: Version, text: string): FileEdit {
  const earlier = new Map(old.outline.functions.map((symbol) => [symbol, textOf(old.text, symbol)]));
  const { outline, differences } = mergeOutlines(old.outline, readOutline(old.path, text));
  const later = new Map(outline.functions.map((symbol) => [symbol, textOf(text, symbol)]));
  const functions = [...new Set([...earlier.keys(), ...later.keys()])]
    .map((symbol) => ({ symbol, before: earlier.get(symbol) ?? '', after: later.get(symbol) ?? '' }))
    .filter(({ before, after }) => before !== after);
  return { outline, functions, ...differences };
}
