/** Runs that ask one question of one function: what does it store in a variable, or pass to a callee? */
import { BudgetExceeded } from '../../rules/model/budgets';
import { type FunctionRef, usageNameOf } from '../../rules/model/code';
import type { Machine } from '../../rules/model/family';
import type { Operation } from '../../rules/model/operation';
import type { Frame } from '../../rules/model/project-view';
import type { Condition } from '../../rules/symbolic/condition';
import type { Term } from '../../rules/symbolic/terms';
import { type Program, symbolOf } from '../names/program';
import { languageOperation } from './executor';
import { runFunction, type RunResult } from './function-run';
import { Memory } from './memory';
import { mergePaths, type Path, type Stored } from './path';
import { IDLE_ENVIRONMENT, type RunEnvironment } from './run-environment';
import { Substitution } from './substitution';
import { HELPER_DEPTH, type ValueSummaries } from './value-summaries';

export interface Passed {
  readonly value: Term;
  readonly path: Condition;
}

export interface Assignments {
  /** At the function's exits, all merged. */
  readonly stores: readonly Stored[];
  readonly frame: Frame;
}

export class Probes {
  constructor(
    private readonly program: Program,
    private readonly values: ValueSummaries,
  ) {}

  /** A term of the callee at each call in the caller. Undefined if the caller cannot be analysed. */
  passedBy(caller: FunctionRef, callee: FunctionRef, value: Term): Passed[] | undefined {
    const site = {
      function: callee,
      region: { kind: 'function' as const, construct: 0, hidden: true },
      start: 0,
      end: 0,
      id: 0,
    };
    const probe = [languageOperation('probe', site, { value })];
    const isCallee = (name: string): boolean => name === usageNameOf(callee);
    const passed: Passed[] = [];
    const run = this.run(
      caller,
      {
        actions: new Set(['probe']),
        isActive: isCallee,
        isWrapperName: isCallee,
        effectsOf: (called) => (called === callee ? probe : []),
      },
      ({ operands }, path) => passed.push({ value: operands.value ?? value, path }),
    );
    return run && passed;
  }

  assignmentsIn(subject: FunctionRef, variable: string): Assignments | undefined {
    const run = this.run(subject, { askedFor: variable });
    const [first, ...others] = (run?.outcomes ?? []).map(({ path, stores }): Path<null> => ({
      state: null,
      condition: path,
      stores,
    }));
    if (!run || !first) return undefined;
    const { algebra } = run.record;
    const { stores } = others.reduce((all, path) => mergePaths(all, path, algebra), first);
    const afterwards = new Substitution(
      { callee: undefined, receiver: undefined, args: [], instance: 'later' },
      new Memory(algebra, stores),
    );
    return {
      stores: [...stores.values()],
      frame: { logic: algebra.logic, afterwards: (condition) => afterwards.condition(condition) },
    };
  }

  private run(
    subject: FunctionRef,
    question: Partial<RunEnvironment>,
    observe?: (operation: Operation, path: Condition) => void,
  ): RunResult<null, null> | undefined {
    const { program } = this;
    if (program.syntax.lower(symbolOf(subject)).problem !== undefined) return undefined;
    const machine: Machine<null, null> = {
      initial: null,
      keyOf: () => '',
      step: (_, operation, path) => {
        observe?.(operation, path);
        return null;
      },
      finish: () => null,
    };
    const environment = {
      ...IDLE_ENVIRONMENT,
      valuesOf: (callee: FunctionRef) => this.values.of(callee, HELPER_DEPTH),
      ...question,
    };
    try {
      return runFunction(program, {
        graph: program.syntax.graphOf(subject),
        environment,
        isThorough: true,
        handlesGuards: true,
        machineFor: () => machine,
      });
    } catch (error) {
      if (error instanceof BudgetExceeded) return undefined;
      throw error;
    }
  }
}
