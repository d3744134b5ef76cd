import { bestBy, remember } from '../../rules/support/collections';
import { nearness } from '../sources/paths';
import { IncludeGraph } from './include-graph';
import { NameIndex } from './name-index';
import { byPath, type SourceFile } from './source-file';
import type { FunctionSymbol, MacroSymbol } from './symbols';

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
  private readonly fileSets = new WeakMap<readonly SourceFile[], ReadonlySet<SourceFile>>();
  private readonly words: NameIndex;
  private readonly macros: NameIndex;
  private readonly types: NameIndex;

  constructor(files: Iterable<SourceFile>) {
    const sorted = [...files].sort(byPath);
    this.files = sorted.filter((file) => !file.digest.isSdk);
    this.includes = new IncludeGraph(sorted);
    this.words = new NameIndex(this.files, 'words');
    this.macros = new NameIndex(this.files, 'macros');
    this.types = new NameIndex(this.files, 'types');
    for (const file of sorted) this.byPath.set(file.path, file);
  }

  file(path: string): SourceFile {
    const file = this.byPath.get(path);
    if (!file) throw new Error(`${path} is not part of the project`);
    return file;
  }

  digestChanged(file: SourceFile): void {
    for (const names of [this.words, this.macros, this.types]) names.digestChanged(file);
  }

  filesMentioning(name: string): readonly SourceFile[] {
    return this.words.filesWith(name);
  }

  mentions(file: SourceFile, name: string): boolean {
    const files = this.filesMentioning(name);
    return remember(this.fileSets, files, () => new Set(files)).has(file);
  }

  filesMentioningBoth(first: string, second: string): SourceFile[] {
    return this.filesMentioning(first).filter((file) => this.mentions(file, second));
  }

  /** Such a name, like `begin` or `Create`, means many unrelated things. */
  isCommon(name: string): boolean {
    return this.filesMentioning(name).length > MOST_FILES_OF_RARE_NAME;
  }

  filesDefiningMacro(name: string): readonly SourceFile[] {
    return this.macros.filesWith(name);
  }

  filesDefiningType(name: string): readonly SourceFile[] {
    return this.types.filesWith(name);
  }

  wasAskedForMacro(name: string): boolean {
    return this.macros.wasAskedFor(name);
  }

  wasAskedForType(name: string): boolean {
    return this.types.wasAskedFor(name);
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

function coversAny(macro: MacroSymbol, offsets: readonly number[]): boolean {
  return offsets.some((offset) => offset >= macro.start && offset < macro.start + macro.text.length);
}
