export interface Position {
  readonly line: number;
  readonly column: number;
}

/** Converts between offsets and positions. Lines and columns start at 1; CR, LF and CRLF all end a line. */
export class LineMap {
  private readonly lineStarts = [0];

  constructor(readonly text: string) {
    for (const lineEnd of text.matchAll(/\r\n?|\n/g)) this.lineStarts.push(lineEnd.index + lineEnd[0].length);
  }

  get lineCount(): number {
    return this.lineStarts.length;
  }

  positionAt(offset: number): Position {
    const index = lastIndexAtMost(this.lineStarts, offset);
    return { line: index + 1, column: offset - (this.lineStarts[index] ?? 0) + 1 };
  }

  offsetAt({ line, column }: Position): number {
    return Math.min((this.lineStarts[line - 1] ?? this.text.length) + column - 1, this.text.length);
  }

  /** The line without its line end. */
  lineText(line: number): string {
    const start = this.lineStarts[line - 1] ?? this.text.length;
    return this.text.slice(start, this.lineStarts[line]).replace(/[\r\n]+$/, '');
  }
}

/** Binary search in an ascending list; 0 if every entry is greater. */
export function lastIndexAtMost(ascending: ArrayLike<number>, value: number): number {
  let low = 0;
  let high = ascending.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if ((ascending[middle] ?? 0) <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}
