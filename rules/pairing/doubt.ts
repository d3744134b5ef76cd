import type { Region, Site } from '../model/code';
import type { Run } from '../model/family';
import type { Operation } from '../model/operation';
import { isDefined } from '../support/collections';
import { type Comparison, comparisonIn } from '../symbolic/comparisons';
import { isObscure } from '../symbolic/obscurity';
import { type Term, variableNamesIn } from '../symbolic/terms';
import { stackOf } from './contexts';
import { guardsApart, innermostLoopOf, isInLoop } from './structure';

export interface Surroundings {
  readonly run: Run;
  readonly relays: ReadonlySet<Site>;
  /** Every Begin that the End closes on some path. */
  readonly beginsOfEnd: readonly Site[];
}

/**
 * Whether a Begin and an End may be in step for reasons that the analysis cannot follow: counts from data, two
 * conditions that mean the same, or state kept from one call to the next. Paths through such a pair prove nothing.
 */
export function isDoubtful(begin: Site, end: Site, { run, relays, beginsOfEnd }: Surroundings): boolean {
  const [beginGuards, endGuards] = [guardsApart(begin, end), guardsApart(end, begin)];
  // A relay keeps the depth whatever guards it, so its guards cannot be what keeps a pair in step.
  const isBeginSure = beginGuards.length === 0 || relays.has(begin);
  const isEndSure = endGuards.length === 0 || relays.has(end);
  // A relay, or an End that has a sure Begin of its own, cannot also match the Begins that a loop adds.
  const isTaken = relays.has(end) || beginsOfEnd.some((other) => guardsApart(other, end).length === 0);
  if (isEndSure && (isBeginSure || (isTaken && isInLoop(begin)))) return false;

  const [beginAtoms, endAtoms] = [atomsTestedBy(beginGuards, run), atomsTestedBy(endGuards, run)];
  if (changesAny([...beginAtoms, ...endAtoms], run)) return true;
  const mayBeCounted = beginsOfEnd.length > 1 && endGuards.at(0)?.kind === 'loop';
  if (mayBeCounted && !beginsOfEnd.some((other) => isPlainlyGuardedInRound(other, end, run))) return true;
  if (endAtoms.length === 0 || beginGuards.length === 0) return false;
  return (
    [...beginGuards, ...endGuards].some(({ kind }) => kind === 'loop') ||
    [...beginAtoms, ...endAtoms].some(isObscure) ||
    differOnlyIfNegative(beginAtoms, endAtoms)
  );
}

/** Whether an End is written as the partner of a Begin in the same round of its loop, even one that it never meets. */
export function endsItsRound(end: Operation, run: Run): boolean {
  const loop = innermostLoopOf(end.site);
  const isInRound = (site: Site): boolean => site.start < end.site.start && innermostLoopOf(site) === loop;
  const isMeant = (site: Site): boolean =>
    !isDoubtful(site, end.site, { run, relays: new Set(), beginsOfEnd: [site] });
  // After a whole pair, an End under a condition of its own is meant for an event from elsewhere.
  const mayBeSkipped = (site: Site): boolean =>
    guardsApart(site, end.site).length > 0 || guardsApart(end.site, site).length === 0;
  return run
    .callsWith('begin')
    .filter((begin) => stackOf(begin) === stackOf(end))
    .some(({ site }) => isInRound(site) && mayBeSkipped(site) && isMeant(site));
}

/** Whether the Begin comes before the End in each round, under a flag that is the same in all of them. */
function isPlainlyGuardedInRound(begin: Site, end: Site, run: Run): boolean {
  if (begin.start > end.start || innermostLoopOf(begin) !== innermostLoopOf(end)) return false;
  const atoms = atomsTestedBy(guardsApart(begin, end), run);
  return atoms.length > 0 && !atoms.some(isObscure) && !changesAny(atoms, run);
}

function changesAny(atoms: readonly Term[], run: Run): boolean {
  return [...variableNamesIn(...atoms)].some((name) => run.assignedNames().has(name));
}

function atomsTestedBy(guards: readonly Region[], run: Run): Term[] {
  return guards.flatMap(({ construct }) => run.forkAt(construct)?.atoms ?? []);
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
