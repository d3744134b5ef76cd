import { tokenize } from '../../index/lexer';
import type { FunctionCode } from '../function-code';
import { type MarkerProblem, type Proposal, propose, safeIf } from '../proposal';
import { type Change, replacement } from '../text/changes';
import { missingArms } from '../text/directives';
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
import { onlyMarks } from './wrapper-work';

export function removeEnd(problem: MarkerProblem): Proposal[] {
  const { code, operation, finding } = problem;
  const end = code.statementAt(operation.site);
  const call = code.writtenCallAt(operation.site);
  if (!end || !call) return [];

  // With no Begin in sight, the function may be the closing half of a pair whose callers are not visible.
  const hasBegins = markersIn(problem).some(({ action }) => action === 'begin');
  const cutsScopeShort = finding.counterpart?.scopeObject !== undefined && !siblingsAfter(end).every(isJump);
  const doesMore = !onlyMarks(problem, operation);
  const hasEffects = mayHaveEffects(tokenize([call.prefix, ...argumentsOf(call)].join(' ')));
  const isSafe = hasBegins && beginsOf(problem).length === 0 && !cutsScopeShort && !doesMore && !hasEffects;
  return propose(code, 'Remove the surplus End', safeIf(isSafe), removal(code, end));
}

/** An `if` that guards nothing else goes with the End. */
export function removal(code: FunctionCode, end: Statement): Change[] {
  const guard = guardOf(end);
  const holdsComment = guard !== undefined && /\/[/*]/.test(code.layout.slice(guard));
  const isIdle = guard && siblingsOf(end).length === 1 && !mayHaveEffects(headerOf(guard).slice(1));
  return code.edit.remove(isIdle && !holdsComment && !isUnbraced(guard) ? guard : end);
}

/** The Begin has a condition and the End has none or another. An `if` may give another answer later, so this is unsafe. */
export function guardEnd(problem: MarkerProblem): Proposal[] {
  const { code, operation } = problem;
  const end = code.statementAt(operation.site);
  if (!end) return [];
  return beginsOf(problem).flatMap(({ site }) => {
    const begin = code.statementAround(site);
    const changes = begin && (underIfOf(code, begin, end) ?? underDirectivesOf(code, begin, end));
    return propose(code, "Put the End under its Begin's condition", 'unsafe', changes ?? []);
  });
}

function underIfOf(code: FunctionCode, begin: Statement, end: Statement): Change[] | undefined {
  const guard = guardOf(begin);
  if (!guard || mayHaveEffects(headerOf(guard).slice(1))) return undefined;
  const header = code.layout.slice(spanOf(headerOf(guard)));
  if (!code.canName(header, end.start)) return undefined;
  if (areSiblings(guard, end)) return code.edit.putUnder(header, end);
  const own = siblingsOf(end).length === 1 ? guardOf(end) : undefined;
  return own && areSiblings(guard, own) ? [replacement(spanOf(headerOf(own)), header)] : undefined;
}

function underDirectivesOf(code: FunctionCode, begin: Statement, end: Statement): Change[] | undefined {
  const { opening, closing } = missingArms(code.tokens, begin.start, end.start);
  if (opening.length === 0 || isUnbraced(end)) return undefined;
  return [...code.edit.insertBefore(end, opening), ...code.edit.insertAfter(end, closing)];
}
