import { BudgetExceeded, BUDGETS } from '../../rules/model/budgets';
import { type FunctionRef, usageNameOf } from '../../rules/model/code';
import type { RuleFamily } from '../../rules/model/family';
import type { Operation } from '../../rules/model/operation';
import { remember } from '../../rules/support/collections';
import type { FunctionSymbol } from '../index/symbols';
import { isKnownEverywhere } from '../names/loaded-pointers';
import { NameFrontier } from '../names/name-frontier';
import { type Program, sizeOf, symbolOf } from '../names/program';
import type { FlowGraph, LoweredFunction } from '../syntax/graph';
import { calleeNameOf, callsIn, withNested } from '../syntax/graph-queries';
import { namesUsedBy } from './call-shapes';
import { Demand } from './demand';
import { FollowedHelpers } from './followed-helpers';
import { runFunction } from './function-run';
import { Hooks } from './hooks';
import { PublishedEffects } from './published-effects';
import type { RunEnvironment } from './run-environment';
import { HELPER_DEPTH, LONGEST_FUNCTION_WITH_VALUES, type ValueSummaries } from './value-summaries';
import { isLikelyWrapper, nextBatchOf } from './work-order';

/** Takes one rule family through the project, until the summaries of all functions in its reach have settled. */
export class FamilyAnalysis {
  /** Functions in which the family saw something. */
  readonly analysed = new Set<FunctionSymbol>();
  /** Functions with the family's operations that could not be analysed, and why. */
  readonly incomplete = new Map<FunctionSymbol, string>();
  /** Its functions go before all others, likely wrappers aside. */
  urgentFile: string | undefined;
  private readonly frontier: NameFrontier;
  private readonly environment: RunEnvironment;
  private readonly followed: FollowedHelpers;
  private readonly hooks: Hooks;
  private readonly demand: Demand;
  private readonly queue = new Set<FunctionSymbol>();
  private readonly visits = new Map<FunctionSymbol, number>();
  /** The graphs of each function as they were last analysed. */
  private readonly graphs = new Map<FunctionSymbol, FlowGraph[]>();
  private readonly callersByName = new Map<string, Set<FunctionSymbol>>();
  private readonly published = new PublishedEffects();
  /** A function that was analysed before it was known to be a helper did not yet say what helpers say. */
  private readonly followedAlready = new Set<FunctionRef>();
  /** Functions that may release a variable which the family asked about. */
  private readonly wanted = new Set<FunctionSymbol>();
  private followDepth = 0;

  constructor(
    private readonly program: Program,
    readonly family: RuleFamily,
    values: ValueSummaries,
  ) {
    const { catalogue, pointers } = program;
    this.frontier = new NameFrontier(program.index, program.classes);
    this.followed = new FollowedHelpers(program, family.followed ?? new Set());
    this.hooks = new Hooks(program);
    this.demand = new Demand(program);
    this.frontier.activate(program.spellingsOf(family.actions));
    this.environment = {
      actions: family.actions,
      isActive: (name) => this.frontier.isActive(name),
      isWrapperName: (name) => this.frontier.isSpreading(name) && !this.isRetired(name),
      isFollowedName: (name) => this.followed.hasName(name),
      isFollowed: (subject) => this.followed.has(subject),
      followsAround: family.followsAround?.bind(family),
      hooksNamed: (name) => this.hooks.named(name),
      effectsOf: (callee) => this.effectsOf(callee),
      valuesOf: (callee) => values.of(callee, HELPER_DEPTH),
      keepsValues: family.keepsValues ?? false,
      watchesLifetimes: family.watchesLifetimes,
      isWanted: (subject) => this.wanted.has(symbolOf(subject)),
    };
    for (const name of program.spellingsOf(family.seeds)) {
      const isClass = catalogue.named(name).some((api) => api.scoped === 'class');
      this.enqueue(this.frontier.spreadFrom(name, isClass ? 'class' : 'function'));
    }
    for (const [name, loads] of pointers) {
      const files = [
        ...new Set(loads.filter(({ api }) => family.seeds.has(api.action)).map(({ file }) => file)),
      ];
      if (files.length === 0) continue;
      this.enqueue(
        isKnownEverywhere(name) ? this.frontier.spreadFrom(name) : this.frontier.spreadWithin(name, files),
      );
    }
  }

  /** Works off the queue one function per step. */
  *steps(): Generator<FunctionSymbol> {
    while (this.queue.size > 0 || this.findsMoreWork()) {
      for (const symbol of nextBatchOf([...this.queue], this.urgentFile)) {
        if (!this.queue.delete(symbol)) continue;
        this.analyse(symbol);
        yield symbol;
      }
    }
    this.visits.clear();
  }

  /** Asks the family for second thoughts once all else is done. */
  private findsMoreWork(): boolean {
    this.publish(this.family.settle?.() ?? []);
    const { mentioning = [], releasing = [], named = [] } = this.family.wanted?.() ?? {};
    for (const wanted of mentioning) this.enqueue(this.frontier.spreadToUsersOf(wanted));
    const owners = [...releasing].flatMap((name) => this.frontier.spreadFrom(name, 'released'));
    for (const owner of owners) this.wanted.add(owner);
    this.enqueue(owners);
    for (const name of named) this.enqueue(this.frontier.definitionsOf(name));
    return this.queue.size > 0;
  }

  get followedSpellings(): ReadonlySet<string> {
    return this.followed.spellings;
  }

  isHelperIn(name: string, file: string): boolean {
    return this.followed.isHelperIn(name, file);
  }

  isSought(name: string): boolean {
    return this.frontier.isActive(name);
  }

  /** Queues a function that is new, was edited, or may have another meaning now. */
  bodyChanged(symbol: FunctionSymbol): void {
    const words = this.program.bodyOf(symbol).match(/\w+/g) ?? [];
    const { releasing } = this.family.wanted?.() ?? {};
    if (words.some((word) => releasing?.has(word))) this.wanted.add(symbol);
    if (this.graphs.has(symbol) || words.some((word) => this.frontier.isSpreadingIn(word, symbol.file))) {
      this.enqueue([symbol]);
    }
  }

  remove(symbol: FunctionSymbol): void {
    for (const { function: subject } of this.graphs.get(symbol) ?? []) {
      this.publish([subject, ...this.family.record(subject, 'absent')]);
    }
    const holders = [
      this.queue,
      this.graphs,
      this.analysed,
      this.incomplete,
      this.wanted,
      ...this.callersByName.values(),
    ];
    for (const holder of holders) holder.delete(symbol);
    this.demand.withdraw(symbol);
  }

  /** Queues the callers of functions whose value summaries are out of date. */
  valuesChanged(symbols: Iterable<FunctionRef>): void {
    for (const symbol of symbols) this.enqueue(this.callersByName.get(usageNameOf(symbol)) ?? []);
  }

  private enqueue(symbols: Iterable<FunctionSymbol>): void {
    for (const symbol of symbols) {
      if (!this.program.isApiCopy(symbol)) this.queue.add(symbol);
    }
  }

  private effectsOf(callee: FunctionRef): readonly Operation[] {
    const symbol = symbolOf(callee);
    const isDue = this.followed.has(callee) && !this.followedAlready.has(callee);
    if (isDue && this.followDepth < BUDGETS.callDepth) {
      this.followedAlready.add(callee);
      this.followDepth++;
      this.analyse(symbol);
      this.followDepth--;
    }
    return this.family.effectsOf(callee);
  }

  private analyse(symbol: FunctionSymbol): void {
    const visits = (this.visits.get(symbol) ?? 0) + 1;
    this.visits.set(symbol, visits);
    if (visits > BUDGETS.revisits + 1) return;

    const lowered = this.program.syntax.lower(symbol);
    const graphs = withNested(lowered.graph);
    const stale = (this.graphs.get(symbol) ?? []).filter(
      (graph) => graph.function.parent && !graphs.includes(graph),
    );
    for (const graph of stale) this.publish(this.family.record(graph.function, 'absent'));
    this.graphs.set(symbol, graphs);
    this.analysed.delete(symbol);
    this.incomplete.delete(symbol);
    // Listed before it is analysed, because its own verdict can change what its callees count as.
    const calls = graphs.flatMap(callsIn);
    for (const name of [...calls.flatMap(namesUsedBy), ...lowered.lostNames]) {
      remember(this.callersByName, name, () => new Set()).add(symbol);
    }

    const problem =
      visits > BUDGETS.revisits ? new BudgetExceeded('revisits').message : this.problemOf(lowered);
    const pending = new Set(graphs.map((graph) => graph.function));
    for (const graph of graphs) {
      pending.delete(graph.function);
      const verdict = problem === undefined ? this.verdictOf(graph) : this.giveUp(symbol, problem);
      this.publish([graph.function, ...this.family.record(graph.function, verdict)], pending);
    }
    if (graphs.some((graph) => this.family.needsCallees?.(graph.function))) {
      this.enqueue(this.demand.raiseFor(calls));
    }
  }

  private problemOf({ graph, problem, lostNames }: LoweredFunction): string | undefined {
    const { frontier } = this;
    const matters = (name: string): boolean =>
      frontier.isSpreadingIn(name, graph.function.file) && !this.isRetired(name);
    const lost = [...lostNames].find(matters);
    if (lost !== undefined) return problem ?? `its use of ${lost} could not be parsed`;
    if (problem === undefined) return undefined;
    return withNested(graph).flatMap(callsIn).map(calleeNameOf).some(matters) ? problem : undefined;
  }

  /** The frontier never shrinks, though an edit or a second thought can make a wrapper an ordinary function. */
  private isRetired(name: string): boolean {
    return this.published.isRetired(name) && this.program.catalogue.named(name).length === 0;
  }

  private giveUp(symbol: FunctionSymbol, reason: string): 'incomplete' {
    this.incomplete.set(symbol, reason);
    return 'incomplete';
  }

  private verdictOf(graph: FlowGraph): object | 'absent' | 'incomplete' {
    const { family } = this;
    const isShort = sizeOf(graph.function) <= LONGEST_FUNCTION_WITH_VALUES;
    const environment = isShort ? this.environment : { ...this.environment, keepsValues: false };
    const run = (isThorough: boolean): object | undefined =>
      runFunction(this.program, {
        graph,
        environment,
        isThorough,
        handlesGuards: family.handlesGuards ?? false,
        machineFor: (context) => family.machineFor(context),
      })?.verdict;
    try {
      let verdict = run(family.needsCloserLook === undefined);
      if (verdict && family.needsCloserLook?.(verdict)) verdict = run(true);
      if (verdict) this.analysed.add(symbolOf(graph.function));
      return verdict ?? 'absent';
    } catch (error) {
      if (error instanceof BudgetExceeded) return this.giveUp(symbolOf(graph.function), error.message);
      throw error;
    }
  }

  /** Hands changed summaries on to the callers. Those that are `pending` come later in the same pass. */
  private publish(subjects: readonly FunctionRef[], pending?: ReadonlySet<FunctionRef>): void {
    for (const subject of subjects) {
      const effects = this.family.effectsOf(subject);
      if (!this.published.update(subject, effects)) continue;
      const isWrapper = effects.some(({ action }) => action === 'begin' || action === 'end');
      for (const hook of isWrapper ? this.hooks.bind(subject) : []) {
        this.enqueue(this.frontier.spreadFrom(hook, 'variable'));
      }
      for (const hook of this.hooks.holdersOf(subject)) this.enqueue(this.callersByName.get(hook) ?? []);
      if (subject.parent) {
        if (!pending?.has(subject.parent)) this.queue.add(symbolOf(subject));
        continue;
      }
      const name = usageNameOf(subject);
      this.enqueue(this.callersByName.get(name) ?? []);
      const holdsSeed = effects.some(({ action }) => this.family.seeds.has(action));
      const reach = this.family.reachOf?.(effects) ?? (holdsSeed ? 'all' : 'none');
      if (reach === 'none') continue;
      const callers = this.frontier.spreadToCallersOf(subject);
      if (reach === 'followers') this.enqueue(callers.filter((caller) => this.isFollower(caller)));
      else this.enqueue(reach === 'all' ? callers : this.demand.offer(callers));
    }
  }

  private isFollower(symbol: FunctionSymbol): boolean {
    if (isLikelyWrapper(symbol)) return true;
    const { spellings } = this.followed;
    const calls = this.program.bodyOf(symbol).match(/\w+(?=\()/g) ?? [];
    return calls.some((name) => spellings.has(name) || this.followed.hasName(name));
  }
}
