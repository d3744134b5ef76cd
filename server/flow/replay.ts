/** A callee's operations, as its caller performs them. */
import { isPack } from '../../rules/model/code';
import { type Argument, type Operation, type Trait, withTrait } from '../../rules/model/operation';
import type { Algebra } from '../../rules/symbolic/algebra';
import { ALWAYS, type Condition, NEVER } from '../../rules/symbolic/condition';
import { identityOf, rootOf, subtermsOf, type Term, term } from '../../rules/symbolic/terms';
import type { Call } from '../syntax/graph';
import { spell } from '../syntax/graph-queries';
import { argumentOf, labelOf } from './api-operations';
import type { Invocation } from './call-executor';
import type { EvaluationScope } from './evaluator';
import type { Memory } from './memory';
import type { RunEnvironment } from './run-environment';
import { Substitution } from './substitution';

export function replayed(
  scope: EvaluationScope,
  operations: readonly Operation[],
  substitution: Substitution,
  { call, evaluator, scopeObject }: Invocation,
  isDispatched: boolean,
): Operation[] {
  // Under recursion a function would meet its own operations again, and its summary would grow for ever.
  const isOwn = ({ site, through }: Operation): boolean =>
    [site, ...through].some((step) => step.function === scope.within);
  const forwarded = (written: Argument, translated: Argument): Argument[] =>
    isPack(written.type) && written.value.kind === 'parameter'
      ? call.args.slice(written.value.index).map((argument) => argumentOf(scope, argument, evaluator))
      : [translated];

  const added: Trait[] = [
    ...(isDispatched ? ['dispatched' as const] : []),
    ...(call.isPolled ? ['polled' as const] : []),
  ];
  return operations
    .filter((inner) => !isOwn(inner))
    .map((inner) => {
      const translated = substitution.operation(inner);
      return {
        ...translated,
        rest: translated.rest.flatMap((argument, index) =>
          forwarded(inner.rest[index] ?? argument, argument),
        ),
        site: call.site,
        through: [inner.site, ...inner.through],
        label: inner.action === 'escape' ? inner.label : (labelOf(call.args) ?? inner.label),
        contextText: contextTextAt(call, inner),
        scopeObject,
        traits: [...new Set([...(inner.traits ?? []), ...added])],
      };
    });
}

/**
 * A callee's operations and its result come from two runs, which may have looked into its helpers to different depths.
 * This condition ties them together again.
 */
export function agreementWith(operations: readonly Operation[], result: Term, algebra: Algebra): Condition {
  const { logic } = algebra;
  const gives = (value: Term | undefined): Condition =>
    value ? algebra.truthOf(algebra.binary('==', result, value)) : NEVER;
  const contradictions = operations.flatMap(
    ({ when, operands: { guard, resultIfDone, resultIfSkipped } }) => [
      logic.and(when, gives(resultIfSkipped)),
      guard ? logic.and(logic.not(algebra.truthOf(guard)), gives(resultIfDone)) : NEVER,
    ],
  );
  return logic.not(logic.or(...contradictions));
}

/** The argument or object through which a wrapper's context comes. */
function contextTextAt({ callee, args }: Call, inner: Operation): string | undefined {
  const { context } = inner.operands;
  if (!context || callee.kind === 'lambda') return inner.contextText;
  const parameter = subtermsOf(context).find((part) => part.kind === 'parameter');
  const argument = parameter && args[parameter.index];
  // A number only selects one of the object's lists.
  if (argument && argument.kind !== 'number') return spell(argument);
  const root = rootOf(identityOf(context));
  if (root.kind === 'global') return inner.contextText;
  if (root.kind !== 'this' && callee.kind !== 'member') return undefined;
  if (inner.site.function.kind === 'destructor') return undefined;
  return callee.kind === 'member' ? spell(callee.object) : inner.contextText;
}

/**
 * The start of a thread whose task is known, followed by the task's operations, each marked with that thread.
 * A parallel loop is two such threads and the wait for both.
 */
export function withStartedTasks(start: Operation, environment: RunEnvironment, memory: Memory): Operation[] {
  const { task } = start.operands;
  const target = task && identityOf(task);
  if (target?.kind !== 'function' || !start.result || start.traits?.includes('started')) return [start];
  const callee = target.target;
  const values = start.rest.map(({ value }) => value);
  // A method takes its object first. `CreateThread` and its kin have two more arguments, which are not the task's.
  const isMethod = !callee.parent && values.length === callee.parameters.length + 1;
  const [receiver, args] = isMethod ? [values[0], values.slice(1)] : [undefined, values];

  const runOn = (thread: Term): Operation[] => {
    const substitution = new Substitution({ callee, receiver, args, instance: thread.key }, memory);
    return environment.effectsOf(callee).map((inner) => {
      const translated = substitution.operation(inner);
      return {
        ...translated,
        site: start.site,
        through: [...start.through, inner.site, ...inner.through],
        when: memory.algebra.logic.and(start.when, translated.when),
        thread: [...(start.thread ?? []), thread, ...(translated.thread ?? [])],
        scopeObject: undefined,
      };
    });
  };
  const { result } = start;
  if (start.action === 'start-thread' || result.kind !== 'result') {
    return [withTrait(start, 'started'), ...runOn(result)];
  }
  const workers = ['a', 'b'].map((worker) => term.result(`${result.id}${worker}`, result.origin));
  const joins = workers.map((thread): Operation => ({
    ...start,
    action: 'join',
    operands: { thread },
    when: ALWAYS,
  }));
  return [...workers.flatMap(runOn), ...joins];
}
