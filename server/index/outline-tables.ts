import { groupBy } from '../../rules/support/collections';
import { SymbolTable } from './symbol-table';
import type { FunctionSymbol, Outline, OutlineParts } from './symbols';

/** Adds the tables that find a file's declarations by name. */
export function outlineOf(parts: OutlineParts): Outline {
  const all = [...parts.globals, ...parts.nestedTypes];
  let byName: Map<string, FunctionSymbol[]> | undefined;
  return {
    ...parts,
    aliases: new SymbolTable(all, 'aliases'),
    prototypes: new SymbolTable(parts.globals, 'functions'),
    variables: new SymbolTable(all, 'variables'),
    functionsNamed: (name) => (byName ??= groupBy(parts.functions, (symbol) => symbol.name)).get(name) ?? [],
  };
}
