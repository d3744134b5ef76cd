import { subtermsOf, term, variableNamesIn } from '../../rules/symbolic/terms';
import type { Call, Expression } from '../syntax/graph';
import { argumentsByRole } from './api-operands';
import { type CallPlan, type CallPlans, performsOperations } from './call-plans';
import { addressedBy, expressionsIn, isThroughPointer, lambdaIn } from './call-shapes';
import type { EvaluationScope } from './evaluator';
import type { HelperCalls } from './helper-calls';
import type { SliceCriteria } from './slice';
import { outlivesFunction } from './variables';

type Read = Expression | string;

/** What matters to one run. */
export function criteriaFor(scope: EvaluationScope, plans: CallPlans, helpers: HelperCalls): SliceCriteria {
  const { actions, keepsValues, askedFor, watchesLifetimes = false } = plans.environment;
  const keepsThrows = actions.has('throw');
  return {
    keepsValues,
    keepsThrows,
    askedFor,
    readsOfEffects: (call) => {
      const plan = plans.planOf(call);
      if (performsOperations(plan)) return readsOf(scope, plans, call, plan);
      return keepsThrows && helpers.mayThrow(call) ? [] : undefined;
    },
    neverReturns: (call, looksInside) => helpers.neverReturns(call, looksInside),
    mayChange: (call, needed) => helpers.mayChange(call, needed),
    matters: (instruction) => {
      if (instruction.kind === 'destroy') return plans.deathMatters(instruction.declaration);
      if (instruction.kind !== 'assign') return watchesLifetimes;
      return (
        (actions.has('write') && isThroughPointer(instruction.target)) ||
        (keepsValues && outlivesFunction(instruction))
      );
    },
  };
}

function readsOf(
  scope: EvaluationScope,
  plans: CallPlans,
  call: Call,
  { api, effects, destructor }: CallPlan,
): Read[] {
  if (api) {
    const { roles, rest, output } = argumentsByRole(scope.program, api, scope.within);
    const operands = [...roles.values()].flatMap(({ expression, field }) =>
      field ? [expression, field] : [expression],
    );
    // The arguments of a format matter by their types alone.
    const handedOn = roles.has('text') ? [] : rest;
    const objects = [output, api.receiver].filter((object) => object !== undefined);
    return [
      ...operands,
      ...readsOfTask(scope, plans, roles.get('task')?.expression),
      ...handedOn,
      ...objects,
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
    readsOfTask(scope, plans, given),
  );
  const receiver = call.callee.kind === 'member' ? [call.callee.object] : [];
  return [
    ...variableNamesIn(...terms),
    ...receiver,
    ...captured,
    ...call.args.filter((_, index) => usesArgument(index)),
  ];
}

/** What a lambda captures, or the members that a named function's operations use. */
function readsOfTask(
  { program, within }: EvaluationScope,
  { environment }: CallPlans,
  task: Expression | undefined,
): Read[] {
  const lambda = task && lambdaIn(task);
  if (lambda) return expressionsIn(lambda);
  const named = task && (addressedBy(task) ?? task);
  const callee =
    named?.kind === 'name' && environment.actions.has('start-thread')
      ? program.functionNamed(named, within)
      : undefined;
  const operands = (callee ? environment.effectsOf(callee) : []).flatMap((effect) =>
    Object.values(effect.operands),
  );
  return [...variableNamesIn(...operands)];
}
