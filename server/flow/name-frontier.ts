import type { FunctionRef } from '../../rules/model/code';
import { remember } from '../../rules/support/collections';
import type { Mentions } from '../index/project-index';
import type { ClassSymbol, FunctionSymbol } from '../index/symbols';
import type { SourceFile } from '../index/source-file';
import { type Program, usageNameOf } from '../names/program';

/** A function's name counts only where it is called or passed on. */
export type NameKind = 'function' | 'class' | 'variable';

/**
 * The names that lead to a family's operations. Work spreads outward along them, from the API to its wrappers and
 * on to their callers; a function that holds none of them is never parsed.
 */
export class NameFrontier {
  /** Calls with these names are resolved. */
  private readonly active = new Set<string>();
  /** A function that holds one of these is analysed. Macros are among them. */
  private readonly spreading = new Set<string>();
  private readonly spreadEverywhere = new Set<string>();
  private readonly searchedClasses = new Map<string, Set<ClassSymbol>>();
  private readonly defined = new Set<string>();

  constructor(private readonly program: Program) {}

  isActive(name: string): boolean {
    return this.active.has(name);
  }

  isSpreading(name: string): boolean {
    return this.spreading.has(name);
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
      const { functions, macros } = this.mentionsOf(name, kind, () => true);
      reached.push(functions);
      for (const macro of macros) names.set(macro.name, names.get(macro.name) ?? 'function');
      for (const alias of kind === 'class' ? this.namesOfType(name) : []) names.set(alias, 'class');
    }
    return reached.flat();
  }

  /** A method with a name like `begin` is looked for only in the files that can know its class. */
  spreadToCallersOf(callee: FunctionRef): FunctionSymbol[] {
    const { index, classes } = this.program;
    const name = usageNameOf(callee);
    if (callee.kind !== 'function') return this.spreadFrom(name, 'class');
    const isCommon = index.filesMentioning(name).length > MOST_FILES_OF_RARE_NAME;
    const owner = isCommon ? classes.ownerOf(callee) : undefined;
    if (!owner) return this.spreadFrom(name);

    const declarers = classes
      .hierarchyOf(owner)
      .filter((ancestor) => ancestor.methodTable.get(name).length > 0);
    const root = declarers.at(-1) ?? owner;
    const searched = remember(this.searchedClasses, name, () => new Set());
    if (this.spreadEverywhere.has(name) || searched.has(root)) return [];
    searched.add(root);
    const home = index.file(root.file);
    const mayKnow = (file: SourceFile): boolean =>
      file.mayMention(root.name) || file.mayMention(owner.name) || index.includes.visibleFrom(file).has(home);
    const { functions, macros } = this.mentionsOf(name, 'function', mayKnow);
    return [...functions, ...macros.flatMap((macro) => this.spreadFrom(macro.name))];
  }

  private mentionsOf(name: string, kind: NameKind, isSearched: (file: SourceFile) => boolean): Mentions {
    const { index } = this.program;
    this.active.add(name);
    this.spreading.add(name);
    const countsAnywhere = kind !== 'function' || index.filesDefiningMacro(name).length > 0;
    const counts = (file: SourceFile, offset: number): boolean =>
      countsAnywhere ||
      /^\s*[(<),]/.test(file.codeAfter(offset + name.length, LOOKAHEAD)) ||
      isInDirective(file.text, offset);
    return index.mentionsOf(name, counts, index.filesMentioning(name).filter(isSearched));
  }

  /** Returns the functions of that name, the first time that it is asked for. */
  definitionsOf(name: string): FunctionSymbol[] {
    if (this.defined.has(name)) return [];
    this.defined.add(name);
    const files = this.program.index.filesMentioning(name).slice(0, MOST_DEFINING_FILES);
    return files.flatMap(({ outline }) => outline.functions.filter((symbol) => symbol.name === name));
  }

  /** Aliases of a class, classes derived from it and members of its type all construct it without naming it. */
  private namesOfType(className: string): string[] {
    const outlines = this.program.index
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

const LOOKAHEAD = 160;
const MOST_DEFINING_FILES = 64;
const MOST_FILES_OF_RARE_NAME = 30;

function isInDirective(text: string, offset: number): boolean {
  return /^\s*#/.test(text.slice(text.lastIndexOf('\n', offset) + 1, offset));
}
