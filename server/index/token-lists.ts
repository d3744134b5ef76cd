/** Small searches in lists of tokens. */
import type { Token } from './lexer';

export function bracketStep({ text }: Token): number {
  if (text === '(' || text === '[' || text === '{') return 1;
  return text === ')' || text === ']' || text === '}' ? -1 : 0;
}

/** Index of the bracket that closes the one at `opening`; the last index if none does. */
export function closingIndex(tokens: readonly Token[], opening: number): number {
  let depth = 0;
  for (let index = opening; index < tokens.length; index++) {
    depth += bracketStep(tokens[index] as Token);
    if (depth <= 0) return index;
  }
  return tokens.length - 1;
}

/** Index of the `>` that closes the `<` at `opening`, or undefined if it is a comparison after all. */
export function closingAngle(tokens: readonly Token[], opening: number): number | undefined {
  let depth = 0;
  for (let index = opening; index < tokens.length; index++) {
    const token = tokens[index] as Token;
    if (token.text === '(' || token.text === '[') index = closingIndex(tokens, index);
    else if (token.text === '<') depth++;
    else if (token.text === '>' || token.text === '>>') depth -= token.text.length;
    else if (bracketStep(token) !== 0 || token.text === ';') return undefined;
    if (depth <= 0) return index;
  }
  return undefined;
}

/** Index of the last token of the bracket or template argument group at `index`; `index` itself for other tokens. */
export function endOfGroup(tokens: readonly Token[], index: number): number {
  const token = tokens[index] as Token;
  if (bracketStep(token) > 0) return closingIndex(tokens, index);
  const previous = tokens[index - 1];
  const opensTemplate = token.text === '<' && previous?.kind === 'word' && previous.text !== 'operator';
  return (opensTemplate ? closingAngle(tokens, index) : undefined) ?? index;
}

/** Index of the first token outside all brackets that satisfies `matches`, or -1. */
export function findOutsideGroups(
  tokens: readonly Token[],
  matches: (token: Token, index: number) => boolean,
): number {
  for (let index = 0; index < tokens.length; index = endOfGroup(tokens, index) + 1) {
    if (matches(tokens[index] as Token, index)) return index;
  }
  return -1;
}

/** Index of the brace that opens the block with which the tokens end, or -1. */
export function startOfFinalBlock(tokens: readonly Token[]): number {
  const opensIt = ({ text }: Token, index: number): boolean =>
    text === '{' && closingIndex(tokens, index) === tokens.length - 1;
  return findOutsideGroups(tokens, opensIt);
}

/** Splits at the commas outside brackets. Macro arguments do not count `<>` as brackets. */
export function splitAtCommas(tokens: readonly Token[], angles: 'group' | 'ignore' = 'group'): Token[][] {
  const parts: Token[][] = [];
  let start = 0;
  for (let index = 0; index < tokens.length; index++) {
    if (tokens[index]?.text === ',') {
      parts.push(tokens.slice(start, index));
      start = index + 1;
    } else if (angles === 'group' || tokens[index]?.text !== '<') {
      index = endOfGroup(tokens, index);
    }
  }
  return tokens.length === 0 ? [] : [...parts, tokens.slice(start)];
}

export function textOf(tokens: readonly Token[]): string {
  return tokens.map((token) => token.text).join(' ');
}
