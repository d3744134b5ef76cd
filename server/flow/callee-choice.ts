/** Which of several bodies stands for a call. */
import type { FunctionRef } from '../../rules/model/code';
import type { Operation } from '../../rules/model/operation';
import { bestBy, compareText } from '../../rules/support/collections';
import { ALWAYS } from '../../rules/symbolic/condition';
import type { RunEnvironment } from './run-environment';

export interface Effects {
  readonly callee: FunctionRef;
  readonly operations: readonly Operation[];
}

export function withEffects(bodies: readonly FunctionRef[], environment: RunEnvironment): Effects[] {
  return bodies
    .map((callee) => ({ callee, operations: environment.effectsOf(callee) }))
    .filter(({ operations }) => operations.length > 0);
}

/**
 * Of several overrides or alternatives one stands for all, and empty ones do not count. Ties go by the
 * class, so that a Begin and its End are taken from the same back end.
 */
export function chooseAmong(
  bodies: readonly FunctionRef[],
  environment: RunEnvironment,
): Effects | undefined {
  const candidates = withEffects(bodies, environment);
  const either = eitherHalfAmong(candidates);
  if (either) return either;
  const known = bestBy(candidates, ({ operations }) =>
    Number(operations.some(({ action }) => action !== 'unknown')),
  );
  const best = bestBy(withFewestEvents(known), ({ operations }) => {
    const isForwarder = operations.some(({ traits }) => traits?.includes('dispatched'));
    const isPix = operations.some(({ api }) => api?.stack === 'pix');
    return Number(isPix) - 2 * Number(isForwarder);
  });
  const classOf = ({ callee }: Effects): string => `${callee.scope.join()} ${callee.file}`;
  return best.sort((left, right) => compareText(classOf(left), classOf(right)))[0];
}

/** If each back end ends as many events as it begins, the fewest Begins fit the fewest Ends, whoever they belong to. */
function withFewestEvents(candidates: readonly Effects[]): Effects[] {
  return bestBy(candidates, ({ operations }) => {
    const count = operations.filter(({ action }) => action === 'begin' || action === 'end').length;
    return count > 0 ? -count : -Infinity;
  });
}

/** Where one body only begins and another only ends, data decides what the call does. */
export function eitherHalfAmong(candidates: readonly Effects[]): Effects | undefined {
  const onlyDoing = (wanted: Operation['action']): Effects | undefined =>
    candidates.find(({ operations }) => operations.every(({ action }) => action === wanted));
  const beginner = onlyDoing('begin');
  const begin = beginner?.operations[0];
  if (!beginner || !begin || !onlyDoing('end')) return undefined;
  return {
    callee: beginner.callee,
    operations: [{ ...begin, action: 'unknown', when: ALWAYS, operands: {} }],
  };
}
