import type { Span } from '../../../rules/model/code';
import type { Token } from '../../index/lexer';
import { bracketStep, closingIndex, splitAtCommas } from '../../index/token-lists';
import { spanOf } from './statement-queries';

export interface Piece extends Span {
  readonly text: string;
}

/** A call, construction or macro use, in the parts that a fix copies or replaces. */
export interface WrittenCall extends Piece {
  /** All that comes before the name: `list->`, `gfx::` or nothing. */
  readonly prefix: string;
  readonly name: Piece;
  /** Undefined for a macro that is used without parentheses. */
  readonly args: readonly Piece[] | undefined;
}

/** Reads the outermost call of an expression that ends in one. */
export function readCall(source: string, tokens: readonly Token[]): WrittenCall | undefined {
  const pieceOf = (part: readonly Token[]): Piece => {
    const span = spanOf(part);
    return { ...span, text: source.slice(span.start, span.end) };
  };
  const opening = openingOfLastGroup(tokens);
  const head = opening < 0 ? tokens : tokens.slice(0, opening);
  const name =
    head.at(-1)?.text === '>' ? head[head.findLastIndex(({ text }) => text === '<') - 1] : head.at(-1);
  if (name?.kind !== 'word' || tokens.some(({ kind }) => kind === 'directive')) return undefined;

  const whole = pieceOf(tokens);
  return {
    ...whole,
    prefix: source.slice(whole.start, name.start),
    name,
    args: opening < 0 ? undefined : splitAtCommas(tokens.slice(opening + 1, -1)).map(pieceOf),
  };
}

/** Index of the bracket that the last token closes, or -1. */
export function openingOfLastGroup(tokens: readonly Token[]): number {
  return tokens.findIndex(
    (token, index) => bracketStep(token) > 0 && closingIndex(tokens, index) === tokens.length - 1,
  );
}

export function argumentsOf({ args = [] }: WrittenCall): string[] {
  return args.map(({ text }) => text);
}

/** Writes a call with the spacing of `model`, inside the parentheses and before them. */
export function spellCall(callee: string, args: readonly string[] | undefined, model: WrittenCall): string {
  if (!args) return callee;
  const [, before = '', inside = ''] =
    /^( ?)\(( ?)/.exec(model.text.slice(model.name.end - model.start)) ?? [];
  return args.length === 0
    ? `${callee}${before}()`
    : `${callee}${before}(${inside}${args.join(', ')}${inside})`;
}

/** The object of a method call, and whether it is reached through a pointer. */
export function receiverOf({ prefix }: WrittenCall): { text: string; isPointer: boolean } | undefined {
  const [, text, operator] = /^(.+?)\s*(->|\.)\s*$/s.exec(prefix) ?? [];
  return text === undefined ? undefined : { text, isPointer: operator === '->' };
}

const ACCESSORS = /^(get|Get|data|size|empty|c_str|sizeof|\w+_cast)$/;

/** Whether evaluating the tokens may do something, so that they cannot be repeated, dropped or moved. */
export function mayHaveEffects(tokens: readonly Token[]): boolean {
  return tokens.some((token, index) => {
    if (/^(\+\+|--|[-+*/%&|^]?=|<<=|>>=|new|delete|co_await|throw)$/.test(token.text)) return true;
    if (tokens[index + 1]?.text !== '(') return false;
    const isTemplate = token.text === '>';
    const name = isTemplate
      ? tokens[tokens.slice(0, index).findLastIndex(({ text }) => text === '<') - 1]
      : token;
    return token.text === ')' || (name?.kind === 'word' && !ACCESSORS.test(name.text));
  });
}
