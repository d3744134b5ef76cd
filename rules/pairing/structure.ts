/** What the block structure says about a Begin and an End. */
import { enclosingRegions, type Region, type Site } from '../model/code';
import type { Run } from '../model/family';
import { isDefined } from '../support/collections';
import { isObscure } from '../symbolic/obscurity';
import { type Term, variableNamesIn } from '../symbolic/terms';
import type { Half, Pair } from './verdict';
import { type Comparison, comparisonIn } from '../symbolic/comparisons';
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

function guardsApart(site: Site, other: Site): Region[] {
  return regionsApart(site, other).filter(({ kind }) => kind !== 'block');
}

function areUnderSameGuards(one: Site, other: Site): boolean {
  return guardsApart(one, other).length + guardsApart(other, one).length === 0;
}

/**
 * Whether a Begin and an End may be in step for reasons that the analysis cannot follow: counts from data, two
 * conditions that mean the same, or state kept from one call to the next. Paths through such a pair prove nothing.
 */
export function isDoubtful({ begin, end }: Pair, run: Run, beginsOfEnd: number): boolean {
  const beginGuards = guardsApart(begin.site, end.site);
  const endGuards = guardsApart(end.site, begin.site);
  const atomsAt = (guards: readonly Region[]): Term[] =>
    guards
      .map(({ construct }) => run.forkAt(construct))
      .filter(isDefined)
      .flatMap((fork) => fork.atoms);
  const [beginAtoms, endAtoms] = [atomsAt(beginGuards), atomsAt(endGuards)];

  const tested = variableNamesIn(...beginAtoms, ...endAtoms);
  if ([...tested].some((name) => run.assignedNames().has(name))) return true;
  const endsInLoop = endGuards.some(({ kind }) => kind === 'loop');
  if (endsInLoop && beginsOfEnd > 1 && endGuards.at(0)?.kind === 'loop') return true;
  if (endAtoms.length === 0 || beginGuards.length === 0) return false;
  const beginsInLoop = beginGuards.some(({ kind }) => kind === 'loop');
  return (
    endsInLoop ||
    beginsInLoop ||
    [...beginAtoms, ...endAtoms].some(isObscure) ||
    differOnlyIfNegative(beginAtoms, endAtoms)
  );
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

/** Whether the pair's guards cannot be what keeps the events in balance. */
export function isBeyondDoubt(
  { begin, end }: Pair,
  relays: ReadonlySet<Site>,
  pairsOfEnd: readonly Pair[],
): boolean {
  const isSure = (site: Site, other: Site): boolean =>
    relays.has(site) || guardsApart(site, other).length === 0;
  if (!isSure(end.site, begin.site)) return false;
  // An End that has a sure Begin of its own cannot also match those that a loop adds.
  const hasOwnBegin = pairsOfEnd.some((other) => guardsApart(other.begin.site, end.site).length === 0);
  return isSure(begin.site, end.site) || (isInLoop(begin.site) && hasOwnBegin);
}

/** `count > 0` and `count != 0` are one test for a count, and the analysis does not know which values are counts. */
function differOnlyIfNegative(first: readonly Term[], second: readonly Term[]): boolean {
  const tests = [...first, ...second].map(comparisonIn).filter(isDefined);
  const isPositiveTest = ({ operator, bound }: Comparison): boolean => operator === '<' && bound === 1;
  return tests.some(
    (one) =>
      isPositiveTest(one) &&
      tests.some(({ subject, operator }) => subject === one.subject && operator === '=='),
  );
}
