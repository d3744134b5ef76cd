import type { FunctionSymbol } from '../index/symbols';
import type { SourceFile } from '../index/source-file';
import type { Program } from '../names/program';

/**
 * The names that lead to a family's operations. Work spreads outward along them, from the API to its wrappers and
 * on to their callers; a function that holds none of them is never parsed.
 */
export class NameFrontier {
  /** Calls with these names are resolved. */
  private readonly active = new Set<string>();
  /** A function that holds one of these is analysed. Macros are among them. */
  private readonly spreading = new Set<string>();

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
  spreadFrom(name: string, isClass = false): FunctionSymbol[] {
    this.active.add(name);
    if (this.spreading.has(name)) return [];
    this.spreading.add(name);
    const { index } = this.program;
    const isCall = (file: SourceFile, offset: number): boolean =>
      /^\s*[(<)]/.test(file.text.slice(offset + name.length, offset + name.length + LOOKAHEAD)) ||
      isInDirective(file.text, offset);
    const { functions, macros } = index.mentionsOf(
      name,
      isClass || index.filesDefiningMacro(name).length > 0 ? undefined : isCall,
    );
    const aliases = isClass ? this.namesOfType(name) : [];
    return [
      ...functions,
      ...macros.flatMap((macro) => this.spreadFrom(macro.name)),
      ...aliases.flatMap((alias) => this.spreadFrom(alias, true)),
    ];
  }

  /** Aliases of a class, classes derived from it and members of its type all construct it without naming it. */
  private namesOfType(className: string): string[] {
    const outlines = this.program.index
      .filesMentioning(className)
      .filter((file) => file.isOutlined)
      .map((file) => file.outline);
    const aliases = outlines.flatMap((outline) => [...outline.aliases.values()].flat());
    const classes = outlines.flatMap((outline) => [...outline.classes.values()].flat());
    const fields = classes
      .flatMap((owner) => owner.fields)
      .filter(({ type }) => type.pointers === 0 && !type.isReference);
    return [
      ...[...aliases, ...fields].filter(({ type }) => type.name === className),
      ...classes.filter(({ bases }) => bases.some((base) => base.name === className)),
    ].map((symbol) => symbol.name);
  }

  /** Names of the functions that make one of the calls, and of those in the same file that call them. */
  helpersCalling(spellings: Iterable<string>): Set<string> {
    const helpers = new Set<string>();
    for (const spelling of spellings) {
      const isMethodCall = (file: SourceFile, offset: number): boolean =>
        spelling.includes('_') || file.text.startsWith(`->${spelling}(`, offset - 2);
      const callers = new Set(this.program.index.mentionsOf(spelling, isMethodCall).functions);
      for (const { name, file, kind } of callers) {
        if (kind !== 'function') continue;
        helpers.add(name);
        const source = this.program.index.file(file);
        for (const caller of source.functionsAt(source.occurrencesOf(name))) callers.add(caller);
      }
    }
    return helpers;
  }
}

const LOOKAHEAD = 40;

function isInDirective(text: string, offset: number): boolean {
  return /^\s*#/.test(text.slice(text.lastIndexOf('\n', offset) + 1, offset));
}
