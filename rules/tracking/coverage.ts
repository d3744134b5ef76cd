import type { Operation } from '../model/operation';
import type { Pointer } from './mapped-pointers';

export interface ByteRange {
  readonly begin: number;
  readonly end: number;
}

/** The bytes that a write changes, if they are constants. */
export function bytesWrittenBy(
  { action, operands: { size }, types }: Operation,
  { offset, isShifted }: Pointer,
): ByteRange | undefined {
  if (size?.kind !== 'number' || offset === undefined) return undefined;
  if (action === 'write' && isShifted && size.value !== 1) return undefined;
  if (action === 'write') return { begin: offset * size.value, end: (offset + 1) * size.value };
  const countsBytes = /^((unsigned )?char|u?int8(_t)?|BYTE|UINT8|byte)$/.test(types.destination?.name ?? '');
  return offset === 0 || countsBytes ? { begin: offset, end: offset + size.value } : undefined;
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
