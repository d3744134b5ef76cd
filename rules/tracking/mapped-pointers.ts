import type { Operation } from '../model/operation';
import type { Term } from '../symbolic/terms';

export interface Pointer {
  /** The result of `Map`, or the variable or parameter that holds it. */
  readonly base: Term;
  /** In elements of the pointer's type; undefined if it is not a constant. */
  readonly offset: number | undefined;
}

export type IsMapped = (value: Term) => boolean;

/** The mapped pointers that a value is derived from, by arithmetic, indexing or taking a member's address. */
export function pointersIn(value: Term, isMapped: IsMapped): Pointer[] {
  if (isMapped(value)) return [{ base: value, offset: 0 }];
  const moved = (inner: Term, by: Term | undefined): Pointer[] =>
    pointersIn(inner, isMapped).map(({ base, offset }) => ({
      base,
      offset: offset !== undefined && by?.kind === 'number' ? offset + by.value : undefined,
    }));
  switch (value.kind) {
    case 'pointee':
    case 'address':
      return pointersIn(value.base, isMapped);
    case 'element':
      return moved(value.base, value.index);
    case 'field':
      return moved(value.base, undefined);
    case 'choice':
      return [value.then, value.otherwise].flatMap((alternative) => pointersIn(alternative, isMapped));
    case 'operator': {
      const [left, right] = value.operands;
      if (!left || !right || !['+', '-'].includes(value.operator)) return [];
      return value.operator === '-' ? moved(left, undefined) : [...moved(left, right), ...moved(right, left)];
    }
    default:
      return [];
  }
}

/** Whether a value points into mapped memory. One that was read from there does not. */
export function isPointerInto(value: Term, isMapped: IsMapped): boolean {
  const points = (part: Term | undefined): boolean => part !== undefined && isPointerInto(part, isMapped);
  if (value.kind === 'choice') return points(value.then) || points(value.otherwise);
  if (value.kind === 'operator') {
    const [left, right] = value.operands.map(points);
    return value.operator === '+'
      ? left !== right
      : value.operator === '-' && left === true && right === false;
  }
  return isMapped(value) || (value.kind === 'address' && pointersIn(value, isMapped).length > 0);
}

/** The same for an argument or result, which may be a reference to a whole object there. */
export function refersInto(value: Term, isMapped: IsMapped): boolean {
  const isObject = value.kind === 'pointee' || value.kind === 'element';
  return isObject ? pointersIn(value, isMapped).length > 0 : isPointerInto(value, isMapped);
}

/** Where a write or a copy goes. An assignment to the pointer variable itself goes nowhere. */
export function pointersWrittenBy(
  { action, operands: { place, destination } }: Operation,
  isMapped: IsMapped,
): Pointer[] {
  if (action === 'copy') return destination ? pointersIn(destination, isMapped) : [];
  if (!place || !('base' in place)) return [];
  return pointersIn(place, (value) => value !== place && isMapped(value));
}
