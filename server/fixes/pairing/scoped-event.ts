import type { Operation } from '../../../rules/model/operation';
import { type MarkerProblem, type Proposal, propose } from '../proposal';
import { areInSameArm } from '../text/directives';
import { areSiblings, isJump, siblingsAfter } from '../text/statement-queries';
import type { Statement } from '../text/statements';
import { mayHaveEffects } from '../text/written-call';
import { startOfCleanup } from './exits';
import { endsOf, mainEndOf } from './pairs';
import { spellScopeOf } from './scope-spelling';
import { removal } from './surplus-end';
import { onlyMarks } from './wrapper-work';

/** Always unsafe: the End then runs among the block's destructors, and on paths that never reached it before. */
export function useScopedEvent(problem: MarkerProblem): Proposal[] {
  const { code, operation } = problem;
  const begin = code.statementAt(operation.site);
  if (begin?.tokens.at(-1)?.text !== ';' || code.isC || !onlyMarks(problem, operation)) return [];
  const written = endsOf(problem);
  const isRemovable = (end: Operation): boolean =>
    code.statementAt(end.site) !== undefined && onlyMarks(problem, end);
  if (![...written.values()].every(isRemovable)) return [];
  const ends = [...written.keys()];
  const mainEnd = mainEndOf(begin, ends);
  const rest = siblingsAfter(begin);
  const last = mainEnd && areSiblings(begin, mainEnd) ? mainEnd : rest.at(-1);
  if (!last || !areInSameArm(code.tokens, begin.start, last.end)) return [];
  if (last !== mainEnd && startOfCleanup(problem, begin, last, undefined)) return [];

  const inside = [begin, ...rest.filter(({ start }) => start <= last.start)];
  const needsBlock = !siblingsAfter(last).every(isBareJump);
  if (inside.some(({ kind }) => kind === 'label') || (needsBlock && !code.canEnclose(inside))) return [];

  const scope = spellScopeOf(problem);
  if (!scope) return [];
  const changes = [
    scope.change,
    ...ends
      .filter(({ start }) => begin.start < start && start < last.end)
      .flatMap((end) => removal(code, end)),
  ];
  const title = `Use ${scope.name}, which ends the event on every path`;
  return propose(code, title, 'unsafe', needsBlock ? code.edit.enclose(inside, changes) : changes);
}

function isBareJump(statement: Statement): boolean {
  return isJump(statement) && !mayHaveEffects(statement.tokens.slice(1));
}
