import type { FunctionRef } from '../../rules/model/code';
import { groupBy, highestFirst, remember } from '../../rules/support/collections';
import type { ProjectIndex } from '../index/project-index';
import type { SourceFile } from '../index/source-file';
import { type ClassSymbol, endsWith, type FunctionSymbol, type Signature } from '../index/symbols';
import { isHeaderPath, nearness, stemOf } from '../sources/paths';
import type { Classes } from './classes';
import { FEW_FILES } from './globals';
import { matchingDefinitions } from './overloads';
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
    return remember(this.direct, signature, () => {
      const owner = this.classes.ownerOf(signature);
      const implementsIt = (symbol: FunctionSymbol): boolean =>
        symbol.name === signature.name &&
        (owner
          ? symbol.scope.at(-1) === owner.name && this.classes.ownerOf(symbol) === owner
          : endsWith(signature.scope, symbol.scope) && !this.classes.ownerOf(symbol));
      const inFiles = (files: readonly SourceFile[]): FunctionSymbol[] =>
        matchingDefinitions(
          files.flatMap((file) => file.outline.functions.filter(implementsIt)),
          signature,
        );

      const home = this.index.file(signature.file);
      const inline = inFiles([home]).filter((symbol) => hasSameTypes(symbol, signature));
      if (inline.length > 0) return inline;
      const elsewhere = inFiles(this.filesThatMayDefine(signature, owner));
      const exported = elsewhere.filter(
        (symbol) => owner !== undefined || !symbol.isStatic || symbol.file === home.path,
      );
      return owner ? exported : this.index.nearest(exported, signature.file, (symbol) => symbol.file);
    });
  }

  /** The files nearest to the declaration in which the name is not only called. */
  private filesThatMayDefine(signature: Signature, owner: ClassSymbol | undefined): SourceFile[] {
    const name = signature.name.replace('~', '');
    const mentioning = this.index
      .filesMentioning(name)
      .filter((file) => !owner || file.mayMention(owner.name));
    const rankOf = ({ path }: SourceFile): number =>
      nearness(signature.file, path) +
      (stemOf(path) === stemOf(signature.file) ? 0.5 : 0) -
      Number(isHeaderPath(path)) / 4;
    const nearest = highestFirst(mentioning, rankOf).slice(0, 4 * FEW_FILES);
    return nearest.filter((file) => file.isOutlined || mayDefine(file, name));
  }

  private overridesOf({ signature, receiverClass }: FunctionTarget): FunctionSymbol[] {
    const sameName = remember(this.overrides, signature, () => {
      const files = this.index
        .filesMentioning(signature.name)
        .filter((file) => mayDefine(file, signature.name));
      const symbols = files.flatMap((file) =>
        file.outline.functions.filter(({ name }) => name === signature.name),
      );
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
  return first.parameters.every(({ type }, index) => type.name === second.parameters[index]?.type.name);
}

const LONGEST_HEAD = 2000;

/** A definition has a `{` before the next `;`, and no `.` or `->` before its name. */
function mayDefine(file: SourceFile, name: string): boolean {
  return file.occurrencesOf(name).some((offset) => {
    if (/\.$|->$/.test(file.text.slice(Math.max(offset - 2, 0), offset))) return false;
    return /^\w+\)?\s*\([^;]*\{/.test(file.codeAfter(offset, LONGEST_HEAD));
  });
}
