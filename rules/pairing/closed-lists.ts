import type { Site } from '../model/code';
import type { Run } from '../model/family';
import type { Operation } from '../model/operation';
import type { ProjectView } from '../model/project-view';
import type { Condition } from '../symbolic/condition';
import { isLiteral, rootOf, subtermsOf, type Term } from '../symbolic/terms';
import { contextOf, type ContextRelation, isOnThread, relateContexts } from './contexts';
import type { Observations } from './observations';
import type { PairingState } from './state';

/** Follows which command lists are closed, and notices markers on them. */
export class ClosedLists {
  /** Calls that were not followed, each with the length of the log when it last ran. */
  private readonly escapes = new Map<Site, { call: Operation; lastSeenAt: number }>();

  constructor(
    private readonly run: Run,
    private readonly project: ProjectView,
    private readonly seen: Observations,
  ) {}

  close(state: PairingState, close: Operation, path: Condition): PairingState {
    if (!this.run.algebra.logic.implies(path, close.when)) return state;
    const open = state.open.findLast(
      ({ begin, isExcused }) => !isExcused && this.relate(begin, close) === 'same',
    );
    if (open && this.project.isEnabled('event-open-at-close')) {
      this.seen.report({ kind: 'open-at-close', operation: close, counterpart: open.begin, path });
    }
    return {
      ...state,
      closed: [...state.closed.filter((other) => this.relate(other, close) !== 'same'), close],
    };
  }

  create(state: PairingState, creation: Operation, path: Condition): PairingState {
    const { api, result } = creation;
    const isBornClosed = api?.name === 'CreateCommandList1' && result !== undefined;
    return isBornClosed ? this.close(state, { ...creation, operands: { context: result } }, path) : state;
  }

  reset(state: PairingState, reset: Operation): PairingState {
    return { ...state, closed: state.closed.filter((close) => this.relate(close, reset) === 'distinct') };
  }

  noteEscape(call: Operation): void {
    this.escapes.set(call.site, { call, lastSeenAt: this.seen.steps.length });
  }

  checkMarker(state: PairingState, marker: Operation, path: Condition): void {
    if (isOnThread(marker) || state.isConjectured) return;
    for (const close of state.closed) {
      const relation = this.relate(close, marker);
      this.seen.isTentative ||= relation !== 'distinct';
      if (relation === 'same' && this.isSurelyOneList(close, marker) && this.staysClosed(close)) {
        this.seen.report({ kind: 'after-close', operation: marker, counterpart: close, path });
      }
    }
  }

  /** No call since the `Close` that could reach the list may have reopened or replaced it. */
  staysClosed(close: Operation): boolean {
    const list = contextOf(close);
    if (!list) return false;
    const name = 'name' in list ? list.name.replace(/\W/g, '') : '';
    const reopens = new RegExp(
      `\\b(\\w+_)?(Reset|CreateCommandList)\\s*\\(\\s*[^)\\s]|\\b${name || '$^'}\\s*=[^=]`,
    );
    return !this.callsSince(close).some(
      (call) => canReach(call, list) && this.run.calleeMayMention(call.site, reopens),
    );
  }

  private callsSince(close: Operation): Operation[] {
    const { steps } = this.seen;
    const closedAt = steps.findIndex(({ operation }) => operation === close);
    return [...this.escapes.values()]
      .filter(({ lastSeenAt }) => lastSeenAt > closedAt)
      .map(({ call }) => call);
  }

  /**
   * Equal calls are taken to give equal results, but a pool gives another list each time round a loop. And a loop
   * that waits for anything may have its list reset by another thread meanwhile.
   */
  private isSurelyOneList(close: Operation, marker: Operation): boolean {
    const list = contextOf(marker);
    const comesFromCall = list !== undefined && subtermsOf(list).some(({ kind }) => kind === 'call');
    const isInSameRound = close.site.start <= (marker.scopeObject?.end ?? marker.site).start;
    if (isInSameRound) return !comesFromCall || close.through.length === 0;
    return !comesFromCall && this.callsSince(close).length === 0;
  }

  private relate(first: Operation, second: Operation): ContextRelation {
    return relateContexts(first, second, this.project);
  }
}

/** A local whose value was not followed may point anywhere. */
function canReach({ rest }: Operation, list: Term): boolean {
  const parts = new Set(subtermsOf(list).map((part) => part.key));
  const reaches = (value: Term): boolean =>
    subtermsOf(value).some((part) => part.kind === 'local' || (!isLiteral(part) && parts.has(part.key)));
  return rootOf(list).kind === 'global' || rest.some(({ value }) => reaches(value));
}
