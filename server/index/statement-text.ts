import { type Token, tokenize } from './lexer';

/** The text of a declaration as it is read, in stretches that leave out directives and skipped initialisers. */
export class StatementText {
  /** Start and end of each stretch, in turn. */
  private readonly bounds: number[] = [];
  tokenCount = 0;

  constructor(
    private readonly source: string,
    /** Tokens that come first, for a declaration that goes on after a class body. */
    private readonly opening: readonly Token[] = [],
  ) {}

  get start(): number | undefined {
    return this.bounds[0];
  }

  /** Only for telling which names it may hold. */
  get text(): string {
    return this.source.slice(this.bounds[0] ?? 0, this.bounds.at(-1) ?? 0);
  }

  add(start: number, end: number, isAdjacent: boolean): void {
    this.tokenCount++;
    if (isAdjacent && this.bounds.length > 0) this.bounds[this.bounds.length - 1] = end;
    else this.bounds.push(start, end);
  }

  tokens(): Token[] {
    const tokens = [...this.opening];
    for (let index = 0; index < this.bounds.length; index += 2) {
      for (const token of tokenize(this.source, this.bounds[index], this.bounds[index + 1])) {
        tokens.push(token);
      }
    }
    return tokens.filter(({ kind }) => kind !== 'directive');
  }
}
