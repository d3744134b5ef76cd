import type { Term } from './terms';

/** An atom that compares some value with a constant. Atoms about one subject constrain each other. */
export interface Comparison {
  readonly subject: string;
  readonly operator: '==' | '<';
  readonly bound: number | string;
}

export interface Claim extends Comparison {
  readonly holds: boolean;
}

export function comparisonIn(atom: Term): Comparison | undefined {
  if (atom.kind !== 'operator' || (atom.operator !== '==' && atom.operator !== '<')) return undefined;
  const [subject, bound] = atom.operands;
  if (!subject || !bound) return undefined;
  if (bound.kind === 'number') return { subject: subject.key, operator: atom.operator, bound: bound.value };
  if (bound.kind === 'constant' && atom.operator === '==') {
    return { subject: subject.key, operator: '==', bound: bound.name };
  }
  return undefined;
}

/** Whether one integer can satisfy all claims about a subject. */
export function areConsistent(claims: readonly Claim[]): boolean {
  let lowest = -Infinity;
  let highest = Infinity;
  const excluded = new Set<number>();
  const names = new Set<string>();
  for (const { operator, bound, holds } of claims) {
    if (typeof bound === 'string') {
      if (holds) names.add(bound);
    } else if (operator === '<') {
      if (holds) highest = Math.min(highest, bound - 1);
      else lowest = Math.max(lowest, bound);
    } else if (holds) {
      lowest = Math.max(lowest, bound);
      highest = Math.min(highest, bound);
    } else {
      excluded.add(bound);
    }
  }
  const excludedInRange = [...excluded].filter((value) => value >= lowest && value <= highest);
  return names.size <= 1 && highest - lowest + 1 > excludedInRange.length;
}
