import type { TypeRef } from '../../../rules/model/code';
import { tokenize } from '../../index/lexer';
import type { Typed } from '../../names/type-finder';
import type { FunctionCode } from '../function-code';
import { spanOf } from '../text/statement-queries';
import type { Piece } from '../text/written-call';

export interface Variable {
  readonly name: string;
  /** As declared: the pointer or smart pointer, not what it points to. */
  readonly type: TypeRef;
}

/** The name of the interface behind a raw or smart pointer. */
export function interfaceBehind({ program }: FunctionCode, pointer: Typed | undefined): string {
  return (pointer && program.types.pointeeOf(pointer)?.type.name) ?? '';
}

/** The locals, parameters and members that point to a matching interface and can be named at `offset`, nearest first. */
export function pointersTo(code: FunctionCode, interfaceName: RegExp, offset: number): Variable[] {
  const { symbol, program } = code;
  const locals = code
    .declarations()
    .map(({ local }) => local)
    .filter(({ name }) => code.canName(name, offset));
  const owner = symbol.isStatic ? undefined : code.owner;
  const members = (owner ? program.classes.hierarchyOf(owner) : []).flatMap(({ fields }) => fields);
  return [...locals.reverse(), ...symbol.parameters, ...members].filter(
    ({ name, type }) =>
      name !== '' &&
      type.dimensions.length === 0 &&
      !isContainer(type) &&
      interfaceName.test(interfaceBehind(code, { type, at: symbol })),
  );
}

function isContainer({ typeArguments: [element] }: TypeRef): boolean {
  return element !== undefined && element.pointers > 0;
}

/** The initialiser of the local that `argument` names, if nothing else assigns it; otherwise the argument itself. */
export function originOf(code: FunctionCode, argument: Piece): Piece {
  const declarations = code.declarations().filter(({ local }) => local.name === argument.text);
  const [only] = declarations;
  const assignments = code.assignedIn(code.body).filter((name) => name === argument.text);
  if (!only || declarations.length > 1 || assignments.length > 1) return argument;

  const { tokens } = only.statement;
  const equals = tokens.findIndex(
    ({ text }, index) => text === '=' && tokens[index - 1]?.text === argument.text,
  );
  const isAlone = code.declarations().filter(({ statement }) => statement === only.statement).length === 1;
  if (equals < 0 || !isAlone || only.statement.kind !== 'simple') return argument;
  const span = spanOf(tokens.slice(equals + 1, -1));
  return { ...span, text: code.layout.slice(span) };
}

/** Whether the text names a value that comes from outside: a parameter, a local or a member. */
export function namesVariable(code: FunctionCode, text: string): boolean {
  const { program, symbol } = code;
  const own = code.variableNames();
  return tokenize(text).some(
    ({ text: name }) =>
      own.includes(name) ||
      program.types.memberNamed({ name, qualifier: [] }, symbol)?.symbol.isStatic === false,
  );
}
