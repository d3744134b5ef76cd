import type { Span } from '../../../rules/model/code';
import { firstWordOf, statementsIn } from './statement-queries';
import type { Statement } from './statements';

const TRAILING_TRIVIA = /(?:[ \t]|\/\*[^]*?\*\/|\/\/[^\r\n]*)*/y;
const LINE_END = /\r\n?|\n/g;
const DEFAULT_INDENT = '    ';

/** The lines of a text. */
export class Lines {
  constructor(readonly text: string) {}

  startOf(offset: number): number {
    let start = offset;
    while (start > 0 && !isLineEnd(this.text.charAt(start - 1))) start--;
    return start;
  }

  /** The line end of this line, or of the file's first if this one has none. */
  lineEndAt(offset: number): string {
    LINE_END.lastIndex = offset;
    return (LINE_END.exec(this.text) ?? LINE_END.exec(this.text))?.[0] ?? '\n';
  }

  indentAt(offset: number): string {
    return /^[ \t]*/.exec(this.text.slice(this.startOf(offset), offset + 1))?.[0] ?? '';
  }

  startsLine(offset: number): boolean {
    return this.text.slice(this.startOf(offset), offset).trim() === '';
  }

  /** Past the blanks and comments that follow on the same line. */
  afterTrivia(offset: number): number {
    TRAILING_TRIVIA.lastIndex = offset;
    TRAILING_TRIVIA.test(this.text);
    return TRAILING_TRIVIA.lastIndex;
  }

  endsLine(offset: number): boolean {
    return isLineEnd(this.text.charAt(this.afterTrivia(offset)));
  }

  isOneLine({ start, end }: Span): boolean {
    return this.startOf(end) <= start;
  }

  /** The line before the one at `offset`, with its line end. */
  lineBefore(offset: number): Span {
    const end = this.startOf(offset);
    const lineEnd = this.text.endsWith('\r\n', end) ? 2 : 1;
    return { start: this.startOf(Math.max(end - lineEnd, 0)), end };
  }

  slice({ start, end }: Span): string {
    return this.text.slice(start, end);
  }
}

function isLineEnd(character: string): boolean {
  return character === '\n' || character === '\r';
}

/** How one function is laid out. What a fix adds to it is laid out in the same way. */
export class Layout extends Lines {
  readonly lineEnd: string;
  readonly indentUnit: string;
  /** Opening braces end the line of their `if`, rather than stand on a line of their own. */
  readonly bracesEndLine: boolean;

  constructor(text: string, body: Statement) {
    super(text);
    const blocks = statementsIn(body).filter(({ kind }) => kind === 'block');
    const bodies = blocks.filter((block) => block.parent && block.parent.kind !== 'block');
    const sample = bodies.find((block) => !this.isOneLine(block)) ?? body;
    this.lineEnd = this.lineEndAt(body.start);
    this.bracesEndLine = !this.startsLine(sample.start);
    this.indentUnit = blocks.map((block) => this.indentWithin(block)).find(Boolean) ?? DEFAULT_INDENT;
  }

  /** Whether indentation alone puts `later` outside what `first` starts. */
  isOutdented(later: Statement, first: Statement): boolean {
    const indent = this.indentAt(first.start);
    const isLevelUp = indent === this.indentAt(later.start) + this.indentUnit;
    return isLevelUp && later.kind !== 'directive' && later.parent === first.parent;
  }

  /** A braced statement, as lines. Without a header it is a plain block. */
  block(header: string | undefined, lines: readonly string[]): string[] {
    const inner = lines.map((line) => this.indented(this.indentUnit, line));
    if (header === undefined) return ['{', ...inner, '}'];
    return this.bracesEndLine ? [`${header} {`, ...inner, '}'] : [header, '{', ...inner, '}'];
  }

  /** Breaks the line only where a directive or a `//` comment needs it. */
  inOneLine(lines: readonly string[]): string {
    const parts = lines.map((line) => {
      if (line.startsWith('#')) return this.lineEnd + line + this.lineEnd;
      return line.includes('//') ? line.trim() + this.lineEnd : line.trim();
    });
    return parts.join(' ');
  }

  /** Directives stay at the left margin. */
  indented(indent: string, line: string): string {
    return line === '' || line.startsWith('#') ? line : indent + line;
  }

  private indentWithin(block: Statement): string {
    const first = block.children.find((child) => child.kind !== 'directive' && child.kind !== 'label');
    if (!first || !this.startsLine(first.start) || (block.parent && firstWordOf(block.parent) === 'switch')) {
      return '';
    }
    const [outer, inner] = [this.indentAt(block.end - 1), this.indentAt(first.start)];
    return inner.startsWith(outer) ? inner.slice(outer.length) : '';
  }
}
