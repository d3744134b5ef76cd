/**
 * The runtime rules ask about order: did this happen between those two? A trace answers that for all paths at once.
 * It lists every operation of a function, callees included, in execution order, each with its path condition.
 */
import type { FunctionRef } from '../model/code';
import type { Exit, Run } from '../model/family';
import type { Finding, Note } from '../model/finding';
import { apiSiteOf, type Operation } from '../model/operation';
import { witnessOf } from '../model/witness';
import type { RuleId } from '../registry';
import { ALWAYS, atomsOf, type Condition, NEVER } from '../symbolic/condition';
import type { Logic } from '../symbolic/logic';
import { type Term, ZERO } from '../symbolic/terms';

/** An operation whose `when` is the whole condition for reaching it. */
export interface Step extends Operation {
  readonly position: number;
}

export class Trace {
  readonly function: FunctionRef;
  readonly logic: Logic;
  private assumption: Condition | undefined;

  constructor(
    readonly run: Run,
    readonly steps: readonly Step[],
    readonly exits: readonly Exit<unknown>[],
  ) {
    this.function = run.function;
    this.logic = run.algebra.logic;
  }

  with(...actions: Operation['action'][]): Step[] {
    return this.steps.filter(({ action }) => actions.includes(action));
  }

  between(first: Step | undefined, last: Step | undefined, ...actions: Operation['action'][]): Step[] {
    const [from, to] = [first?.position ?? -1, last?.position ?? Infinity];
    return this.with(...actions).filter(({ position }) => position > from && position < to);
  }

  /** When all of the steps happen, and Direct3D calls other than creations succeed. */
  whenAll(...steps: readonly Pick<Operation, 'when'>[]): Condition {
    this.assumption ??= this.successOfCalls();
    return this.logic.and(this.assumption, ...steps.map(({ when }) => when));
  }

  /**
   * The part of `condition` on which none of the remedies happens. A remedy that depends on an atom for which
   * `mayBeTied` holds is taken to happen: the test may well be the very reason why it is needed.
   */
  without(
    condition: Condition,
    remedies: readonly Condition[],
    mayBeTied: (atom: Term) => boolean = () => false,
  ): Condition {
    const { logic } = this;
    const remedied = logic.and(condition, logic.or(...remedies));
    return logic.and(condition, logic.not(logic.exists(remedied, atomsOf(remedied).filter(mayBeTied))));
  }

  /** A finding at the API call itself, even if that is inside a helper. */
  finding(rule: RuleId, step: Step, message: string, details: Details = {}): Finding {
    const { condition = step.when, notes = [], setup, ...rest } = details;
    const reachedFrom: Note[] =
      step.through.length > 0 && step.site.macro === undefined
        ? [{ site: step.site, role: 'call', message: 'reached through this call' }]
        : [];
    const witness = { ...witnessOf(this.run, condition), setup, schedule: details.schedule };
    return {
      rule,
      message,
      site: apiSiteOf(step),
      operation: step,
      notes: [...notes, ...reachedFrom],
      witness,
      ...rest,
    };
  }

  private successOfCalls(): Condition {
    const { algebra } = this.run;
    const statuses = this.steps.flatMap(({ action, operands }) =>
      action !== 'create' && operands.status ? [operands.status] : [],
    );
    const failures = statuses.flatMap((status) =>
      [algebra.binary('<', status, ZERO), status].map((test) => algebra.truthOf(test)),
    );
    // An interface that was asked for is there.
    const missing = this.with('query-interface').map(({ result }) =>
      result ? this.logic.not(algebra.truthOf(result)) : NEVER,
    );
    const success = this.logic.not(this.logic.or(...failures, ...missing));
    return this.logic.isPossible(success) ? success : ALWAYS;
  }
}

export interface Details {
  readonly condition?: Condition;
  readonly notes?: readonly Note[];
  readonly counterpart?: Operation;
  readonly location?: Finding['location'];
  readonly setup?: readonly FunctionRef[];
  readonly schedule?: readonly Operation[];
}

export function noteAt(step: Operation, message: string): Note {
  return { site: apiSiteOf(step), message };
}
