import type { ProjectView, Run } from '../model/family';
import type { Operation } from '../model/operation';
import type { Condition } from '../symbolic/condition';
import { identityOf, rootOf, subtermsOf, type Term } from '../symbolic/terms';
import { contextOf, isOnThread, relateContexts } from './contexts';
import type { Observations } from './observations';
import type { PairingState } from './state';

/** Follows which command lists are closed, and notices markers on them. */
export class ClosedLists {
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

  reset(state: PairingState, reset: Operation): PairingState {
    return this.keeping(state, (close) => this.relate(close, reset) === 'distinct');
  }

  /** A call that was not followed may reopen a list that it can reach. */
  escape(state: PairingState, call: Operation): PairingState {
    return this.keeping(state, (close) => {
      const list = contextOf(close);
      if (!list || !canReach(call, list)) return true;
      const name = 'name' in list ? list.name.replace(/\W/g, '') : '';
      const reopens = new RegExp(
        `\\b(\\w+_)?(Reset|CreateCommandList)\\s*\\(\\s*[^)\\s]|\\b${name || '$^'}\\s*=[^=]`,
      );
      return !this.run.calleeMayMention(call.site, reopens);
    });
  }

  checkMarker(state: PairingState, marker: Operation, path: Condition): void {
    if (isOnThread(marker) || state.isConjectured) return;
    for (const close of state.closed) {
      const relation = this.relate(close, marker);
      this.seen.isTentative ||= relation !== 'distinct';
      if (relation === 'same' && isSurelyOneList(close, marker)) {
        this.seen.report({ kind: 'after-close', operation: marker, counterpart: close, path });
      }
    }
  }

  private relate(first: Operation, second: Operation): ReturnType<typeof relateContexts> {
    return relateContexts(first, second, this.project);
  }

  private keeping(state: PairingState, staysClosed: (close: Operation) => boolean): PairingState {
    return state.closed.length === 0 ? state : { ...state, closed: state.closed.filter(staysClosed) };
  }
}

function canReach({ rest }: Operation, list: Term): boolean {
  const parts = new Set(subtermsOf(list).map((part) => part.key));
  return rootOf(list).kind === 'global' || rest.some(({ value }) => parts.has(identityOf(value).key));
}

/** Equal calls are taken to give equal results, but a pool gives another list each time round a loop. */
function isSurelyOneList(close: Operation, marker: Operation): boolean {
  const list = contextOf(marker);
  const comesFromCall = list !== undefined && subtermsOf(list).some(({ kind }) => kind === 'call');
  const position = marker.scopeObject?.end ?? marker.site;
  return !comesFromCall || (close.through.length === 0 && close.site.start < position.start);
}
