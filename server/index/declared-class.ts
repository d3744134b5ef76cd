import type { TypeRef } from '../../rules/model/code';
import { type Pending, SymbolTable } from './symbol-table';
import type { ClassSymbol, Named, Signature, VariableSymbol } from './symbols';

type Head = Pick<ClassSymbol, keyof Named | 'bases' | 'templateParameters' | 'isPlainStructure'>;

export class DeclaredClass implements ClassSymbol {
  readonly name: string;
  readonly scope: readonly string[];
  readonly file: string;
  readonly bases: readonly TypeRef[];
  readonly templateParameters: readonly string[];
  readonly isPlainStructure: boolean;
  readonly fieldTable: SymbolTable<'variables'>;
  readonly methodTable: SymbolTable<'functions'>;

  constructor(
    head: Head,
    readonly members: readonly Pending[],
  ) {
    this.name = head.name;
    this.scope = head.scope;
    this.file = head.file;
    this.bases = head.bases;
    this.templateParameters = head.templateParameters;
    this.isPlainStructure = head.isPlainStructure;
    this.fieldTable = new SymbolTable(members, 'variables');
    this.methodTable = new SymbolTable(members, 'functions');
  }

  get fields(): readonly VariableSymbol[] {
    return this.fieldTable.mentioning();
  }

  get methods(): readonly Signature[] {
    return this.methodTable.mentioning();
  }
}
