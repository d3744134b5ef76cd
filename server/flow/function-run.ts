import type { Exit, Machine, Run } from '../../rules/model/family';
import type { Program } from '../names/program';
import type { FlowGraph } from '../syntax/graph';
import { CallPlans } from './call-plans';
import { Executor, languageOperation } from './executor';
import { Explorer } from './explorer';
import { HelperCalls } from './helper-calls';
import type { RunEnvironment } from './run-environment';
import { RunRecord } from './run-record';
import { sliceOf } from './slice';
import { criteriaFor } from './slice-criteria';

export interface RunRequest<State, Verdict> {
  readonly graph: FlowGraph;
  readonly environment: RunEnvironment;
  readonly isThorough: boolean;
  readonly handlesGuards: boolean;
  readonly machineFor: (run: Run) => Machine<State, Verdict>;
}

export interface RunResult<State, Verdict> {
  readonly verdict: Verdict;
  readonly outcomes: readonly Exit<State>[];
  readonly record: RunRecord;
}

/** Takes one machine through one function. Gives nothing for a function in which the machine would see nothing. */
export function runFunction<State, Verdict>(
  program: Program,
  { graph, environment, isThorough, handlesGuards, machineFor }: RunRequest<State, Verdict>,
): RunResult<State, Verdict> | undefined {
  const scope = { program, within: graph.function, isThorough };
  const plans = new CallPlans(program, graph, environment);
  if (!plans.hasAnyEffects()) return undefined;

  const helpers = new HelperCalls(scope, plans);
  const slice = sliceOf(graph, criteriaFor(scope, plans, helpers));
  const record = new RunRecord(graph, plans);
  const machine = machineFor(record);
  const executor = new Executor(scope, plans, helpers, slice, record, machine, handlesGuards);
  const start = plans.calls[0]?.site;
  const isUnforeseeable = start !== undefined && plans.isUnforeseeable;
  const outcomes = new Explorer(graph, slice, executor, record).explore(
    isUnforeseeable ? languageOperation('unknown', start) : undefined,
  );
  return { verdict: machine.finish(outcomes), outcomes, record };
}
