import { interfaceKindOf } from '../../rules/catalogue/direct3d';
import type { InterfaceKind } from '../../rules/catalogue/schema';
import type { FunctionRef } from '../../rules/model/code';
import { isDefined, remember } from '../../rules/support/collections';
import { namedType } from '../index/declarators';
import type { Digest } from '../index/digest';
import type { ProjectIndex } from '../index/project-index';
import type { SourceFile } from '../index/source-file';
import { type ClassSymbol, endsWith, pathOf, type Signature, type VariableSymbol } from '../index/symbols';
import { baseName } from '../sources/paths';
import { type Typed, TypeFinder, type Vantage } from './type-finder';

export interface Member<Symbol> {
  readonly owner: ClassSymbol;
  readonly symbol: Symbol;
}

type TemplateArguments = ReadonlyMap<string, Typed>;

const DEEPEST_ALIAS = 8;

export function insideOf(owner: ClassSymbol): Vantage {
  return { file: owner.file, scope: pathOf(owner) };
}

/** Classes with their aliases, bases and members. */
export class Classes {
  private readonly owners = new WeakMap<Vantage, ClassSymbol | undefined>();
  /** By digest, which an edit replaces. */
  private readonly knowers = new Map<ClassSymbol, WeakMap<Digest, boolean>>();
  private readonly hierarchies = new Map<ClassSymbol, readonly ClassSymbol[]>();
  private readonly finder: TypeFinder;

  constructor(private readonly index: ProjectIndex) {
    this.finder = new TypeFinder(index);
  }

  /** Follows aliases to the type that they stand for. */
  canonical(written: Typed): Typed {
    let typed = written;
    for (let depth = 0; depth < DEEPEST_ALIAS; depth++) {
      const alias = this.finder.find(typed);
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
    const symbol = typed && this.finder.find(this.canonical(typed));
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
    const owner = this.finder.find({ type: namedType(name), at });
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
    if (this.index.includes.sees(file, this.index.file(known.file))) return true;
    if (!this.index.mentions(file, known.name)) return false;
    // Sample collections hold hundreds of copies of one header, which need not all be read to be told apart.
    const definers = this.index.includedBy(file.path, this.index.filesDefiningType(known.name));
    if (definers.some(({ path }) => baseName(path) === baseName(known.file))) return false;
    const meant = this.finder.find({
      type: namedType(known.name),
      at: { file: file.path, scope: known.scope },
    });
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
}
