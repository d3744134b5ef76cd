import type { FunctionSymbol } from '../index/symbols';
import type { SourceFile } from '../index/source-file';
import type { Program } from '../names/program';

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
  spreadFrom(name: string, kind: NameKind = 'function'): FunctionSymbol[] {
    this.active.add(name);
    if (this.spreading.has(name)) return [];
    this.spreading.add(name);
    const { index } = this.program;
    const isCall = (file: SourceFile, offset: number): boolean =>
      /^\s*[(<),]/.test(file.codeAfter(offset + name.length, LOOKAHEAD)) || isInDirective(file.text, offset);
    const { functions, macros } = index.mentionsOf(
      name,
      kind !== 'function' || index.filesDefiningMacro(name).length > 0 ? undefined : isCall,
    );
    const aliases = kind === 'class' ? this.namesOfType(name) : [];
    return [
      ...functions,
      ...macros.flatMap((macro) => this.spreadFrom(macro.name)),
      ...aliases.flatMap((alias) => this.spreadFrom(alias, 'class')),
    ];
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

function isInDirective(text: string, offset: number): boolean {
  return /^\s*#/.test(text.slice(text.lastIndexOf('\n', offset) + 1, offset));
}
