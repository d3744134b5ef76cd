import { interfaceKindOf } from '../../rules/catalogue/direct3d';
import type { InterfaceKind } from '../../rules/catalogue/schema';
import type { FunctionRef, TypeRef } from '../../rules/model/code';
import { bestBy, highestFirst, isDefined, remember } from '../../rules/support/collections';
import { isScalarType, namedType } from '../index/declarators';
import { DeclaredClass } from '../index/declared-class';
import type { Digest } from '../index/digest';
import type { ProjectIndex } from '../index/project-index';
import type { SourceFile } from '../index/source-file';
import {
  type AliasSymbol,
  type ClassSymbol,
  endsWith,
  type Named,
  pathOf,
  type Signature,
  type VariableSymbol,
} from '../index/symbols';
import { baseName, folderOf, nearness } from '../sources/paths';

/** Where a name is written, which decides what it means. */
export type Vantage = Pick<Named, 'file' | 'scope'>;

export interface Typed {
  readonly type: TypeRef;
  readonly at: Vantage;
}

export interface Member<Symbol> {
  readonly owner: ClassSymbol;
  readonly symbol: Symbol;
}

type TemplateArguments = ReadonlyMap<string, Typed>;

const DEEPEST_ALIAS = 8;
/** How many files that a file does not include are opened in search of a type. */
const MOST_UNSEEN_DEFINERS = 6;

export function insideOf(owner: ClassSymbol): Vantage {
  return { file: owner.file, scope: pathOf(owner) };
}

export function sharedScopeLength(first: readonly string[], second: readonly string[]): number {
  const differing = first.findIndex((part, index) => part !== second[index]);
  return differing < 0 ? first.length : differing;
}

/** Of a class that each back end defines, and that a macro includes, the one for Direct3D matters. Less than a step of nearness. */
function backEndRankOf(path: string): number {
  const ending = path.split('/').slice(-2).join('/');
  if (/(d3d|dx|directx|direct3d)_?12/i.test(ending)) return 0.2;
  return /d3d|dx\d|directx|direct3d/i.test(ending) ? 0.1 : 0;
}

/** Finds classes by the include graph and nearness, never by name alone. */
export class Classes {
  private readonly found = new Map<string, ClassSymbol | AliasSymbol | undefined>();
  private readonly owners = new WeakMap<Vantage, ClassSymbol | undefined>();
  /** By digest, which an edit replaces. */
  private readonly knowers = new Map<ClassSymbol, WeakMap<Digest, boolean>>();
  private readonly unseenDefiners = new WeakMap<readonly SourceFile[], Map<string, readonly SourceFile[]>>();
  private readonly backEndRanks = new Map<string, number>();
  private readonly merged = new Map<string, ClassSymbol>();
  private readonly hierarchies = new Map<ClassSymbol, readonly ClassSymbol[]>();

  constructor(private readonly index: ProjectIndex) {}

  /** Follows aliases to the type that they stand for. */
  canonical(written: Typed): Typed {
    let typed = written;
    for (let depth = 0; depth < DEEPEST_ALIAS; depth++) {
      const alias = this.find(typed);
      if (!alias || !('type' in alias)) break;
      const { pointers, dimensions, typeArguments } = typed.type;
      const type = {
        ...alias.type,
        pointers: alias.type.pointers + pointers,
        dimensions: [...dimensions, ...alias.type.dimensions],
        typeArguments: typeArguments.length > 0 ? typeArguments : alias.type.typeArguments,
      };
      typed = { type, at: typeArguments.length > 0 ? typed.at : alias };
    }
    return typed;
  }

  classOf(typed: Typed | undefined): ClassSymbol | undefined {
    const symbol = typed && this.find(this.canonical(typed));
    return symbol && 'fields' in symbol ? symbol : undefined;
  }

  /** The class of a method, or of the method that a lambda is written in. */
  ownerOf(subject: FunctionRef | Signature): ClassSymbol | undefined {
    return remember(this.owners, subject, () => this.findOwner(subject));
  }

  private findOwner({ scope, file }: Vantage): ClassSymbol | undefined {
    const name = scope.at(-1);
    if (name === undefined) return undefined;
    const at = { file, scope: scope.slice(0, -1) };
    const owner = this.find({ type: namedType(name), at });
    if (!owner || !('fields' in owner)) return owner && this.classOf({ type: namedType(name), at });
    const isSameScope = endsWith(pathOf(owner), scope) || endsWith(scope, pathOf(owner));
    return isSameScope || this.index.includedBy(file, [this.index.file(owner.file)]).length > 0
      ? owner
      : undefined;
  }

  /** Whether the file includes the class, or names it and means no other of that name. */
  mayBeKnownIn(file: SourceFile, known: ClassSymbol): boolean {
    const answers = remember(this.knowers, known, () => new WeakMap());
    return remember(answers, file.digest, () => this.isMeantIn(file, known));
  }

  private isMeantIn(file: SourceFile, known: ClassSymbol): boolean {
    if (this.index.includes.visibleFrom(file).has(this.index.file(known.file))) return true;
    if (!this.index.mentions(file, known.name)) return false;
    // Sample collections hold hundreds of copies of one header, which need not all be read to be told apart.
    const definers = this.index.includedBy(file.path, this.index.filesDefiningType(known.name));
    if (definers.some(({ path }) => baseName(path) === baseName(known.file))) return false;
    const meant = this.find({ type: namedType(known.name), at: { file: file.path, scope: known.scope } });
    return meant === undefined || meant.file === known.file || 'type' in meant;
  }

  /** The class and those of its bases that declare the method. */
  declarersOf(derived: ClassSymbol, method: string): ClassSymbol[] {
    return this.hierarchyOf(derived).filter(
      (owner) => owner === derived || owner.methodTable.get(method).length > 0,
    );
  }

  /** The class and its bases, nearest first. */
  hierarchyOf(derived: ClassSymbol): readonly ClassSymbol[] {
    return remember(this.hierarchies, derived, () => {
      const hierarchy = new Map<ClassSymbol, TemplateArguments>([[derived, new Map()]]);
      for (const [current, given] of hierarchy) {
        for (const written of current.bases) {
          const typed = this.instantiated({ type: written, at: current }, given);
          const base = this.classOf(typed);
          if (base && !hierarchy.has(base)) hierarchy.set(base, this.argumentsFor(base, typed, given));
        }
      }
      return [...hierarchy.keys()];
    });
  }

  interfaceOf(typed: Typed): InterfaceKind | undefined {
    const direct = interfaceKindOf(this.canonical(typed).type.name);
    const owner = direct ? undefined : this.classOf(typed);
    if (!owner) return direct;
    const bases = this.hierarchyOf(owner).flatMap((ancestor) => ancestor.bases);
    return bases.map((base) => interfaceKindOf(base.name)).find(isDefined);
  }

  fieldOf(derived: ClassSymbol, name: string): Member<VariableSymbol> | undefined {
    for (const owner of this.hierarchyOf(derived)) {
      const symbol = owner.fieldTable.get(name)[0];
      if (symbol) return { owner, symbol };
    }
    return undefined;
  }

  /** The overloads in the nearest class that declares the name. */
  methodsOf(derived: ClassSymbol, name: string): Member<Signature[]> | undefined {
    for (const owner of this.hierarchyOf(derived)) {
      const symbol = owner.methodTable.get(name);
      if (symbol.length > 0) return { owner, symbol };
    }
    return undefined;
  }

  /** A base such as `RefCounted<ICommandList>` derives from its own argument, or from a type that the argument names. */
  private instantiated(written: Typed, given: TemplateArguments): Typed {
    const { name, qualifier } = written.type;
    const argument = given.get(qualifier[0] ?? name);
    if (qualifier.length === 0) return argument ?? written;
    const traits = this.classOf(argument);
    return traits ? { type: { ...written.type, qualifier: [traits.name] }, at: insideOf(traits) } : written;
  }

  private argumentsFor(base: ClassSymbol, { type, at }: Typed, given: TemplateArguments): TemplateArguments {
    return new Map(
      type.typeArguments.map((argument, index) => [
        base.templateParameters[index] ?? '',
        this.instantiated({ type: argument, at }, given),
      ]),
    );
  }

  private find({ type, at }: Typed): ClassSymbol | AliasSymbol | undefined {
    const definers = this.index.filesDefiningType(type.name);
    if (definers.length === 0 || type.qualifier[0] === 'std' || interfaceKindOf(type.name)) return undefined;
    if (isScalarType({ ...type, pointers: 0 })) return undefined;
    const key = `${at.file}\n${at.scope.join()}\n${type.qualifier.join()}\n${type.name}`;
    return remember(this.found, key, () => {
      // A name that is only declared ahead means the class of this namespace, not a namesake in another.
      const isInScope = ({ scope }: Named): boolean =>
        type.qualifier.length > 0 ||
        at.scope.length === 0 ||
        sharedScopeLength(scope, at.scope) === scope.length;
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
      const shared = sharedScopeLength(scope, at.scope);
      return shared === scope.length ? shared + 1 : shared / 100;
    });
    const nearest = bestBy(inScope, (candidate) => nearness(at.file, candidate.file));
    // Of aliases in several arms of an `#if`, the one that does something.
    const [best] = bestBy(nearest, (candidate) =>
      Number(!('type' in candidate) || !/null|dummy|stub|empty|noop/i.test(candidate.type.name)),
    );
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
