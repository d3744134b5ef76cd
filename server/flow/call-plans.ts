import { APPEND_METHODS } from '../../rules/catalogue/platform';
import type { FunctionRef, Site } from '../../rules/model/code';
import type { Operation } from '../../rules/model/operation';
import { bestBy, compareText, remember } from '../../rules/support/collections';
import { NEVER } from '../../rules/symbolic/condition';
import { subtermsOf, type Term, term, variableNamesIn } from '../../rules/symbolic/terms';
import { type Program, sizeOf } from '../names/program';
import type { ApiTarget, Target } from '../names/targets';
import type { Call, Expression, FlowGraph, Instruction } from '../syntax/graph';
import { calleeNameOf, callsIn, invokedGraphOf } from '../syntax/graph-queries';
import { argumentsByRole } from './api-operands';
import type { EvaluationScope } from './evaluator';
import { type CallRole, outlivesFunction, type SliceCriteria, type Variable, variablesIn } from './slice';
import type { ValueSummary } from './value-summaries';
import { addressedBy, expressionsIn, isThroughPointer, isViewCall, lambdaIn } from './call-shapes';

/** What a run needs to know about the family that it serves and the functions around it. */
export interface RunEnvironment {
  readonly actions: ReadonlySet<Operation['action']>;
  /** Only calls with these names are resolved in search of operations. */
  isActive(name: string): boolean;
  /** A call with such a name that cannot be resolved may do anything. */
  isWrapperName(name: string): boolean;
  /** Calls with these names are resolved too, but only where the types lead. */
  isFollowed(name: string): boolean;
  effectsOf(callee: FunctionRef): readonly Operation[];
  valuesOf(callee: FunctionRef): ValueSummary | undefined;
  readonly keepsValues: boolean;
  readonly watchesLifetimes?: boolean;
  /** A member or global whose value at the exits is wanted. */
  readonly askedFor?: string;
}

export interface Effects {
  readonly callee: FunctionRef;
  readonly operations: readonly Operation[];
}

/** The operations behind one call. */
export interface CallPlan {
  readonly api?: ApiTarget;
  readonly effects?: Effects;
  readonly destructor?: Effects;
  /** It may be a wrapper, but cannot be followed. */
  readonly isOpaque?: boolean;
}

/** Helpers longer than this, in characters, are not looked into for their values. */
const LONGEST_HELPER = 4000;
/** Nor longer than this only for what they assign. */
const LONGEST_SETTER = 600;

/** Decides, once per run, what each call of a function does and how closely it is looked at. */
export class CallPlans implements SliceCriteria {
  readonly keepsValues: boolean;
  readonly keepsThrows: boolean;
  readonly askedFor: string | undefined;
  private readonly program: Program;
  private readonly plans = new Map<Call, CallPlan>();
  private readonly mentions = new Map<string, boolean>();
  private readonly lastCalls: ReadonlySet<Instruction | undefined>;

  constructor(
    private readonly graph: FlowGraph,
    private readonly scope: EvaluationScope,
    readonly environment: RunEnvironment,
  ) {
    this.program = scope.program;
    this.keepsValues = environment.keepsValues;
    this.askedFor = environment.askedFor;
    this.keepsThrows = environment.actions.has('throw');
    this.lastCalls = new Set(
      graph.blocks.map((block) => block.instructions.findLast(({ kind }) => kind === 'call')),
    );
  }

  hasAnyEffects(): boolean {
    if (this.keepsValues || this.askedFor !== undefined || this.environment.watchesLifetimes) return true;
    return (
      callsIn(this.graph).some((call) => performsOperations(this.planOf(call))) ||
      this.escapingLambdas().length > 0
    );
  }

  /** Lambdas with effects that are handed to someone else, and run at a time that cannot be told. */
  escapingLambdas(): FlowGraph[] {
    return this.graph.nested.filter(
      (lambda) => !lambda.isInvoked && this.environment.effectsOf(lambda.function).length > 0,
    );
  }

  planOf(call: Call): CallPlan {
    return remember(this.plans, call, () => this.plan(call));
  }

  targetOf(call: Call): Target {
    return this.program.calls.targetOf(call, this.environment.isWrapperName(calleeNameOf(call)));
  }

  /** A quick run resolves only the calls that it must. */
  isWorthResolving(call: Call): boolean {
    const isConstruction = call.constructs !== undefined || call.use === 'initializer';
    return (
      this.scope.isThorough || isConstruction || this.hasOutput(call) || performsOperations(this.planOf(call))
    );
  }

  deathMatters(declaration: Call): boolean {
    return this.environment.watchesLifetimes === true || performsOperations(this.planOf(declaration));
  }

  isAskedFor(place: Term): boolean {
    return 'name' in place && place.name === this.askedFor;
  }

  /** The one body that a call runs, if it is worth looking into for its values. */
  helperOf(call: Call): FunctionRef | undefined {
    const followed = this.planOf(call).effects?.callee ?? invokedGraphOf(call)?.function;
    if (followed || !this.scope.isThorough || isViewCall(call)) return followed;
    const target = this.targetOf(call);
    if (target.kind === 'function' && target.isDispatched) return undefined;
    const [only, ...others] = this.program.definitions.bodiesOf(target);
    return only && others.length === 0 && sizeOf(only) <= LONGEST_HELPER ? only : undefined;
  }

  neverReturns(call: Call): boolean {
    const name = calleeNameOf(call);
    const isListed = this.program.catalogue.named(name).some((api) => api.action === 'no-return');
    const mayEndPath = this.scope.isThorough && call.use === 'statement' && this.lastCalls.has(call);
    if (!isListed && !mayEndPath) return false;
    const target = this.targetOf(call);
    if (target.kind === 'api') return target.api.action === 'no-return';
    if (target.kind === 'function' && target.signature.neverReturns) return true;
    const helper = this.helperOf(call);
    return (
      helper !== undefined && this.mayDie(helper) && this.environment.valuesOf(helper)?.returns === NEVER
    );
  }

  roleOf(call: Call): CallRole {
    const plan = this.planOf(call);
    const helper = this.keepsThrows ? this.helperOf(call) : undefined;
    const throws = helper !== undefined && this.environment.valuesOf(helper)?.mayThrow === true;
    return {
      hasEffects: performsOperations(plan) || throws,
      neverReturns: this.neverReturns(call),
      reads: this.readsOf(call, plan),
    };
  }

  mayChange(call: Call, needed: ReadonlySet<Variable>): boolean {
    if (call.use === 'initializer') return this.keepsValues || needed.has(calleeNameOf(call));
    const isNeeded = (written: Expression | undefined): boolean =>
      written !== undefined && variablesIn(written).some((id) => needed.has(id));
    if (call.args.some((argument) => isNeeded(addressedBy(argument)))) return true;
    if (this.hasOutput(call)) return this.keepsValues || isNeeded(call.args.at(-1));
    if (call.callee.kind === 'member' && APPEND_METHODS.has(call.callee.name)) {
      return this.isAppendedTo(call.callee.object);
    }
    if (this.scope.isThorough && this.referenceArgumentsOf(call, isNeeded).length > 0) return true;
    if (this.outputArgumentsOf(call).some((arg) => variablesIn(arg).some((id) => needed.has(id)))) {
      return true;
    }

    const mayAssign =
      call.use === 'statement' && (this.keepsValues || [...needed].some((id) => typeof id === 'string'));
    const helper = mayAssign ? this.helperOf(call) : undefined;
    if (!helper || helper.parent || (sizeOf(helper) > LONGEST_SETTER && this.keepsValues)) return false;
    const assigned = this.program
      .bodyOf(helper)
      .matchAll(/(\w+)\s*(?:[-+|&]?=(?!=)|\+\+|--)|(?:\+\+|--)(\w+)/g);
    return [...assigned].some(([, before, after]) => this.keepsValues || needed.has(before ?? after ?? ''));
  }

  matters(instruction: Exclude<Instruction, Call>): boolean {
    const { actions } = this.environment;
    if (instruction.kind === 'destroy') return this.deathMatters(instruction.declaration);
    if (instruction.kind !== 'assign') return this.environment.watchesLifetimes === true;
    const isWrite = actions.has('write') && isThroughPointer(instruction.target);
    return isWrite || (this.keepsValues && outlivesFunction(instruction));
  }

  /** Locals with a constant value that a callee takes by reference, and may so change. */
  outputArgumentsOf(call: Call): Expression[] {
    const isCandidate = (arg: Expression): boolean =>
      arg.kind === 'local' && arg.local.source?.kind === 'number' && !arg.local.type.isConst;
    return this.referenceArgumentsOf(call, isCandidate);
  }

  private referenceArgumentsOf(call: Call, isCandidate: (argument: Expression) => boolean): Expression[] {
    const isVariable = (arg: Expression): boolean =>
      arg.kind === 'name' || arg.kind === 'member' || (arg.kind === 'local' && arg.local.name !== '');
    if (!call.args.some((arg) => isVariable(arg) && isCandidate(arg))) return [];
    const target = this.targetOf(call);
    const parameters = 'signature' in target ? target.signature?.parameters : undefined;
    return call.args.filter((arg, index) => {
      const type = parameters?.[index]?.type;
      return type !== undefined && type.isReference && !type.isConst && isVariable(arg) && isCandidate(arg);
    });
  }

  private hasOutput(call: Call): boolean {
    return this.program.catalogue.named(calleeNameOf(call)).some((api) => api.output !== undefined);
  }

  private isAppendedTo(container: Expression): boolean {
    return this.askedFor !== undefined && variablesIn(container).includes(this.askedFor);
  }

  /** Whether the function behind a call, or one that it calls, may hold the pattern. True where that is not known. */
  calleeMayMention(site: Site, pattern: RegExp): boolean {
    return remember(this.mentions, `${site.id} ${pattern.source}`, () => {
      const call = callsIn(this.graph).find((candidate) => candidate.site === site);
      return call === undefined || this.program.mayReach(call, pattern);
    });
  }

  private mayDie(helper: FunctionRef): boolean {
    return helper.parent !== undefined || !/\breturn\b/.test(this.program.bodyOf(helper));
  }

  private plan(call: Call): CallPlan {
    const { environment, program } = this;
    const name = calleeNameOf(call);
    if (
      !invokedGraphOf(call) &&
      !environment.isActive(name) &&
      !(name === 'emplace_back' && environment.actions.has('start-thread')) &&
      !environment.isFollowed(name)
    ) {
      return {};
    }
    const target = this.targetOf(call);
    if (target.kind === 'api') return environment.actions.has(target.api.action) ? { api: target } : {};
    if (target.kind === 'unresolved') return { isOpaque: environment.isWrapperName(name) };
    // An object that outlives the statement ends what it begins at a time of its own.
    const isKept = call.use === 'new' || (target.kind === 'construction' && call.use === 'value');
    if (isKept && environment.actions.has('begin')) return {};

    const effects = this.chooseAmong(program.definitions.bodiesOf(target));
    if (target.kind !== 'construction' || !target.owner) return { effects };
    const destructors = program.classes
      .hierarchyOf(target.owner)
      .map((owner) => program.definitions.destructorsOf(owner));
    return { effects, destructor: destructors.map((bodies) => this.chooseAmong(bodies)).find(Boolean) };
  }

  /**
   * Of several overrides or alternatives one stands for all, and empty ones do not count. The order depends on the
   * class alone, so that a Begin and its End are taken from the same back end.
   */
  private chooseAmong(bodies: readonly FunctionRef[]): Effects | undefined {
    const candidates = bodies
      .map((callee) => ({ callee, operations: this.environment.effectsOf(callee) }))
      .filter(({ operations }) => operations.length > 0);
    const best = bestBy(candidates, ({ operations }) => {
      const isKnown = operations.some(({ action }) => action !== 'unknown');
      const isForwarder = operations.some(({ traits }) => traits?.includes('dispatched'));
      return (
        4 * Number(isKnown) -
        2 * Number(isForwarder) +
        Number(operations.some(({ api }) => api?.stack === 'pix'))
      );
    });
    const classOf = ({ callee }: Effects): string => `${callee.scope.join()} ${callee.file}`;
    return best.sort((left, right) => compareText(classOf(left), classOf(right)))[0];
  }

  /** What a lambda captures, or the members that a named function's operations use. */
  private readsOfTask(task: Expression | undefined): (Expression | string)[] {
    const lambda = task && lambdaIn(task);
    if (lambda) return expressionsIn(lambda);
    const named = task && (addressedBy(task) ?? task);
    const isAboutThreads = this.environment.actions.has('start-thread');
    const callee =
      named?.kind === 'name' && isAboutThreads
        ? this.program.functionNamed(named, this.graph.function)
        : undefined;
    const operands = (callee ? this.environment.effectsOf(callee) : []).flatMap((effect) =>
      Object.values(effect.operands),
    );
    return [...variableNamesIn(...operands)];
  }

  private readsOf(call: Call, { api, effects, destructor }: CallPlan): (Expression | string)[] {
    if (api) {
      const { roles, rest, output } = argumentsByRole(this.program, api, this.graph.function);
      const operands = [...roles.values()].flatMap(({ expression, field }) =>
        field ? [expression, field] : [expression],
      );
      return [
        ...operands,
        ...this.readsOfTask(roles.get('task')?.expression),
        ...rest,
        ...(output ? [output] : []),
        ...(api.receiver ? [api.receiver] : []),
      ];
    }
    const operations = [...(effects?.operations ?? []), ...(destructor?.operations ?? [])];
    const terms = operations.flatMap(({ operands, rest, when }) => [
      ...Object.values(operands),
      ...rest.map(({ value }) => value),
      term.formula(when),
    ]);
    const parts = subtermsOf(...terms);
    const usesTask = operations.some(({ operands }) => operands.task !== undefined);
    const usesArgument = (index: number): boolean =>
      destructor !== undefined || parts.some((part) => part.kind === 'parameter' && part.index === index);
    const captured = [call.callee, ...(usesTask ? call.args : [])].flatMap((given) =>
      this.readsOfTask(given),
    );
    const receiver = call.callee.kind === 'member' ? [call.callee.object] : [];
    return [
      ...variableNamesIn(...terms),
      ...receiver,
      ...captured,
      ...call.args.filter((_, index) => usesArgument(index)),
    ];
  }
}

function performsOperations({ api, effects, destructor, isOpaque }: CallPlan): boolean {
  return Boolean(api ?? effects ?? destructor ?? isOpaque);
}
