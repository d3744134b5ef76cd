import { Lexer, type Token } from './lexer';

const NO_TOKENS: readonly Token[] = [];

/** The text of a declaration as it is read, in stretches that leave out directives and skipped initialisers. */
export class StatementText {
  tokenCount = 0;
  start: number | undefined;
  private end = 0;
  /** The start and end of each part that is left out. Few declarations have one. */
  private gaps: number[] | undefined;

  constructor(
    private readonly source: string,
    /** Tokens that come first, for a declaration that goes on after a class body. */
    readonly opening = NO_TOKENS,
  ) {}

  /** Only for telling which names it may hold. */
  get text(): string {
    return this.source.slice(this.start ?? 0, this.end);
  }

  add(start: number, end: number, isAdjacent: boolean): void {
    this.tokenCount++;
    if (this.start === undefined) this.start = start;
    else if (!isAdjacent) (this.gaps ??= []).push(this.end, start);
    this.end = end;
  }

  tokens(): Token[] {
    const tokens = [...this.opening];
    const bounds = [this.start ?? 0, ...(this.gaps ?? []), this.end];
    for (let index = 0; index < bounds.length; index += 2) {
      const lexer = new Lexer(this.source, bounds[index], bounds[index + 1]);
      while (lexer.next() !== 'end') if (lexer.kind !== 'directive') tokens.push(lexer.token);
    }
    return tokens;
  }
}
