export type Ending =
  | 'returned'
  | 'threw'
  /** A failed assertion, or a call that never returns. */
  | 'aborted'
  /** A path that exists only on paper, such as a `switch` on an enumeration in which no `case` matches. */
  | 'impossible'
  | 'endless'
  | 'deadlocked'
  /** At the place that the caller asked for. */
  | 'stopped'
  | 'inexact'
  | 'out-of-steps';

/** Ends a run from any depth. */
export class Halt extends Error {
  constructor(readonly ending: Ending) {
    super(ending);
  }
}
