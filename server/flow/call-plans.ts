import { ADDRESS_METHODS, IDENTITY_FUNCTIONS, VIEW_METHODS } from '../../rules/catalogue/platform';
import type { FunctionRef, Site } from '../../rules/model/code';
import type { Operation } from '../../rules/model/operation';
import { bestBy, compareText, remember } from '../../rules/support/collections';
import { NEVER } from '../../rules/symbolic/condition';
import { subtermsOf, term, variableNamesIn } from '../../rules/symbolic/terms';
import { type Program, sizeOf } from '../names/program';
import type { ApiTarget, Target } from '../names/targets';
import type { Call, Expression, FlowGraph, Instruction } from '../syntax/graph';
import { calleeNameOf, callsIn, invokedGraphOf } from '../syntax/graph-queries';
import { argumentsByRole } from './api-operands';
import type { EvaluationScope } from './evaluator';
import { type CallRole, outlivesFunction, type SliceCriteria, type Variable, variablesIn } from './slice';
import type { ValueSummary } from './value-summaries';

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
const LONGEST_HELPER = 2500;
/** Nor longer than this only for what they assign. */
const LONGEST_SETTER = 600;

/** Decides, once per run, what each call of a function does and how closely it is looked at. */
export class CallPlans implements SliceCriteria {
  readonly keepsValues: boolean;
  readonly keepsThrows: boolean;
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
    this.keepsThrows = environment.actions.has('throw');
    this.lastCalls = new Set(
      graph.blocks.map((block) => block.instructions.findLast(({ kind }) => kind === 'call')),
    );
  }

  hasAnyEffects(): boolean {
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
    const hasOutput = this.program.catalogue
      .named(calleeNameOf(call))
      .some((api) => api.output !== undefined);
    if (hasOutput) {
      return this.keepsValues || call.args.some((arg) => outputVariablesIn(arg).some((id) => needed.has(id)));
    }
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
    if (instruction.kind === 'destroy') return performsOperations(this.planOf(instruction.declaration));
    if (instruction.kind !== 'assign') return actions.has('release') && actions.has('write');
    const isWrite = actions.has('write') && isThroughPointer(instruction.target);
    return isWrite || (this.keepsValues && outlivesFunction(instruction));
  }

  /** Locals with a constant value that a callee takes by reference, and may so change. */
  outputArgumentsOf(call: Call): Expression[] {
    const isCandidate = (arg: Expression): boolean =>
      arg.kind === 'local' && arg.local.source?.kind === 'number' && !arg.local.type.isConst;
    if (!call.args.some(isCandidate)) return [];
    const target = this.targetOf(call);
    if (target.kind === 'api' || target.kind === 'direct3d') return [];
    const parameters = 'signature' in target ? target.signature?.parameters : undefined;
    return call.args.filter((arg, index) => {
      const type = parameters?.[index]?.type;
      return isCandidate(arg) && type !== undefined && type.isReference && !type.isConst;
    });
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
    if (!invokedGraphOf(call) && !environment.isActive(name) && !environment.isFollowed(name)) return {};
    const target = this.targetOf(call);
    if (target.kind === 'api') return environment.actions.has(target.api.action) ? { api: target } : {};
    if (target.kind === 'unresolved') return { isOpaque: environment.isWrapperName(name) };
    if (call.use === 'new' || (target.kind === 'construction' && call.use === 'value')) return {};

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

  private readsOf(call: Call, { api, effects, destructor }: CallPlan): (Expression | string)[] {
    if (api) {
      const { roles, rest, output } = argumentsByRole(this.program, api, this.graph.function);
      const operands = [...roles.values()].flatMap(({ expression, field }) =>
        field ? [expression, field] : [expression],
      );
      return [...operands, ...rest, ...(output ? [output] : []), ...(api.receiver ? [api.receiver] : [])];
    }
    const operations = [...(effects?.operations ?? []), ...(destructor?.operations ?? [])];
    const terms = operations.flatMap(({ operands, rest, when }) => [
      ...Object.values(operands),
      ...rest.map(({ value }) => value),
      term.formula(when),
    ]);
    const parts = subtermsOf(...terms);
    const usesArgument = (index: number): boolean =>
      destructor !== undefined || parts.some((part) => part.kind === 'parameter' && part.index === index);
    const captured = invokedGraphOf(call)?.blocks.flatMap(expressionsIn) ?? [];
    const receiver = call.callee.kind === 'member' ? [call.callee.object] : [];
    return [
      ...variableNamesIn(...terms),
      ...receiver,
      ...captured,
      ...call.args.filter((_, index) => usesArgument(index)),
    ];
  }
}

function expressionsIn({ instructions, exit }: FlowGraph['blocks'][number]): Expression[] {
  const used = instructions.flatMap((instruction) => {
    if (instruction.kind === 'call') return [instruction.callee, ...instruction.args];
    return instruction.kind === 'assign' ? [instruction.value] : [];
  });
  return exit.kind === 'branch' ? [...used, exit.test] : used;
}

function performsOperations({ api, effects, destructor, isOpaque }: CallPlan): boolean {
  return Boolean(api ?? effects ?? destructor ?? isOpaque);
}

/** `pointer.Get()`, `pointer.GetAddressOf()`, `std::move(value)`: calls that only give another view of a value. */
export function isViewCall({ callee, args }: Call): boolean {
  if (callee.kind === 'name') return args.length === 1 && IDENTITY_FUNCTIONS.has(callee.name);
  return (
    callee.kind === 'member' &&
    args.length === 0 &&
    (VIEW_METHODS.has(callee.name) || ADDRESS_METHODS.has(callee.name))
  );
}

/** The variables of an output argument, seen through `GetAddressOf()`. */
function outputVariablesIn(argument: Expression): Variable[] {
  if (argument.kind === 'cast') return outputVariablesIn(argument.operand);
  const source = argument.kind === 'local' ? argument.local.source : undefined;
  return variablesIn(source?.kind === 'call' ? source.callee : argument);
}

export function isThroughPointer(target: Expression): boolean {
  if (target.kind === 'member') {
    return (target.arrow && target.object.kind !== 'this') || isThroughPointer(target.object);
  }
  if (target.kind === 'local') return target.local.type.isReference;
  return target.kind === 'index' || target.kind === 'unary';
}
