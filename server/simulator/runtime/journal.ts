import type { Site } from '../../../rules/model/code';

/** Who made a call. The runtime only passes it on, and compares threads. */
export interface Origin {
  /** The calls that led to it, outermost first. */
  readonly sites: readonly Site[];
  readonly thread: number;
  /** The object whose constructor or destructor made the call. */
  readonly scopeObject?: object;
}

export type FaultKind =
  | 'recorded-on-closed-list'
  | 'event-open-at-close'
  | 'bad-format'
  | 'text-truncated'
  | 'bad-payload-size'
  | 'invalid-mode'
  | 'mode-race'
  | 'stale-mode'
  | 'marker-not-forwarded'
  | 'tracking-unsupported'
  | 'untracked-write'
  | 'partly-tracked-write'
  | 'wrong-resolve'
  | 'early-resolve'
  | 'wrong-query-type'
  | 'query-out-of-range'
  | 'query-open-at-close'
  | 'call-in-callback'
  | 'dead-callback-context'
  | 'bad-cookie';

export interface Fault {
  readonly kind: FaultKind;
  readonly description: string;
  /** The calls that are to blame. */
  readonly origins: readonly Origin[];
}

/** What went wrong so far, and who is calling now. */
export class Journal {
  origin: Origin = { sites: [], thread: 0 };
  readonly faults: Fault[] = [];

  report(kind: FaultKind, description: string, origins: readonly Origin[] = [this.origin]): void {
    this.faults.push({ kind, description, origins });
  }
}
