import type { Site } from '../model/code';
import type { Witness } from '../model/finding';
import type { Operation } from '../model/operation';
import type { Condition } from '../symbolic/condition';

export type FaultKind =
  /** `sites` are the exits. */
  | 'open-at-exit'
  | 'grows-in-loop'
  | 'never-ended'
  /** `sites` holds the End that finds nothing open, if an earlier one is to blame. */
  | 'nothing-open'
  | 'never-begun'
  | 'ended-twice'
  | 'other-context'
  | 'other-build'
  | 'crosses-scope'
  | 'after-close'
  | 'open-at-close'
  | 'skipped-by-throw'
  | 'fleeting-scope'
  | 'unequal-guards';

/** A mistake, not yet put into words: those hold line numbers, which change as the file is edited. */
export interface Fault {
  readonly kind: FaultKind;
  readonly operation: Operation;
  readonly counterpart?: Operation;
  readonly sites?: readonly Site[];
  readonly witness: Witness;
}

export interface Pair {
  readonly begin: Operation;
  readonly end: Operation;
}

/** A Begin that its function leaves to others to end, or an End of an event begun by others. */
export interface Half {
  /** As callers replay it. */
  readonly operation: Operation;
  /** The function's own condition for getting there, without those of the wrappers that it calls. */
  readonly guard: Condition;
  /** Where `guard` is meaningful: on the paths that return, and that exist on more than paper. */
  readonly reachable: Condition;
  /** How many like it come before it. */
  readonly position: number;
  /** It is done in a loop. */
  readonly isRepeated: boolean;
  /** It is an End that a loop does as often as data says, which may be never. */
  readonly isCounted: boolean;
  /** What to report if it turns out to have no partner. */
  readonly ifAlone: Fault | undefined;
}

export interface Verdict {
  readonly faults: readonly Fault[];
  readonly halves: readonly Half[];
  /** Point markers, `Close`, `Reset` and unknown effects: what callers replay with no need of a partner. */
  readonly passedOn: readonly Operation[];
  readonly pairs: readonly Pair[];
  /** Every marker call and wrapper call. */
  readonly markers: readonly Operation[];
  /** Stacks on which an End finds nothing open. It is doubtful if data may match it with one of the function's Begins. */
  readonly surplusStacks: ReadonlyMap<string, 'evident' | 'doubtful'>;
  /** Stacks on which it has an End that no path seems to reach. */
  readonly unreachedEnds: ReadonlySet<string>;
  /** Stacks on which it ends an earlier event and begins the next. */
  readonly rollingStacks: ReadonlySet<string>;
  /** It may begin or end events in a way that could not be summarised, so it may be anyone's partner. */
  readonly isUncertain: boolean;
  /** An unresolved call whose effect would have decided whether the function balances. */
  readonly hiddenBy: Operation | undefined;
  /** Something was assumed that the values of helpers and constants may settle. */
  readonly isTentative: boolean;
  readonly assignedNames: ReadonlySet<string>;
  /** Its result tells callers whether it began the event. */
  readonly returnsOutcome: boolean;
  readonly calledNames: readonly string[];
}
