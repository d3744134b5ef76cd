/** What the pairing analysis saw in the function of a problem, as statements. */
import type { Operation } from '../../../rules/model/operation';
import type { Pair } from '../../../rules/pairing/verdict';
import { isDefined, uniqueBy } from '../../../rules/support/collections';
import type { Problem } from '../proposal';
import { areSiblings } from '../text/statement-queries';
import type { Statement } from '../text/statements';

export function pairsIn({ analysis, operation }: Problem): readonly Pair[] {
  return analysis.pairing.verdicts.get(operation.site.function)?.pairs ?? [];
}

export function markersIn({ analysis, operation }: Problem): readonly Operation[] {
  return analysis.pairing.verdicts.get(operation.site.function)?.markers ?? [];
}

/** The hand-written Ends that close the problem's Begin on some path, in source order. */
export function endsOf(problem: Problem): Statement[] {
  const ends = pairsIn(problem)
    .filter(({ begin, end }) => begin.site.start === problem.operation.site.start && !end.scopeObject)
    .map(({ end }) => problem.code.statementAt(end.site))
    .filter(isDefined);
  return uniqueBy(ends, ({ start }) => start).sort((left, right) => left.start - right.start);
}

/** The Begins that the problem's End closes on some path. */
export function beginsOf(problem: Problem): Operation[] {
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
