/** What the block structure says about a Begin and an End. */
import { enclosingRegions, type Region, type Site } from '../model/code';
import { type Operation } from '../model/operation';
import type { Half } from './verdict';

/** The regions around `site` that are not also around `other`. */
export function regionsApart(site: Site, other: Site): Region[] {
  const shared = new Set(enclosingRegions(other.region));
  return enclosingRegions(site.region).filter((region) => !shared.has(region));
}

/** Of two halves that no path passes both of: whether they are in arms of one `if`, or in cases of one `switch`. */
export function areAlternatives(one: Half, other: Half): boolean {
  const [here, there] = [one.operation.site, other.operation.site];
  return guardsApart(here, there).at(-1)?.construct === guardsApart(there, here).at(-1)?.construct;
}

export function innermostLoopOf(site: Site): Region | undefined {
  return enclosingRegions(site.region).find(({ kind }) => kind === 'loop');
}

export function isInLoop(site: Site): boolean {
  return innermostLoopOf(site) !== undefined;
}

export function guardsApart(site: Site, other: Site): Region[] {
  return regionsApart(site, other).filter(({ kind }) => kind !== 'block');
}

export function areUnderSameGuards(one: Site, other: Site): boolean {
  return guardsApart(one, other).length + guardsApart(other, one).length === 0;
}

/** The sites of each End and the Begin that follows it in its block. Whatever guards the two, they keep the depth. */
export function relaysAmong(calls: readonly Operation[]): Set<Site> {
  const inOrder = calls.toSorted((left, right) => left.site.start - right.site.start);
  return new Set(
    inOrder.flatMap((end, index) => {
      const beside = (distance: number, action: Operation['action']): Operation | undefined => {
        const call = inOrder[index + distance];
        return call?.action === action && areUnderSameGuards(call.site, end.site) ? call : undefined;
      };
      const next = end.action === 'end' ? beside(1, 'begin') : undefined;
      const hasOwnPartner = beside(-1, 'begin') ?? beside(2, 'end');
      return next && !hasOwnPartner ? [end.site, next.site] : [];
    }),
  );
}
