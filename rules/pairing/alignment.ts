/** Pairs the calls of one path the way that their blocks and indentation suggest. */
import type { Site } from '../model/code';
import type { Operation } from '../model/operation';
import { regionsApart } from './structure';
import type { Pair } from './verdict';

const COST = {
  unpaired: 1000,
  misfit: 50,
  /** The Begin is in a block that the End is not in. */
  beginApart: 4,
  /** The End is in an inner block, as before an early return. */
  endApart: 2,
  otherIndentation: 1,
  /** The Begin heads a bare block, and other events come between that block and the End. */
  beyondBlock: 0.5,
  /** Read from top to bottom, the function pairs them otherwise. */
  againstText: 0.25,
  /** Breaks ties the way a stack would. */
  distance: 0.0001,
};
/** The search is cubic. A path with more unsettled calls than this is left to the stack. */
const MOST_CALLS = 160;

export interface Alignment {
  readonly unpaired: readonly Operation[];
  readonly pairs: readonly Pair[];
}

export interface Layout {
  columnOf(site: Site): number;
  headsBlock(site: Site): boolean;
  fits(pair: Pair): boolean;
  isAgainstText?(pair: Pair): boolean;
}

function costOf(pair: Pair, layout: Layout): number {
  const { begin, end } = pair;
  const isApart = (site: Site, other: Site): boolean =>
    regionsApart(site, other).some(({ hidden }) => !hidden);
  const misfit = layout.fits(pair) ? 0 : COST.misfit;
  if (isApart(begin.site, end.site)) return misfit + COST.beginApart;
  if (isApart(end.site, begin.site)) return misfit + COST.endApart;
  return misfit + (layout.columnOf(begin.site) === layout.columnOf(end.site) ? 0 : COST.otherIndentation);
}

export function align(path: readonly Operation[], layout: Layout): Alignment | undefined {
  const isBeside = ({ site }: Operation, { begin, end }: Pair): boolean =>
    site.region === begin.site.region && site.start > begin.site.start && site.start < end.site.start;
  const reachesBeyondBlock = (pair: Pair): boolean =>
    layout.headsBlock(pair.begin.site) && path.some((call) => isBeside(call, pair));

  const pairs: Pair[] = [];
  const calls: Operation[] = [];
  for (const call of path) {
    const begin = calls.at(-1);
    const isEvident =
      begin?.action === 'begin' &&
      call.action === 'end' &&
      costOf({ begin, end: call }, layout) === 0 &&
      !layout.isAgainstText?.({ begin, end: call }) &&
      !reachesBeyondBlock({ begin, end: call });
    if (isEvident) pairs.push({ begin: calls.pop() ?? begin, end: call });
    else calls.push(call);
  }
  if (calls.length > MOST_CALLS) return undefined;

  const partners = cheapestPartners(
    calls,
    (pair) =>
      costOf(pair, layout) +
      Number(reachesBeyondBlock(pair)) * COST.beyondBlock +
      Number(layout.isAgainstText?.(pair) ?? false) * COST.againstText,
  );
  const unpaired: Operation[] = [];
  const collect = (from: number, to: number): void => {
    for (let index = from; index < to; index++) {
      const partner = partners[index]?.[to] ?? -1;
      const call = calls[index] as Operation;
      if (partner < 0) {
        unpaired.push(call);
        continue;
      }
      pairs.push({ begin: call, end: calls[partner] as Operation });
      collect(index + 1, partner);
      index = partner;
    }
  };
  collect(0, calls.length);
  return { unpaired, pairs };
}

/** For each range `[from][to]`, the End that the call at `from` takes in the cheapest nesting; -1 for none. */
function cheapestPartners(calls: readonly Operation[], costOfPair: (pair: Pair) => number): Int32Array[] {
  const size = calls.length + 1;
  const costs = Array.from({ length: size }, () => new Float64Array(size));
  const partners = Array.from({ length: size }, () => new Int32Array(size).fill(-1));
  const costIn = (from: number, to: number): number => costs[from]?.[to] ?? 0;

  for (let from = calls.length - 1; from >= 0; from--) {
    const begin = calls[from] as Operation;
    const pairCosts = calls.map((end, index) =>
      index > from && begin.action === 'begin' && end.action === 'end'
        ? costOfPair({ begin, end }) + COST.distance * (index - from)
        : Infinity,
    );
    for (let to = from + 1; to < size; to++) {
      let cheapest = COST.unpaired + costIn(from + 1, to);
      for (let partner = from + 1; partner < to; partner++) {
        const cost = (pairCosts[partner] ?? Infinity) + costIn(from + 1, partner) + costIn(partner + 1, to);
        if (cost >= cheapest) continue;
        cheapest = cost;
        (partners[from] as Int32Array)[to] = partner;
      }
      (costs[from] as Float64Array)[to] = cheapest;
    }
  }
  return partners;
}
