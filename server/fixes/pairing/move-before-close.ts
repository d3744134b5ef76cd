import { type MarkerProblem, type Proposal, propose, safeIf } from '../proposal';
import { areInSameArm } from '../text/directives';
import { guardOf, isJump, siblingHolding, siblingsOf } from '../text/statement-queries';
import type { Statement } from '../text/statements';
import { onlyMarks } from './wrapper-work';

export function moveBeforeClose(problem: MarkerProblem): Proposal[] {
  const {
    code,
    operation,
    finding: { counterpart },
  } = problem;
  const marker = code.statementAt(operation.site);
  if (!marker || !counterpart || !code.owns(counterpart.site) || operation.scopeObject) return [];
  const closeSpan = code.spanOf(counterpart.site);
  const isAloneInGuard = siblingsOf(marker).length === 1 && !siblingHolding(marker, closeSpan);
  const moved = (isAloneInGuard ? guardOf(marker) : undefined) ?? marker;
  const close = siblingHolding(moved, closeSpan);
  if (!close || close.start >= moved.start || !areInSameArm(code.tokens, close.start, moved.start)) return [];
  if (!code.canName(code.layout.slice(moved), close.start)) return [];

  // A wrapper that closes the list may record work first, which the event would then no longer cover.
  const passed = siblingsOf(moved).filter(({ start }) => close.start <= start && start < moved.start);
  const isSafe =
    operation.action === 'end' &&
    moved === marker &&
    onlyMarks(problem, operation) &&
    counterpart.through.length === 0 &&
    passed.every(isPlain);
  return propose(code, 'Move the marker before Close', safeIf(isSafe), code.edit.move([moved], close));
}

function isPlain(statement: Statement): boolean {
  return statement.kind === 'simple' && !isJump(statement);
}

/** Braces end a scope object before `Close`. They also end every other object declared between the two. */
export function endScopeBeforeClose({
  code,
  operation,
  finding: { counterpart },
}: MarkerProblem): Proposal[] {
  const { scopeObject } = operation;
  const declaration =
    scopeObject?.phase === 'destroy' ? code.statementAround(scopeObject.declaration) : undefined;
  if (!declaration || !counterpart || !code.owns(counterpart.site)) return [];
  const close = siblingHolding(declaration, code.spanOf(counterpart.site));
  const inside = siblingsOf(declaration).filter(
    ({ start }) => declaration.start <= start && start < (close?.start ?? 0),
  );
  if (inside.length < 2 || !code.canEnclose(inside)) return [];

  const declaresMore = code.declarations().some(({ statement }) => inside.indexOf(statement) > 0);
  const isSafe = !declaresMore && close?.kind === 'simple' && counterpart.through.length === 0;
  return propose(code, 'End the scope before Close', safeIf(isSafe), code.edit.enclose(inside));
}
