/** Rewrites what the grammar does not know, or would misread without an error, into plain C++ of the same flow. */
import type { Catalogue } from '../../rules/catalogue/catalogue';
import { looksLikeMacro } from '../../rules/support/words';
import { withoutDecorations } from '../index/decorations';
import { type Token, writtenAt } from '../index/lexer';
import { closingAngle, closingIndex, findOutsideGroups, startOfFinalBlock } from '../index/token-lists';
import { EXPRESSION_KEYWORDS, withoutExtensions } from './extensions';
import { withJumpArgumentsAsBranches } from './jump-arguments';
import { withPlainLambdaHeads } from './lambda-heads';
import { withLocalClassesInlined } from './local-class-objects';

/** The condition of a loop that stands for an unknown macro before a block; the block runs once. */
export const RUN_ONCE = '__once';

/** Opens a block that was put around an unbraced declaration, which the grammar does not take as a body. */
export const UNBRACED = '__unbraced';

const STATEMENT_OPENERS = new Set([';', '{', '}', ':', 'else', 'do']);
const CONTROL_KEYWORDS = new Set(['if', 'for', 'while', 'switch']);

export function toPlainSyntax(tokens: readonly Token[], catalogue: Catalogue): Token[] {
  const standard = withoutExtensions(withoutDecorations(tokens));
  const plain = withJumpArgumentsAsBranches(withPlainLambdaHeads(standard));
  // A constructor's initialisers look like macros without semicolons.
  const body = Math.max(startOfFinalBlock(plain), 0);
  return [
    ...plain.slice(0, body),
    ...rewriteStatements(withLocalClassesInlined(plain.slice(body)), catalogue),
  ];
}

function rewriteStatements(source: readonly Token[], catalogue: Catalogue): Token[] {
  const tokens = [...source];
  const output: Token[] = [];
  const bodyStarts = new Set<number>();
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index] as Token;
    if (CONTROL_KEYWORDS.has(token.text)) {
      bodyStarts.add(closingIndex(tokens, index + (tokens[index + 1]?.text === 'constexpr' ? 2 : 1)) + 1);
    }
    const startsStatement = bodyStarts.has(index) || STATEMENT_OPENERS.has(output.at(-1)?.text ?? '');
    if (!startsStatement || (token.kind !== 'word' && token.text !== '::')) {
      output.push(token);
      continue;
    }
    const usesScopeMacro =
      tokens[index + 1]?.text === '(' && catalogue.named(token.text).some(({ scoped }) => scoped === 'macro');
    const declaratorEnd = declaredNameEnd(tokens, index);
    const isBody = bodyStarts.has(index) || ['else', 'do'].includes(output.at(-1)?.text ?? '');
    if (isBody && (usesScopeMacro || declaratorEnd !== undefined)) {
      const semicolon = index + findOutsideGroups(tokens.slice(index), ({ text }) => text === ';');
      output.push(...writtenAt(token, `{ ${UNBRACED};`));
      tokens.splice(semicolon + 1, 0, ...writtenAt(tokens[semicolon] ?? token, '}'));
    }
    if (usesScopeMacro) {
      parenthesesToBraces(tokens, index + 1);
      output.push(token, ...writtenAt(token, `__scope${index}`));
      continue;
    }
    const end = unterminatedMacroEnd(tokens, index, catalogue);
    if (end === undefined) {
      if (declaratorEnd !== undefined && looksLikePrototype(tokens, declaratorEnd)) {
        parenthesesToBraces(tokens, declaratorEnd);
      }
      output.push(token);
    } else {
      const opensBlock = tokens[end + 1]?.text === '{';
      if (opensBlock) output.push(...writtenAt(token, `while (${RUN_ONCE},`));
      for (const part of tokens.slice(index, end + 1)) output.push(part);
      output.push(...writtenAt(tokens[end] as Token, opensBlock ? ')' : ';'));
      index = end;
    }
  }
  return output;
}

/** The last token of an unknown macro that stands as a statement, or before a block, with no semicolon. */
function unterminatedMacroEnd(
  tokens: readonly Token[],
  start: number,
  catalogue: Catalogue,
): number | undefined {
  const name = tokens[start]?.text ?? '';
  if (
    CONTROL_KEYWORDS.has(name) ||
    EXPRESSION_KEYWORDS.has(name) ||
    /^(catch|__except|decltype)$/.test(name)
  ) {
    return undefined;
  }
  const hasArguments = tokens[start + 1]?.text === '(';
  const standsAlone =
    tokens[start]?.startsLine &&
    tokens[start + 1]?.startsLine &&
    tokens[start + 1]?.kind === 'word' &&
    /^[A-Z]/.test(name);
  if (
    !hasArguments &&
    !looksLikeMacro(name) &&
    !(standsAlone && !['=', ';', ',', '{'].includes(tokens[start + 2]?.text ?? ''))
  ) {
    return undefined;
  }
  const end = hasArguments ? closingIndex(tokens, start + 1) : start;
  const next = tokens[end + 1];
  if (!next) return undefined;
  if (next.text === '{') return hasArguments || holdsStatements(tokens, end + 1) ? end : undefined;
  if (next.text === '}') {
    return tokens[start - 1]?.text === ';' || (next.startsLine && hasArguments && tokens[end + 2]?.startsLine)
      ? end
      : undefined;
  }
  const startsStatement = next.kind === 'word' || (next.text === '::' && next.startsLine);
  const isCall =
    tokens[end + 2]?.text === '(' && (looksLikeMacro(next.text) || catalogue.isMarkerName(next.text));
  return startsStatement && (next.startsLine || isCall || CONTROL_KEYWORDS.has(next.text)) ? end : undefined;
}

function holdsStatements(tokens: readonly Token[], opening: number): boolean {
  const startsWithStatement = CONTROL_KEYWORDS.has(tokens[opening + 1]?.text ?? '');
  return startsWithStatement || tokens[closingIndex(tokens, opening) - 1]?.text === ';';
}

/** If a declaration starts here, the index of the token after its name. */
function declaredNameEnd(tokens: readonly Token[], start: number): number | undefined {
  let names = 0;
  for (let index = start; index < tokens.length; index++) {
    const { kind, text } = tokens[index] as Token;
    if (['(', '{', '=', ';'].includes(text)) {
      const endsInName = tokens[index - 1]?.kind === 'word' && tokens[index - 2]?.text !== '::';
      return names >= 2 && endsInName ? index : undefined;
    }
    if (EXPRESSION_KEYWORDS.has(text) || text === 'extern' || text === 'typedef') return undefined;
    if (kind === 'word') names += Number(tokens[index - 1]?.text !== '::' || index === start + 1);
    else if (text === '<') index = closingAngle(tokens, index) ?? tokens.length;
    else if (!['::', '*', '&'].includes(text)) return undefined;
  }
  return undefined;
}

/** The grammar takes `Type name(arguments);` for the declaration of a function. */
function looksLikePrototype(tokens: readonly Token[], opening: number): boolean {
  if (tokens[opening]?.text !== '(') return false;
  const closing = closingIndex(tokens, opening);
  const list = tokens.slice(opening + 1, closing);
  return list.length > 0 && tokens[closing + 1]?.text === ';' && !namesParameter(list);
}

/** Two names in a row, as in `int count`, are no argument: the declaration is that of a function after all. */
function namesParameter(list: readonly Token[]): boolean {
  const isName = (token: Token | undefined): boolean =>
    token?.kind === 'word' && !EXPRESSION_KEYWORDS.has(token.text) && !looksLikeMacro(token.text);
  return findOutsideGroups(list, (token, index) => isName(token) && isName(list[index + 1])) >= 0;
}

function parenthesesToBraces(tokens: Token[], opening: number): void {
  const closing = closingIndex(tokens, opening);
  tokens[opening] = { ...(tokens[opening] as Token), text: '{' };
  tokens[closing] = { ...(tokens[closing] as Token), text: '}' };
}
