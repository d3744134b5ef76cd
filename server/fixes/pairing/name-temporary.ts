import { isOnThread } from '../../../rules/pairing/contexts';
import { bracketStep } from '../../index/token-lists';
import type { Call } from '../../syntax/graph';
import { type MarkerProblem, type Proposal, propose, safeIf } from '../proposal';
import { insertion, replacement } from '../text/changes';
import { siblingsAfter } from '../text/statement-queries';
import { mayCloseContext } from './wrapper-work';

export const SCOPE_VARIABLE = 'scopedEvent';

export function nameTemporary(problem: MarkerProblem): Proposal[] {
  const { code, operation } = problem;
  const { site } = operation;
  const [statement, written, call] = [code.statementAt(site), code.writtenCallAt(site), code.callAt(site)];
  if (operation.scopeObject?.fleeting !== 'temporary' || site.macro !== undefined) return [];
  if (!statement || !written || !call) return [];
  const rest = siblingsAfter(statement);
  if (rest.some(({ kind }) => kind === 'label')) return [];

  const name = code.freshName(SCOPE_VARIABLE);
  const opening = statement.tokens.find((token) => token.start >= written.name.end && bracketStep(token) > 0);
  const typeEnd =
    statement.tokens.findLast(({ end }) => end <= (opening?.start ?? 0))?.end ?? written.name.end;
  let change = insertion(statement.start, `auto ${name} = `);
  if (code.program.calls.targetOf(call).kind === 'construction') {
    // `Scope name();` would declare a function.
    const replaced = written.args?.length ? typeEnd : written.end;
    change = replacement({ start: typeEnd, end: replaced }, ` ${name}`);
  }

  const laterCalls = rest.flatMap((later) => code.callsIn(later));

  if (laterCalls.some((later) => mayCloseContext(problem, later))) return [];
  const isSafe = isOnThread(operation) || laterCalls.every((later) => leavesListOpen(problem, later));
  return propose(code, 'Name the scope object', safeIf(isSafe), [change]);
}

/** The End moves to the end of the block, so no call before that may close the list, even out of sight. */
function leavesListOpen({ code }: MarkerProblem, call: Call): boolean {
  const target = code.program.calls.targetOf(call);
  if (target.kind === 'api') return true;
  return target.kind === 'direct3d' && !(call.callee.kind === 'member' && call.callee.name === 'Release');
}
