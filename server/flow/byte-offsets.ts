/** Values carry no types, so only the expression can tell by how many bytes its pointer arithmetic moves. */
import { type Term, ZERO } from '../../rules/symbolic/terms';
import type { Expression, ExpressionOf } from '../syntax/graph';
import { withoutCasts } from '../syntax/graph-queries';
import type { Evaluator } from './evaluator';

/** An address, as a pointer and the bytes that are added to it. */
export type ByteOffset = Record<'start' | 'offset', Term>;

/** How many locals are followed back to their initialisers. */
const MOST_LOCALS = 4;

export function offsetOfPlace(written: Expression, evaluator: Evaluator, depth = 0): ByteOffset {
  if (written.kind === 'index') return moved(written.object, written.index, evaluator, depth);
  if (written.kind === 'unary' && written.operator === '*') {
    return offsetOfPointer(written.operand, evaluator, depth);
  }
  const start = evaluator.address(written);
  const source = written.kind === 'local' ? initializerOf(written, depth) : undefined;
  const isBound = source !== undefined && evaluator.address(source).key === start.key;
  return isBound ? offsetOfPlace(source, evaluator, depth + 1) : { start, offset: ZERO };
}

export function offsetOfPointer(written: Expression, evaluator: Evaluator, depth = 0): ByteOffset {
  const pointer = withoutCasts(written);
  if (pointer.kind === 'binary' && pointer.operator === '+') {
    return moved(pointer.left, pointer.right, evaluator, depth);
  }
  if (pointer.kind === 'unary' && pointer.operator === '&') {
    return offsetOfPlace(pointer.operand, evaluator, depth);
  }
  const start = evaluator.value(pointer);
  const source = pointer.kind === 'local' ? initializerOf(pointer, depth) : undefined;
  const isUnchanged = source !== undefined && evaluator.value(source).key === start.key;
  return isUnchanged ? offsetOfPointer(source, evaluator, depth + 1) : { start, offset: ZERO };
}

function moved(pointer: Expression, count: Expression, evaluator: Evaluator, depth: number): ByteOffset {
  const { algebra } = evaluator.memory;
  const { start, offset } = offsetOfPointer(pointer, evaluator, depth);
  const element: Expression = { kind: 'index', object: pointer, index: count };
  const stride = evaluator.value({ kind: 'sizeof', operand: element, type: undefined });
  return { start, offset: algebra.binary('+', offset, algebra.binary('*', evaluator.value(count), stride)) };
}

function initializerOf({ local: { source } }: ExpressionOf<'local'>, depth: number): Expression | undefined {
  return source?.kind === 'call' || depth >= MOST_LOCALS ? undefined : source;
}
