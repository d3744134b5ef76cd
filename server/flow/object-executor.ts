import { isSdkEnumeration } from '../../rules/catalogue/direct3d';
import type { ScopeObject } from '../../rules/model/operation';
import type { Condition } from '../../rules/symbolic/condition';
import { ONE, type Term, term, THIS, ZERO } from '../../rules/symbolic/terms';
import { isScalarType } from '../index/declarators';
import { type ApiTarget, type ConstructionTarget, outlivesStatement, type Target } from '../names/targets';
import type { Call, Destroy } from '../syntax/graph';
import { apiOperation } from './api-operations';
import type { Invocation } from './call-executor';
import { isHandedOn } from './call-shapes';
import { type Evaluator, placeOfLocal } from './evaluator';
import { type Executor, languageOperation } from './executor';
import { Memory } from './memory';
import type { Path } from './path';
import { replayed } from './replay';
import { Substitution } from './substitution';

/** Jumps and `#if` arms can bypass a declaration, so each path records whether the object exists. */
function aliveFlagOf(object: Term): Term {
  return term.field(object, '(alive)');
}

/** An initialiser binds a reference member itself, where any other use means what it refers to. */
function slotBehind(member: Term): Term {
  return member.kind === 'pointee' ? member.base : member;
}

/** Carries out constructions and destructions. */
export class ObjectExecutor<State> {
  /** Local objects that do something when they die. */
  private readonly scopeObjects = new Map<string, ScopeObject>();

  constructor(private readonly executor: Executor<State>) {}

  scopeObjectOf(receiver: Term): ScopeObject | undefined {
    const known = this.scopeObjects.get(receiver.key);
    return known && { ...known, phase: 'method' };
  }

  bornBy(call: Call, path: Path<State>): Path<State> {
    const isWatched = call.use === 'declaration' && this.executor.plans.deathMatters(call);
    return isWatched ? this.executor.store(path, aliveFlagOf(placeOfLocal(call.result)), ONE) : path;
  }

  construct(
    call: Call,
    target: ApiTarget | ConstructionTarget,
    path: Path<State>,
    evaluator: Evaluator,
  ): Path<State>[] {
    const { executor } = this;
    const { effects, destructor } = executor.plans.planOf(call);
    const isMember = target.kind === 'api' || target.member !== undefined;
    let object = placeOfLocal(call.result);
    if (call.use === 'initializer') object = isMember ? slotBehind(evaluator.place(call.callee)) : THIS;
    const isKept = target.kind === 'construction' && outlivesStatement(call, target);
    const plain =
      target.kind === 'construction' &&
      !target.isOnHeap &&
      !effects &&
      !destructor &&
      this.plainValueOf(call, target, evaluator);
    if (plain) return [executor.store(path, object, plain)];

    if (isKept) {
      const made = evaluator.unknown();
      const invocation = { call, evaluator, receiver: made };
      return executor.calls
        .invoke(invocation, target, effects, path)
        .map((current) => executor.store(current, object, made));
    }

    const endsWithObject =
      effects?.operations.some(({ traits }) => traits?.includes('ends-with-object')) === true;
    const isScoped = target.kind === 'api' || destructor !== undefined || endsWithObject;
    const scopeObject = isScoped ? scopeObjectFor(call, object) : undefined;
    if (scopeObject) this.scopeObjects.set(object.key, scopeObject);

    let paths: Path<State>[];
    if (target.kind === 'api') {
      const { operation } = apiOperation(executor.scope, call, target, evaluator);
      const made = operation.result ? executor.store(path, object, operation.result) : path;
      paths = executor.perform([made], { ...operation, scopeObject });
    } else {
      const initialized = this.withDefaultMembers(path, object, target, evaluator);
      paths = executor.calls.invoke(
        { call, evaluator, receiver: object, scopeObject },
        target,
        effects,
        initialized,
      );
    }
    return call.use === 'statement'
      ? paths.flatMap((current) => this.finish(call, current, evaluator))
      : paths;
  }

  /** Calls a factory, whose result owns what the call begins. */
  receiveScope(invocation: Invocation, target: Target | undefined, path: Path<State>): Path<State>[] {
    const { calls, plans } = this.executor;
    const { call, evaluator } = invocation;
    const scopeObject = scopeObjectFor(call, placeOfLocal(call.result));
    this.scopeObjects.set(scopeObject.key, scopeObject);
    const paths = calls.invoke({ ...invocation, scopeObject }, target, plans.planOf(call).effects, path);
    return call.use === 'statement'
      ? paths.flatMap((current) => this.finish(call, current, evaluator))
      : paths;
  }

  destroy({ local, declaration, site }: Destroy, path: Path<State>, evaluator: Evaluator): Path<State>[] {
    const { algebra } = evaluator.memory;
    const flag = aliveFlagOf(placeOfLocal(local));
    const alive = algebra.distribute(evaluator.memory.load(flag), (value) =>
      value.key === flag.key ? ZERO : value,
    );
    const isAlive = algebra.truthOf(alive);
    const where = (condition: Condition): Path<State>[] => {
      if (!algebra.logic.isPossible(path.condition, condition)) return [];
      return [{ ...path, condition: algebra.logic.and(path.condition, condition) }];
    };
    const dying = where(isAlive).flatMap((current) =>
      this.finish(declaration, this.executor.store(current, flag, ZERO), evaluator, site),
    );
    return [...dying, ...where(algebra.logic.not(isAlive))];
  }

  private finish(
    declaration: Call,
    path: Path<State>,
    evaluator: Evaluator,
    at = declaration.site,
  ): Path<State>[] {
    const { executor } = this;
    const object = placeOfLocal(declaration.result);
    const known = this.scopeObjects.get(object.key);
    const scopeObject = known && { ...known, phase: 'destroy' as const, end: at };
    const { destructor } = executor.plans.planOf(declaration);
    const memory = new Memory(evaluator.memory.algebra, path.stores);
    let paths = [path];
    if (destructor) {
      const binding = {
        callee: destructor.callee,
        receiver: object,
        args: [],
        instance: `${evaluator.instance}~`,
      };
      const invocation = { call: declaration, evaluator, receiver: object, scopeObject };
      for (const operation of replayed(
        executor.scope,
        destructor.operations,
        new Substitution(binding, memory),
        invocation,
        false,
      )) {
        paths = executor.perform(paths, operation);
      }
    }
    const value = memory.load(object);
    const maker = declaration.callee.kind === 'name' ? declaration.callee.name : '';
    const isUnique = `${maker} ${declaration.result.type.name}`.includes('unique');
    const isOwner =
      isUnique &&
      !isHandedOn(declaration.result, executor.scope.program.syntax.graphOf(executor.scope.within));
    const operands = { object, value, ...(isOwner ? { owned: value } : {}) };
    return executor.perform(paths, {
      ...languageOperation('release', scopeObject ? declaration.site : at, operands),
      scopeObject,
    });
  }

  /** The value of an object that is no more than its arguments: a scalar, a smart pointer, a copy or a plain structure. */
  private plainValueOf(
    call: Call,
    { typed, owner, signature }: ConstructionTarget,
    evaluator: Evaluator,
  ): Term | undefined {
    const { type } = typed;
    const [first] = call.args;
    if (type.isReference && first) return evaluator.address(first);
    if (type.name === 'span' && first) return evaluator.value(first);
    if (isScalarType(type)) return first ? evaluator.value(first) : ZERO;
    const wrapsValue =
      type.typeArguments.length > 0 || /string/i.test(type.name) || isSdkEnumeration(type.name);
    if (first && call.args.length === 1 && wrapsValue) return evaluator.value(first);
    if (signature && this.executor.helpers.helperOf(call) && !type.name.startsWith('CD3DX12')) {
      return undefined;
    }
    if (call.args.length === 0 && owner) return undefined;
    const items = call.args.map((argument) => ({ value: evaluator.value(argument) }));
    return evaluator.aggregate(items, signature && !type.name.startsWith('CD3DX12') ? undefined : type);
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
      const value = evaluator.valueOfText(field.initializer, field);
      path = this.executor.store(path, term.field(object, field.name, owner?.name), value);
    }
    return path;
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
