import { interfaceKindOf } from '../../rules/catalogue/direct3d';
import type { TypeRef } from '../../rules/model/code';
import { bestBy, highestFirst, remember, sharedPrefixLength } from '../../rules/support/collections';
import { isScalarType } from '../index/declarators';
import { DeclaredClass } from '../index/declared-class';
import type { ProjectIndex } from '../index/project-index';
import type { SourceFile } from '../index/source-file';
import { type AliasSymbol, type ClassSymbol, endsWith, type Named, pathOf } from '../index/symbols';
import { folderOf, nearness } from '../sources/paths';

/** Where a name is written, which decides what it means. */
export type Vantage = Pick<Named, 'file' | 'scope'>;

export interface Typed {
  readonly type: TypeRef;
  readonly at: Vantage;
}

/** How many files that a file does not include are opened in search of a type. */
const MOST_UNSEEN_DEFINERS = 6;

/** Of a class that each back end defines, and that a macro includes, the one for Direct3D matters. Less than a step of nearness. */
function backEndRankOf(nameOrPath: string): number {
  const ending = nameOrPath.split('/').slice(-2).join('/');
  if (/(d3d|dx|directx|direct3d)_?12/i.test(ending)) return 0.2;
  return /d3d|dx\d|directx|direct3d/i.test(ending) ? 0.1 : 0;
}

/** Of aliases in several arms of an `#if`, the one for Direct3D, or at least one that does something. */
function aliasRankOf({ name, typeArguments: [held] }: TypeRef): number {
  return /null|dummy|stub|empty|noop/i.test(name) ? -1 : backEndRankOf(`${name} ${held?.name ?? ''}`);
}

/** Finds what the name of a type means by the include graph and nearness, never by name alone. */
export class TypeFinder {
  private readonly found = new Map<string, ClassSymbol | AliasSymbol | undefined>();
  private readonly unseenDefiners = new WeakMap<readonly SourceFile[], Map<string, readonly SourceFile[]>>();
  private readonly backEndRanks = new Map<string, number>();
  private readonly merged = new Map<string, ClassSymbol>();

  constructor(private readonly index: ProjectIndex) {}

  find({ type, at }: Typed): ClassSymbol | AliasSymbol | undefined {
    const definers = this.index.filesDefiningType(type.name);
    if (definers.length === 0 || (type.qualifier[0] ?? type.name) === 'std' || interfaceKindOf(type.name)) {
      return undefined;
    }
    if (isScalarType({ ...type, pointers: 0 })) return undefined;
    const key = `${at.file}\n${at.scope.join()}\n${type.qualifier.join()}\n${type.name}`;
    return remember(this.found, key, () => {
      // A name that is only declared ahead means the class of this namespace, not a namesake in another.
      const isInScope = ({ scope }: Named): boolean =>
        type.qualifier.length > 0 ||
        at.scope.length === 0 ||
        sharedPrefixLength(scope, at.scope) === scope.length;
      let found = this.choose(this.index.includedBy(at.file, definers), type, at);
      if (found && isInScope(found)) return found;
      for (const file of this.nearestDefiners(type.name, folderOf(at.file))) {
        const unseen = this.choose([file], type, at);
        if (unseen && isInScope(unseen) && (!found || unseen.scope.length > 0)) return unseen;
        found ??= unseen;
      }
      return found;
    });
  }

  /** The files to open in search of a type that the includes do not lead to. */
  private nearestDefiners(name: string, folder: string): readonly SourceFile[] {
    const { index } = this;
    const definers = index.filesDefiningType(name);
    return remember(
      remember(this.unseenDefiners, definers, () => new Map()),
      folder,
      () => {
        const shared = definers.filter((file) => index.includes.mayBeIncluded(file));
        const rankOf = ({ path }: SourceFile): number =>
          nearness(`${folder}/`, path) + remember(this.backEndRanks, path, () => backEndRankOf(path));
        return highestFirst(shared, rankOf).slice(0, MOST_UNSEEN_DEFINERS);
      },
    );
  }

  private choose(
    files: readonly SourceFile[],
    type: TypeRef,
    at: Vantage,
  ): ClassSymbol | AliasSymbol | undefined {
    const candidates = files.flatMap(({ outline }) => [
      ...(outline.classes.get(type.name) ?? []),
      ...outline.aliases.get(type.name),
    ]);
    const qualifier = type.qualifier.filter((part) => part !== '');
    const qualified = bestBy(candidates, (candidate) => Number(endsWith(candidate.scope, qualifier)));
    const inScope = bestBy(qualified, ({ scope }) => {
      const shared = sharedPrefixLength(scope, at.scope);
      return shared === scope.length ? shared + 1 : shared / 100;
    });
    const nearest = bestBy(inScope, (candidate) => nearness(at.file, candidate.file));
    const [best] = bestBy(nearest, (candidate) => ('type' in candidate ? aliasRankOf(candidate.type) : 0));
    return best && 'fields' in best ? this.withAlternatives(best) : best;
  }

  /** Definitions of one class in several arms of an `#if` count as one. */
  private withAlternatives(symbol: ClassSymbol): ClassSymbol {
    const path = pathOf(symbol).join('::');
    return remember(this.merged, `${symbol.file}\n${path}`, () => {
      const sameName = this.index.file(symbol.file).outline.classes.get(symbol.name) ?? [];
      const alternatives = sameName.filter((other) => pathOf(other).join('::') === path);
      if (alternatives.length === 1) return symbol;
      const members = alternatives.flatMap((other) => other.members);
      return new DeclaredClass({ ...symbol, bases: alternatives.flatMap((other) => other.bases) }, members);
    });
  }
}
