import type { FunctionRef, TypeRef } from '../../rules/model/code';
import { namedType } from '../index/declarators';
import type { FunctionSymbol } from '../index/symbols';
import { type Program, symbolOf } from './program';

const SOLE_OWNER = /unique|optional/i;
const RETURNED_CONSTRUCTION = /\breturn\s+(?:\w+::)*(\w+)\s*[({<]/;

/** The destructors that run when what a function returns dies. */
export function destructorsOfResult(program: Program, subject: FunctionRef): FunctionSymbol[] {
  const type = subject.kind === 'function' ? ownedResultOf(program, subject) : undefined;
  const returned = type && program.classes.classOf({ type, at: subject });
  const hierarchy = returned ? program.classes.hierarchyOf(returned) : [];
  return hierarchy.flatMap((owner) => program.definitions.destructorsOf(owner));
}

function ownedResultOf(program: Program, subject: FunctionRef): TypeRef | undefined {
  const { returnType } = symbolOf(subject);
  if (returnType.pointers > 0 || returnType.isReference) return undefined;
  if (returnType.name !== 'auto') {
    return SOLE_OWNER.test(returnType.name) ? (returnType.typeArguments[0] ?? returnType) : returnType;
  }
  const constructed = RETURNED_CONSTRUCTION.exec(program.bodyOf(subject))?.[1];
  return constructed === undefined ? undefined : namedType(constructed);
}
