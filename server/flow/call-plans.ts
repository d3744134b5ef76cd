import { enclosingRegions, type FunctionRef, type Region, type Site } from '../../rules/model/code';
import type { Operation } from '../../rules/model/operation';
import { remember } from '../../rules/support/collections';
import { atomsOf, type Condition } from '../../rules/symbolic/condition';
import type { Logic } from '../../rules/symbolic/logic';
import { nullTestSubjectOf, POINTERS_ARE_NULL } from '../../rules/symbolic/obscurity';
import type { Term } from '../../rules/symbolic/terms';
import { destructorsOfResult } from '../names/factories';
import { acceptsCount, equallyFitting } from '../names/overloads';
import type { Program } from '../names/program';
import { type ApiTarget, outlivesStatement, type Target } from '../names/targets';
import type { Call, FlowGraph } from '../syntax/graph';
import { calleeNameOf, callsIn, invokedGraphOf } from '../syntax/graph-queries';
import { argumentsByRole, canonicalTypeOf } from './api-operands';
import { writtenNameOf } from './assigned-names';
import { isHandedOn, pointerNameOf } from './call-shapes';
import { chooseAmong, type Effects, eitherHalfAmong, withEffects } from './callee-choice';
import { escapingLambdasOf, queuedAmong } from './queued-lambdas';
import type { RunEnvironment } from './run-environment';

/** The operations behind one call. */
export interface CallPlan {
  readonly api?: ApiTarget;
  readonly effects?: Effects;
  readonly destructor?: Effects;
  /** It returns an object, which ends at its death what the call begins. */
  readonly makesScope?: boolean;
  /** It may be a wrapper, but cannot be followed. */
  readonly isOpaque?: boolean;
}

const NOTHING: CallPlan = {};

export function performsOperations({ api, effects, destructor, isOpaque }: CallPlan): boolean {
  return Boolean(api ?? effects ?? destructor ?? isOpaque);
}

/** Decides, once per run, which operations each call of a function performs. */
export class CallPlans {
  readonly calls: readonly Call[];
  /** It hands on a lambda with events, which runs at a time that cannot be told. */
  readonly isUnforeseeable: boolean;
  private readonly plans = new Map<Call, CallPlan>();
  private readonly mentions = new Map<string, boolean>();

  constructor(
    private readonly program: Program,
    private readonly graph: FlowGraph,
    readonly environment: RunEnvironment,
  ) {
    this.calls = callsIn(graph);
    const isActive = (call: Call): boolean => {
      const name = calleeNameOf(call);
      const mayStartThread =
        (name === 'emplace_back' || call.use === 'initializer') && environment.actions.has('start-thread');
      const isNamed = environment.isActive(name) || environment.hooksNamed(pointerNameOf(call)).length > 0;
      return invokedGraphOf(call) !== undefined || isNamed || mayStartThread;
    };
    for (const call of this.calls.filter(isActive)) this.plans.set(call, this.plan(call));
    const escaping = escapingLambdasOf(graph, environment);
    const queued = queuedAmong(escaping, graph, environment);
    if (queued) {
      this.plans.set(queued.call, {
        effects: { callee: queued.lambda.function, operations: queued.operations },
      });
    }
    this.isUnforeseeable = !queued && escaping.length > 0;
    for (const call of this.callsWorthFollowing()) {
      if (environment.isFollowedName(calleeNameOf(call))) this.plans.set(call, this.plan(call));
    }
  }

  planOf(call: Call): CallPlan {
    return this.plans.get(call) ?? NOTHING;
  }

  targetOf(call: Call): Target {
    return this.program.calls.targetOf(call, this.environment.isWrapperName(calleeNameOf(call)));
  }

  hasAnyEffects(): boolean {
    const { keepsValues, askedFor, isWanted } = this.environment;
    if (keepsValues || askedFor !== undefined || isWanted?.(this.graph.function)) return true;
    return [...this.plans.values()].some(performsOperations) || this.isUnforeseeable;
  }

  /** The pointers to a marker library's functions are loaded together, so a test of one is a test of all. */
  withPointersAsOne(test: Condition, logic: Logic): Condition {
    const namesMarkerFunction = (argument: Term): boolean =>
      argument.kind === 'string' && this.program.catalogue.isMarkerName(argument.value);
    const isPointerTest = (atom: Term): boolean => {
      const subject = nullTestSubjectOf(atom);
      if (subject?.kind === 'call') return subject.operands.some(namesMarkerFunction);
      if (subject?.kind !== 'field' && subject?.kind !== 'global') return false;
      const name = writtenNameOf(subject.name);
      return (
        this.program.pointers.has(name) ||
        this.environment.hooksNamed(name).length > 0 ||
        this.program.catalogue.isMarkerName(name)
      );
    };
    if (!atomsOf(test).some(isPointerTest)) return test;
    return logic.adopt(test, (atom) => logic.atom(isPointerTest(atom) ? POINTERS_ARE_NULL : atom));
  }

  /** Whether the site is a call in the body of a `try`, whose handlers start with a conjecture right after it. */
  isCaught(site: Site): boolean {
    const { blocks } = this.graph;
    const home = blocks.findIndex(({ instructions }) => instructions.some((step) => step.site === site));
    return blocks.some(({ instructions: [first] }, index) => {
      if (first?.kind !== 'conjecture') return false;
      const [body, handlers] = first.skipped;
      return handlers.index === index && body.index <= home && home < index;
    });
  }

  /** Whether no branch lies around the call, and other calls follow it. */
  isOnMainPath(call: Call): boolean {
    const isPlain = ({ kind }: Region): boolean => kind === 'function' || kind === 'block';
    return call !== this.calls.at(-1) && enclosingRegions(call.site.region).every(isPlain);
  }

  deathMatters(declaration: Call): boolean {
    return this.environment.watchesLifetimes === true || performsOperations(this.planOf(declaration));
  }

  /** Whether the function behind a call, or one that it calls, may hold the pattern. True where that is not known. */
  calleeMayMention(site: Site, pattern: RegExp): boolean {
    return remember(this.mentions, `${site.id} ${pattern.source}`, () => {
      const call = this.calls.find((candidate) => candidate.site === site);
      return call === undefined || this.program.mayReach(call, pattern);
    });
  }

  /** Finding the helpers that a family follows takes a search of the project, so it waits until one can matter. */
  private callsWorthFollowing(): readonly Call[] {
    const { environment, graph } = this;
    const others = this.calls.filter((call) => !performsOperations(this.planOf(call)));
    if (!environment.followsAround || environment.isFollowed(graph.function)) return others;
    let [first, last] = [Infinity, -Infinity];
    for (const [call, plan] of this.plans) {
      const sides = this.sketchesOf(call, plan).map((sketch) => environment.followsAround?.(sketch));
      const lastsLong =
        plan.destructor ??
        plan.makesScope ??
        plan.api?.api.scoped ??
        enclosingRegions(call.site.region).some(({ kind }) => kind === 'loop');
      const position = this.calls.indexOf(call);
      if (sides.includes('before')) [first, last] = [-1, Math.max(last, lastsLong ? Infinity : position)];
      if (sides.includes('after')) [first, last] = [Math.min(first, position), Infinity];
    }
    return this.calls.filter(
      (call, position) => position > first && position < last && !performsOperations(this.planOf(call)),
    );
  }

  /** What is known of a call's operations before any value is. */
  private sketchesOf(
    { site }: Call,
    { api, effects }: CallPlan,
  ): readonly Pick<Operation, 'action' | 'api' | 'types'>[] {
    if (!api) return effects?.operations ?? [];
    const context = argumentsByRole(this.program, api, site.function).roles.get('context')?.expression;
    const types = context ? { context: canonicalTypeOf(this.program, context, site.function) } : {};
    return [{ action: api.api.action, api: api.api, types }];
  }

  private plan(call: Call): CallPlan {
    const { environment, program } = this;
    const name = calleeNameOf(call);
    const target = this.targetOf(call);
    if (target.kind === 'api') return environment.actions.has(target.api.action) ? { api: target } : NOTHING;
    if (target.kind === 'external' || target.kind === 'unresolved') {
      const hooks = environment
        .hooksNamed(pointerNameOf(call))
        .filter((hook) => acceptsCount(hook, call.args.length));
      const effects = chooseAmong(hooks, environment);
      return effects
        ? { effects }
        : { isOpaque: target.kind === 'unresolved' && environment.isWrapperName(name) };
    }
    // An object that outlives the statement ends what it begins at a time of its own.
    const isKept = target.kind === 'construction' && outlivesStatement(call, target);
    if (isKept && environment.actions.has('begin') && !this.isReturnedScope(call)) return NOTHING;

    // Without the constructor that is meant, the destructor's End would stand alone.
    if (target.kind === 'construction' && target.fitsNoConstructor) return NOTHING;

    const chosen = chooseAmong(program.definitions.bodiesOf(target), environment);
    const effects = chosen && (eitherHalfAmong([chosen, ...this.rivalsOf(call, target)]) ?? chosen);
    if (effects && this.returnsScope(effects.callee) && !this.isReturnedScope(call)) {
      return call.use === 'value' ? NOTHING : { effects, makesScope: true };
    }
    if (target.kind !== 'construction' || !target.owner) return { effects };
    const destructors = program.classes
      .hierarchyOf(target.owner)
      .map((owner) => program.definitions.destructorsOf(owner));
    return {
      effects,
      destructor: isKept
        ? undefined
        : destructors.map((bodies) => chooseAmong(bodies, environment)).find(Boolean),
    };
  }

  /** The effects of the overloads that the call may mean just as well, as when it hands on a variant's content. */
  private rivalsOf(call: Call, target: Target): Effects[] {
    if (target.kind !== 'function') return [];
    const { types, definitions } = this.program;
    const overloads = definitions.declaredBeside(target.signature, target.owner);
    const rivals = equallyFitting(types, call, overloads).filter((other) => other !== target.signature);
    return withEffects(
      rivals.flatMap((rival) => definitions.of(rival)),
      this.environment,
    );
  }

  private returnsScope(subject: FunctionRef): boolean {
    const { environment, program } = this;
    const ends = (destructor: FunctionRef): boolean =>
      environment.effectsOf(destructor).some(({ action }) => action === 'end');
    return environment.actions.has('begin') && destructorsOfResult(program, subject).some(ends);
  }

  /** A factory passes what such a call begins on to its own caller. */
  private isReturnedScope({ use, result }: Call): boolean {
    return use === 'value' && isHandedOn(result, this.graph) && this.returnsScope(this.graph.function);
  }
}
