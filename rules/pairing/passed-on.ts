/** What callers replay of a function with no need of a partner. */
import type { FunctionRef } from '../model/code';
import type { Exit, Run } from '../model/family';
import type { Operation } from '../model/operation';
import { uniqueBy } from '../support/collections';
import { hasVerbFor, wordsOf } from '../support/words';
import { ALWAYS } from '../symbolic/condition';
import type { ClosedLists } from './closed-lists';
import { contextOf } from './contexts';
import { asEffect, asUnknown } from './halves';
import type { Observations } from './observations';
import type { PairingState } from './state';

type Return = Exit<PairingState>;

/** What may keep a function's effect on its callers' events from being told. */
interface Obscurities {
  readonly rollingStacks: ReadonlySet<string>;
  readonly unresolvedEnd: Operation | undefined;
}

/** A function with more calls than this is no mere wrapper of its point marker. */
const MOST_CALLS_OF_WRAPPER = 12;
const MOST_CALLS_OF_FORWARDER = 3;
const END_WORDS = new Set(['end', 'pop', 'stop']);

export function passedOnBy(
  run: Run,
  seen: Observations,
  lists: ClosedLists,
  returns: readonly Return[],
  { rollingStacks, unresolvedEnd }: Obscurities,
): Operation[] {
  const changesDepth = ({ state }: Return): boolean => state.open.length !== state.surplus.length;
  const rolls = rollingStacks.size > 0 && returns.some(changesDepth);
  const [first] = seen.withAction('begin', 'end');
  const obscure = rolls ? first : (unresolvedEnd ?? wrappedUnknown(run, seen));
  const unknown = obscure ? [asUnknown(obscure)] : [];
  const leavesEventOpen = returns.some(({ state }) => state.open.length > 0);
  const known = [
    ...(first ? [] : wrappedMarkers(run, seen)),
    // A wrapper may reopen the list that it then begins on.
    ...(run.isFollowed() || leavesEventOpen ? resetsIn(seen) : []),
    ...(run.isFollowed() ? closesAt(returns, lists) : []),
  ];
  return [...unknown, ...known.map((call) => asEffect(call, { when: ALWAYS }))];
}

function mayMirrorBegin({ kind, name }: FunctionRef): boolean {
  return kind === 'lambda' || kind === 'destructor' || wordsOf(name).some((word) => END_WORDS.has(word));
}

/** A call by the name of an End wrapper that could not be resolved, in a function whose job may be to make it. */
export function unresolvedEndOf({ function: subject }: Run, seen: Observations): Operation | undefined {
  if (!mayMirrorBegin(subject) || seen.withAction('begin').length > 0) return undefined;
  // A bare `End` is anyone's.
  const unresolved = seen.unresolvedCalls().filter(({ label = '' }) => wordsOf(label).length > 1);
  const isBalanced = unresolved.some(({ label = '' }) => hasVerbFor('begin', label));
  return isBalanced ? undefined : unresolved.find(({ label = '' }) => hasVerbFor('end', label));
}

/** The mirror of a thin Begin wrapper may call an End wrapper whose effect is not known. Then its own is not either. */
function wrappedUnknown({ function: subject, calledNames }: Run, seen: Observations): Operation | undefined {
  const isThin =
    calledNames.length <= MOST_CALLS_OF_FORWARDER && seen.withAction('begin', 'end').length === 0;
  return mayMirrorBegin(subject) && isThin
    ? seen.withAction('unknown').find(({ through }) => through.length > 0)
    : undefined;
}

/** The point marker of a short function that is told the marker's name. */
function wrappedMarkers({ function: subject, calledNames }: Run, seen: Observations): Operation[] {
  const takesText = subject.parameters.some(({ type }) => /char|str|name/i.test(type.name));
  const isWrapper = subject.kind === 'macro' || (takesText && calledNames.length <= MOST_CALLS_OF_WRAPPER);
  const markers = isWrapper ? seen.withAction('marker') : [];
  return markers.filter(({ label }) => label === undefined || subject.kind === 'macro').slice(0, 1);
}

function resetsIn(seen: Observations): Operation[] {
  return uniqueBy(seen.withAction('reset-list'), (reset) => contextOf(reset)?.key);
}

function closesAt(returns: readonly Return[], lists: ClosedLists): Operation[] {
  const isClosedAt = ({ state }: Return, close: Operation): boolean =>
    state.closed.some((other) => contextOf(other)?.key === contextOf(close)?.key);
  return (returns[0]?.state.closed ?? []).filter(
    (close) => returns.every((exit) => isClosedAt(exit, close)) && lists.staysClosed(close),
  );
}
