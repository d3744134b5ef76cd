import { tokenize } from '../../index/lexer';
import type { FunctionCode } from '../function-code';
import { type Problem, type Proposal, propose, safeIf } from '../proposal';
import type { Change } from '../text/changes';
import { isUnbraced } from '../text/rewriter';
import {
  areSiblings,
  guardOf,
  headerOf,
  isJump,
  siblingsAfter,
  siblingsOf,
  spanOf,
} from '../text/statement-queries';
import type { Statement } from '../text/statements';
import { argumentsOf, mayHaveEffects } from '../text/written-call';
import { beginsOf, markersIn } from './pairs';

export function removeEnd(problem: Problem): Proposal[] {
  const { code, operation, finding } = problem;
  const end = code.statementAt(operation.site);
  const call = code.writtenCallAt(operation.site);
  if (!end || !call) return [];

  // With no Begin in sight, the function may be the closing half of a pair whose callers are not visible.
  const hasBegins = markersIn(problem).some(({ action }) => action === 'begin');
  const cutsScopeShort = finding.counterpart?.scopeObject !== undefined && !siblingsAfter(end).every(isJump);
  const doesMore = operation.through.length > 0 && !onlyEnds(problem);
  const hasEffects = mayHaveEffects(tokenize([call.prefix, ...argumentsOf(call)].join(' ')));
  const isSafe = hasBegins && beginsOf(problem).length === 0 && !cutsScopeShort && !doesMore && !hasEffects;
  return propose(code, 'Remove the surplus End', safeIf(isSafe), removal(code, end));
}

/** Every wrapper on the way to the API does nothing but pass the End on. */
function onlyEnds({ analysis, operation }: Problem): boolean {
  return operation.through.every((site) => {
    const verdict = analysis.pairing.verdicts.get(site.function);
    return verdict !== undefined && verdict.callCount <= 1 && verdict.assignedNames.size === 0;
  });
}

/** An `if` that guards nothing else goes with the End. */
export function removal(code: FunctionCode, end: Statement): Change[] {
  const guard = guardOf(end);
  const holdsComment = guard !== undefined && /\/[/*]/.test(code.layout.slice(guard));
  const isIdle = guard && siblingsOf(end).length === 1 && !mayHaveEffects(headerOf(guard).slice(1));
  return code.edit.remove(isIdle && !holdsComment && !isUnbraced(guard) ? guard : end);
}

/** The Begin has a condition and the End has none. The condition may have changed in between, so this is unsafe. */
export function guardEnd(problem: Problem): Proposal[] {
  const { code, operation } = problem;
  const end = code.statementAt(operation.site);
  if (!end) return [];
  return beginsOf(problem).flatMap(({ site }) => {
    const begin = code.statementAround(site);
    const guard = begin && guardOf(begin);
    if (!guard || !areSiblings(guard, end)) return [];
    const header = code.layout.slice(spanOf(headerOf(guard)));
    if (!code.canName(header, end.start) || mayHaveEffects(headerOf(guard).slice(1))) return [];
    const guarded = code.layout.block(header, [code.layout.slice(end)]);
    return propose(
      code,
      "Put the End under its Begin's condition",
      'unsafe',
      code.edit.replace(end, guarded),
    );
  });
}
