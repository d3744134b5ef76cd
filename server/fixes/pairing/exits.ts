/** Where a path leaves an event, and where its End belongs on that path. */
import { isOnThread } from '../../../rules/pairing/contexts';
import { wordsOf } from '../../../rules/support/words';
import type { Call } from '../../syntax/graph';
import { calleeNameOf } from '../../syntax/graph-queries';
import { variablesIn } from '../function-code';
import type { MarkerProblem } from '../proposal';
import { covers } from '../text/changes';
import {
  codeOf,
  firstWordOf,
  isJump,
  outwardFrom,
  siblingsAfter,
  siblingsBefore,
  statementsIn,
  targetOf,
  wordsIn,
} from '../text/statement-queries';
import type { Statement } from '../text/statements';
import { mayCloseContext } from './wrapper-work';

const FINAL_WORDS = new Set(['close', 'release', 'submit', 'finish', 'destroy', 'free']);

/** The jumps between a Begin and the offset `limit` that leave that stretch with none of the Ends before them. */
export function jumpsOut(
  problem: MarkerProblem,
  begin: Statement,
  limit: number,
  ends: readonly Statement[],
): Statement[] {
  const body =
    outwardFrom(begin).find(({ parent }) => !parent || parent.kind === 'simple') ?? problem.code.body;
  const stretch = statementsIn(body).filter(({ start }) => begin.start < start && start < limit);
  const leaves = (jump: Statement): boolean => {
    const word = firstWordOf(jump);
    if (word === 'goto') {
      return !stretch.some((other) => other.kind === 'label' && firstWordOf(other) === jump.tokens[1]?.text);
    }
    if (word !== 'break' && word !== 'continue') return word !== 'throw';
    const target = targetOf(jump);
    return target !== undefined && covers(target, begin) && limit <= target.end;
  };
  const followsEnd = (jump: Statement): boolean =>
    outwardFrom(jump).some((outer) =>
      straightBefore(outer).some((other) => ends.includes(other) && other.start > begin.start),
    );
  return stretch.filter(
    (statement) =>
      isJump(statement) && !ends.includes(statement) && leaves(statement) && !followsEnd(statement),
  );
}

/** The statements that always run before this one in its block. */
function straightBefore(statement: Statement): Statement[] {
  const before = siblingsBefore(statement);
  return before.slice(before.findLastIndex(({ kind }) => kind === 'label') + 1);
}

/**
 * The first of the statements up to `last` that must come after the End: one that closes or gives up the context, or
 * clean-up that the ordinary path does after its End too.
 */
export function startOfCleanup(
  problem: MarkerProblem,
  begin: Statement,
  last: Statement,
  mainEnd: Statement | undefined,
): Statement | undefined {
  const candidates = [...straightBefore(last), last].filter(({ start }) => start > begin.start);
  const straight = candidates.slice(candidates.findLastIndex((other) => !isStraight(other, last)) + 1);
  const afterEnd = new Set((mainEnd ? siblingsAfter(mainEnd) : []).map(({ tokens }) => codeOf(tokens)));
  const own = straight.findLastIndex((other) => other !== last && !afterEnd.has(codeOf(other.tokens)));
  const isShared = (other: Statement, index: number): boolean => index > own && other !== last;
  return straight.find((other, index) => isShared(other, index) || retiresContext(problem, other));
}

/** An End cannot move up past a statement that may itself leave. */
function isStraight(statement: Statement, last: Statement): boolean {
  return statement === last || (statement.kind !== 'directive' && !statementsIn(statement).some(isJump));
}

function retiresContext(problem: MarkerProblem, statement: Statement): boolean {
  const { code, operation } = problem;
  if (isOnThread(operation)) return false;
  const calls = code.callsIn(statement);
  if (calls.some((call) => mayCloseContext(problem, call))) return true;

  const [root] = variablesIn(operation.contextText ?? code.writtenCallAt(operation.site)?.prefix ?? '');
  const words = wordsIn(statement.tokens);
  if (root === undefined || !words.includes(root)) return false;
  const isOverwritten = words[0] === 'delete' || (words[0] === root && statement.tokens[1]?.text === '=');
  return isOverwritten || calls.some(soundsFinal);
}

/** Names are no evidence for a finding, but it costs nothing to put an End before such a call. */
function soundsFinal(call: Call): boolean {
  const name = calleeNameOf(call);
  const dropsSmartPointer = /^[Rr]eset$/.test(name) && call.args.length === 0;
  return (
    dropsSmartPointer || name === 'vkEndCommandBuffer' || wordsOf(name).some((word) => FINAL_WORDS.has(word))
  );
}
