/**
 * The statements of a function as they are written. The flow graph cannot serve here: it knows the code after `#if`
 * and macros were resolved, and an edit must respect both.
 */
import type { Span } from '../../../rules/model/code';
import { looksLikeMacro } from '../../../rules/support/words';
import type { Token } from '../../index/lexer';
import { bracketStep, closingIndex } from '../../index/token-lists';
import { bracketBalance } from './directives';

export type StatementKind = 'block' | 'if' | 'loop' | 'switch' | 'try' | 'label' | 'directive' | 'simple';

export interface Statement extends Span {
  readonly kind: StatementKind;
  readonly tokens: readonly Token[];
  /** The statements of a block, the bodies of a control statement, or the lambda bodies in a simple one. */
  readonly children: readonly Statement[];
  parent?: Statement;
}

const HANDLER_WORDS = new Set(['catch', '__except', '__finally']);

/** `tokens` end with the function's closing brace. Undefined if brackets do not balance. */
export function readBody(tokens: readonly Token[]): Statement | undefined {
  let depth = 0;

  const opening = tokens.findLastIndex((token) => {
    depth -= bracketStep(token);

    return depth === 0;
  });
  if (tokens[opening]?.text !== '{' || bracketBalance(tokens) !== 0) return undefined;
  const body = new StatementReader(tokens, opening).statement();
  return body.end === tokens.at(-1)?.end ? body : undefined;
}

class StatementReader {
  constructor(
    private readonly tokens: readonly Token[],
    private index: number,
  ) {}

  private get next(): string {
    return this.tokens[this.index]?.text ?? '}';
  }

  statement(): Statement {
    const first = this.index;
    const children: Statement[] = [];
    const kind = this.read(children);
    const tokens = this.tokens.slice(first, this.index);
    const start = this.tokens[first]?.start ?? 0;
    const statement = { kind, tokens, children, start, end: tokens.at(-1)?.end ?? start };
    for (const child of children) child.parent = statement;
    return statement;
  }

  private read(children: Statement[]): StatementKind {
    if (this.tokens[this.index]?.kind === 'directive') {
      this.index++;
      return 'directive';
    }
    const word = this.next;
    if (this.accept('{')) {
      while (this.next !== '}') children.push(this.statement());
      this.index++;
      return 'block';
    }
    if (this.accept('if') || this.accept('else')) {
      if (word === 'if') this.skipHeader();
      children.push(this.body());
      if (word === 'if' && this.accept('else')) children.push(this.body());
      return 'if';
    }
    if (this.accept('for') || this.accept('while') || this.accept('switch')) {
      this.skipHeader();
      children.push(this.body());
      return word === 'switch' ? 'switch' : 'loop';
    }
    if (this.accept('do')) {
      children.push(this.body());
      this.skipSimple([]);
      return 'loop';
    }
    if (word === 'try' || word === '__try') {
      do {
        this.index++;
        this.skipParentheses();
        children.push(this.body());
      } while (HANDLER_WORDS.has(this.next));
      return 'try';
    }
    if (word === 'case' || this.tokens[this.index + 1]?.text === ':') {
      while (this.next !== '}' && !this.accept(':')) this.index++;
      return 'label';
    }
    return this.readMacroOrSimple(children);
  }

  /** A macro may head a block as a loop does, or be a whole statement with no semicolon. */
  private readMacroOrSimple(children: Statement[]): StatementKind {
    const first = this.index;
    if (looksLikeMacro(this.next)) {
      this.index++;
      this.skipParentheses();
      const following = this.tokens[this.index];
      if (following?.text === '{') {
        children.push(this.statement());
        return 'loop';
      }
      if (following?.startsLine && following.kind !== 'punctuation') return 'simple';
      this.index = first;
    }
    this.skipSimple(children);
    return 'simple';
  }

  private body(): Statement {
    while (this.tokens[this.index]?.kind === 'directive') this.index++;
    if (this.next === '[' && this.tokens[this.index + 1]?.text === '[') this.skipGroup();
    return this.statement();
  }

  private skipSimple(lambdaBodies: Statement[]): void {
    let depth = 0;
    for (let token = this.tokens[this.index]; token; token = this.tokens[this.index]) {
      if (token.text === '{' && this.holdsStatements()) {
        lambdaBodies.push(this.statement());
        continue;
      }
      if (depth === 0 && token.text === '}') return;
      depth = Math.max(depth + bracketStep(token), 0);
      this.index++;
      if (depth === 0 && token.text === ';') return;
    }
  }

  /** Tells a lambda's body from a braced initialiser. */
  private holdsStatements(): boolean {
    const inside = this.tokens.slice(this.index, closingIndex(this.tokens, this.index));
    return inside.some((token) => token.text === ';');
  }

  /** Words may come first, as in `if constexpr (` and `for each (`. */
  private skipHeader(): void {
    while (this.tokens[this.index]?.kind === 'word') this.index++;
    this.skipParentheses();
  }

  private skipParentheses(): void {
    if (this.next === '(') this.skipGroup();
  }

  private skipGroup(): void {
    this.index = closingIndex(this.tokens, this.index) + 1;
  }

  private accept(text: string): boolean {
    if (this.next !== text) return false;
    this.index++;
    return true;
  }
}
