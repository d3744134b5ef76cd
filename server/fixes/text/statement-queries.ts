import type { Span } from '../../../rules/model/code';
import type { Token } from '../../index/lexer';
import { closingIndex } from '../../index/token-lists';
import { covers } from './changes';
import type { Statement } from './statements';

const JUMP_WORDS = new Set(['return', 'co_return', 'break', 'continue', 'goto', 'throw']);

export function firstWordOf(statement: Statement): string {
  return statement.tokens[0]?.text ?? '';
}

export function isJump(statement: Statement): boolean {
  return JUMP_WORDS.has(firstWordOf(statement));
}

export function innermostAt(statement: Statement, span: Span): Statement {
  const child = statement.children.find((candidate) => covers(candidate, span));
  return child ? innermostAt(child, span) : statement;
}

/** The statement and those around it, innermost first. */
export function outwardFrom(statement: Statement): Statement[] {
  return statement.parent ? [statement, ...outwardFrom(statement.parent)] : [statement];
}

/** The statement and those in it, in source order. What a lambda holds belongs to another function. */
export function statementsIn(statement: Statement): Statement[] {
  return statement.kind === 'simple' ? [statement] : [statement, ...statement.children.flatMap(statementsIn)];
}

/** The statements of its block; itself alone if it is an unbraced body. */
export function siblingsOf(statement: Statement): readonly Statement[] {
  return statement.parent?.kind === 'block' ? statement.parent.children : [statement];
}

export function siblingsBefore(statement: Statement): Statement[] {
  return siblingsOf(statement).filter(({ start }) => start < statement.start);
}

export function siblingsAfter(statement: Statement): Statement[] {
  return siblingsOf(statement).filter(({ start }) => start > statement.start);
}

export function areSiblings(first: Statement, second: Statement): boolean {
  return siblingsOf(first).includes(second);
}

/** The statement in the block of `sibling` that is or holds `inner`. */
export function siblingHolding(sibling: Statement, inner: Span): Statement | undefined {
  return siblingsOf(sibling).find((candidate) => covers(candidate, inner));
}

/** The `if` without an `else` whose body is, or directly holds, the statement. */
export function guardOf(statement: Statement): Statement | undefined {
  const owner = statement.parent?.kind === 'block' ? statement.parent.parent : statement.parent;
  return owner && firstWordOf(owner) === 'if' && owner.children.length === 1 ? owner : undefined;
}

/** From the keyword of a control statement to its closing parenthesis. */
export function headerOf({ tokens }: Statement): Token[] {
  const opening = tokens.findIndex(({ text }) => text === '(');
  return tokens.slice(0, closingIndex(tokens, opening) + 1);
}

/** The loop or `switch` that a `break` or `continue` acts on. */
export function targetOf(jump: Statement): Statement | undefined {
  const leavesSwitch = firstWordOf(jump) === 'break';
  return outwardFrom(jump).find(({ kind }) => kind === 'loop' || (leavesSwitch && kind === 'switch'));
}

export function wordsIn(tokens: readonly Token[]): string[] {
  return tokens.filter(({ kind }) => kind === 'word').map(({ text }) => text);
}

/** The code without its layout and comments, for comparing. */
export function codeOf(tokens: readonly Token[]): string {
  return tokens.map(({ text }) => text).join('');
}

export function spanOf(parts: readonly Span[]): Span {
  return { start: parts[0]?.start ?? 0, end: parts.at(-1)?.end ?? 0 };
}

export function takeWhile(
  statements: readonly Statement[],
  accepts: (statement: Statement) => boolean,
): Statement[] {
  const stop = statements.findIndex((statement) => !accepts(statement));
  return statements.slice(0, stop < 0 ? undefined : stop);
}
