import { ADDRESS_METHODS, APPEND_METHODS } from '../../rules/catalogue/platform';
import type { FunctionRef, Parameter } from '../../rules/model/code';
import type { ScopeObject } from '../../rules/model/operation';
import { ALWAYS, type Condition, NEVER } from '../../rules/symbolic/condition';
import { subtermsOf, type Term, term, THIS } from '../../rules/symbolic/terms';
import type { ApiTarget, Target } from '../names/targets';
import type { Call, Expression } from '../syntax/graph';
import { calleeNameOf, capturedWritesOf, lambdasHandedBy, withoutCasts } from '../syntax/graph-queries';
import { apiOperation } from './api-operations';
import { isViewCall } from './call-shapes';
import type { Effects } from './callee-choice';
import { type Evaluator, placeOfLocal } from './evaluator';
import { type Executor, languageOperation } from './executor';
import { Memory } from './memory';
import type { Path } from './path';
import { agreementWith, replayed } from './replay';
import { type Binding, Substitution } from './substitution';

/** A pool gives another object each time. */
const HANDS_OUT_ANOTHER = /^(get_?new|acquire|alloc|obtain|request)/i;

/** One call under way on one path. */
export interface Invocation {
  readonly call: Call;
  readonly evaluator: Evaluator;
  readonly receiver: Term | undefined;
  readonly scopeObject?: ScopeObject;
}

/** Carries out calls by replaying the summaries of their callees. */
export class CallExecutor<State> {
  constructor(private readonly executor: Executor<State>) {}

  call(call: Call, start: Path<State>, evaluator: Evaluator): Path<State>[] {
    const { executor } = this;
    const { plans, helpers, objects } = executor;
    const plan = plans.planOf(call);
    const path = objects.bornBy(call, start);
    if (!plan.api && helpers.isView(call)) return [this.withResult(path, call, viewOf(call, evaluator))];
    if (executor.slice.deadEnds.has(call)) {
      if (helpers.mayThrow(call)) executor.throwAt(call.site, path);
      return [];
    }
    const target = helpers.isWorthResolving(call) ? plans.targetOf(call) : undefined;
    if (
      target?.kind === 'construction' ||
      (target?.kind === 'api' && (target.api.scoped || call.use === 'initializer'))
    ) {
      return objects.construct(call, target, path, evaluator);
    }
    if (target?.kind === 'api') return this.callApi(call, target, path, evaluator);

    const written = call.callee.kind === 'member' ? call.callee.object : undefined;
    const receiver = written && evaluator.memory.objectOf(evaluator.value(written));
    const invocation = {
      call,
      evaluator,
      receiver,
      scopeObject: receiver && objects.scopeObjectOf(receiver),
    };
    if (plan.makesScope) return objects.receiveScope(invocation, target, path);
    const paths = plan.isOpaque
      ? executor.perform([path], { ...languageOperation('unknown', call.site), label: calleeNameOf(call) })
      : [path];
    return paths.flatMap((current) => this.invoke(invocation, target, plan.effects, current));
  }

  invoke(
    invocation: Invocation,
    target: Target | undefined,
    effects: Effects | undefined,
    path: Path<State>,
  ): Path<State>[] {
    const { executor } = this;
    const { call, evaluator } = invocation;
    const callee = executor.helpers.helperOf(call);
    const values = callee && executor.plans.environment.valuesOf(callee);
    let paths = effects ? [path] : this.escape(call, path, evaluator);
    if (!callee) return paths.map((current) => this.skip(invocation, current));

    const memory = new Memory(evaluator.memory.algebra, path.stores);
    const substitution = new Substitution(this.bind(invocation, callee, target), memory);
    const isDispatched = target?.kind === 'function' && target.isDispatched;
    const operations = replayed(
      executor.scope,
      effects?.operations ?? [],
      substitution,
      invocation,
      isDispatched,
    );
    for (const operation of operations) paths = executor.perform(paths, operation);
    if (!values) return paths.map((current) => this.skip(invocation, current));
    if (values.mayThrow) executor.throwAt(call.site, path);

    const { algebra } = memory;
    const { logic } = algebra;
    const stores = values.stores.map(
      ({ place, value }) => [substitution.place(place), substitution.value(value)] as const,
    );
    const tellsOutcome = operations.some(({ traits }) => traits?.includes('told-by-result'));
    // What one override returns says nothing of the others.
    const isUsable =
      values.returned && (tellsOutcome || (!isDispatched && isDependable(values.returned, call)));
    const result = values.returned && isUsable ? substitution.value(values.returned) : undefined;
    const returns = logic.and(
      isDispatched ? ALWAYS : this.whenItReturns(call, substitution.condition(values.returns)),
      result ? agreementWith(operations, result, algebra) : ALWAYS,
    );
    return paths
      .filter((current) => logic.isPossible(current.condition, returns))
      .map((current) => {
        let next = { ...current, condition: logic.and(current.condition, returns) };
        for (const [place, value] of stores) next = executor.store(next, place, value);
        return target?.kind === 'construction'
          ? next
          : this.withResult(next, call, result ?? opaqueResultOf(invocation));
      });
  }

  /** An assertion that fails on every run was misread or is a breakpoint, and must not hide the code after it. */
  private whenItReturns(call: Call, summarised: Condition): Condition {
    return summarised === NEVER && this.executor.plans.isOnMainPath(call) ? ALWAYS : summarised;
  }

  /** Tells a machine that is watching what a call, which is not followed, can reach. */
  escape(call: Call, path: Path<State>, evaluator: Evaluator): Path<State>[] {
    const { machine, plans, scope } = this.executor;
    if (!machine.watchesCalls?.(path.state) || isViewCall(call)) return [path];
    const target = plans.targetOf(call);
    if (target.kind === 'api' || target.kind === 'direct3d') return [path];
    const written = call.callee.kind === 'member' ? call.callee.object : undefined;
    const receiver = target.kind === 'function' ? target.receiver : written;
    const given = [...(receiver ? [receiver] : []), ...call.args];
    const hasBody =
      target.kind === 'nested' ||
      (target.kind === 'function' && scope.program.definitions.of(target.signature).length > 0);
    return this.executor.perform([path], {
      ...languageOperation('escape', call.site),
      rest: given.map((argument) => ({ value: evaluator.value(argument), type: undefined })),
      label: calleeNameOf(call),
      traits: hasBody ? [] : ['unseen'],
    });
  }

  private callApi(call: Call, target: ApiTarget, path: Path<State>, evaluator: Evaluator): Path<State>[] {
    const { executor } = this;
    const { operation, output, returned } = apiOperation(executor.scope, call, target, evaluator);
    const filled = output ? executor.store(path, output.place, output.value) : path;
    return executor.perform([this.withResult(filled, call, returned)], operation);
  }

  private bind(
    { call, evaluator, receiver }: Invocation,
    callee: FunctionRef,
    target: Target | undefined,
  ): Binding {
    const signature = target && 'signature' in target ? target.signature : undefined;
    const argumentFor = ({ type }: Parameter, index: number): Term => {
      const written = call.args[index];
      const fallback = signature?.parameters[index]?.defaultValue;
      if (written) return type.isReference ? evaluator.address(written) : evaluator.value(written);
      if (!signature || fallback === undefined) return evaluator.unknown();
      const value = evaluator.valueOfText(fallback, signature);
      return type.isReference ? term.address(value) : value;
    };
    return { callee, receiver, args: callee.parameters.map(argumentFor), instance: evaluator.instance };
  }

  /** A call that is not looked into changes only what it is plainly given to change. */
  private skip(invocation: Invocation, start: Path<State>): Path<State> {
    const { executor } = this;
    const { call, evaluator, receiver } = invocation;
    const changed: Expression[] = [
      ...executor.helpers.outputArgumentsOf(call),
      ...lambdasHandedBy(call)
        .flatMap(capturedWritesOf)
        .map((write) => write.target),
    ];
    for (const argument of call.args.map(withoutCasts)) {
      if (argument.kind === 'unary' && argument.operator === '&') changed.push(argument.operand);
    }
    let path = start;
    for (const place of changed.map((expression) => evaluator.place(expression))) {
      const isKnown = evaluator.memory.load(place).kind === 'number';
      if (isKnown || ('name' in place && place.name === executor.plans.environment.askedFor)) {
        path = executor.store(path, place, evaluator.unknown());
      }
    }
    const [appended] = call.args;
    if (receiver && appended && call.args.length === 1 && APPEND_METHODS.has(calleeNameOf(call))) {
      path = executor.store(path, term.element(receiver, evaluator.unknown()), evaluator.value(appended));
    }
    const isConstructed = receiver?.key === placeOfLocal(call.result).key || call.use === 'initializer';
    return isConstructed ? path : this.withResult(path, call, opaqueResultOf(invocation));
  }

  private withResult(path: Path<State>, call: Call, value: Term): Path<State> {
    return call.use === 'statement' ? path : this.executor.store(path, placeOfLocal(call.result), value);
  }
}

/** A result that depends on something unknown inside the callee would differ between equal calls, so it is not used. */
function isDependable(returned: Term, call: Call): boolean {
  const parts = subtermsOf(returned);
  const isSettled = !parts.some(({ kind }) => kind === 'unknown') && returned.kind !== 'local';
  const isObject = 'base' in returned || returned.kind === 'local' || returned.kind === 'unknown';
  const isMade = parts.some((part) => part.kind === 'result' && part.origin.api !== 'status');
  return (isSettled || isMade || (isObject && call.args.length > 0)) && !call.isPolled;
}

function opaqueResultOf({ call, evaluator, receiver }: Invocation): Term {
  const name = calleeNameOf(call);
  const operands = [
    ...(receiver && receiver !== THIS ? [receiver] : []),
    ...call.args.map((arg) => evaluator.value(arg)),
  ];
  const result = evaluator.memory.algebra.call(name, operands);
  const isAdvancing = call.isPolled && result.kind === 'call' && result.name !== 'size';
  const isFresh = call.use === 'new' || HANDS_OUT_ANOTHER.test(name);
  return name === '' || isAdvancing || isFresh ? evaluator.unknown() : result;
}

function viewOf({ callee, args: [argument] }: Call, evaluator: Evaluator): Term {
  if (callee.kind !== 'member') return argument ? evaluator.value(argument) : evaluator.unknown();
  return ADDRESS_METHODS.has(callee.name) ? evaluator.address(callee.object) : evaluator.value(callee.object);
}
