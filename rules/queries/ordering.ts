/** What must happen between two query operations. */
import type { Finding } from '../model/finding';
import type { Condition } from '../symbolic/condition';
import { isObscure } from '../symbolic/obscurity';
import { isSameObject, ZERO } from '../symbolic/terms';
import { noteAt, type Step, type Trace } from '../trace/trace';
import { queryTypeNamed } from './query-types';
import { linearOf, mayBeSameObject, mayEnd, resolvesSlotOf } from './slots';

export function unsynchronizedResolves(trace: Trace): Finding[] {
  return trace.with('resolve-on-cpu').flatMap((resolve) => {
    for (const query of trace
      .between(undefined, resolve, 'end-query')
      .filter((end) => resolvesSlotOf(resolve, end))) {
      const unseen = trace.between(query, resolve, 'escape').map(({ when }) => when);
      const submits = trace.between(query, resolve, 'submit');
      const signalsAfter = (submit: Step): Step[] =>
        trace
          .between(submit, resolve, 'signal')
          .filter((signal) => mayBeSameObject(signal.operands.queue, submit.operands.queue));
      const waits = submits.flatMap((submit) =>
        signalsAfter(submit).flatMap((signal) =>
          waitsFor(trace, signal, resolve).map((wait) => trace.logic.and(submit.when, signal.when, wait)),
        ),
      );
      const condition = trace.without(trace.whenAll(query, resolve), [...waits, ...unseen], isObscure);
      if (!trace.logic.isPossible(condition)) continue;

      let missing = 'the CPU has not waited for the fence';
      if (submits.length === 0) missing = 'the command list has not been submitted';
      else if (submits.flatMap(signalsAfter).length === 0) {
        missing = 'no fence has been signalled after the submission';
      }
      const message = `queries are resolved on the CPU before the GPU has written them: ${missing}`;
      const notes = [noteAt(query, 'the query is recorded here')];
      return [
        trace.finding('query-resolve-unsynchronized', resolve, message, {
          condition,
          notes,
          counterpart: query,
        }),
      ];
    }
    return [];
  });
}

/** The conditions under which the CPU learns, before `until`, that the signal has been reached. */
function waitsFor(trace: Trace, signal: Step, until: Step): Condition[] {
  const isOnFence = ({ operands }: Step): boolean => mayBeSameObject(operands.fence, signal.operands.fence);
  const isEarlierValue = ({ operands: { value } }: Step): boolean => {
    const [awaited, signalled] = [value, signal.operands.value].map((given) => given && linearOf(given));
    return awaited !== undefined && awaited.base === signalled?.base && awaited.offset < signalled.offset;
  };
  const polls = trace.between(signal, until, 'poll-fence').filter(isOnFence);
  // The event may be attached to the fence before the signal is queued.
  const events = trace
    .between(undefined, until, 'await-fence')
    .filter((step) => isOnFence(step) && !isEarlierValue(step));
  const blocking = events.filter(
    ({ operands, position }) => operands.event?.key === ZERO.key && position > signal.position,
  );
  const waited = events.flatMap((event) =>
    trace
      .between(event.position > signal.position ? event : signal, until, 'join')
      .filter(
        (wait) =>
          event.position > signal.position ||
          isSameObject(event.operands.value, signal.operands.value) ||
          wait.operands.thread === undefined,
      )
      .map((wait) => trace.logic.and(event.when, wait.when)),
  );
  return [...[...polls, ...blocking].map(({ when }) => when), ...waited];
}

export function unclosedQueries(trace: Trace): Finding[] {
  const needsEnd = ({ operands: { type } }: Step): boolean =>
    type?.kind !== 'constant' || !queryTypeNamed(type.name)?.isEndOnly;
  return trace
    .with('begin-query')
    .filter(needsEnd)
    .flatMap((begin) => {
      const closes = trace
        .between(begin, undefined, 'close-list')
        .filter((close) => isSameObject(close.operands.context, begin.operands.context));
      for (const close of closes) {
        const ends = trace.between(begin, close, 'end-query').filter((end) => mayEnd(end, begin));
        const hidden = trace
          .between(begin, close, 'escape')
          .filter(({ site, through }) => through.length > 0 || trace.run.calleeMayMention(site, /EndQuery/));
        const condition = trace.without(
          trace.whenAll(begin, close),
          [...ends, ...hidden].map(({ when }) => when),
        );
        if (!trace.logic.isPossible(condition)) continue;
        const message =
          'this query can still be open when its command list is closed, which makes Close fail';
        return [
          trace.finding('unclosed-query', begin, message, {
            condition,
            notes: [noteAt(close, 'the list is closed here')],
            counterpart: close,
          }),
        ];
      }
      return [];
    });
}
