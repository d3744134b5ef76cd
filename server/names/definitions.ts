import type { FunctionRef } from '../../rules/model/code';
import { groupBy, highestFirst, remember } from '../../rules/support/collections';
import type { ProjectIndex } from '../index/project-index';
import { ringsAround, type SourceFile } from '../index/source-file';
import { type ClassSymbol, endsWith, type FunctionSymbol, type Signature } from '../index/symbols';
import { folderOf, isHeaderPath, nearness, stemOf } from '../sources/paths';
import type { Classes } from './classes';
import { FEW_FILES } from './globals';
import { functionsDefinedIn } from './name-uses';
import { isSameType, matchingDefinitions } from './overloads';
import type { FunctionTarget, Target } from './targets';

/** Finds the bodies behind declarations. */
export class Definitions {
  private readonly direct = new Map<Signature, readonly FunctionSymbol[]>();
  private readonly overrides = new Map<Signature, readonly FunctionSymbol[]>();

  constructor(
    private readonly index: ProjectIndex,
    private readonly classes: Classes,
  ) {}

  /** Every body that a call may run: alternatives under `#if` or per platform, and overrides. */
  bodiesOf(target: Target): readonly FunctionRef[] {
    if (target.kind === 'nested') return [target.function];
    if (target.kind === 'construction') return target.signature ? this.of(target.signature) : [];
    if (target.kind !== 'function') return [];
    return [...this.of(target.signature), ...(target.isDispatched ? this.overridesOf(target) : [])];
  }

  destructorsOf(owner: ClassSymbol): readonly FunctionSymbol[] {
    const declared = owner.methodTable.get(`~${owner.name}`)[0];
    return declared ? this.of(declared) : [];
  }

  of(signature: Signature): readonly FunctionSymbol[] {
    return remember(this.direct, signature, () => this.find(signature));
  }

  private find(signature: Signature): readonly FunctionSymbol[] {
    const owner = this.classes.ownerOf(signature);
    const home = this.index.file(signature.file);
    const atHome = matchingDefinitions(this.definedIn([home], signature, owner), signature);
    const inline = atHome.filter((symbol) => hasSameTypes(symbol, signature));
    if (!inline.every((symbol) => this.mayBeStandIn(symbol, owner))) return inline;

    const others = this.filesNear(signature, owner).filter((file) => inline.length === 0 || file !== home);
    const elsewhere = owner
      ? matchingDefinitions(this.definedIn(others, signature, owner), signature)
      : this.freeDefinitionsIn(others, signature);
    return elsewhere.length > 0 ? elsewhere : inline;
  }

  /** A library may be in the tree several times, so the search ends with the first exact match. */
  private freeDefinitionsIn(files: readonly SourceFile[], signature: Signature): FunctionSymbol[] {
    const included = this.index.includedBy(signature.file, files);
    const unseen = files.filter((file) => !included.includes(file));
    const found: FunctionSymbol[] = [];
    for (const ring of [included, ...ringsAround(signature.file, unseen)]) {
      const defined = this.definedIn(ring, signature, undefined);
      found.push(...defined.filter(({ isStatic, file }) => !isStatic || file === signature.file));
      const isExact = (symbol: FunctionSymbol): boolean =>
        symbol.parameters.length === signature.parameters.length && hasSameTypes(symbol, signature);
      if (found.some(isExact)) break;
    }
    return this.index.nearest(matchingDefinitions(found, signature), signature.file, (symbol) => symbol.file);
  }

  private definedIn(
    files: readonly SourceFile[],
    signature: Signature,
    owner: ClassSymbol | undefined,
  ): FunctionSymbol[] {
    const implementsIt = (symbol: FunctionSymbol): boolean =>
      owner
        ? symbol.scope.at(-1) === owner.name && this.classes.ownerOf(symbol) === owner
        : endsWith(signature.scope, symbol.scope) && !this.classes.ownerOf(symbol);
    return functionsDefinedIn(files, signature.name).filter(implementsIt);
  }

  /** The declarations of its name in its class, or for a free function in its file. */
  declaredBeside({ name, file }: Signature, owner: ClassSymbol | undefined): readonly Signature[] {
    return (owner?.methodTable ?? this.index.file(file).outline.prototypes).get(name);
  }

  forget(): void {
    this.direct.clear();
    this.overrides.clear();
  }

  /** A body under an `#if` may only stand in for the real one, which the other arm declares. */
  private mayBeStandIn(inline: FunctionSymbol, owner: ClassSymbol | undefined): boolean {
    const isBodiless = (other: Signature): boolean => !('extent' in other) && hasSameTypes(other, inline);
    return inline.conditions.length > 0 && this.declaredBeside(inline, owner).some(isBodiless);
  }

  /** The files nearest to the declaration that have its name. */
  private filesNear(signature: Signature, owner: ClassSymbol | undefined): SourceFile[] {
    const name = signature.name.replace('~', '');
    const { index, classes } = this;
    const stem = stemOf(signature.file);
    const candidates = owner ? index.filesMentioningBoth(name, owner.name) : index.filesMentioning(name);
    const home = index.file(signature.file);
    const mayKnow = (file: SourceFile): boolean => {
      if (owner) return classes.mayBeKnownIn(file, owner);
      const isBeside = stemOf(file.path) === stem || folderOf(file.path) === folderOf(home.path);
      return isBeside || index.includes.sees(file, home);
    };
    const mentioning = index.isCommon(name) ? candidates.filter(mayKnow) : candidates;
    const rankOf = ({ path }: SourceFile): number =>
      nearness(signature.file, path) + (stemOf(path) === stem ? 0.5 : 0) - Number(isHeaderPath(path)) / 4;
    return highestFirst(mentioning, rankOf).slice(0, 4 * FEW_FILES);
  }

  private overridesOf({ signature, owner: declarer, receiverClass }: FunctionTarget): FunctionSymbol[] {
    const sameName = remember(this.overrides, signature, () => {
      const { name } = signature;
      const mayOverride = (file: SourceFile): boolean =>
        !declarer || !this.index.isCommon(name) || this.classes.mayBeKnownIn(file, declarer);
      const symbols = functionsDefinedIn(this.index.filesMentioning(name).filter(mayOverride), name);
      const byClass = groupBy(symbols, (symbol) => this.classes.ownerOf(symbol));
      return [...byClass.values()].flatMap((overloads) => matchingDefinitions(overloads, signature));
    });
    return sameName.filter((symbol) => {
      const owner = this.classes.ownerOf(symbol);
      return (
        owner &&
        receiverClass &&
        owner !== receiverClass &&
        this.classes.hierarchyOf(owner).includes(receiverClass)
      );
    });
  }
}

function hasSameTypes(first: Signature, second: Signature): boolean {
  return first.parameters.every(({ type }, index) => isSameType(type, second.parameters[index]?.type));
}
