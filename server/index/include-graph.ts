import { bestBy, groupBy, isDefined, remember } from '../../rules/support/collections';
import { lastIndexAtMost } from '../sources/line-map';
import {
  baseName,
  folderOf,
  isHeaderPath,
  nearness,
  stepsBetween,
  withForwardSlashes,
} from '../sources/paths';
import type { SourceFile } from './source-file';

const UNIT_NAME = /\.c[^.]*$/i;
const MODULE_NAME = /\.(ixx|cppm)$/i;

export interface VisibleFiles {
  has(file: SourceFile): boolean;
  all(): SourceFile[];
}

interface Matches {
  readonly files: readonly SourceFile[];
  readonly suffix: string;
  readonly levelsUp: number;
}

/** Resolves includes without include paths: by the end of the path, in any letter case, and then by nearness. */
export class IncludeGraph {
  private readonly byBaseName: Map<string, SourceFile[]>;
  private readonly positions: ReadonlyMap<SourceFile, number>;
  private readonly direct: (readonly number[] | undefined)[];
  /** The files whose paths end as an include is written. */
  private readonly matches = new Map<string, Matches>();
  /** For each file, the number of the last search that reached it. */
  private readonly reachedIn: Int32Array;
  private searchCount = 0;
  private readonly closures = new Map<SourceFile, VisibleFiles>();

  private includedSources: ReadonlySet<string> | undefined;

  constructor(private readonly files: readonly SourceFile[]) {
    this.byBaseName = groupBy(files, ({ path }) => lowerCaseNameOf(path));
    this.positions = new Map(files.map((file, position) => [file, position]));
    this.direct = files.map(() => undefined);
    this.reachedIn = new Int32Array(files.length);
  }

  /** The file itself and all that it includes, directly or not. */
  visibleFrom(file: SourceFile): VisibleFiles {
    return remember(this.closures, file, () => {
      const { reachedIn } = this;
      const search = ++this.searchCount;
      const visible = [this.positionOf(file)];
      reachedIn[this.positionOf(file)] = search;
      for (const current of visible) {
        for (const included of this.includedBy(current)) {
          if (reachedIn[included] !== search) visible.push(included);
          reachedIn[included] = search;
        }
      }
      return this.filesAt(new Int32Array(visible).sort());
    });
  }

  sees(file: SourceFile, header: SourceFile): boolean {
    return this.visibleFrom(file).has(header);
  }

  /** Any header or module may be. A source file must be named somewhere, as in a unity build. */
  mayBeIncluded({ path }: SourceFile): boolean {
    if (isHeaderPath(path) || MODULE_NAME.test(path)) return true;
    this.includedSources ??= new Set(
      this.files.flatMap(({ digest }) =>
        digest.includes.filter((written) => UNIT_NAME.test(written)).map(lowerCaseNameOf),
      ),
    );
    return this.includedSources.has(lowerCaseNameOf(path));
  }

  /** Takes up the file's new includes, and tells whether they still lead to the `earlier` files. */
  seesTheSame(file: SourceFile, earlier: readonly SourceFile[]): boolean {
    this.direct[this.positionOf(file)] = undefined;
    this.closures.delete(file);
    const visible = this.visibleFrom(file).all();
    return visible.length === earlier.length && visible.every((other, index) => other === earlier[index]);
  }

  /** Thousands of these are kept, and a set takes ten times the memory of sorted positions. */
  private filesAt(sorted: Int32Array): VisibleFiles {
    return {
      has: (file) => {
        const position = this.positionOf(file);
        return sorted[lastIndexAtMost(sorted, position)] === position;
      },
      all: () => [...sorted].map((position) => this.files[position] as SourceFile),
    };
  }

  private positionOf(file: SourceFile): number {
    return this.positions.get(file) ?? -1;
  }

  private includedBy(position: number): readonly number[] {
    return (this.direct[position] ??= this.resolveAll(this.files[position]));
  }

  private resolveAll(file: SourceFile | undefined): number[] {
    const included = file?.digest.includes.map((written) => this.resolve(written, file)) ?? [];
    return included.filter(isDefined).map((other) => this.positionOf(other));
  }

  private resolve(written: string, from: SourceFile): SourceFile | undefined {
    const { files, suffix, levelsUp } = remember(this.matches, written, () => this.match(written));
    const matching = files.filter((file) => file !== from);
    if (matching.length <= 1) return matching[0];

    const folder = from.path.split('/').slice(0, -1 - levelsUp);
    const relative = `${folder.join('/').toLowerCase()}${suffix}`;
    const exact = matching.find(
      ({ path }) => path.length === relative.length && path.toLowerCase() === relative,
    );
    return exact ?? likeliestOf(matching, suffix, from);
  }

  private match(written: string): Matches {
    const parts = withForwardSlashes(written).toLowerCase().split('/');
    const tail = parts.slice(parts.lastIndexOf('..') + 1).filter((part) => part !== '.' && part !== '');
    const sameName = this.byBaseName.get(tail.at(-1) ?? '') ?? [];
    const suffix = `/${tail.join('/')}`;
    return {
      files: sameName.filter((file) => file.path.toLowerCase().endsWith(suffix)),
      suffix,
      levelsUp: parts.filter((part) => part === '..').length,
    };
  }
}

/** The nearest file, unless a folder above the includer is fewer steps away: those are often on the include path. */
function likeliestOf(files: readonly SourceFile[], suffix: string, from: SourceFile): SourceFile | undefined {
  const home = folderOf(from.path);
  const rootOf = ({ path }: SourceFile): string => path.slice(0, -suffix.length);
  const nearest = bestBy(files, (file) => nearness(from.path, file.path)).slice(0, 1);
  const above = files.filter((file) => from.path.startsWith(`${rootOf(file)}/`));
  return bestBy([...nearest, ...above], (file) => -stepsBetween(home, rootOf(file)))[0];
}

function lowerCaseNameOf(path: string): string {
  return baseName(withForwardSlashes(path)).toLowerCase();
}
