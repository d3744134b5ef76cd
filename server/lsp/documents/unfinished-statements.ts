import { looksLikeMacro } from '../../../rules/support/words';
import type { Lexer } from '../../index/lexer';

/** Words after which finished code may go on with a word on the next line. */
const LEADING_WORDS = new Set(
  'else do return co_return co_await throw new delete const constexpr static and or not'.split(' '),
);
const ACCESSORS = new Set(['.', '->', '::']);

/**
 * Counts statements that stop short and run into the next line. They often still parse: above `Pop(list);`, the line
 * `in` makes a declaration of that call, and the line `list->` makes it a method.
 */
export class UnfinishedStatements {
  count = 0;
  /** Braces open in the current function body; 0 outside one. */
  private bodyDepth = 0;
  private statementStart: number | undefined;
  private hasParentheses = false;
  private previousStart = 0;
  private previousEnd = 0;

  constructor(private readonly text: string) {}

  /** Takes the token that the lexer is at. */
  see({ kind, start, end, startsLine }: Lexer): void {
    if (kind === 'word' && startsLine && this.bodyDepth > 0 && this.stopsShortOf(start)) this.count++;
    this.statementStart ??= start;
    this.previousStart = start;
    this.previousEnd = end;
    if (kind === 'punctuation') this.punctuation(this.text.charAt(start));
    else if (kind === 'directive') this.statementStart = undefined;
  }

  private punctuation(character: string): void {
    if (character === ')') this.hasParentheses = true;
    if (character !== '{' && character !== '}' && character !== ';') return;
    if (character === '{' && (this.bodyDepth > 0 || this.hasParentheses)) this.bodyDepth++;
    if (character === '}' && this.bodyDepth > 0) this.bodyDepth--;
    this.statementStart = undefined;
    this.hasParentheses = false;
  }

  private stopsShortOf(next: number): boolean {
    if (this.statementStart === undefined) return false;
    const last = this.text.slice(this.previousStart, this.previousEnd);
    if (ACCESSORS.has(last)) return this.indentationAt(next) <= this.indentationAt(this.statementStart);
    return /^\w+$/.test(last) && !LEADING_WORDS.has(last) && !looksLikeMacro(last);
  }

  private indentationAt(offset: number): number {
    return this.text.slice(this.text.lastIndexOf('\n', offset) + 1, offset + 1).search(/\S/);
  }
}
