import type { Run } from '../model/family';
import type { Operation } from '../model/operation';
import type { ProjectView } from '../model/project-view';
import { atomsOf, type Condition } from '../symbolic/condition';
import { isObscure } from '../symbolic/obscurity';
import type { Term } from '../symbolic/terms';
import { contextOf, relateContexts } from './contexts';
import type { Pair } from './verdict';

/** For contexts such as `async ? compute : graphics`: when the Begin gets one list and the End another, if ever. */
export function whenChosenApart(
  { begin, end }: Pair,
  given: readonly Condition[],
  { algebra }: Run,
  project: ProjectView,
): Condition | undefined {
  const [first, second] = [contextOf(begin), contextOf(end)];
  if (!first || !second || first.key === second.key) return undefined;
  if (first.kind !== 'choice' && second.kind !== 'choice') return undefined;
  const path = algebra.logic.and(...given);
  // A test that is not understood may be another spelling of the one that chose the list.
  if (atomsOf(path).some(isObscure)) return undefined;
  for (const begun of algebra.alternativesOf(first, path)) {
    for (const { value, when } of algebra.alternativesOf(second, begun.when)) {
      const relation = relateContexts(on(begun.value, begin), on(value, end), project);
      if (relation === 'distinct' && !atomsOf(when).some(isObscure)) return when;
    }
  }
  return undefined;
}

function on(context: Term, call: Operation): Operation {
  return { ...call, operands: { ...call.operands, context } };
}
