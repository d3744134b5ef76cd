/** What the result of a wrapper tells its callers about whether it made its call. */
import type { Exit } from '../model/family';
import { type Operation, withTrait } from '../model/operation';
import type { Condition } from '../symbolic/condition';
import { type Term, term } from '../symbolic/terms';
import type { PairingState } from './state';

type Return = Exit<PairingState>;

/** What the exits return that have made the call, and those that have skipped it. */
export interface Outcomes {
  readonly done: readonly (Term | undefined)[];
  readonly skipped: readonly (Term | undefined)[];
}

export function outcomesOf(doing: ReadonlySet<Return>, exits: readonly Return[]): Outcomes {
  return {
    done: exits.filter((exit) => doing.has(exit)).map(({ returned }) => returned),
    skipped: exits.filter((exit) => !doing.has(exit)).map(({ returned }) => returned),
  };
}

export function withOutcome(effect: Operation, guard: Condition, { done, skipped }: Outcomes): Operation {
  const isNumber = (result: Term | undefined): boolean => result?.kind === 'number';
  // Other exits may skip the call and still succeed, as when markers are switched off.
  const failures = skipped.filter(
    (result) => isNumber(result) && !done.some((other) => other?.key === result?.key),
  );
  const [resultIfSkipped] = failures;
  if (!resultIfSkipped) return effect;

  const operands = { ...effect.operands, resultIfSkipped };
  const [resultIfDone] = done;
  const isExact = failures.length === skipped.length && done.every(isNumber);
  if (!resultIfDone || !isExact) return { ...effect, operands };
  const told = { ...operands, resultIfDone, guard: term.formula(guard) };
  return withTrait({ ...effect, operands: told }, 'told-by-result');
}
