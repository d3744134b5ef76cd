import type { Exit, Run } from '../model/family';
import type { Operation, Trait } from '../model/operation';
import type { ProjectView } from '../model/project-view';
import { witnessOf } from '../model/witness';
import { groupBy } from '../support/collections';
import type { ClosedLists } from './closed-lists';
import { contextOf, mixesBuilds, relateContexts, stackOf } from './contexts';
import { FaultFinder } from './faults';
import { halvesOf, type Handover } from './halves';
import { type Imbalance, ImbalanceFinder, type Imbalances } from './imbalances';
import type { Observations } from './observations';
import { passedOnBy, unresolvedEndOf } from './passed-on';
import { idOf, type PairingState } from './state';
import { isInLoop } from './structure';
import type { FaultKind, Pair, Verdict } from './verdict';

/** Calls with these have their partner already, whatever the function around them is called. */
const TRAITS_OF_PARTNERED: readonly Trait[] = ['if-due', 'queued', 'ended-by-destructor'];

/** Decides which imbalances of a function are mistakes, and which are its job. */
export function judge(
  run: Run,
  project: ProjectView,
  seen: Observations,
  lists: ClosedLists,
  exits: readonly Exit<PairingState>[],
): Verdict {
  return new Judge(run, project, seen, lists, exits).verdict();
}

class Judge {
  private readonly found: Imbalances;
  private readonly pairs: readonly Pair[];
  private readonly returns: readonly Exit<PairingState>[];

  constructor(
    private readonly run: Run,
    private readonly project: ProjectView,
    private readonly seen: Observations,
    private readonly lists: ClosedLists,
    private readonly exits: readonly Exit<PairingState>[],
  ) {
    this.found = new ImbalanceFinder(run, project, seen).find(exits);
    this.pairs = seen.pairs;
    this.returns = exits.filter(({ kind, state }) => kind !== 'endless' && !state.isConjectured);
  }

  verdict(): Verdict {
    const { run, seen, found } = this;
    const settled = found.imbalances.filter(
      ({ leftOver, skipsEnds }) => skipsEnds || !found.rollingStacks.has(stackOf(leftOver)),
    );
    const evident = settled.filter((imbalance) => !imbalance.isDoubtful && this.counts(imbalance));
    const byRole = groupBy(evident, (imbalance) => this.isHandover(imbalance));
    const handovers = [
      ...(byRole.get(true) ?? []).map((imbalance) => this.handoverOf(imbalance)),
      ...this.duties(),
    ];
    const halves = halvesOf(run, handovers, this.exits);

    const isBlind = this.returns.some(({ state }) => state.isBlind);
    const isUnbalanced =
      seen.hasAbsorbedEnd || this.returns.some(({ state }) => state.isBlind && state.open.length > 0);
    const isAllConjecture = this.returns.length === 0 && this.exits.some(({ state }) => state.isConjectured);
    const isUncertain =
      isUnbalanced ||
      isAllConjecture ||
      found.rollingStacks.size > 0 ||
      settled.some(({ isDoubtful }) => isDoubtful);
    const unresolvedEnd = unresolvedEndOf(run, seen);
    return {
      faults: new FaultFinder(run, this.project, seen).find(found.misfits, byRole.get(false) ?? []),
      halves: isBlind ? halves.map((half) => ({ ...half, ifAlone: undefined })) : halves,
      passedOn: passedOnBy(run, seen, this.lists, this.returns, {
        rollingStacks: found.rollingStacks,
        unresolvedEnd,
      }),
      pairs: this.pairs,
      markers: seen.markers(run.algebra.logic),
      surplusStacks: this.surplusStacks(evident),
      unreachedEnds: this.unreachedEnds(),
      isUncertain,
      rollingStacks: found.rollingStacks,
      hiddenBy: isUnbalanced ? seen.unresolvedCalls()[0] : unresolvedEnd,
      isTentative:
        seen.isTentative ||
        isUncertain ||
        this.found.misfits.length > 0 ||
        this.hasLooseContexts() ||
        this.hasCallsForOtherRules(),
      assignedNames: halves.length > 0 ? run.assignedNames() : new Set(),
      returnsOutcome: new Set(this.returns.map(({ returned }) => returned?.key)).size > 1,
      calledNames: run.calledNames,
    };
  }

  private surplusStacks(evident: readonly Imbalance[]): Verdict['surplusStacks'] {
    const stacks = new Map<string, 'evident' | 'doubtful'>();
    for (const imbalance of this.found.imbalances.filter(({ leftOver }) => leftOver.action === 'end')) {
      const { leftOver } = imbalance;
      const isEvident = evident.includes(imbalance) || this.seen.pairsOf(leftOver).length === 0;
      const stack = stackOf(leftOver);
      if (isEvident || !stacks.has(stack)) stacks.set(stack, isEvident ? 'evident' : 'doubtful');
    }
    return stacks;
  }

  private unreachedEnds(): Set<string> {
    const reached = new Set(this.seen.withAction('end').map(({ site }) => site));
    const unreached = this.run.callsWith('end').filter(({ site }) => !reached.has(site));
    return new Set(unreached.map(stackOf));
  }

  /** Other rules need the helpers and constants behind a raw call's size and a retail call's context. */
  private hasCallsForOtherRules(): boolean {
    return this.seen
      .withAction('begin', 'marker')
      .some(({ operands, api }) => operands.size !== undefined || api?.build === 'retail');
  }

  /** Getters that were not looked into may yet turn out to give different lists. */
  private hasLooseContexts(): boolean {
    const areOtherGetters = ({ begin, end }: Pair): boolean => {
      const [one, other] = [contextOf(begin), contextOf(end)];
      return (
        one?.key !== other?.key && !begin.scopeObject && (one?.kind === 'call' || other?.kind === 'call')
      );
    };
    return this.pairs.some(areOtherGetters);
  }

  /** In a loop that is never left, only a growing stack and an End too many are evidence. */
  private counts({ exit, leftOver }: Imbalance): boolean {
    if (exit.kind !== 'endless') return true;
    const isSeenAtReturn = this.found.imbalances.some(
      (other) => other.exit.kind !== 'endless' && stackOf(other.leftOver) === stackOf(leftOver),
    );
    if (isSeenAtReturn || exit.state.isBlind) return false;
    if (leftOver.action === 'end') return this.returns.length === 0 || isInLoop(leftOver.site);
    return exit.state.open.filter(({ begin }) => idOf(begin) === idOf(leftOver)).length > 1;
  }

  /** No path of this function matches the call, or only those that give up early and say so. */
  private isHandover({ leftOver, blamed, exit }: Imbalance): boolean {
    if (exit.kind === 'endless' || idOf(leftOver) !== idOf(blamed)) return false;
    if (this.seen.pairsOf(leftOver).length === 0) return true;
    const finals = this.returns.filter(({ kind }) => kind === 'end');
    const leavesItOpen = ({ state }: Exit<PairingState>): boolean =>
      state.open.some(({ begin }) => idOf(begin) === idOf(leftOver));
    return finals.length > 0 && finals.every(leavesItOpen);
  }

  private handoverOf({ leftOver: operation, exit, condition }: Imbalance): Handover {
    const isOwed = !operation.traits?.some((trait) => TRAITS_OF_PARTNERED.includes(trait));
    const isBegin = operation.action === 'begin';
    let kind: FaultKind = isBegin ? 'never-ended' : 'never-begun';
    if (isBegin && this.seen.pairsOf(operation).length > 0) kind = 'open-at-exit';
    const scoped = exit.state.surplus
      .find(({ end }) => end === operation)
      ?.openThen.findLast((begin) => this.isScopeOf(begin, operation));
    if (scoped) kind = 'ended-twice';
    const fault = {
      kind,
      operation,
      counterpart: scoped,
      sites: isBegin ? [exit.site] : [],
      witness: witnessOf(this.run, condition),
    };
    return { operation, exit, ifAlone: isOwed ? fault : undefined };
  }

  private isScopeOf(begin: Operation, end: Operation): boolean {
    return (
      begin.scopeObject !== undefined &&
      !mixesBuilds(begin, end) &&
      relateContexts(begin, end, this.project) !== 'distinct'
    );
  }

  /** What a constructor's members and bases have begun, they will end. */
  private duties(): Handover[] {
    if (this.run.function.kind !== 'constructor') return [];
    return this.returns.flatMap((exit) =>
      exit.state.open
        .filter(({ owner }) => owner !== undefined)
        .map(({ begin }) => ({ operation: begin, exit, ifAlone: undefined })),
    );
  }
}
