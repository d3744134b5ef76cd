/** What the pairing analysis saw in the function of a problem, as statements. */
import type { Operation } from '../../../rules/model/operation';
import type { Pair } from '../../../rules/pairing/verdict';
import { uniqueBy } from '../../../rules/support/collections';
import type { MarkerProblem } from '../proposal';
import { covers } from '../text/changes';
import { isUnbraced } from '../text/rewriter';
import { areSiblings, siblingsOf } from '../text/statement-queries';
import type { Statement } from '../text/statements';

export function pairsIn({ analysis, operation }: MarkerProblem): readonly Pair[] {
  return analysis.pairing.verdicts.get(operation.site.function)?.pairs ?? [];
}

export function markersIn({ analysis, operation }: MarkerProblem): readonly Operation[] {
  return analysis.pairing.verdicts.get(operation.site.function)?.markers ?? [];
}

/** The hand-written Ends that close the problem's Begin on some path, by their statements, in source order. */
export function endsOf(problem: MarkerProblem): Map<Statement, Operation> {
  const ends = pairsIn(problem)
    .filter(({ begin, end }) => begin.site.start === problem.operation.site.start && !end.scopeObject)
    .map(({ end }) => end)
    .sort((left, right) => left.site.start - right.site.start);
  return new Map(
    ends.flatMap((end) => {
      const statement = problem.code.statementAround(end.site);
      return statement ? [[statement, end] as const] : [];
    }),
  );
}

/** The Begins that the problem's End closes on some path. */
export function beginsOf(problem: MarkerProblem): Operation[] {
  const own = pairsIn(problem).filter(({ end }) => end.site.start === problem.operation.site.start);
  return uniqueBy(
    own.map(({ begin }) => begin),
    ({ site }) => site.start,
  );
}

/** The End of the ordinary path: the first in the Begin's own block, or else the last. */
export function mainEndOf(begin: Statement, ends: readonly Statement[]): Statement | undefined {
  const later = ends.filter(({ start }) => start > begin.start);
  return later.find((end) => areSiblings(begin, end)) ?? later.at(-1);
}

/** The whole `if`, where it only decides whether the event begins or each of its branches begins one. Else the Begin. */
export function openingOf(problem: MarkerProblem, begin: Statement): Statement {
  const choice = (begin.parent?.kind === 'block' ? begin.parent : begin).parent;
  if (choice?.kind !== 'if' || isUnbraced(choice)) return begin;
  if (choice.children.length === 1) return siblingsOf(begin).length === 1 ? choice : begin;

  const paired = new Set(pairsIn(problem).map((pair) => pair.begin.site.start));
  const unended = markersIn(problem).filter(
    ({ action, site }) => action === 'begin' && !paired.has(site.start),
  );
  const begins = (branch: Statement): boolean =>
    unended.some(({ site }) => covers(branch, problem.code.spanOf(site)));
  return choice.children.every(begins) ? choice : begin;
}
