/** When the CPU knows that the GPU has reached a signal. */
import { enclosingRegions } from '../model/code';
import { ALWAYS, atomsOf, type Condition } from '../symbolic/condition';
import { isSameObject, partsOf, subtermsOf, type Term, ZERO } from '../symbolic/terms';
import type { Step, Trace } from '../trace/trace';
import { linearOf, mayBeSameObject } from './slots';

export function waitsFor(trace: Trace, signal: Step, until: Step): Condition[] {
  const isOnFence = ({ operands }: Step): boolean => mayBeSameObject(operands.fence, signal.operands.fence);
  const isEarlierValue = ({ operands: { value } }: Step): boolean => {
    const [awaited, signalled] = [value, signal.operands.value].map((given) => given && linearOf(given));
    return awaited !== undefined && awaited.base === signalled?.base && awaited.offset < signalled.offset;
  };
  const polls = trace.between(signal, until, 'poll-fence').filter(isOnFence);
  const events = trace
    .between(undefined, until, 'await-fence')
    .filter((step) => isOnFence(step) && !isEarlierValue(step));
  const blocking = events.filter(
    ({ operands, position }) => operands.event?.key === ZERO.key && position > signal.position,
  );
  // The event may be attached to the fence before the signal is queued.
  const awaited = events
    .filter(
      (event) =>
        event.position > signal.position || isSameObject(event.operands.value, signal.operands.value),
    )
    .flatMap((event) =>
      trace
        .between(event.position > signal.position ? event : signal, until, 'join')
        .map((wait) => trace.logic.and(event.when, wait.when)),
    );
  return [
    ...polls.map((poll) => trace.logic.and(poll.when, whenComplete(trace, poll, until))),
    ...blocking.map(({ when }) => when),
    ...awaited,
  ];
}

/** Whether an atom compares a fence's completed value, which is then all that the atom says. */
export function isCompletionTest(atom: Term): boolean {
  return partsOf(atom).some((part) => part.kind === 'result' && part.origin.api === 'GetCompletedValue');
}

/** Polling in a loop is a wait. A single poll counts where its value has been found high enough. */
function whenComplete(trace: Trace, poll: Step, until: Step): Condition {
  const { logic } = trace;
  const isInLoop = [poll.site, ...poll.through].some(({ region }) =>
    enclosingRegions(region).some(({ kind }) => kind === 'loop'),
  );
  if (
    poll.traits?.includes('polled') ||
    (isInLoop && !enclosingRegions(until.site.region).includes(poll.site.region))
  ) {
    return ALWAYS;
  }
  const atoms = trace.steps
    .flatMap(({ when }) => atomsOf(when))
    .filter((atom) => subtermsOf(atom).some((part) => isSameObject(part, poll.result)));
  const outcomes = atoms.map((atom) => {
    if (!isCompletionTest(atom) || atom.kind !== 'operator') return ALWAYS;
    const isBehind = atom.operator === '<' && isSameObject(atom.operands[0], poll.result);
    return isBehind ? logic.not(logic.atom(atom)) : logic.atom(atom);
  });
  return logic.or(...outcomes);
}
