import { remember } from '../../rules/support/collections';
import { byPath, type SourceFile } from './source-file';
import { hashWord } from './word-hashes';
import { WordIndex } from './word-index';

/** The files whose digests hold a name in one of their lists. */
export class NameIndex {
  private readonly hashes: WordIndex;
  private readonly answers = new Map<string, readonly SourceFile[]>();
  private readonly asked = new Set<string>();
  /** `hashes` knows these as they were before. */
  private readonly edited = new Set<SourceFile>();

  constructor(
    private readonly files: readonly SourceFile[],
    private readonly list: 'words' | 'macros' | 'types',
  ) {
    this.hashes = new WordIndex(files.map(({ digest }) => digest[list]));
  }

  /** In the order of their paths. May hold a few files too many, and never misses one. */
  filesWith(name: string): readonly SourceFile[] {
    return remember(this.answers, name, () => {
      this.asked.add(name);
      const hash = hashWord(name);
      const files = this.hashes.listsHolding(hash).map((position) => this.files[position] as SourceFile);
      if (this.edited.size === 0) return files;
      const edited = [...this.edited].filter(({ digest }) => digest[this.list].includes(hash));
      return [...files.filter((file) => !this.edited.has(file)), ...edited].sort(byPath);
    });
  }

  wasAskedFor(name: string): boolean {
    return this.asked.has(name);
  }

  digestChanged(file: SourceFile): void {
    this.answers.clear();
    this.edited.add(file);
  }
}
