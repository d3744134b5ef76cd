/** What must happen between two query operations. */
import type { Finding } from '../model/finding';
import { isObscure } from '../symbolic/obscurity';
import { isSameObject } from '../symbolic/terms';
import { noteAt, type Step, type Trace } from '../trace/trace';
import { queryTypeNamed } from './query-types';
import { mayBeSameObject, mayEnd, maySubmit, resolvesSlotOf } from './slots';
import { isCompletionTest, waitsFor } from './waits';

const MAY_END_QUERY = /end|stop|finish|query/i;

export function unsynchronizedResolves(trace: Trace): Finding[] {
  return trace.with('resolve-on-cpu').flatMap((resolve) => {
    for (const query of trace
      .between(undefined, resolve, 'end-query')
      .filter((end) => resolvesSlotOf(resolve, end))) {
      const unseen = trace.between(query, resolve, 'escape').map(({ when }) => when);
      const submits = trace.between(query, resolve, 'submit').filter((submit) => maySubmit(submit, query));
      const signalsAfter = (submit: Step): Step[] =>
        trace
          .between(submit, resolve, 'signal')
          .filter((signal) => mayBeSameObject(signal.operands.queue, submit.operands.queue));
      const waits = submits.flatMap((submit) =>
        signalsAfter(submit).flatMap((signal) =>
          waitsFor(trace, signal, resolve).map((wait) => trace.logic.and(submit.when, signal.when, wait)),
        ),
      );
      const condition = trace.without(
        trace.whenAll(query, resolve),
        [...waits, ...unseen],
        (atom) => isObscure(atom) && !isCompletionTest(atom),
      );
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
          .filter(
            ({ site, through, traits, label }) =>
              through.length > 0 ||
              (traits?.includes('unseen')
                ? MAY_END_QUERY.test(label ?? '')
                : trace.run.calleeMayMention(site, /EndQuery/)),
          );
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
