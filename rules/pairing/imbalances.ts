import type { Site } from '../model/code';
import type { Exit, Run } from '../model/family';
import type { Operation } from '../model/operation';
import type { ProjectView } from '../model/project-view';
import { exampleOf } from '../model/witness';
import { groupBy } from '../support/collections';
import { ALWAYS, type Condition, holdsUnder } from '../symbolic/condition';
import { identityOf, subtermsOf } from '../symbolic/terms';
import { Blamer } from './blame';
import { contextOf, differInKind, mayPair, mixesBuilds, stackOf } from './contexts';
import { isDoubtful } from './doubt';
import { isManual, type Observations } from './observations';
import { idOf, type PairingState } from './state';
import { areUnderSameGuards, innermostLoopOf, isInLoop, regionsApart, relaysAmong } from './structure';
import type { Pair } from './verdict';

/** A Begin left open or an End in surplus, at one exit. */
export interface Imbalance {
  /** The call that the stack has left over. */
  readonly leftOver: Operation;
  /** The call at fault by the block structure. */
  readonly blamed: Operation;
  readonly exit: Exit<PairingState>;
  readonly condition: Condition;
  readonly isDoubtful: boolean;
  /** The exit skips the End in the Begin's own block, or a whole loop of Ends, which is wrong whatever else the function does. */
  readonly skipsEnds: boolean;
}

export interface Misfit extends Pair {
  readonly condition: Condition;
}

export interface Imbalances {
  readonly imbalances: Imbalance[];
  readonly misfits: Misfit[];
  /** Stacks on which the function ends an earlier event and begins the next. */
  readonly rollingStacks: Set<string>;
}

/** Works out what is wrong at each exit, and with which calls. */
export class ImbalanceFinder {
  private readonly found: Imbalances = { imbalances: [], misfits: [], rollingStacks: new Set() };
  private readonly blamer: Blamer;
  private readonly relays: ReadonlySet<Site>;
  private doubtfulCalls: Set<string> | undefined;

  constructor(
    private readonly run: Run,
    private readonly project: ProjectView,
    private readonly seen: Observations,
  ) {
    this.relays = relaysAmong(seen.manualCalls());
    this.blamer = new Blamer(project, seen);
  }

  find(exits: readonly Exit<PairingState>[]): Imbalances {
    const { logic } = this.run.algebra;
    for (const exit of exits.filter(({ state }) => !state.isConjectured)) {
      const { open, surplus } = exit.state;
      const begins = open.filter(
        ({ owner, isExcused, emitted }) =>
          owner === undefined && !isExcused && logic.isPossible(exit.path, emitted),
      );
      const ends = surplus.filter(({ end }) => logic.isPossible(exit.path, end.when));
      const emitted = new Map([
        ...begins.map((event) => [event.begin, event.emitted] as const),
        ...ends.map(({ end }) => [end, end.when] as const),
      ]);
      for (const calls of groupBy(emitted.keys(), stackOf).values()) {
        const conditionOf = (call: Operation): Condition =>
          logic.and(exit.path, emitted.get(call) ?? call.when);
        for (const leftOver of this.withoutMisfits(calls, exit, conditionOf)) {
          this.addImbalance(leftOver, exit, conditionOf(leftOver));
        }
      }
    }
    return { ...this.found, imbalances: this.withoutRelays(this.found.imbalances) };
  }

  /** A relay only passes on an event that another Begin has left open. */
  private withoutRelays(imbalances: Imbalance[]): Imbalance[] {
    const isRelay = ({ blamed }: Imbalance): boolean => this.relays.has(blamed.site);
    const hasOtherCause = imbalances.some(
      (other) => other.blamed.action === 'begin' && !isRelay(other) && !other.isDoubtful,
    );
    return hasOtherCause
      ? imbalances.filter((other) => !isRelay(other) || other.exit.kind === 'early')
      : imbalances;
  }

  /** A surplus End and a Begin that stays open are one mistake, or one deliberate hand-over. */
  private withoutMisfits(
    calls: Operation[],
    exit: Exit<PairingState>,
    conditionOf: (call: Operation) => Condition,
  ): Operation[] {
    const rest = new Set(calls);
    for (const { end, openThen } of exit.state.surplus.filter((surplus) => rest.has(surplus.end))) {
      const begins = [...rest].filter(({ action }) => action === 'begin');
      const begin = end.traits?.includes('if-due')
        ? undefined
        : begins.findLast((call) => openThen.includes(call));
      const next = begins.find((call) => !openThen.includes(call));
      if (begin) {
        this.addMisfit({ begin, end }, this.run.algebra.logic.and(conditionOf(begin), conditionOf(end)));
      } else if (next && !this.isCutShort(exit, next)) this.found.rollingStacks.add(stackOf(end));
      const partner = begin ?? next;
      if (partner && rest.delete(partner)) rest.delete(end);
    }
    return [...rest];
  }

  /** A path that was given up inside a loop has not come to the End after that loop. */
  private isCutShort({ kind, site }: Exit<PairingState>, begin: Operation): boolean {
    const endsLater = ({ end }: Pair): boolean => end.site.start > site.start && !isInLoop(end.site);
    return kind === 'endless' && this.seen.pairsOf(begin).some(endsLater);
  }

  private addMisfit(stacked: Pair, condition: Condition): void {
    if (!this.run.algebra.logic.isPossible(condition) || this.areSubmittedTogether(stacked)) return;
    const path = this.callsOnPath(condition, [stacked.begin, stacked.end]);
    // No count or condition explains a Begin that nothing ever ends, with the misfit End in its own block.
    const { begin, end } = stacked;
    const isEvident = begin.site.region === end.site.region && this.seen.pairsOf(begin).length === 0;
    if (!isEvident && this.passesDoubtfulPair(path)) return;
    this.found.misfits.push({ ...(this.blamer.onlyMisfitOn(path) ?? stacked), condition });
  }

  /** A queue sees its lists as one stream, so a pair may span two lists of one submission. */
  private areSubmittedTogether({ begin, end }: Pair): boolean {
    if (differInKind(begin, end) || mixesBuilds(begin, end)) return false;
    return this.seen.withAction('submit').some(({ operands: { lists } }) => {
      const batch = lists && identityOf(lists);
      if (batch?.kind !== 'aggregate' || batch.items.length === 0) return lists?.kind !== 'address';
      const members = new Set(subtermsOf(batch).map((part) => part.key));
      return [begin, end].every((call) => members.has(contextOf(call)?.key ?? ''));
    });
  }

  private addImbalance(leftOver: Operation, exit: Exit<PairingState>, condition: Condition): void {
    const path = this.callsOnPath(condition, [leftOver]);
    const skipsEnds = this.skipsOwnEnds(leftOver, exit);
    const passesDoubt = !skipsEnds && this.passesDoubtfulPair(path);
    // Every combination of branches was tried, so only further rounds of a loop could still match such a call.
    const isUnmatchable =
      this.seen.pairsOf(leftOver).length === 0 && !path.some(({ site }) => isInLoop(site));
    const isOnlySuspect = exit.kind === 'endless' || (passesDoubt && isUnmatchable);
    const blamed = isOnlySuspect ? leftOver : this.blamer.blamedFor(leftOver, path);
    this.found.imbalances.push({
      leftOver,
      blamed,
      exit,
      condition,
      isDoubtful: (passesDoubt && !isUnmatchable) || this.lacksOnlyRounds(leftOver, path),
      skipsEnds,
    });
  }

  /** The End closes the last group of a loop over the function's own data, which may be sure to hold one. */
  private lacksOnlyRounds(end: Operation, path: readonly Operation[]): boolean {
    if (end.action !== 'end') return false;
    const begins = this.seen.pairsOf(end).map(({ begin }) => begin);
    const beginsGroup = (begin: Operation): boolean => {
      const loop = innermostLoopOf(begin.site);
      const endsInLoop = (pair: Pair): boolean =>
        pair.end.site.start < begin.site.start && innermostLoopOf(pair.end.site) === loop;
      const isBeforeEnd = loop?.isOverLocal === true && regionsApart(begin.site, end.site).includes(loop);
      return isBeforeEnd && this.seen.pairsOf(begin).some(endsInLoop);
    };
    const wasReached = (begin: Operation): boolean => path.some((call) => idOf(call) === idOf(begin));
    return begins.length > 0 && begins.every(beginsGroup) && !begins.some(wasReached);
  }

  /** Whatever data decides elsewhere, a return must not skip the End of its block, nor the loop of Ends after one of Begins. */
  private skipsOwnEnds(begin: Operation, { kind, site }: Exit<PairingState>): boolean {
    const ends = this.seen.pairs
      .filter((pair) => idOf(pair.begin) === idOf(begin))
      .map(({ end }) => end.site);
    const isInOwnLoop = (one: Site, other: Site): boolean =>
      regionsApart(one, other).some((region) => region.kind === 'loop');
    const isLoopOfEnds = (end: Site): boolean =>
      isInOwnLoop(begin.site, end) && isInOwnLoop(end, begin.site) && isInOwnLoop(end, site);
    const isSkipped = (end: Site): boolean =>
      end.start > site.start && (areUnderSameGuards(begin.site, end) || isLoopOfEnds(end));
    return kind === 'early' && begin.site.start < site.start && ends.length > 0 && ends.every(isSkipped);
  }

  /** The manual Begins and Ends of one execution that share a stack with any of the given calls. */
  private callsOnPath(condition: Condition, given: readonly Operation[]): Operation[] {
    const example = exampleOf(this.run, condition);
    const sharesStack = (call: Operation): boolean =>
      given.some((other) => mayPair(other, call, this.project));
    return this.seen.steps
      .filter(({ operation, path }) => isManual(operation) && holdsUnder(path, example))
      .filter(
        ({ operation, path }) =>
          operation.when === ALWAYS || this.run.algebra.logic.isPossible(path, operation.when),
      )
      .map(({ operation }) => operation)
      .filter(sharesStack);
  }

  private passesDoubtfulPair(path: readonly Operation[]): boolean {
    if (!this.doubtfulCalls) {
      const pairs = this.seen.pairs.filter(({ begin }) => isManual(begin));
      const byEnd = groupBy(pairs, ({ end }) => idOf(end));
      const doubtful = pairs.filter(({ begin, end }) => {
        const beginsOfEnd = (byEnd.get(idOf(end)) ?? []).map((pair) => pair.begin.site);
        return isDoubtful(begin.site, end.site, { run: this.run, relays: this.relays, beginsOfEnd });
      });
      this.doubtfulCalls = new Set(doubtful.flatMap(({ begin, end }) => [idOf(begin), idOf(end)]));
    }
    return path.some((call) => this.doubtfulCalls?.has(idOf(call)));
  }
}
