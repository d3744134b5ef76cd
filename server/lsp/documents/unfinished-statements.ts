import { looksLikeMacro } from '../../../rules/support/words';
import type { Lexer } from '../../index/lexer';

/** After these, finished code may go on in the next line at any indentation. */
const PAUSES = new Set([')', ']', ',', 'else', 'do']);
/** After these it may go on with a word too, if that is indented further. After other words it never does. */
const LEADING_WORDS = new Set(
  'return co_return co_await throw new delete const constexpr static and or not'.split(' '),
);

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
  private hasQuestionMark = false;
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
    if (character === '?') this.hasQuestionMark = true;
    if (character !== '{' && character !== '}' && character !== ';') return;
    if (character === '{' && (this.bodyDepth > 0 || this.hasParentheses)) this.bodyDepth++;
    if (character === '}' && this.bodyDepth > 0) this.bodyDepth--;
    this.statementStart = undefined;
    this.hasParentheses = false;
    this.hasQuestionMark = false;
  }

  private stopsShortOf(next: number): boolean {
    if (this.statementStart === undefined) return false;
    const last = this.text.slice(this.previousStart, this.previousEnd);
    const isLabel = last === ':' && !this.hasQuestionMark;
    const isTemplateHead = this.text.startsWith('template', this.statementStart);
    if (PAUSES.has(last) || looksLikeMacro(last) || isLabel || isTemplateHead) return false;
    if (/^\w+$/.test(last) && !LEADING_WORDS.has(last)) return true;
    return this.indentationAt(next) <= this.indentationAt(this.statementStart);
  }

  private indentationAt(offset: number): number {
    return this.text.slice(this.text.lastIndexOf('\n', offset) + 1, offset + 1).search(/\S/);
  }
}
