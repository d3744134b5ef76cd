import { Lexer } from '../index/lexer';
import { readOutline } from '../index/outline';
import type { FunctionSymbol, Outline } from '../index/symbols';

export interface BodyEdit {
  readonly symbol: FunctionSymbol;
  /** Its text before the edit. */
  readonly before: string;
}

export interface Version {
  readonly path: string;
  readonly text: string;
  readonly outline: Outline;
}

/**
 * If an edit changed no declaration, moves the old outline onto the new text and returns the functions whose text
 * changed. All symbols keep their identity, and with it everything that was worked out about them.
 */
export function carryOver(before: Version, text: string): BodyEdit[] | undefined {
  return carryOverOneBody(before, text) ?? carryOverOutline(before, text);
}

function textOf(text: string, { extent }: FunctionSymbol): string {
  return text.slice(extent.start, extent.end);
}

/** The usual keystroke, which needs no new outline. */
function carryOverOneBody({ text: old, outline }: Version, text: string): BodyEdit[] | undefined {
  const growth = text.length - old.length;
  let same = 0;
  while (same < old.length && old.charCodeAt(same) === text.charCodeAt(same)) same++;
  const symbol = outline.functions.find(({ extent }) => extent.end > same);
  if (!symbol || symbol.isUnterminated) return undefined;
  const { bodyStart, end } = symbol.extent;
  const isConfined = same > bodyStart && text.slice(end + growth) === old.slice(end);
  if (!isConfined || !isWholeBody(old, bodyStart, end) || !isWholeBody(text, bodyStart, end + growth)) {
    return undefined;
  }

  const before = textOf(old, symbol);
  const moved = (offset: number): number => (offset >= end ? offset + growth : offset);
  for (const other of outline.functions) {
    const { extent } = other;
    other.extent = { start: moved(extent.start), bodyStart: moved(extent.bodyStart), end: moved(extent.end) };
  }
  for (const macro of [...outline.macros.values()].flat()) macro.start = moved(macro.start);
  return [{ symbol, before }];
}

/** One pair of braces, with no directive inside that could reach beyond it. */
function isWholeBody(text: string, start: number, end: number): boolean {
  const lexer = new Lexer(text, start);
  let depth = 0;
  while (lexer.next() !== 'end' && lexer.kind !== 'directive') {
    if (lexer.kind === 'punctuation') {
      depth += Number(lexer.firstCharacter === '{') - Number(lexer.firstCharacter === '}');
    }
    if (depth === 0) return lexer.end === end;
  }
  return false;
}

function carryOverOutline(before: Version, text: string): BodyEdit[] | undefined {
  const after = { path: before.path, text, outline: readOutline(before.path, text) };
  if (skeletonOf(before) !== skeletonOf(after)) return undefined;
  const changed: BodyEdit[] = [];
  before.outline.functions.forEach((symbol, index) => {
    const moved = after.outline.functions[index] ?? symbol;
    const old = textOf(before.text, symbol);
    if (old !== textOf(text, moved)) changed.push({ symbol, before: old });
    symbol.extent = moved.extent;
  });
  for (const [name, macros] of before.outline.macros) {
    macros.forEach((macro, index) => {
      macro.start = after.outline.macros.get(name)?.[index]?.start ?? macro.start;
    });
  }
  return changed;
}

/** The tokens outside function bodies, and what directives inside them define or leave open. */
function skeletonOf({ text, outline }: Version): string {
  const parts = [...outline.macros.values()].flat().map((macro) => `${macro.text}${macro.conditions.join()}`);
  let from = 0;
  for (const symbol of [...outline.functions, undefined]) {
    const lexer = new Lexer(text, from, symbol?.extent.bodyStart);
    while (lexer.next() !== 'end') parts.push(lexer.token.text);
    if (symbol) parts.push(`{${symbol.conditions.join()} ${String(symbol.isUnterminated)}}`);
    from = symbol?.extent.end ?? from;
  }
  return parts.join(' ');
}
