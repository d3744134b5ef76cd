import { BudgetExceeded, BUDGETS } from '../model/budgets';
import type { Exit, Machine, Run } from '../model/family';
import type { Operation } from '../model/operation';
import type { ProjectView } from '../model/project-view';
import { bestBy } from '../support/collections';
import { ALWAYS, type Condition } from '../symbolic/condition';
import type { Logic } from '../symbolic/logic';
import { whenChosenApart } from './chosen-contexts';
import { ClosedLists } from './closed-lists';
import { mayPair, relateContexts, stackOf } from './contexts';
import { judge } from './judge';
import type { Matching } from './matching';
import { Observations } from './observations';
import { EMPTY_STATE, idOf, keyOfState, type OpenEvent, type PairingState } from './state';
import type { Verdict } from './verdict';

/** Its square stays within the budget of states for one block. */
const MOST_STATES_OF_REPEATED_LOOP = 12;

function without(state: PairingState, event: OpenEvent): PairingState {
  return { ...state, open: state.open.filter((other) => other !== event) };
}

function changing(
  state: PairingState,
  change: (event: OpenEvent, index: number) => Partial<OpenEvent>,
): PairingState {
  return { ...state, open: state.open.map((event, index) => ({ ...event, ...change(event, index) })) };
}

/** Keeps the open events of one path through one function. */
export class PairingMachine implements Machine<PairingState, Verdict> {
  readonly initial = EMPTY_STATE;
  readonly keyOf = keyOfState;
  private readonly seen = new Observations();
  private readonly lists: ClosedLists;
  private readonly logic: Logic;
  /** Scope objects that have begun an event on some path. */
  private readonly beginners = new Set<string>();

  constructor(
    private readonly run: Run,
    private readonly project: ProjectView,
    private readonly matching: Matching,
  ) {
    this.lists = new ClosedLists(run, project, this.seen);
    this.logic = run.algebra.logic;
  }

  step(state: PairingState, operation: Operation, path: Condition): PairingState {
    if (operation.action === 'escape') this.lists.noteEscape(operation);
    else this.seen.steps.push({ operation, path });
    switch (operation.action) {
      case 'begin':
        return this.begin(state, operation, path);
      case 'end':
        return this.end(state, operation, path);
      case 'marker':
        this.checkList(state, operation, path);
        return state;
      case 'release':
        return this.release(state, operation, path);
      case 'close-list':
        return this.lists.close(state, operation, path);
      case 'create':
        return this.lists.create(state, operation, path);
      case 'reset-list':
        return this.lists.reset(state, operation);
      case 'unknown':
        return {
          ...changing(state, ({ owner }) => ({ isExcused: owner === undefined })),
          closed: [],
          isBlind: true,
        };
      case 'conjecture':
        return { ...EMPTY_STATE, isBlind: true, isConjectured: true };
      case 'throw':
        this.reportThrow(state, operation, path);
        return state;
      default:
        return state;
    }
  }

  watchesCalls({ closed }: PairingState): boolean {
    return closed.length > 0;
  }

  /** A loop with several Ends that find nothing open interprets commands. Any other may be piling up one mistake. */
  canRepeat(states: readonly PairingState[]): boolean {
    const ends = new Set(states.flatMap(({ surplus }) => surplus.map(({ end }) => idOf(end))));
    return states.length <= MOST_STATES_OF_REPEATED_LOOP && ends.size <= 1;
  }

  finish(exits: readonly Exit<PairingState>[]): Verdict {
    const verdict = judge(this.run, this.project, this.seen, this.lists, exits);
    if (verdict.halves.length > 0) this.matching.checkRoomFor(this.run.function);
    return verdict;
  }

  private isReal(event: OpenEvent, path: Condition): boolean {
    return !event.isExcused && this.logic.isPossible(path, event.emitted);
  }

  private checkList(state: PairingState, marker: Operation, path: Condition): void {
    if (state.closed.length > 0 && this.logic.isPossible(path, marker.when)) {
      this.lists.checkMarker(state, marker, this.logic.and(path, marker.when));
    }
  }

  private begin(state: PairingState, begin: Operation, path: Condition): PairingState {
    if (state.open.length >= BUDGETS.openEvents) throw new BudgetExceeded('openEvents');
    this.checkList(state, begin, path);
    const { scopeObject, operands, traits } = begin;
    const { context } = operands;
    // A Begin on a null list would crash, so where the list is null there was none.
    const hasContext = context && begin.through.length === 0 ? this.run.algebra.truthOf(context) : ALWAYS;
    const emitted = this.logic.and(begin.when, this.logic.isPossible(hasContext) ? hasContext : ALWAYS);
    if (scopeObject) this.beginners.add(scopeObject.key);
    if (scopeObject?.fleeting && scopeObject.phase === 'construct' && this.logic.isPossible(path, emitted)) {
      this.seen.report({ kind: 'fleeting-scope', operation: begin, path: this.logic.and(path, emitted) });
    }
    const isExcused = traits?.includes('if-due') ?? false;
    const event = { begin, emitted, isExcused, owner: scopeObject?.key, crossed: [] };
    return { ...state, open: [...state.open, event] };
  }

  private end(state: PairingState, end: Operation, path: Condition): PairingState {
    const { scopeObject } = end;
    const fires = this.logic.isPossible(path, end.when);
    if (scopeObject) {
      const own = state.open.findLast(
        ({ owner, begin }) => owner === scopeObject.key && stackOf(begin) === stackOf(end),
      );
      if (own) return fires ? this.endOwned(state, own, end, path) : state;
      const endsOnlyItsOwn = end.traits?.includes('ends-with-object') && end.when !== ALWAYS;
      if (this.beginners.has(scopeObject.key) || endsOnlyItsOwn) return this.endAgain(state, end, path);
    }
    const manual = state.open.filter(
      ({ begin, owner }) => owner === undefined && mayPair(begin, end, this.project),
    );
    const top = manual.at(-1);
    if (!fires) return top && !this.isReal(top, path) ? this.pop(state, top, end) : state;

    this.checkList(state, end, path);
    if (end.traits?.includes('if-due') && !this.logic.implies(path, end.when)) {
      return this.endIfDue(state, top, end, path);
    }
    const real = manual.filter((event) => this.isReal(event, path));
    const closed =
      bestBy(real, ({ begin }) => Number(relateContexts(begin, end, this.project) === 'same')).at(-1) ?? top;
    if (!closed) return this.endNothing(state, end);

    if (real.length === manual.length && !state.isBlind) {
      this.checkCrossing(state, closed, end, path);
      if (manual.length === 1) this.checkChosenContexts(closed, end, path);
    }
    return this.pop(state, closed, end);
  }

  private checkChosenContexts({ begin, emitted }: OpenEvent, end: Operation, path: Condition): void {
    const apart = whenChosenApart({ begin, end }, [path, emitted, end.when], this.run, this.project);
    if (apart) this.seen.report({ kind: 'other-context', operation: end, counterpart: begin, path: apart });
  }

  /** Retail and ordinary events share one stack in a development build, so either family can cross the other. */
  private checkCrossing(state: PairingState, closed: OpenEvent, end: Operation, path: Condition): void {
    const inner = state.open
      .slice(state.open.indexOf(closed) + 1)
      .filter((event) => event.owner !== undefined && this.isReal(event, path));
    for (const scoped of [...inner.map(({ begin }) => begin), ...closed.crossed]) {
      if (stackOf(scoped) !== stackOf(end)) continue;
      const relation = relateContexts(scoped, end, this.project);
      this.seen.isTentative ||= relation === 'maybe';
      if (relation !== 'same') continue;
      const sites = [closed.begin.site];
      this.seen.report({ kind: 'crosses-scope', operation: end, counterpart: scoped, sites, path });
    }
  }

  private pop(state: PairingState, event: OpenEvent, end: Operation): PairingState {
    this.seen.pair(event.begin, end);
    return without(state, event);
  }

  /** The End is guarded by a flag whose value is not known: it closes what a partner recorded, or perhaps nothing. */
  private endIfDue(
    state: PairingState,
    top: OpenEvent | undefined,
    end: Operation,
    path: Condition,
  ): PairingState {
    if (!top) return { ...state, surplus: this.withSurplus(state, end) };
    if (!this.isReal(top, path) || top.begin.traits?.includes('recorded')) return this.pop(state, top, end);
    return changing(state, (event) => ({ isExcused: event.isExcused || event === top }));
  }

  private endNothing(state: PairingState, end: Operation): PairingState {
    this.seen.hasAbsorbedEnd ||= state.isBlind && !state.isConjectured;
    return state.isBlind ? state : { ...state, surplus: this.withSurplus(state, end) };
  }

  private withSurplus({ open, surplus }: PairingState, end: Operation): PairingState['surplus'] {
    const openThen = open.map(({ begin }) => begin).filter((begin) => stackOf(begin) === stackOf(end));
    return [...surplus, { end, openThen }];
  }

  private endOwned(state: PairingState, own: OpenEvent, end: Operation, path: Condition): PairingState {
    const isReal = this.isReal(own, path);
    if (isReal) this.checkList(state, end, path);
    const position = state.open.indexOf(own);
    const isAbove = ({ owner }: OpenEvent, index: number): boolean =>
      isReal && index > position && owner === undefined;
    const marked = changing(state, (event, index) =>
      isAbove(event, index) ? { crossed: [...event.crossed, own.begin] } : {},
    );
    const ended = this.pop(marked, marked.open[position] ?? own, end);
    return end.scopeObject?.phase === 'method' ? { ...ended, endedEarly: [...ended.endedEarly, end] } : ended;
  }

  /** A destructor's End after a method has ended the event is harmless only if the object remembers that. */
  private endAgain(state: PairingState, end: Operation, path: Condition): PairingState {
    const earlier = state.endedEarly.find(
      (other) => other.scopeObject?.key === end.scopeObject?.key && stackOf(other) === stackOf(end),
    );
    const endsRegardless =
      earlier &&
      !end.traits?.includes('if-due') &&
      this.logic.implies(this.logic.and(path, earlier.when), end.when);
    if (earlier && endsRegardless) {
      this.seen.report({ kind: 'ended-twice', operation: earlier, counterpart: end, path });
    }
    return state;
  }

  /** Whatever a dying object still holds ends with it. */
  private release(state: PairingState, release: Operation, path: Condition): PairingState {
    const key = release.scopeObject?.key;
    if (key === undefined) return state;
    let next = state;
    for (const { begin } of state.open.filter(({ owner }) => owner === key).reverse()) {
      const own = next.open.find((event) => event.begin === begin);
      if (own) {
        next = this.endOwned(next, own, { ...begin, action: 'end', scopeObject: release.scopeObject }, path);
      }
    }
    return { ...next, endedEarly: next.endedEarly.filter((end) => end.scopeObject?.key !== key) };
  }

  private reportThrow(state: PairingState, thrown: Operation, path: Condition): void {
    for (const event of state.open.filter((open) => open.owner === undefined && this.isReal(open, path))) {
      this.seen.report({ kind: 'skipped-by-throw', operation: event.begin, sites: [thrown.site], path });
    }
  }
}
