import { remember } from '../../rules/support/collections';
import type { AliasSymbol, Signature, VariableSymbol } from './symbols';

interface SymbolsByKind {
  readonly functions: Signature;
  readonly variables: VariableSymbol;
  readonly aliases: AliasSymbol;
}

export type Declared = { readonly [Kind in keyof SymbolsByKind]?: readonly SymbolsByKind[Kind][] };

/** Something that has been found but not read. */
export interface Pending {
  /** Its source text, to tell cheaply whether it can declare a name. */
  readonly text: string;
  read(): Declared;
  /** Equal for two that declare the same, wherever in a file they stand. */
  identity(): string;
}

/** The declarations of one kind in a scope, read as their names are asked for. */
export class SymbolTable<Kind extends keyof SymbolsByKind> {
  private found: Map<string, SymbolsByKind[Kind][]> | undefined;

  constructor(
    private readonly source: readonly Pending[],
    private readonly kind: Kind,
  ) {}

  get(name: string): SymbolsByKind[Kind][] {
    this.found ??= new Map();
    return remember(this.found, name, () =>
      this.mentioning(name.replace(/^~|^(operator).*/, '$1')).filter((symbol) => symbol.name === name),
    );
  }

  /** Those whose text holds the word; without one, all. */
  mentioning(word = ''): SymbolsByKind[Kind][] {
    const candidates = this.source.filter(({ text }) => text.includes(word));
    return candidates.flatMap((candidate) => candidate.read()[this.kind] ?? []);
  }
}
