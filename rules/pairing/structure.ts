/** What the block structure says about a Begin and an End. */
import { enclosingRegions, type Region, type Site } from '../model/code';
import { isDefined } from '../support/collections';
import type { Half } from './verdict';
import { comparisonIn } from '../symbolic/comparisons';
import { type Operation } from '../model/operation';
import { atomsOf } from '../symbolic/condition';

/** The regions around `site` that are not also around `other`. */
export function regionsApart(site: Site, other: Site): Region[] {
  const shared = new Set(enclosingRegions(other.region));
  return enclosingRegions(site.region).filter((region) => !shared.has(region));
}

/** Of two halves that no path passes both of: whether they are in arms of one `if`, or in cases of one `switch`. */
export function areAlternatives(one: Half, other: Half): boolean {
  const [here, there] = [one.operation.site, other.operation.site];
  if (guardsApart(here, there).at(-1)?.construct === guardsApart(there, here).at(-1)?.construct) return true;
  // An `#if` inside each case hides the arms, but not the value that selects them.
  const selectors = selectorsOf(one);
  const sharesBranch = enclosingRegions(here.region).some(
    (region) => region.kind === 'branch' && enclosingRegions(there.region).includes(region),
  );
  return sharesBranch && selectorsOf(other).some((subject) => selectors.includes(subject));
}

function selectorsOf({ guard }: Half): string[] {
  const tests = atomsOf(guard).map(comparisonIn).filter(isDefined);
  return tests
    .filter(({ operator, bound }) => operator === '==' && bound !== 0)
    .map(({ subject }) => subject);
}

export function isInLoop(site: Site): boolean {
  return enclosingRegions(site.region).some(({ kind }) => kind === 'loop');
}

export function guardsApart(site: Site, other: Site): Region[] {
  return regionsApart(site, other).filter(({ kind }) => kind !== 'block');
}

function areUnderSameGuards(one: Site, other: Site): boolean {
  return guardsApart(one, other).length + guardsApart(other, one).length === 0;
}

/** The sites of each End and the Begin that follows it in its block. Whatever guards the two, they keep the depth. */
export function relaysAmong(calls: readonly Operation[]): Set<Site> {
  const inOrder = calls.toSorted((left, right) => left.site.start - right.site.start);
  return new Set(
    inOrder.flatMap((end, index) => {
      const [earlier, next] = [inOrder[index - 1], inOrder[index + 1]];
      const endsOwnEvent = earlier?.action === 'begin' && areUnderSameGuards(earlier.site, end.site);
      const isRelay =
        end.action === 'end' && next?.action === 'begin' && areUnderSameGuards(next.site, end.site);
      return isRelay && !endsOwnEvent ? [end.site, next.site] : [];
    }),
  );
}
