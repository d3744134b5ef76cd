import type { Operation } from '../model/operation';
import type { Term } from '../symbolic/terms';
import { pointersIn } from './mapped-pointers';

export interface ByteRange {
  readonly begin: number;
  readonly end: number;
}

const BYTE_TYPE = /^((unsigned )?char|u?int8(_t)?|BYTE|UINT8|byte)$/;

/** The bytes that a write changes, if they are constants. */
export function bytesWrittenBy(
  { action, operands: { start, offset, size }, types }: Operation,
  mapped: Term,
): ByteRange | undefined {
  if (!start || offset?.kind !== 'number' || size?.kind !== 'number') return undefined;
  // A caller may have moved the pointer, by elements whose size is no longer known unless they are bytes.
  const [pointer, ...others] = pointersIn(start, ({ key }) => key === mapped.key);
  const countsBytes = action === 'write' ? size.value === 1 : BYTE_TYPE.test(types.destination?.name ?? '');
  if (pointer?.offset === undefined || others.length > 0) return undefined;
  if (pointer.offset !== 0 && !countsBytes) return undefined;
  const begin = pointer.offset + offset.value;
  return { begin, end: begin + size.value };
}

/** What a `TrackWrite` reports. A null range is everything, and so, for all that is known, is a run-time one. */
export function bytesTrackedBy({ operands: { begin, end } }: Operation): ByteRange {
  return {
    begin: begin?.kind === 'number' ? begin.value : -Infinity,
    end: end?.kind === 'number' ? end.value : Infinity,
  };
}

export function covers(tracked: readonly ByteRange[], written: ByteRange): boolean {
  let reached = written.begin;
  for (const { begin, end } of tracked.toSorted((left, right) => left.begin - right.begin || 0)) {
    if (begin <= reached) reached = Math.max(reached, end);
  }
  return reached >= written.end;
}
