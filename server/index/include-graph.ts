import { bestBy, groupBy, isDefined, remember } from '../../rules/support/collections';
import { baseName, nearness, withForwardSlashes } from '../sources/paths';
import type { SourceFile } from './source-file';

/** Resolves includes without include paths: by the end of the path, in any letter case, and then by nearness. */
export class IncludeGraph {
  private readonly byBaseName: Map<string, SourceFile[]>;
  private readonly direct = new Map<SourceFile, readonly SourceFile[]>();
  private readonly closures = new Map<SourceFile, ReadonlySet<SourceFile>>();

  constructor(files: Iterable<SourceFile>) {
    this.byBaseName = groupBy(files, (file) => baseName(file.path).toLowerCase());
  }

  /** The file itself and all that it includes, directly or not. */
  visibleFrom(file: SourceFile): ReadonlySet<SourceFile> {
    return remember(this.closures, file, () => {
      const visible = new Set([file]);
      for (const current of visible) {
        for (const included of this.includedBy(current)) visible.add(included);
      }
      return visible;
    });
  }

  private includedBy(file: SourceFile): readonly SourceFile[] {
    return remember(this.direct, file, () =>
      file.digest.includes.map((written) => this.resolve(written, file)).filter(isDefined),
    );
  }

  private resolve(written: string, from: SourceFile): SourceFile | undefined {
    const parts = withForwardSlashes(written).toLowerCase().split('/');
    const tail = parts.slice(parts.lastIndexOf('..') + 1).filter((part) => part !== '.' && part !== '');
    const sameName = (this.byBaseName.get(tail.at(-1) ?? '') ?? []).filter((file) => file !== from);
    const suffix = `/${tail.join('/')}`;
    const matching = sameName.filter((file) => file.path.toLowerCase().endsWith(suffix));
    if (matching.length <= 1) return matching[0];

    const levelsUp = parts.filter((part) => part === '..').length;
    const folder = from.path.split('/').slice(0, -1 - levelsUp);
    const relative = `${folder.join('/').toLowerCase()}${suffix}`;
    const exact = matching.find((file) => file.path.toLowerCase() === relative);
    return exact ?? bestBy(matching, (file) => nearness(from.path, file.path))[0];
  }
}
