import type { Term } from './terms';

/**
 * A boolean function of atoms, as a binary decision diagram. Equal functions from one `Logic` are the same object,
 * so joining both sides of a branch gives back the condition that held before it.
 */
export type Condition = Outcome | Decision;

export interface Outcome {
  readonly atom?: undefined;
  readonly id: number;
  readonly hash: number;
}

export interface Decision {
  readonly atom: Term;
  readonly whenTrue: Condition;
  readonly whenFalse: Condition;
  /** The atom's place in the variable order of the `Logic` that made this node. */
  readonly rank: number;
  readonly id: number;
  /** Depends on structure alone, so it can be compared between runs. */
  readonly hash: number;
}

export const ALWAYS: Outcome = { id: 1, hash: 1 };
export const NEVER: Outcome = { id: 0, hash: 0 };

/** Truth values by atom key. An atom that is not listed counts as false. */
export type Assignment = ReadonlyMap<string, boolean>;

export function holdsUnder(condition: Condition, assignment: Assignment): boolean {
  let node = condition;
  while (node.atom) node = assignment.get(node.atom.key) ? node.whenTrue : node.whenFalse;
  return node === ALWAYS;
}

/** In the variable order of the condition. */
export function atomsOf(condition: Condition): Term[] {
  const atoms = new Map<number, Term>();
  const seen = new Set<Condition>([condition]);
  for (const node of seen) {
    if (!node.atom) continue;
    atoms.set(node.rank, node.atom);
    seen.add(node.whenTrue).add(node.whenFalse);
  }
  return [...atoms].sort(([left], [right]) => left - right).map(([, atom]) => atom);
}

/** Whether the condition can hold when some atoms have known values. */
export function mayHold(condition: Condition, valueOf: (atom: Term) => boolean | undefined): boolean {
  const reached = new Set<Condition>([condition]);
  for (const node of reached) {
    if (!node.atom) continue;
    const value = valueOf(node.atom);
    if (value !== false) reached.add(node.whenTrue);
    if (value !== true) reached.add(node.whenFalse);
  }
  return reached.has(ALWAYS);
}
