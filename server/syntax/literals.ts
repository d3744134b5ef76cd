import type { Token } from '../index/lexer';
import { type Expression, numberExpression } from './graph';
import type { Node } from './tree';

const SIMPLE_ESCAPES: Readonly<Record<string, string>> = {
  n: '\n',
  t: '\t',
  r: '\r',
  a: '\x07',
  b: '\b',
  f: '\f',
  v: '\v',
};
const ESCAPE = /\\(x[\da-fA-F]+|u[\da-fA-F]{4}|U[\da-fA-F]{8}|[0-7]{1,3}|\r\n|[\s\S])/g;
const REAL_LITERAL = /^(\d[\d']*)?[.eE]/;
const HIGHEST_CODE_POINT = 0x10ffff;

function unescape(sequence: string): string {
  if (/^[\r\n]/.test(sequence)) return '';
  const isHexadecimal = /^[xuU]./.test(sequence);
  if (!isHexadecimal && !/^[0-7]/.test(sequence)) return SIMPLE_ESCAPES[sequence] ?? sequence;
  const value = isHexadecimal ? parseInt(sequence.slice(1), 16) : parseInt(sequence, 8);
  return String.fromCodePoint(Math.min(value, HIGHEST_CODE_POINT));
}

/** The text of a string or character literal. */
export function readQuoted(literal: string): { value: string; wide: boolean } {
  const opening = literal.search(/["']/);
  const prefix = literal.slice(0, opening);
  const wide = /^(L|u(?!8))/.test(prefix);
  if (prefix.endsWith('R')) {
    return { value: literal.slice(literal.indexOf('(') + 1, literal.lastIndexOf(')')), wide };
  }
  return {
    value: literal.slice(opening + 1, -1).replace(ESCAPE, (_, sequence: string) => unescape(sequence)),
    wide,
  };
}

export function readNumber(literal: string): number | undefined {
  const digits = literal.replaceAll("'", '').toLowerCase();
  const integer = /^(0x[\da-f]+|0b[01]+|\d+)(u?l{0,2}|l{1,2}u|u?z|u?i\d+)$/.exec(digits)?.[1];
  if (integer !== undefined) return /^0\d/.test(integer) ? parseInt(integer, 8) : Number(integer);
  const value = Number(digits.replace(/[fl]$/, ''));
  return Number.isFinite(value) ? value : undefined;
}

export function literalOf(node: Node, tokens: readonly Token[]): Expression | undefined {
  const [first] = tokens;
  if (node.type === 'true' || node.type === 'false' || node.type === 'null') {
    return numberExpression(Number(node.type === 'true'));
  }
  if (node.type === 'number_literal' && first) {
    const value =
      first.kind === 'number' ? readNumber(first.text) : readQuoted(first.text).value.codePointAt(0);
    if (value === undefined) return undefined;
    return REAL_LITERAL.test(first.text) ? { kind: 'number', value, isReal: true } : numberExpression(value);
  }
  if (!first || !tokens.every((token) => token.kind === 'string')) return undefined;
  const parts = tokens.map((token) => readQuoted(token.text));
  return {
    kind: 'string',
    value: parts.map((part) => part.value).join(''),
    wide: parts.some((part) => part.wide),
  };
}
