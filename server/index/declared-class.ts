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
  fieldTable: SymbolTable<'variables'>;
  methodTable: SymbolTable<'functions'>;
  wasListed = false;

  constructor(
    head: Head,
    public members: readonly Pending[],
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
    this.wasListed = true;
    return this.fieldTable.mentioning();
  }

  get methods(): readonly Signature[] {
    this.wasListed = true;
    return this.methodTable.mentioning();
  }

  replaceMembers(members: readonly Pending[]): void {
    this.members = members;
    this.fieldTable = new SymbolTable(members, 'variables');
    this.methodTable = new SymbolTable(members, 'functions');
  }
}
