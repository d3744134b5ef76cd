import { BudgetExceeded, BUDGETS } from '../../rules/model/budgets';
import type { Algebra } from '../../rules/symbolic/algebra';
import type { Condition } from '../../rules/symbolic/condition';
import { type Term, term } from '../../rules/symbolic/terms';

export interface Stored {
  readonly place: Term;
  readonly value: Term;
}

/** What has been assigned on a path, by the key of the place. */
export type Stores = ReadonlyMap<string, Stored>;

/** All ways of reaching a point that leave the family's machine in the same state. */
export interface Path<State> {
  readonly state: State;
  readonly condition: Condition;
  readonly stores: Stores;
}

export function withStore(stores: Stores, place: Term, value: Term): Stores {
  if (stores.size > BUDGETS.storedValues) throw new BudgetExceeded('storedValues');
  return new Map(stores).set(place.key, { place, value });
}

/** A value that depends on more tests than this is taken as unknown, which keeps later conditions small. */
const MOST_DECIDING_ATOMS = 8;

/** Joins two paths. A value in which they differ becomes a choice between the two. */
export function mergePaths<State>(first: Path<State>, second: Path<State>, algebra: Algebra): Path<State> {
  const condition = algebra.logic.or(first.condition, second.condition);
  if (first.stores === second.stores) return { ...first, condition };

  let tookFirst: Condition | undefined;
  const stores = new Map([...second.stores, ...first.stores]);
  for (const [key, { place }] of stores) {
    const [one, other] = [first.stores.get(key), second.stores.get(key)];
    // A local that only one side has set is out of scope or uninitialised on the other.
    if (one?.value.key === other?.value.key || (place.kind === 'local' && !(one && other))) continue;
    tookFirst ??= algebra.logic.given(first.condition, condition);
    const value = algebra.choose(tookFirst, one?.value ?? place, other?.value ?? place);
    stores.set(key, { place, value: isIntricate(value) ? term.unknown(value.key) : value });
  }
  return { state: first.state, condition, stores };
}

function isIntricate(value: Term): boolean {
  const atoms = new Set<Term>();
  const parts = new Set<Term | Condition>([value]);
  for (const part of parts) {
    if (!('kind' in part)) {
      if (!part.atom) continue;
      parts.add(part.whenTrue).add(part.whenFalse);
      if (atoms.add(part.atom).size > MOST_DECIDING_ATOMS) return true;
    } else if (part.kind === 'choice') parts.add(part.condition).add(part.then).add(part.otherwise);
    else if (part.kind === 'formula') parts.add(part.condition);
  }
  return false;
}
