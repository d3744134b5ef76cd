/** Wrappers that hand their one marker call to another thread, as in `Push(name) { Enqueue([=] { Begin(name); }); }`. */
import { type Operation, withTrait } from '../../rules/model/operation';
import { hasVerbFor } from '../../rules/support/words';
import { subtermsOf, term } from '../../rules/symbolic/terms';
import type { Call, FlowGraph } from '../syntax/graph';
import { callsIn } from '../syntax/graph-queries';
import { lambdaIn } from './call-shapes';
import type { RunEnvironment } from './run-environment';

export interface QueuedLambda {
  readonly call: Call;
  readonly lambda: FlowGraph;
  readonly operations: readonly Operation[];
}

/** Lambdas with events of their own that are handed to someone else, and run at a time that cannot be told. */
export function escapingLambdasOf(graph: FlowGraph, environment: RunEnvironment): FlowGraph[] {
  const isHalf = ({ action }: Operation): boolean =>
    action === 'begin' || action === 'end' || action === 'unknown';
  return graph.nested.filter(
    (lambda) => !lambda.isInvoked && environment.effectsOf(lambda.function).some(isHalf),
  );
}

/** A queue keeps the order, so such a lambda counts as run where it is handed over, if the function's name agrees. */
export function queuedAmong(
  escaping: readonly FlowGraph[],
  graph: FlowGraph,
  environment: RunEnvironment,
): QueuedLambda | undefined {
  const [lambda, ...others] = escaping;
  if (!lambda || others.length > 0) return undefined;
  const operations = environment.effectsOf(lambda.function);
  const isNamed = operations.every(({ action }) => hasVerbFor(action, graph.function.name));
  const call = callsIn(graph).find(({ args }) => args.some((argument) => lambdaIn(argument) === lambda));
  if (!isNamed || !call) return undefined;
  const queued = operations.map((operation) => withTrait(withoutOwnParameters(operation), 'queued'));
  return { call, lambda, operations: queued };
}

/** What the other thread passes to the lambda is not known. */
function withoutOwnParameters(operation: Operation): Operation {
  const { context } = operation.operands;
  if (!context || !subtermsOf(context).some(({ kind }) => kind === 'parameter')) return operation;
  return { ...operation, operands: { context: term.global('(queued context)') }, contextText: undefined };
}
