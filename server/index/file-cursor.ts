import { append } from '../../rules/support/collections';
import { ConditionalStack, type Conditions, firstWordOf, readDirective } from './directives';
import { Lexer } from './lexer';
import type { MacroSymbol } from './symbols';

interface OpenArm {
  readonly braceDepth: number;
  /** Tokens of an unfinished declaration when the arm began. */
  readonly pendingTokens: number;
}

/**
 * Reads a file's tokens with directives taken out. All arms of an `#if` are read, so that every alternative is
 * indexed; except that arms after one which left a brace or a declaration open are skipped.
 */
export class FileCursor {
  readonly macros = new Map<string, MacroSymbol[]>();
  /** Set by the reader of declarations. */
  pendingTokens = 0;
  /** A directive or a skipped block lies between the current token and the one before. */
  followsGap = false;
  readonly lexer: Lexer;
  private readonly conditionals = new ConditionalStack();
  private readonly arms: OpenArm[] = [];
  private braceDepth = 0;
  private hasSeenCode = false;
  private hasSkipped = false;

  constructor(
    private readonly file: string,
    text: string,
  ) {
    this.lexer = new Lexer(text);
  }

  get conditions(): Conditions {
    return this.conditionals.conditions;
  }

  /** Moves past the brace that closes the one just read. Returns its end, or undefined at the end of the file. */
  skipBraces(): number | undefined {
    const outside = this.braceDepth - 1;
    while (this.advance()) {
      this.hasSkipped = true;
      if (this.braceDepth === outside) return this.lexer.end;
      this.lexer.skipToBrace();
    }
    return undefined;
  }

  advance(): boolean {
    this.followsGap = this.hasSkipped;
    this.hasSkipped = false;
    while (this.lexer.next() === 'directive') {
      this.followsGap = true;
      this.readDirective();
    }
    this.hasSeenCode = true;
    if (this.lexer.kind === 'punctuation') {
      const character = this.lexer.firstCharacter;
      if (character === '{') this.braceDepth++;
      else if (character === '}') this.braceDepth--;
    }
    return this.lexer.kind !== 'end';
  }

  private readDirective(): void {
    const { text, end } = this.lexer.token;
    const directive = readDirective(text);
    const { name, argument } = directive;
    this.conditionals.apply(directive);
    if (name === 'define') this.define(argument, end - argument.length);
    else if (name === 'undef') this.withdraw(firstWordOf(argument));
    else if (name === 'endif') this.arms.pop();
    else if (name === 'if') {
      this.arms.push({ braceDepth: this.braceDepth, pendingTokens: this.pendingTokens });
    }

    const isAlternative = name === 'else' || name === 'elif';
    const isDisabled = (name === 'if' || name === 'elif') && /^\s*(0|false)\s*(\/[/*]|$)/.test(argument);
    if (isDisabled || (isAlternative && this.armLeftSomethingOpen())) this.skipArm();
  }

  private define(text: string, start: number): void {
    const name = firstWordOf(text);
    const hasNoValue = /^\s*\w+\s*(1\s*)?(\/[/*]|$)/.test(text);
    const mayBeGuard =
      !this.hasSeenCode && this.macros.size === 0 && hasNoValue && /_H|_INC|H_+$/i.test(name);
    if (mayBeGuard) this.conditionals.dropIncludeGuard(name);
    append(this.macros, name, {
      name,
      file: this.file,
      text,
      conditions: this.conditions,
      start,
      isWithdrawn: false,
    });
  }

  private withdraw(name: string): void {
    const { conditions } = this;
    const latest = this.macros.get(name)?.at(-1);
    // Under a condition of its own, the `#undef` holds only in some builds.
    if (latest && conditions.every((condition, depth) => condition === latest.conditions[depth])) {
      latest.isWithdrawn = true;
    }
  }

  private armLeftSomethingOpen(): boolean {
    const arm = this.arms.at(-1);
    return (
      arm !== undefined && (arm.braceDepth !== this.braceDepth || arm.pendingTokens !== this.pendingTokens)
    );
  }

  /** Stops before the directive that ends the current arm. */
  private skipArm(): void {
    let nesting = 0;
    for (let resume = this.lexer.end; this.lexer.next() !== 'end'; resume = this.lexer.end) {
      if (this.lexer.kind !== 'directive') continue;
      const { name } = readDirective(this.lexer.token.text);
      if (nesting === 0 && ['else', 'elif', 'endif'].includes(name)) {
        this.lexer.end = resume;
        return;
      }
      nesting += Number(name === 'if') - Number(name === 'endif');
    }
  }
}
