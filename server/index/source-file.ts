import type { Location, Span } from '../../rules/model/code';
import { compareText, groupBy, highestFirst, remember } from '../../rules/support/collections';
import { lastIndexAtMost, LineMap } from '../sources/line-map';
import { nearness } from '../sources/paths';
import { withoutComments } from './comments';
import { type Digest, mayContain } from './digest';
import { readOutline } from './outline';
import type { FunctionSymbol, Outline } from './symbols';
import { hashWord } from './word-hashes';

/** One file of the project. Only its digest is kept until something needs more. */
export class SourceFile {
  private loadedText: string | undefined;
  private loadedOutline: Outline | undefined;
  private occurrences: Map<string, readonly number[]> | undefined;
  private loadedLines: LineMap | undefined;

  constructor(
    readonly path: string,
    public digest: Digest,
    private readonly load: (path: string) => string,
  ) {}

  get text(): string {
    return (this.loadedText ??= this.digest.problem === undefined ? this.load(this.path) : '');
  }

  get outline(): Outline {
    return (this.loadedOutline ??= readOutline(this.path, this.digest.isSdk ? '' : this.text));
  }

  get isOutlined(): boolean {
    return this.loadedOutline !== undefined;
  }

  get lines(): LineMap {
    return (this.loadedLines ??= new LineMap(this.text));
  }

  replace(text: string, digest: Digest, outline?: Outline): void {
    this.digest = digest;
    this.loadedText = text;
    this.loadedOutline = outline;
    this.loadedLines = undefined;
    this.occurrences = undefined;
  }

  mayMention(name: string): boolean {
    return mayContain(this.digest, hashWord(name));
  }

  /** Offsets at which the name stands as a whole word, comments and strings included. */
  occurrencesOf(name: string): readonly number[] {
    this.occurrences ??= new Map();
    return remember(this.occurrences, name, () => this.search(name));
  }

  private search(name: string): number[] {
    const { text } = this;
    const offsets: number[] = [];
    for (let at = text.indexOf(name); at >= 0 && name !== ''; at = text.indexOf(name, at + name.length)) {
      if (!/\w/.test(text.charAt(at - 1) + text.charAt(at + name.length))) offsets.push(at);
    }
    return offsets;
  }

  /** The text that follows the offset, up to that length and then without comments. */
  codeAfter(offset: number, length: number): string {
    return withoutComments(this.text.slice(offset, offset + length));
  }

  codeBefore(offset: number, length: number): string {
    return withoutComments(this.text.slice(Math.max(offset - length, 0), offset));
  }

  /** The functions whose bodies hold any of the offsets. */
  functionsAt(offsets: readonly number[]): FunctionSymbol[] {
    if (offsets.length === 0) return [];
    const { functions } = this.outline;
    const starts = functions.map((symbol) => symbol.extent.bodyStart);
    const found = new Set<FunctionSymbol>();
    for (const offset of offsets) {
      const symbol = functions[lastIndexAtMost(starts, offset)];
      if (symbol && symbol.extent.bodyStart <= offset && offset < symbol.extent.end) found.add(symbol);
    }
    return [...found];
  }

  bodyOf({ extent }: FunctionSymbol): string {
    return this.text.slice(extent.bodyStart, extent.end);
  }

  locate({ start, end }: Span): Location {
    const from = this.lines.positionAt(start);
    const to = this.lines.positionAt(end);
    return { file: this.path, line: from.line, column: from.column, endLine: to.line, endColumn: to.column };
  }
}

export function byPath(left: SourceFile, right: SourceFile): number {
  return compareText(left.path, right.path);
}

/** The files in groups that are equally near to the path, nearest first. A search that stops early reads no more. */
export function ringsAround(from: string, files: readonly SourceFile[]): SourceFile[][] {
  const nearnessOf = ({ path }: SourceFile): number => nearness(from, path);
  return [...groupBy(highestFirst(files, nearnessOf), nearnessOf).values()];
}
