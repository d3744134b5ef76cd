import type { Operation } from '../model/operation';
import { type Condition, NEVER } from '../symbolic/condition';
import { isObscure } from '../symbolic/obscurity';
import { identityOf, isSameObject, type Term } from '../symbolic/terms';
import { type Step, type Trace } from '../trace/trace';

export interface HeldLock {
  readonly mutex: Term;
  readonly acquisition: Step;
}

function threadsOf({ thread = [] }: Operation): readonly string[] {
  return thread.map(({ key }) => key);
}

export function areOnOneThread(first: Operation, second: Operation): boolean {
  return threadsOf(first).join() === threadsOf(second).join();
}

/** A lock object stands for the mutex that it was given. */
function mutexesOf({ operands: { mutex }, rest }: Step): Term[] {
  const held = mutex?.kind === 'result' ? mutex.origin.operands.mutex : mutex;
  const others = rest
    .map(({ value }) => value)
    .filter((value) => !('name' in value) || !value.name.endsWith('_lock'));
  return [...(held ? [held] : []), ...others].map(identityOf);
}

/** Orders the steps of a trace. A thread's own steps follow its start in the trace, but happen any time up to its join. */
export class Threads {
  constructor(private readonly trace: Trace) {}

  /** When both steps happen, with no start or join that orders them. */
  whenConcurrent(one: Step, other: Step): Condition {
    const { trace } = this;
    const [first, second] = one.position < other.position ? [one, other] : [other, one];
    const shared = threadsOf(first).findIndex((key, depth) => key !== threadsOf(second)[depth]);
    if (shared < 0) return NEVER;

    // Waiting for a thread says nothing of those that it has started and left running.
    const joinedAt = (thread: Term, depth: number): Condition => {
      const parent = threadsOf(first).slice(0, depth).join();
      const mayWait = (join: Step): boolean =>
        threadsOf(join).join() === parent || areOnOneThread(join, second);
      const joins = trace
        .between(first, second, 'join')
        .filter((join) => mayWait(join) && mayJoin(join, thread));
      return trace.logic.or(...joins.map(({ when }) => when));
    };
    const joined = trace.logic.and(...(first.thread ?? []).map(joinedAt).slice(shared));
    return trace.without(trace.whenAll(first, second), [joined], isObscure);
  }

  locksHeldAt(step: Step): HeldLock[] {
    const { trace } = this;
    const isOwn = (other: Step): boolean =>
      areOnOneThread(other, step) && trace.logic.isPossible(other.when, step.when);
    return trace
      .between(undefined, step, 'lock', 'lock-shared')
      .filter(isOwn)
      .flatMap((acquisition) => {
        const isDeferred = acquisition.rest.some(
          ({ value }) => 'name' in value && value.name === 'defer_lock',
        );
        const releases = trace.between(acquisition, step, 'unlock').filter(isOwn).flatMap(mutexesOf);
        const held = isDeferred
          ? []
          : mutexesOf(acquisition).filter(
              (mutex) => !releases.some((released) => isSameObject(released, mutex)),
            );
        return held.map((mutex) => ({ mutex, acquisition }));
      });
  }

  /** The locks of `step` that keep `other` out: the same mutex, held exclusively by at least one of them. */
  locksExcluding(step: Step, other: Step): HeldLock[] {
    const theirs = this.locksHeldAt(other);
    return this.locksHeldAt(step).filter((mine) =>
      theirs.some(
        ({ mutex, acquisition }) =>
          maybeOneMutex(mine.mutex, mutex) &&
          [acquisition, mine.acquisition].some(({ action }) => action === 'lock'),
      ),
    );
  }
}

/** A wait on anything but another known thread may be the one for this. */
function mayJoin({ operands: { thread: joined } }: Step, thread: Term): boolean {
  const handle = joined && identityOf(joined);
  return handle?.kind !== 'result' || thread.key.startsWith(handle.key);
}

/** The same member of two objects that were not traced may be one mutex. */
function maybeOneMutex(first: Term, second: Term): boolean {
  if (isSameObject(first, second)) return true;
  if (first.kind === 'field' && second.kind === 'field') return first.name === second.name;
  return first.kind === 'call' || second.kind === 'call';
}
