import type { Catalogue } from '../../rules/catalogue/catalogue';
import type { ApiFunction } from '../../rules/catalogue/schema';
import { type FunctionRef, outermostFunction } from '../../rules/model/code';
import { highestFirst, remember } from '../../rules/support/collections';
import { namedType } from '../index/declarators';
import type { ProjectIndex } from '../index/project-index';
import type { ClassSymbol, FunctionSymbol, Signature } from '../index/symbols';
import type { Call, Expression, ExpressionOf } from '../syntax/graph';
import { freeApiOf, takes } from './api-calls';
import { type Classes, insideOf } from './classes';
import type { ExpressionTypes } from './expression-types';
import { functionsDefinedIn } from './name-uses';
import { acceptsCount, overloadFor } from './overloads';
import { type ApiTarget, EXTERNAL, type FunctionTarget, type Target, UNRESOLVED } from './targets';
import type { Typed } from './type-finder';

/** Tells which method a call on an object means. */
export class MethodResolver {
  private readonly onlyRoots = new Map<string, ClassSymbol | undefined>();

  constructor(
    private readonly index: ProjectIndex,
    private readonly catalogue: Catalogue,
    private readonly classes: Classes,
    private readonly types: ExpressionTypes,
  ) {}

  resolve(
    call: Call,
    name: string,
    receiver: Expression,
    typed: Typed | undefined,
    args: readonly Expression[],
  ): Target {
    const entries = this.catalogue.named(name).filter((entry) => takes(entry, args));
    const apiIf = (matches: (entry: ApiFunction) => boolean): ApiTarget | undefined => {
      const api = entries.find(matches);
      return api && { kind: 'api', api, receiver, args };
    };
    const owner = this.classes.classOf(typed);
    const names = owner
      ? this.classes.hierarchyOf(owner).map((ancestor) => ancestor.name)
      : [typed?.type.name];
    const declared = apiIf(
      (entry) =>
        typeof entry.receiver === 'string' && names.includes(entry.receiver) && !(entry.namespace && owner),
    );
    if (declared) return declared;

    // `.As()` is a method of the smart pointer, and means the interface inside.
    const [held] = /^(As|as|try_as)$/.test(name) ? (typed?.type.typeArguments ?? []) : [];
    const kind = typed && this.classes.interfaceOf(held ? { type: held, at: typed.at } : typed);
    const own = owner && !(held && kind) ? this.declaredIn(call, name, owner, receiver) : undefined;
    if (own) return own;
    if (kind) {
      const api = apiIf((entry) => typeof entry.receiver === 'object' && entry.receiver.includes(kind));
      return api ?? { kind: 'direct3d', interface: kind, receiver };
    }
    // A table of function pointers that carry the API's own names.
    const loaded = entries.some((entry) => entry.stack !== undefined)
      ? freeApiOf(call, this.catalogue)
      : undefined;
    const distinctive = loaded ?? apiIf((entry) => entry.distinctive === true);
    if (distinctive?.api.stack !== undefined && this.mayBeOwnMethod(call, name, typed)) return UNRESOLVED;
    if (distinctive) return distinctive;
    return typed && this.isKnownType(typed, owner, call.site.function) ? EXTERNAL : UNRESOLVED;
  }

  /** A template may be given a class of the project whose method only shares the API's name. */
  private mayBeOwnMethod(call: Call, name: string, typed: Typed | undefined): boolean {
    if (!typed || !templateParametersOf(call.site.function).includes(typed.type.name)) return false;
    return this.index.filesMentioning(name).some(({ outline }) => outline.functionsNamed(name).length > 0);
  }

  /** A class whose bases were all found, or one that the project does not define: neither hides a wrapper. */
  private isKnownType({ type }: Typed, owner: ClassSymbol | undefined, within: FunctionRef): boolean {
    const isForeign = (name: string): boolean =>
      name !== '' && this.index.filesDefiningType(name).length === 0;
    if (!owner) {
      const isDeduced = ['auto', '...', ...templateParametersOf(within)].includes(type.name);
      return type.qualifier[0] === 'std' || (isForeign(type.name) && !isDeduced);
    }
    const hierarchy = this.classes.hierarchyOf(owner);
    return hierarchy.every(({ bases, templateParameters }) =>
      bases.every(
        ({ name }) =>
          hierarchy.some((found) => found.name === name) ||
          (isForeign(name) && !templateParameters.includes(name)),
      ),
    );
  }

  declaredIn(
    call: Call,
    name: string,
    receiverClass: ClassSymbol,
    receiver: Expression | undefined,
  ): Target | undefined {
    const hierarchy = this.classes.hierarchyOf(receiverClass);
    if (!this.classes.methodsOf(receiverClass, name)) return undefined;
    const declared = this.catalogue
      .named(name)
      .find(
        (entry) =>
          !entry.namespace &&
          hierarchy.some((ancestor) => ancestor.name === entry.receiver) &&
          takes(entry, call.args),
      );
    if (declared) return { kind: 'api', api: declared, receiver, args: call.args };

    const overloadsIn = (owner: ClassSymbol): Signature[] => owner.methodTable.get(name);
    for (const owner of hierarchy) {
      const signature = overloadFor(this.types, call, overloadsIn(owner));
      if (!signature) continue;
      const isDispatched = hierarchy.some((ancestor) =>
        overloadsIn(ancestor).some((method) => method.isVirtual),
      );
      return {
        kind: 'function',
        signature,
        owner,
        receiverClass,
        receiver: signature.isStatic ? undefined : receiver,
        isDispatched,
      };
    }
    return UNRESOLVED;
  }

  /** A method that a macro declares shows only in its definition, which does not say whether it is virtual. */
  definedFor(
    call: Call,
    name: string,
    receiverClass: ClassSymbol,
    receiver: Expression | undefined,
  ): FunctionTarget | undefined {
    for (const owner of this.classes.hierarchyOf(receiverClass)) {
      const namesakes = functionsDefinedIn(this.index.filesMentioningBoth(name, owner.name), name);
      const definitions = namesakes.filter((symbol) => this.classes.ownerOf(symbol) === owner);
      const signature = overloadFor(this.types, call, definitions);
      if (signature) {
        return { kind: 'function', signature, owner, receiverClass, receiver, isDispatched: true };
      }
    }
    return undefined;
  }

  /** For a receiver of unknown type, as in a template: the one hierarchy of the project that has such a method. */
  onlyOneNamed(call: Call, { object, name }: Pick<ExpressionOf<'member'>, 'object' | 'name'>): Target {
    // One lower-case word may as well be a method of the standard library.
    if (/^[a-z]+$/.test(name) || this.catalogue.named(name).length > 0) return UNRESOLVED;
    const { length } = call.args;
    const root = remember(this.onlyRoots, `${name} ${length}`, () => this.onlyRootDeclaring(name, length));
    return (root && this.declaredIn(call, name, root, object)) ?? UNRESOLVED;
  }

  forget(): void {
    this.onlyRoots.clear();
  }

  private onlyRootDeclaring(name: string, argumentCount: number): ClassSymbol | undefined {
    const declares = (owner: ClassSymbol): boolean =>
      owner.methodTable.get(name).some((method) => acceptsCount(method, argumentCount));
    const roots = new Set<ClassSymbol | undefined>();
    // Two that differ settle it, and files that were read already are the cheapest place to find them.
    const files = highestFirst(this.index.filesMentioning(name), ({ isOutlined }) => Number(isOutlined));
    for (const file of files.filter(({ digest }) => digest.types.length > 0)) {
      for (const symbol of [...file.outline.classes.values()].flat().filter(declares)) {
        const owner = this.classes.classOf({ type: namedType(symbol.name), at: insideOf(symbol) });
        roots.add(owner && this.classes.hierarchyOf(owner).findLast(declares));
      }
      if (roots.size > 1) return undefined;
    }
    return [...roots][0];
  }
}

export function templateParametersOf(within: FunctionRef): readonly string[] {
  return (outermostFunction(within) as Partial<FunctionSymbol>).templateParameters ?? [];
}
