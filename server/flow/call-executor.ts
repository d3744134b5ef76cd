import { ADDRESS_METHODS } from '../../rules/catalogue/platform';
import type { FunctionRef, Parameter } from '../../rules/model/code';
import { type Operation, type ScopeObject, withTrait } from '../../rules/model/operation';
import { ALWAYS, type Condition } from '../../rules/symbolic/condition';
import { identityOf, ONE, rootOf, subtermsOf, type Term, term, THIS, ZERO } from '../../rules/symbolic/terms';
import { isScalarType } from '../index/declarators';
import type { ConstructionTarget, Target } from '../names/targets';
import type { Call, Destroy, Expression } from '../syntax/graph';
import { calleeNameOf, spell, withoutCasts } from '../syntax/graph-queries';
import { apiOperation, labelOf } from './api-operations';
import { type CallPlan, type Effects, isViewCall } from './call-plans';
import { type Evaluator, placeOfLocal } from './evaluator';
import { type Executor, languageOperation } from './executor';
import { Memory } from './memory';
import type { Path } from './path';
import { capturedWritesOf } from './slice';
import { type Binding, Substitution } from './substitution';

/** One call under way on one path. */
interface Invocation {
  readonly call: Call;
  readonly evaluator: Evaluator;
  readonly receiver: Term | undefined;
  readonly scopeObject?: ScopeObject;
}

function aliveFlagOf(object: Term): Term {
  return term.field(object, '(alive)');
}

/** Carries out calls, constructions and destructions by replaying the summaries of their callees. */
export class CallExecutor<State> {
  /** Local objects that do something when they die. */
  private readonly scopeObjects = new Map<string, ScopeObject>();

  constructor(private readonly executor: Executor<State>) {}

  call(call: Call, path: Path<State>, evaluator: Evaluator): Path<State>[] {
    const { executor } = this;
    const { plans, scope } = executor;
    if (isViewCall(call)) return [this.withResult(path, call, viewOf(call, evaluator))];
    if (plans.neverReturns(call)) {
      const helper = plans.helperOf(call);
      if (helper && plans.environment.valuesOf(helper)?.mayThrow) executor.throwAt(call.site, path);
      return [];
    }
    const plan = plans.planOf(call);
    const hasOutput = scope.program.catalogue
      .named(calleeNameOf(call))
      .some((api) => api.output !== undefined);
    const isResolved = plan.api ?? plan.effects ?? plan.destructor ?? call.constructs;
    const needsTarget =
      isResolved !== undefined || hasOutput || scope.isThorough || call.use === 'initializer';
    const target = needsTarget ? plans.targetOf(call) : undefined;

    if (target?.kind === 'construction' || (target?.kind === 'api' && target.api.scoped)) {
      return this.construct(call, target, plan, path, evaluator);
    }
    if (target?.kind === 'api') {
      const { operation, output } = apiOperation(scope, call, target, evaluator);
      const returned = target.api.output?.to === 'return' ? operation.result : undefined;
      const filled = output ? executor.store(path, output.place, output.value) : path;
      return executor.perform([this.withResult(filled, call, returned ?? evaluator.unknown())], operation);
    }
    const written = call.callee.kind === 'member' ? call.callee.object : undefined;
    const receiver = written && evaluator.memory.objectOf(evaluator.value(written));
    const known = receiver && this.scopeObjects.get(receiver.key);
    const invocation = {
      call,
      evaluator,
      receiver,
      scopeObject: known && { ...known, phase: 'method' as const },
    };
    const paths = plan.isOpaque
      ? executor.perform([path], { ...languageOperation('unknown', call.site), label: calleeNameOf(call) })
      : [path];
    return paths.flatMap((current) => this.invoke(invocation, target, plan.effects, current));
  }

  destroy({ local, declaration, site }: Destroy, path: Path<State>, evaluator: Evaluator): Path<State>[] {
    const object = placeOfLocal(local);
    const { algebra } = evaluator.memory;
    const flag = aliveFlagOf(object);
    const alive = algebra.distribute(evaluator.memory.load(flag), (value) =>
      value.key === flag.key ? ZERO : value,
    );
    const isAlive = algebra.truthOf(alive);
    const where = (condition: Condition): Path<State>[] => {
      if (!algebra.logic.isPossible(path.condition, condition)) return [];
      return [{ ...path, condition: algebra.logic.and(path.condition, condition) }];
    };
    const dying = where(isAlive).flatMap((current) =>
      this.finish(declaration, object, this.executor.store(current, flag, ZERO), evaluator, site),
    );
    return [...dying, ...where(algebra.logic.not(isAlive))];
  }

  private finish(
    declaration: Call,
    object: Term,
    path: Path<State>,
    evaluator: Evaluator,
    at = declaration.site,
  ): Path<State>[] {
    const { executor } = this;
    const known = this.scopeObjects.get(object.key);
    const scopeObject = known && { ...known, phase: 'destroy' as const, end: at };
    const { destructor } = executor.plans.planOf(declaration);
    let paths = [path];
    if (destructor) {
      const binding = {
        callee: destructor.callee,
        receiver: object,
        args: [],
        instance: `${evaluator.instance}~`,
      };
      const substitution = new Substitution(binding, new Memory(evaluator.memory.algebra, path.stores));
      paths = this.replay(
        destructor,
        substitution,
        { call: declaration, evaluator, receiver: object, scopeObject },
        paths,
        false,
      );
    }
    return executor.perform(paths, {
      ...languageOperation('release', declaration.site, { object }),
      scopeObject,
    });
  }

  private construct(
    call: Call,
    target: Target,
    plan: CallPlan,
    start: Path<State>,
    evaluator: Evaluator,
  ): Path<State>[] {
    const { executor } = this;
    const member =
      call.use === 'initializer' && (target.kind === 'api' || ('member' in target && target.member));
    let object = placeOfLocal(call.result);
    if (call.use === 'initializer') object = member ? evaluator.place(call.callee) : THIS;
    if (target.kind === 'construction' && !plan.effects && !plan.destructor) {
      const plain = this.plainValueOf(call, target, evaluator);
      if (plain) return [executor.store(start, object, plain)];
    }

    const endsWithObject = plan.effects?.operations.some(({ traits }) =>
      traits?.includes('ends-with-object'),
    );
    const isScoped = target.kind === 'api' || plan.destructor !== undefined || endsWithObject === true;
    const scopeObject = isScoped ? scopeObjectFor(call, object) : undefined;
    if (scopeObject) this.scopeObjects.set(object.key, scopeObject);

    const path = call.use === 'declaration' ? executor.store(start, aliveFlagOf(object), ONE) : start;
    let paths: Path<State>[];
    if (target.kind === 'api') {
      paths = executor.perform([path], {
        ...apiOperation(executor.scope, call, target, evaluator).operation,
        scopeObject,
      });
    } else {
      const initialized =
        target.kind === 'construction' ? this.withDefaultMembers(path, object, target, evaluator) : path;
      paths = this.invoke(
        { call, evaluator, receiver: object, scopeObject },
        target,
        plan.effects,
        initialized,
      );
    }
    return call.use === 'statement'
      ? paths.flatMap((current) => this.finish(call, object, current, evaluator))
      : paths;
  }

  /** The value of an object that is no more than its arguments: a scalar, a smart pointer, a copy or a plain structure. */
  private plainValueOf(
    call: Call,
    { typed, owner, signature }: ConstructionTarget,
    evaluator: Evaluator,
  ): Term | undefined {
    const { type } = typed;
    const [first] = call.args;
    if (type.isReference && first) return evaluator.value(first);
    if (isScalarType(type)) return first ? evaluator.value(first) : ZERO;
    const wrapsValue = type.typeArguments.length > 0 || /string/i.test(type.name);
    if (first && call.args.length === 1 && wrapsValue) return evaluator.value(first);
    if (signature && this.executor.plans.helperOf(call)) return undefined;
    if (call.args.length === 0 && owner) return undefined;
    const items = call.args.map((argument) => ({ value: evaluator.value(argument) }));
    return evaluator.aggregate(items, signature ? undefined : type);
  }

  private withDefaultMembers(
    start: Path<State>,
    object: Term,
    { owner }: ConstructionTarget,
    evaluator: Evaluator,
  ): Path<State> {
    let path = start;
    for (const field of owner?.fields ?? []) {
      if (field.isStatic || field.initializer === undefined || !isScalarType(field.type)) continue;
      path = this.executor.store(
        path,
        term.field(object, field.name, owner?.name),
        evaluator.valueOfText(field.initializer, field),
      );
    }
    return path;
  }

  private invoke(
    invocation: Invocation,
    target: Target | undefined,
    effects: Effects | undefined,
    path: Path<State>,
  ): Path<State>[] {
    const { executor } = this;
    const { call, evaluator } = invocation;
    const callee = executor.plans.helperOf(call);
    const values = callee && executor.plans.environment.valuesOf(callee);
    let paths = [path];
    if (!effects) paths = this.escape(call, path, evaluator);
    if (!callee) return paths.map((current) => this.skip(invocation, current));

    const memory = new Memory(evaluator.memory.algebra, path.stores);
    const substitution = new Substitution(this.bind(invocation, callee, target), memory);
    const isDispatched = target?.kind === 'function' && target.isDispatched;
    if (effects) paths = this.replay(effects, substitution, invocation, paths, isDispatched);
    // What one override returns says nothing of the others.
    if (!values || (isDispatched && values.stores.length === 0)) {
      return paths.map((current) => this.skip(invocation, current));
    }
    if (values.mayThrow) executor.throwAt(call.site, path);

    const { logic } = memory.algebra;
    const returns = isDispatched ? ALWAYS : substitution.condition(values.returns);
    const stores = values.stores.map(
      ({ place, value }) => [substitution.place(place), substitution.value(value)] as const,
    );
    const result =
      values.returned && !isDispatched ? this.resultOf(substitution, values.returned, invocation) : undefined;
    return paths
      .filter((current) => logic.isPossible(current.condition, returns))
      .map((current) => {
        let next = { ...current, condition: logic.and(current.condition, returns) };
        for (const [place, value] of stores) next = executor.store(next, place, value);
        return target?.kind === 'construction'
          ? next
          : this.withResult(next, call, result ?? this.opaqueResultOf(invocation));
      });
  }

  /** A result that depends on something unknown inside the callee would differ between equal calls, so it is not used. */
  private resultOf(substitution: Substitution, returned: Term, { call }: Invocation): Term | undefined {
    const isSettled =
      !subtermsOf(returned).some((part) => part.kind === 'unknown') && returned.kind !== 'local';
    const isObject = 'base' in returned || returned.kind === 'local' || returned.kind === 'unknown';
    return (isSettled || (isObject && call.args.length > 0)) && !call.isPolled
      ? substitution.value(returned)
      : undefined;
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

  private replay(
    { operations }: Effects,
    substitution: Substitution,
    { call, scopeObject }: Invocation,
    start: Path<State>[],
    isDispatched: boolean,
  ): Path<State>[] {
    let paths = start;
    for (const inner of operations) {
      paths = this.executor.perform(paths, {
        ...substitution.operation(inner),
        site: call.site,
        through: [inner.site, ...inner.through],
        label: labelOf(call.args) ?? inner.label,
        contextText: contextTextAt(call, inner),
        scopeObject,
        traits: isDispatched ? withTrait(inner, 'dispatched').traits : inner.traits,
      });
    }
    return paths;
  }

  /** Tells a machine that is watching what a call, which is not followed, can reach. */
  escape(call: Call, path: Path<State>, evaluator: Evaluator): Path<State>[] {
    const { machine, plans } = this.executor;
    if (!machine.watchesCalls?.(path.state) || isViewCall(call)) return [path];
    const target = plans.targetOf(call);
    if (target.kind === 'api' || target.kind === 'direct3d') return [path];
    const written = call.callee.kind === 'member' ? call.callee.object : undefined;
    const receiver = target.kind === 'function' ? target.receiver : written;
    const rest = [...(receiver ? [receiver] : []), ...call.args].map((given) => ({
      value: evaluator.value(given),
      type: undefined,
    }));
    return this.executor.perform([path], { ...languageOperation('escape', call.site), rest });
  }

  /** A call that is not looked into changes only what it is plainly given to change. */
  private skip(invocation: Invocation, start: Path<State>): Path<State> {
    const { call, evaluator, receiver } = invocation;
    const changed: Expression[] = [...this.executor.plans.outputArgumentsOf(call)];
    for (const argument of call.args.map(withoutCasts)) {
      if (argument.kind === 'lambda') {
        changed.push(...capturedWritesOf(argument.graph).map((write) => write.target));
      } else if (argument.kind === 'unary' && argument.operator === '&') changed.push(argument.operand);
    }
    let path = start;
    for (const place of changed.map((expression) => evaluator.place(expression))) {
      if (evaluator.memory.load(place).kind === 'number') {
        path = this.executor.store(path, place, evaluator.unknown());
      }
    }
    const isConstructed = receiver?.key === placeOfLocal(call.result).key || call.use === 'initializer';
    return isConstructed ? path : this.withResult(path, call, this.opaqueResultOf(invocation));
  }

  private opaqueResultOf({ call, evaluator, receiver }: Invocation): Term {
    const name = calleeNameOf(call);
    const operands = [
      ...(receiver && receiver !== THIS ? [receiver] : []),
      ...call.args.map((arg) => evaluator.value(arg)),
    ];
    const result = evaluator.memory.algebra.call(name, operands);
    const isAdvancing = call.isPolled && result.kind === 'call' && result.name !== 'size';
    return name === '' || isAdvancing || call.use === 'new' ? evaluator.unknown() : result;
  }

  private withResult(path: Path<State>, call: Call, value: Term): Path<State> {
    return call.use === 'statement' ? path : this.executor.store(path, placeOfLocal(call.result), value);
  }
}

function scopeObjectFor({ use, isUnbraced, site }: Call, { key }: Term): ScopeObject {
  const fleeting = isUnbraced ? 'unbraced' : undefined;
  return {
    key,
    phase: 'construct',
    declaration: site,
    fleeting: use === 'statement' ? 'temporary' : fleeting,
  };
}

function viewOf({ callee, args: [argument] }: Call, evaluator: Evaluator): Term {
  if (callee.kind !== 'member') return argument ? evaluator.value(argument) : evaluator.unknown();
  return ADDRESS_METHODS.has(callee.name) ? evaluator.address(callee.object) : evaluator.value(callee.object);
}

/** The argument or object through which a wrapper's context comes. */
function contextTextAt({ callee, args }: Call, inner: Operation): string | undefined {
  const { context } = inner.operands;
  if (!context || callee.kind === 'lambda') return inner.contextText;
  const parameter = subtermsOf(context).find((part) => part.kind === 'parameter');
  const argument = parameter && args[parameter.index];
  if (argument) return spell(argument);
  const isOwn = rootOf(identityOf(context)).kind !== 'global';
  return isOwn && callee.kind === 'member' ? spell(callee.object) : inner.contextText;
}
