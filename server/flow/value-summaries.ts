import { BudgetExceeded } from '../../rules/model/budgets';
import type { FunctionRef } from '../../rules/model/code';
import type { Machine } from '../../rules/model/family';
import { remember } from '../../rules/support/collections';
import { type Condition, NEVER } from '../../rules/symbolic/condition';
import { rootOf, subtermsOf, type Term, term } from '../../rules/symbolic/terms';
import { type Program, sizeOf, symbolOf } from '../names/program';
import { runFunction, type RunResult } from './function-run';
import { mergePaths, type Path, type Stored, withStore } from './path';
import { IDLE_ENVIRONMENT } from './run-environment';

/** What a function computes, whichever family asks. */
export interface ValueSummary {
  /** When it comes back at all. */
  readonly returns: Condition;
  readonly returned: Term | undefined;
  /** What it leaves in members, globals, output parameters and captured variables. */
  readonly stores: readonly Stored[];
  readonly mayThrow: boolean;
}

const IDLE_MACHINE: Machine<null, null> = {
  initial: null,
  keyOf: () => '',
  step: () => null,
  finish: () => null,
};
/** How many calls down helpers are looked into for their values. */
export const HELPER_DEPTH = 3;

const RETURNED = term.global('(returned)');
/** In characters. What longer functions compute is taken as unknown. */
export const LONGEST_FUNCTION_WITH_VALUES = 12_000;

/** Computes value summaries on demand. `depth` bounds how many calls further down they look, and ends recursion. */
export class ValueSummaries {
  private readonly users = new WeakMap<FunctionRef, Set<FunctionRef>>();
  private readonly summaries = new WeakMap<FunctionRef, Map<number, ValueSummary | undefined>>();

  constructor(private readonly program: Program) {}

  /** Drops the summary of an edited function and all that were built on it. Returns the functions that had one. */
  forget(edited: FunctionRef): FunctionRef[] {
    const stale = new Set([edited]);
    for (const subject of stale) {
      for (const user of this.users.get(subject) ?? []) stale.add(user);
    }
    return [...stale].filter((subject) => this.summaries.delete(subject));
  }

  of(subject: FunctionRef, depth: number): ValueSummary | undefined {
    if (depth <= 0 || (!subject.parent && sizeOf(subject) > LONGEST_FUNCTION_WITH_VALUES)) return undefined;
    const byDepth = remember(this.summaries, subject, () => new Map());
    return remember(byDepth, depth, () => this.compute(subject, depth));
  }

  private compute(subject: FunctionRef, depth: number): ValueSummary | undefined {
    const { syntax } = this.program;
    if (syntax.lower(symbolOf(subject)).problem !== undefined) return undefined;
    const valuesOf = (callee: FunctionRef): ValueSummary | undefined => {
      if (!callee.parent) remember(this.users, callee, () => new Set()).add(symbolOf(subject));
      return this.of(callee, callee.parent ? depth : depth - 1);
    };
    const environment = { ...IDLE_ENVIRONMENT, valuesOf, keepsValues: true };
    try {
      const graph = syntax.graphOf(subject);
      const request = {
        graph,
        environment,
        isThorough: true,
        handlesGuards: false,
        machineFor: () => IDLE_MACHINE,
      };
      const run = runFunction(this.program, request);
      return run && summarize(subject, run);
    } catch (error) {
      if (error instanceof BudgetExceeded) return undefined;
      throw error;
    }
  }
}

function summarize(subject: FunctionRef, { outcomes, record }: RunResult<null, null>): ValueSummary {
  const { algebra, mayThrow } = record;
  const paths = outcomes
    .filter(({ kind }) => kind !== 'endless')
    .map(({ path, stores, returned }): Path<null> => {
      const lasting = new Map(
        [...stores].filter(([, { place }]) => place.kind !== 'local' || place.owner !== subject),
      );
      return {
        state: null,
        condition: path,
        stores: returned ? withStore(lasting, RETURNED, returned) : lasting,
      };
    });
  const [first, ...others] = paths;
  if (!first) return { returns: NEVER, returned: undefined, stores: [], mayThrow };

  const merged = others.reduce((all, path) => mergePaths(all, path, algebra), first);
  const returned = merged.stores.get(RETURNED.key)?.value;
  const handedOut = new Set(returned ? subtermsOf(returned).map((part) => part.key) : []);
  const isVisible = ({ place }: Stored): boolean => {
    const root = rootOf(place);
    const isPrivate = (root.kind === 'local' && root.owner === subject) || root.kind === 'aggregate';
    return place !== RETURNED && (!isPrivate || handedOut.has(root.key));
  };
  // Paths that were cut after the last round of a loop do come back.
  const cut = outcomes.filter(({ kind }) => kind === 'endless').map(({ path }) => path);
  const returns = algebra.logic.or(merged.condition, ...cut);
  return { returns, returned, stores: [...merged.stores.values()].filter(isVisible), mayThrow };
}
