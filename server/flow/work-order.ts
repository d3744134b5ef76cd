import type { FunctionSymbol } from '../index/symbols';
import { sizeOf } from '../names/program';

/** In characters. */
const LONGEST_LIKELY_WRAPPER = 600;

export function isLikelyWrapper(symbol: FunctionSymbol): boolean {
  return sizeOf(symbol) <= LONGEST_LIKELY_WRAPPER;
}

/** Short functions go first: wrappers are short, and a caller that is analysed before them is analysed twice. */
export function nextBatchOf(
  queued: readonly FunctionSymbol[],
  urgentFile: string | undefined,
): FunctionSymbol[] {
  const isUrgent = (symbol: FunctionSymbol): boolean => symbol.file === urgentFile || isLikelyWrapper(symbol);
  const due = queued.some(isUrgent) ? queued.filter(isUrgent) : queued;
  const shortestFirst = due.toSorted((left, right) => sizeOf(left) - sizeOf(right));
  const longest = 2 * sizeOf(shortestFirst[0] as FunctionSymbol);
  return shortestFirst.filter((candidate) => sizeOf(candidate) <= longest);
}
