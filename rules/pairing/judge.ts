import type { Exit, Run } from '../model/family';
import type { ProjectView } from '../model/project-view';
import type { Operation } from '../model/operation';
import { witnessOf } from '../model/witness';
import { groupBy, uniqueBy } from '../support/collections';
import { ALWAYS, type Condition } from '../symbolic/condition';
import { contextOf, mixesBuilds, relateContexts, stackOf } from './contexts';
import { compareGuards, macroGuardOf } from './guards';
import { asEffect, halvesOf, type Handover } from './halves';
import { type Imbalance, ImbalanceFinder, type Imbalances } from './imbalances';
import type { Observations } from './observations';
import { idOf, type PairingState } from './state';
import { isInLoop, regionsApart } from './structure';
import type { Fault, FaultKind, Pair, Verdict } from './verdict';
import type { ClosedLists } from './closed-lists';

/** A function with more calls than this is no mere wrapper of its point marker. */
const MOST_CALLS_OF_WRAPPER = 12;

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
    const settled = found.imbalances.filter(({ leftOver }) => !found.rollingStacks.has(stackOf(leftOver)));
    const evident = settled.filter((imbalance) => !imbalance.isDoubtful && this.counts(imbalance));
    const byRole = groupBy(evident, (imbalance) => this.isHandover(imbalance));
    const mistakes = [...this.misfitFaults(), ...this.imbalanceFaults(byRole.get(false) ?? [])];
    const handovers = [
      ...(byRole.get(true) ?? []).map((imbalance) => this.handoverOf(imbalance)),
      ...this.duties(),
    ];
    const halves = halvesOf(run, handovers, this.exits);

    const isBlind = this.returns.some(({ state }) => state.isBlind);
    const isUnbalanced =
      seen.hasAbsorbedEnd || this.returns.some(({ state }) => state.isBlind && state.open.length > 0);
    const isUncertain =
      isUnbalanced || found.rollingStacks.size > 0 || settled.some(({ isDoubtful }) => isDoubtful);
    return {
      faults: [...mistakes, ...this.incidents(mistakes), ...this.macroGuardFaults()],
      halves: isBlind ? halves.map((half) => ({ ...half, ifAlone: undefined })) : halves,
      passedOn: this.passedOn(),
      pairs: this.pairs,
      markers: seen.markers(run.algebra.logic),
      surplusStacks: new Set(
        found.imbalances
          .filter(({ leftOver }) => leftOver.action === 'end')
          .map(({ leftOver }) => stackOf(leftOver)),
      ),
      isUncertain,
      rollingStacks: found.rollingStacks,
      hiddenBy: isUnbalanced
        ? seen.withAction('unknown').find(({ label, through }) => label && through.length === 0)
        : undefined,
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

  private pairsOf(call: Operation): Pair[] {
    return this.pairs.filter(({ begin, end }) => idOf(call.action === 'begin' ? begin : end) === idOf(call));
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
    if (this.pairsOf(leftOver).length === 0) return true;
    const finals = this.returns.filter(({ kind }) => kind === 'end');
    const leavesItOpen = ({ state }: Exit<PairingState>): boolean =>
      state.open.some(({ begin }) => idOf(begin) === idOf(leftOver));
    return finals.length > 0 && finals.every(leavesItOpen);
  }

  private handoverOf({ leftOver: operation, exit, condition }: Imbalance): Handover {
    const isOwed = !operation.traits?.includes('if-due');
    const isBegin = operation.action === 'begin';
    let kind: FaultKind = isBegin ? 'never-ended' : 'never-begun';
    if (isBegin && this.pairsOf(operation).length > 0) kind = 'open-at-exit';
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

  private misfitFaults(): Fault[] {
    return uniqueBy(this.found.misfits, ({ end }) => end.site.id).map(({ begin, end, condition }) => {
      const isOtherContext = relateContexts(begin, end, this.project) === 'distinct';
      return this.fault(isOtherContext ? 'other-context' : 'other-build', end, condition, {
        counterpart: begin,
      });
    });
  }

  private imbalanceFaults(imbalances: readonly Imbalance[]): Fault[] {
    const owed = imbalances.filter(({ blamed }) => !blamed.traits?.includes('if-due'));
    const faults = [...groupBy(owed, ({ blamed }) => blamed.site.id).values()].map((group) => {
      const [{ blamed, condition }] = group as [Imbalance];
      const pairs = this.pairsOf(blamed);
      if (blamed.action === 'end') {
        return this.fault('nothing-open', blamed, condition, { counterpart: pairs[0]?.begin });
      }
      const grows = group.some(
        ({ exit }) => exit.kind === 'endless' || group.filter((other) => other.exit === exit).length > 1,
      );
      const sites = uniqueBy(
        group.filter(({ exit }) => exit.kind !== 'endless').map(({ exit }) => exit.site),
        ({ id }) => id,
      );
      const own = pairs.findLast(({ end }) => regionsApart(blamed.site, end.site).length === 0);
      return this.fault(
        grows && isInLoop(blamed.site) ? 'grows-in-loop' : 'open-at-exit',
        blamed,
        condition,
        { counterpart: own?.end, sites },
      );
    });
    return faults.filter((fault) => !faults.some((other) => this.explains(other, fault)));
  }

  /** A pair out of step leaks on one path and underflows on another. That is one mistake. */
  private explains(cause: Fault, effect: Fault): boolean {
    const [begin, end] = cause.operation.action === 'begin' ? [cause, effect] : [effect, cause];
    if (begin.operation.action !== 'begin' || end.operation.action !== 'end') return false;
    if (!this.pairsOf(begin.operation).some((pair) => idOf(pair.end) === idOf(end.operation))) return false;
    const endsInLoop = regionsApart(end.operation.site, begin.operation.site).some(
      ({ kind }) => kind === 'loop',
    );
    return endsInLoop === (cause === end);
  }

  private incidents(mistakes: readonly Fault[]): Fault[] {
    const isUnbalanced = mistakes.length > 0;
    const isPaired = (begin: Operation): boolean => this.pairsOf(begin).length > 0;
    const fleeting = [...this.seen.incidents.values()].filter(({ kind }) => kind === 'fleeting-scope');
    return [...this.seen.incidents.values()]
      .filter(({ kind }) => kind !== 'crosses-scope' || !isUnbalanced)
      .filter(({ kind, operation }) => kind !== 'skipped-by-throw' || isPaired(operation))
      .filter(
        ({ kind, operation }) =>
          kind !== 'after-close' || !fleeting.some((other) => other.operation.site === operation.site),
      )
      .filter(({ kind, operation }) => kind !== 'after-close' || !this.followsReportedBegin(operation))
      .map(({ kind, operation, path, ...details }) => this.fault(kind, operation, path, details));
  }

  /** A whole pair on a closed list is reported at its Begin. */
  private followsReportedBegin(end: Operation): boolean {
    const isReported = ({ begin }: Pair): boolean =>
      begin.site !== end.site && this.seen.incidents.has(`after-close ${begin.site.id}`);
    return end.action === 'end' && this.pairsOf(end).some(isReported);
  }

  private macroGuardFaults(): Fault[] {
    const ofMacros = this.pairs.filter(({ begin, end }) => {
      const isGuarded = [begin, end].some(({ through }) => through[0]?.function.kind === 'macro');
      return (
        isGuarded &&
        begin.site.macro !== undefined &&
        end.site.macro !== undefined &&
        begin.site.start !== end.site.start
      );
    });
    return ofMacros.flatMap(({ begin, end }) => {
      const difference = compareGuards(macroGuardOf(begin), macroGuardOf(end), this.run.assignedNames());
      if (!difference) return [];
      const { logic } = this.run.algebra;
      const reached = this.seen.steps.find(({ operation }) => operation === end)?.path ?? ALWAYS;
      const condition = logic.and(reached, logic.adopt(difference.condition));
      return logic.isPossible(condition)
        ? [this.fault('unequal-guards', begin, condition, { counterpart: end })]
        : [];
    });
  }

  private passedOn(): Operation[] {
    const { run, seen, returns } = this;
    const netOf = ({ state }: Exit<PairingState>): number => state.open.length - state.surplus.length;
    const rolls = this.found.rollingStacks.size > 0 && returns.some((exit) => netOf(exit) !== 0);
    const [first] = seen.withAction('begin', 'end');
    const unknown =
      rolls && first ? [asEffect(first, { action: 'unknown', when: ALWAYS, operands: {} })] : [];

    const known = [...(first ? [] : this.wrappedMarkers()), ...(run.isFollowed() ? this.listEffects() : [])];
    return [...unknown, ...known.map((call) => asEffect(call, { when: ALWAYS }))];
  }

  /** The point marker of a short function that is told the marker's name. */
  private wrappedMarkers(): Operation[] {
    const { function: subject, calledNames } = this.run;
    const takesText = subject.parameters.some(({ type }) => /char|str|name/i.test(type.name));
    const isWrapper = subject.kind === 'macro' || (takesText && calledNames.length <= MOST_CALLS_OF_WRAPPER);
    const markers = isWrapper ? this.seen.withAction('marker') : [];
    return markers.filter(({ label }) => label === undefined || subject.kind === 'macro').slice(0, 1);
  }

  private listEffects(): Operation[] {
    const resets = uniqueBy(this.seen.withAction('reset-list'), (reset) => contextOf(reset)?.key);
    const isClosedAt = ({ state }: Exit<PairingState>, close: Operation): boolean =>
      state.closed.some((other) => contextOf(other)?.key === contextOf(close)?.key);
    const closes = (this.returns[0]?.state.closed ?? []).filter(
      (close) => this.returns.every((exit) => isClosedAt(exit, close)) && this.lists.staysClosed(close),
    );
    return [...resets, ...closes];
  }

  private fault(
    kind: FaultKind,
    operation: Operation,
    condition: Condition,
    details: Pick<Fault, 'counterpart' | 'sites'>,
  ): Fault {
    return { kind, operation, ...details, witness: witnessOf(this.run, condition) };
  }
}
