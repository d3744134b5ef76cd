import { type FunctionRef, usageNameOf } from '../../rules/model/code';
import type { WantedName } from '../../rules/model/family';
import { remember } from '../../rules/support/collections';
import { withoutComments } from '../index/comments';
import type { Mentions, ProjectIndex } from '../index/project-index';
import type { SourceFile } from '../index/source-file';
import type { ClassSymbol, FunctionSymbol } from '../index/symbols';
import type { Classes } from './classes';
import { isUseOf, type NameKind } from './name-uses';

const MOST_DEFINING_FILES = 64;

/**
 * The names that lead to a family's operations. Work spreads outward along them, from the API to its wrappers and
 * on to their callers; a function that holds none of them is never parsed.
 */
export class NameFrontier {
  /** Calls with these names are resolved. */
  private readonly active = new Set<string>();
  /** A function that holds one of these is analysed. Macros are among them. */
  private readonly spreadEverywhere = new Set<string>();
  /** The classes for whose members a common name has been spread. */
  private readonly searchedClasses = new Map<string, Set<ClassSymbol>>();
  /** Names that mean something only in these files. */
  private readonly localNames = new Map<string, readonly string[]>();
  private readonly defined = new Set<string>();

  constructor(
    private readonly index: ProjectIndex,
    private readonly classes: Classes,
  ) {}

  isActive(name: string): boolean {
    return this.active.has(name);
  }

  isSpreading(name: string): boolean {
    return this.spreadEverywhere.has(name) || this.searchedClasses.has(name);
  }

  isSpreadingIn(name: string, path: string): boolean {
    if (this.spreadEverywhere.has(name) || this.localNames.get(name)?.includes(path)) return true;
    const searched = [...(this.searchedClasses.get(name) ?? [])];
    return searched.some((owner) => this.classes.mayBeKnownIn(this.index.file(path), owner));
  }

  activate(names: Iterable<string>): void {
    for (const name of names) this.active.add(name);
  }

  /** Returns the functions that come into reach with the name. */
  spreadFrom(start: string, startKind: NameKind = 'function'): FunctionSymbol[] {
    const reached: (readonly FunctionSymbol[])[] = [];
    const names = new Map([[start, startKind]]);
    for (const [name, kind] of names) {
      if (this.spreadEverywhere.has(name)) continue;
      this.spreadEverywhere.add(name);
      const { functions, macros } = this.mentionsOf(name, kind, this.index.filesMentioning(name));
      reached.push(functions);
      for (const macro of macros) names.set(macro.name, names.get(macro.name) ?? 'function');
      for (const alias of kind === 'class' ? this.namesOfType(name) : []) names.set(alias, 'class');
    }
    return reached.flat();
  }

  spreadWithin(name: string, paths: readonly string[]): readonly FunctionSymbol[] {
    this.localNames.set(name, paths);
    const files = paths.map((path) => this.index.file(path));
    return this.mentionsOf(name, 'function', files).functions;
  }

  /** A method with a name like `begin` is looked for only in the files that can know its class. */
  spreadToCallersOf(callee: FunctionRef): FunctionSymbol[] {
    const { index, classes } = this;
    const name = usageNameOf(callee);
    if (callee.kind !== 'function') return this.spreadFrom(name, 'class');
    const owner = index.isCommon(name) ? classes.ownerOf(callee) : undefined;
    if (!owner) return this.spreadFrom(name);
    if (this.spreadEverywhere.has(name)) return [];

    const files = this.filesKnowingUnsearched(classes.declarersOf(owner, name), name);
    const { functions, macros } = this.mentionsOf(name, 'function', files);
    return [...functions, ...macros.flatMap((macro) => this.spreadFrom(macro.name))];
  }

  /** A member with a name like `data` is looked for only where its class can be known, and where it is no call. */
  spreadToUsersOf({ name, className }: WantedName): FunctionSymbol[] {
    const { index, classes } = this;
    if (className === undefined || !index.isCommon(name)) return this.spreadFrom(name, 'variable');

    const owners = index
      .filesDefiningType(className)
      .flatMap(({ outline }) => outline.classes.get(className) ?? []);
    const files = this.filesKnowingUnsearched(owners, name);
    const { functions, macros } = this.mentionsOf(name, 'member', files);
    const access = new RegExp(`(\\.|->)\\s*${name}\\b(?!\\s*\\()`);
    const mayReach = (symbol: FunctionSymbol): boolean => {
      const own = classes.ownerOf(symbol);
      const isInside = own !== undefined && classes.fieldOf(own, name) !== undefined;
      return isInside || access.test(withoutComments(index.file(symbol.file).bodyOf(symbol)));
    };
    return [...functions.filter(mayReach), ...macros.flatMap((macro) => this.spreadFrom(macro.name))];
  }

  /** The files with the name that can know one of the classes. Each class is searched for once. */
  private filesKnowingUnsearched(owners: readonly ClassSymbol[], name: string): SourceFile[] {
    const searched = remember(this.searchedClasses, name, () => new Set());
    const unsearched = owners.filter((owner) => !searched.has(owner));
    for (const owner of unsearched) searched.add(owner);
    return this.index
      .filesMentioning(name)
      .filter((file) => unsearched.some((owner) => this.classes.mayBeKnownIn(file, owner)));
  }

  private mentionsOf(name: string, kind: NameKind, files: readonly SourceFile[]): Mentions {
    this.active.add(name);
    const isMacro = kind === 'function' && this.index.filesDefiningMacro(name).length > 0;
    const counts = (file: SourceFile, offset: number): boolean =>
      isMacro || isUseOf(name, kind, file, offset);
    return this.index.mentionsOf(name, counts, files);
  }

  /** Returns the functions of that name, the first time that it is asked for. */
  definitionsOf(name: string): FunctionSymbol[] {
    if (this.defined.has(name)) return [];
    this.defined.add(name);
    const files = this.index.filesMentioning(name).slice(0, MOST_DEFINING_FILES);
    return files.flatMap(({ outline }) => outline.functionsNamed(name));
  }

  /** Aliases of a class, classes derived from it and members of its type all construct it without naming it. */
  private namesOfType(className: string): string[] {
    const outlines = this.index
      .filesMentioning(className)
      .filter((file) => file.isOutlined)
      .map((file) => file.outline);
    const aliases = outlines.flatMap((outline) => outline.aliases.mentioning(className));
    const classes = outlines.flatMap((outline) => [...outline.classes.values()].flat());
    const fields = classes
      .flatMap((owner) => owner.fieldTable.mentioning(className))
      .filter(({ type }) => type.pointers === 0 && !type.isReference);
    return [
      ...[...aliases, ...fields].filter(({ type }) => type.name === className),
      ...classes.filter(({ bases }) => bases.some((base) => base.name === className)),
    ].map((symbol) => symbol.name);
  }
}
