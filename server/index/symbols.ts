/** What the outline of a file holds. */
import type { FunctionRef, Parameter, TypeRef } from '../../rules/model/code';
import type { Conditions } from './directives';
import type { Pending, SymbolTable } from './symbol-table';

export interface Named {
  readonly name: string;
  /** Enclosing namespaces and classes, outermost first, with those written before `::`. */
  readonly scope: readonly string[];
  readonly file: string;
}

export type Place = Pick<Named, 'scope' | 'file'>;

export interface Signature extends Named {
  readonly parameters: readonly Parameter[];
  readonly returnType: TypeRef;
  readonly isVirtual: boolean;
  readonly isStatic: boolean;
  readonly neverReturns: boolean;
}

/** Where a function lies in its file. */
export interface Extent {
  readonly start: number;
  /** The `:` of a constructor's initialisers, or else the opening brace. */
  readonly bodyStart: number;
  readonly end: number;
}

export interface FunctionSymbol extends FunctionRef, Signature {
  readonly conditions: Conditions;
  readonly templateParameters: readonly string[];
  /** Moves when text is edited above the function; the symbol itself stays. */
  extent: Extent;
  /** The closing brace is missing. */
  readonly isUnterminated: boolean;
  /** Why its text cannot be read. */
  readonly problem?: string;
  /** It stands for the initialiser of a global that holds lambdas. */
  readonly isTable?: boolean;
}

export interface VariableSymbol extends Named {
  readonly type: TypeRef;
  readonly isStatic: boolean;
  /** Source text of its value. An enumerator without one has the previous enumerator plus one. */
  readonly initializer: string | undefined;
  readonly isEnumerator: boolean;
}

export interface ClassSymbol extends Named {
  readonly bases: readonly TypeRef[];
  readonly templateParameters: readonly string[];
  /** No union, base, or macro in its head that could change its layout. */
  readonly isPlainStructure: boolean;
  readonly members: readonly Pending[];
  readonly fields: readonly VariableSymbol[];
  /** Declarations and inline definitions alike. */
  readonly methods: readonly Signature[];
  /** These read only the declarations that hold the name. */
  readonly fieldTable: SymbolTable<'variables'>;
  readonly methodTable: SymbolTable<'functions'>;
  /** Something rests on `fields` or `methods` as a whole, and so on members that it does not name. */
  readonly wasListed: boolean;
  replaceMembers(members: readonly Pending[]): void;
}

export interface AliasSymbol extends Named {
  readonly type: TypeRef;
}

export interface MacroSymbol {
  readonly name: string;
  readonly file: string;
  /** What follows `#define`. */
  readonly text: string;
  readonly conditions: Conditions;
  /** An `#undef` further down takes it back, so no file that includes this one sees it. */
  isWithdrawn: boolean;
  /** Offset of `text` in the file. */
  start: number;
}

export interface OutlineParts {
  /** In the order of the file. */
  readonly functions: readonly FunctionSymbol[];
  readonly classes: ReadonlyMap<string, readonly ClassSymbol[]>;
  readonly macros: ReadonlyMap<string, readonly MacroSymbol[]>;
  /** Declarations outside classes. */
  readonly globals: readonly Pending[];
  /** Aliases in classes, and enumerators, which are also found by their bare names. */
  readonly nestedTypes: readonly Pending[];
}

export interface Outline extends OutlineParts {
  readonly aliases: SymbolTable<'aliases'>;
  /** Free functions, declared or defined. */
  readonly prototypes: SymbolTable<'functions'>;
  /** Globals and enumerators. */
  readonly variables: SymbolTable<'variables'>;
  functionsNamed(name: string): readonly FunctionSymbol[];
}

export function pathOf(symbol: Named): string[] {
  return [...symbol.scope, symbol.name];
}

export function endsWith(path: readonly string[], suffix: readonly string[]): boolean {
  const offset = path.length - suffix.length;
  return offset >= 0 && suffix.every((part, index) => path[offset + index] === part);
}
