import type { Span } from '../../rules/model/code';
import type { Token } from '../index/lexer';
import type { Expression } from './graph';
import type { Node } from './tree';

const JUMP_AND_BRANCH_WORDS = new Set([
  'return',
  'goto',
  'break',
  'continue',
  'if',
  'switch',
  'for',
  'while',
]);

/** The tokens of an outermost function, shared by its lambdas, and a record of which ones the lowering understood. */
export class FunctionText {
  private readonly understood = new Set<number>();
  private lastId = 0;

  constructor(
    readonly tokens: readonly Token[],
    readonly directiveTests: readonly Expression[],
  ) {}

  nextId(): number {
    return this.lastId++;
  }

  token(index: number): Token {
    return this.tokens[Math.min(index, this.tokens.length - 1)] as Token;
  }

  tokensOf(node: Node): Token[] {
    return this.tokens.slice(node.first, node.last + 1);
  }

  /** The text of the token that follows a node, such as the operator after a left operand. */
  textAfter(node: Node): string {
    return this.token(node.last + 1).text;
  }

  /** What the user wrote: the macro use if the token `anchor` comes from one, or else the node's own text. */
  spanOf(node: Pick<Node, 'first' | 'last'>, anchor = node.first): Span & { macro?: string } {
    const { start, end, macro } = this.token(anchor);
    if (macro !== undefined) return { start, end, macro };
    return {
      start: Math.min(start, this.token(node.first).start),
      end: Math.max(end, this.token(node.last).end),
    };
  }

  markUnderstood(first: number, last = first): void {
    for (let index = first; index <= last; index++) this.understood.add(index);
  }

  /** Marks only the branches and jumps, for text whose flow is not the function's, such as a local class. */
  markForeign(node: Node): void {
    for (let index = node.first; index <= node.last; index++) {
      if (JUMP_AND_BRANCH_WORDS.has(this.token(index).text)) this.understood.add(index);
    }
  }

  lostNames(): Set<string> {
    const isLostCall = (token: Token, index: number): boolean =>
      token.kind === 'word' && this.tokens[index + 1]?.text === '(' && !this.understood.has(index);
    return new Set(this.tokens.filter(isLostCall).map((token) => token.text));
  }

  hasLostControlFlow(): boolean {
    return this.tokens.some(
      (token, index) => JUMP_AND_BRANCH_WORDS.has(token.text) && !this.understood.has(index),
    );
  }
}
