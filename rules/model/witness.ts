import { uniqueBy } from '../support/collections';
import type { Assignment, Condition } from '../symbolic/condition';
import type { Run } from './family';
import type { Note, Witness } from './finding';
import type { Operation } from './operation';

/** One execution under which the condition holds. */
export function exampleOf(run: Run, condition: Condition): Assignment {
  const { logic } = run.algebra;
  return logic.complete(logic.example(condition) ?? new Map());
}

/** Call once the run has finished, so that the path is known to its end. */
export function witnessOf(run: Run, condition: Condition): Witness {
  return { entry: run.function, choices: run.choicesUnder(exampleOf(run, condition), condition), condition };
}

/** Notes that lead from a wrapper's call down to the API call. */
export function callChainNotes({ through, api }: Operation): Note[] {
  const steps = uniqueBy(through, (site) => `${site.function.id}:${site.start}`).filter(
    (site) => site.function.kind !== 'macro',
  );
  return steps.map((site) => ({
    site,
    role: 'call',
    message: site === steps.at(-1) && api ? `${api.name} is called here` : 'through this call',
  }));
}
