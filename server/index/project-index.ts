import { append, bestBy, compareText, remember } from '../../rules/support/collections';
import { nearness } from '../sources/paths';
import { IncludeGraph } from './include-graph';
import type { SourceFile } from './source-file';
import type { FunctionSymbol, MacroSymbol } from './symbols';
import { hashWord } from './word-hashes';
import { WordIndex } from './word-index';

/** What mentions a name: the functions that do, and the macros through which others may. */
export interface Mentions {
  readonly functions: readonly FunctionSymbol[];
  readonly macros: readonly MacroSymbol[];
}

const MOST_FILES_OF_RARE_NAME = 30;

/** Answers "which files could matter to this name?" from digests, and reads only those. */
export class ProjectIndex {
  readonly includes: IncludeGraph;
  /** Sorted by path, so that no result depends on the order in which files were found. SDK headers are left out. */
  readonly files: readonly SourceFile[];
  private readonly byPath = new Map<string, SourceFile>();
  private readonly macroDefiners = new Map<number, SourceFile[]>();
  private readonly typeDefiners = new Map<number, SourceFile[]>();
  private readonly mentioners = new Map<string, readonly SourceFile[]>();
  private readonly words: WordIndex;
  /** `words` knows these files as they were before. */
  private readonly edited = new Set<SourceFile>();

  constructor(files: Iterable<SourceFile>) {
    const sorted = [...files].sort(byPath);
    this.files = sorted.filter((file) => !file.digest.isSdk);
    this.includes = new IncludeGraph(sorted);
    this.words = new WordIndex(this.files.map(({ digest }) => digest.words));
    for (const file of sorted) this.byPath.set(file.path, file);
    for (const file of this.files) {
      for (const hash of file.digest.macros) addOnce(this.macroDefiners, hash, file);
      for (const hash of file.digest.types) addOnce(this.typeDefiners, hash, file);
    }
  }

  file(path: string): SourceFile {
    const file = this.byPath.get(path);
    if (!file) throw new Error(`${path} is not part of the project`);
    return file;
  }

  /** Call after the words of a file have changed. */
  wordsChanged(file: SourceFile): void {
    this.mentioners.clear();
    this.edited.add(file);
  }

  /** May hold a few files that do not mention the name, and never misses one that does. */
  filesMentioning(name: string): readonly SourceFile[] {
    return remember(this.mentioners, name, () => {
      const files = this.words.listsHolding(hashWord(name)).map((index) => this.files[index] as SourceFile);
      if (this.edited.size === 0) return files;
      const unedited = files.filter((file) => !this.edited.has(file));
      return [...unedited, ...[...this.edited].filter((file) => file.mayMention(name))].sort(byPath);
    });
  }

  filesMentioningBoth(first: string, second: string): SourceFile[] {
    const others = new Set(this.filesMentioning(second));
    return this.filesMentioning(first).filter((file) => others.has(file));
  }

  /** Such a name, like `begin` or `Create`, means many unrelated things. */
  isCommon(name: string): boolean {
    return this.filesMentioning(name).length > MOST_FILES_OF_RARE_NAME;
  }

  filesDefiningMacro(name: string): readonly SourceFile[] {
    return this.macroDefiners.get(hashWord(name)) ?? [];
  }

  filesDefiningType(name: string): readonly SourceFile[] {
    return this.typeDefiners.get(hashWord(name)) ?? [];
  }

  /** `accepts` sees each occurrence before its file is outlined, and can spare that work. */
  mentionsOf(
    name: string,
    accepts: (file: SourceFile, offset: number) => boolean = () => true,
    files = this.filesMentioning(name),
  ): Mentions {
    const functions: FunctionSymbol[] = [];
    const macros: MacroSymbol[] = [];
    for (const file of files) {
      const offsets = file.occurrencesOf(name).filter((offset) => accepts(file, offset));
      if (offsets.length === 0) continue;
      functions.push(...file.functionsAt(offsets));
      for (const definitions of file.outline.macros.values()) {
        macros.push(...definitions.filter((macro) => macro.name !== name && coversAny(macro, offsets)));
      }
    }
    return { functions, macros };
  }

  /** The files that `from` most likely means: those it includes if there are any, and of these the nearest. */
  nearest<Item>(items: readonly Item[], from: string, fileOf: (item: Item) => string): Item[] {
    if (items.length <= 1) return [...items];
    const visible = this.includes.visibleFrom(this.file(from));
    const included = items.filter((item) => visible.has(this.file(fileOf(item))));
    return bestBy(included.length > 0 ? included : items, (item) => nearness(from, fileOf(item)));
  }

  /** Those of the files that `from` includes. */
  includedBy(from: string, files: readonly SourceFile[]): SourceFile[] {
    if (files.length === 0) return [];
    const visible = this.includes.visibleFrom(this.file(from));
    return files.filter((file) => visible.has(file));
  }
}

function byPath(left: SourceFile, right: SourceFile): number {
  return compareText(left.path, right.path);
}

function addOnce(definers: Map<number, SourceFile[]>, hash: number, file: SourceFile): void {
  if (definers.get(hash)?.at(-1) !== file) append(definers, hash, file);
}

function coversAny(macro: MacroSymbol, offsets: readonly number[]): boolean {
  return offsets.some((offset) => offset >= macro.start && offset < macro.start + macro.text.length);
}
