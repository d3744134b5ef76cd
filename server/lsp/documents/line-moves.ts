import { diffArrays } from 'diff';

/** Comparing costs the square of this. Texts that differ in more lines have nothing worth carrying over. */
const MOST_CHANGED_LINES = 500;

function linesOf(text: string): string[] {
  return text.split(/\r\n?|\n/);
}

/** Where the unchanged lines of one version of a text are in another. Lines start at 0. */
export class LineMoves {
  /** Both are of the later version. */
  readonly lineCount: number;
  readonly firstChangedLine: number;
  private readonly forward = new Map<number, number>();
  private readonly backward = new Map<number, number>();

  constructor(before: string, after: string) {
    const lines = linesOf(after);
    const changes = diffArrays(linesOf(before), lines, { maxEditLength: MOST_CHANGED_LINES }) ?? [];
    let [from, to] = [0, 0];
    for (const { added, removed, count } of changes) {
      for (let step = 0; step < count && !added && !removed; step++) {
        this.forward.set(from + step, to + step);
        this.backward.set(to + step, from + step);
      }
      if (!added) from += count;
      if (!removed) to += count;
    }
    this.lineCount = lines.length;
    const firstMoved = lines.findIndex((_, line) => this.backward.get(line) !== line);
    this.firstChangedLine = firstMoved < 0 ? lines.length - 1 : firstMoved;
  }

  lineAfter(lineBefore: number): number | undefined {
    return this.forward.get(lineBefore);
  }

  lineBefore(lineAfter: number): number | undefined {
    return this.backward.get(lineAfter);
  }
}
