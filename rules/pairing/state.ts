import { siteKey } from '../model/code';
import type { Operation } from '../model/operation';
import type { Condition } from '../symbolic/condition';

export interface OpenEvent {
  readonly begin: Operation;
  /** When the Begin really was emitted. Wrappers are taken to fire together, so their guards never split a path. */
  readonly emitted: Condition;
  /** It may have been ended already, or never begun: it is not reported, and absorbs one End. */
  readonly isExcused: boolean;
  /** The scope object that ends it. */
  readonly owner: string | undefined;
  /** The events of scope objects that were begun before this one, and ended while this one was open. */
  readonly crossed: readonly Operation[];
}

export interface SurplusEnd {
  readonly end: Operation;
  /** What was open on other contexts or in the other family at that moment. */
  readonly openThen: readonly Operation[];
}

export interface PairingState {
  readonly open: readonly OpenEvent[];
  readonly surplus: readonly SurplusEnd[];
  /** The `Close` of each list that has not been reset since. */
  readonly closed: readonly Operation[];
  /** Ends by which a method closed the event of its own scope object. */
  readonly endedEarly: readonly Operation[];
  /** Something with an unknown effect has run, so the depth is not known. */
  readonly isBlind: boolean;
  readonly isConjectured: boolean;
}

export const EMPTY_STATE: PairingState = {
  open: [],
  surplus: [],
  closed: [],
  endedEarly: [],
  isBlind: false,
  isConjectured: false,
};

const ids = new WeakMap<Operation, string>();

/** The same for every execution of one marker call, whichever path or loop round it is on. */
export function idOf(operation: Operation): string {
  const id = ids.get(operation) ?? [operation.site, ...operation.through].map(siteKey).join('/');
  ids.set(operation, id);
  return id;
}

function keyOfCall(operation: Operation): string {
  return `${idOf(operation)} ${operation.operands.context?.key ?? ''}`;
}

export function keyOfState(state: PairingState): string {
  return [
    ...state.open.map(
      ({ begin, emitted, isExcused }) => `${isExcused ? '?' : '+'}${keyOfCall(begin)} ${emitted.hash}`,
    ),
    ...state.surplus.map(({ end }) => `-${idOf(end)}`),
    ...state.closed.map((close) => `x${close.operands.context?.key ?? ''}`),
    ...state.endedEarly.map((end) => `e${idOf(end)}`),
    state.isBlind,
    state.isConjectured,
  ].join('\n');
}
