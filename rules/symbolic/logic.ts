import { BudgetExceeded, BUDGETS } from '../model/budgets';
import { remember } from '../support/collections';
import { areConsistent, type Claim, type Comparison, comparisonIn } from './comparisons';
import { ALWAYS, type Assignment, atomsOf, type Condition, type Decision, NEVER } from './condition';
import { hashText, type Term } from './terms';

interface Variable {
  readonly atom: Term;
  readonly rank: number;
  readonly hash: number;
  readonly comparison: Comparison | undefined;
}

const HASH_MODULUS = 2 ** 45 - 55;

/** Builds and decides conditions. Conditions of different instances mix only through `adopt`. */
export class Logic {
  private readonly variables = new Map<string, Variable>();
  private readonly variablesByRank: Variable[] = [];
  private readonly nodes = new Map<string, Decision>();
  private readonly selections = new Map<string, Condition>();
  private readonly possibilities = new Map<Condition, boolean>();

  atom(atom: Term): Condition {
    const variable = remember(this.variables, atom.key, () => {
      const rank = this.variablesByRank.length;
      const created = { atom, rank, hash: hashText(atom.key), comparison: comparisonIn(atom) };
      this.variablesByRank.push(created);
      return created;
    });
    return this.node(variable, ALWAYS, NEVER);
  }

  not(condition: Condition): Condition {
    return this.select(condition, NEVER, ALWAYS);
  }

  and(...conditions: Condition[]): Condition {
    return conditions.reduce((all, next) => this.select(all, next, NEVER), ALWAYS);
  }

  or(...conditions: Condition[]): Condition {
    return conditions.reduce((any, next) => this.select(any, ALWAYS, next), NEVER);
  }

  /** `test ? then : otherwise`. */
  select(test: Condition, then: Condition, otherwise: Condition): Condition {
    if (!test.atom) return test === ALWAYS ? then : otherwise;
    if (then === otherwise) return then;
    if (then === ALWAYS && otherwise === NEVER) return test;
    return remember(this.selections, `${idOf(test)},${idOf(then)},${idOf(otherwise)}`, () => {
      if (this.selections.size > BUDGETS.conditionSteps) throw new BudgetExceeded('conditionSteps');
      const rank = Math.min(test.rank, rankOf(then), rankOf(otherwise));
      const side = (value: boolean): Condition =>
        this.select(
          cofactor(test, rank, value),
          cofactor(then, rank, value),
          cofactor(otherwise, rank, value),
        );
      return this.node(this.variablesByRank[rank] as Variable, side(true), side(false));
    });
  }

  /** A simpler condition that agrees with `condition` wherever `known` holds. */
  given(condition: Condition, known: Condition, done = new Map<string, Condition>()): Condition {
    if (!condition.atom || !known.atom) return condition;
    return remember(done, `${condition.id},${known.id}`, () => {
      if (known.rank < condition.rank) {
        return this.given(condition, this.or(known.whenTrue, known.whenFalse), done);
      }
      const knownIfTrue = cofactor(known, condition.rank, true);
      const knownIfFalse = cofactor(known, condition.rank, false);
      if (knownIfTrue === NEVER) return this.given(condition.whenFalse, knownIfFalse, done);
      if (knownIfFalse === NEVER) return this.given(condition.whenTrue, knownIfTrue, done);
      return this.select(
        this.atom(condition.atom),
        this.given(condition.whenTrue, knownIfTrue, done),
        this.given(condition.whenFalse, knownIfFalse, done),
      );
    });
  }

  /** When some values of the atoms make the condition hold. */
  exists(condition: Condition, atoms: readonly Term[]): Condition {
    const free = new Set(atoms.map(({ key }) => key));
    const done = new Map<Condition, Condition>();
    const rebuild = (node: Condition): Condition => {
      if (!node.atom || free.size === 0) return node;
      return remember(done, node, () => {
        const [then, otherwise] = [rebuild(node.whenTrue), rebuild(node.whenFalse)];
        return free.has(node.atom.key)
          ? this.or(then, otherwise)
          : this.select(this.atom(node.atom), then, otherwise);
      });
    };
    return rebuild(condition);
  }

  /** Rebuilds a condition of any instance in this one, replacing each atom. */
  adopt(condition: Condition, replace: (atom: Term) => Condition = (atom) => this.atom(atom)): Condition {
    if (!condition.atom) return condition;
    // In another order of atoms the same condition can be exponentially larger.
    const replacements = new Map(atomsOf(condition).map((atom) => [atom.key, replace(atom)]));
    const done = new Map<Condition, Condition>();
    const rebuild = (node: Condition): Condition => {
      if (!node.atom) return node;
      return remember(done, node, () =>
        this.select(
          replacements.get(node.atom.key) ?? NEVER,
          rebuild(node.whenTrue),
          rebuild(node.whenFalse),
        ),
      );
    };
    return rebuild(condition);
  }

  /** Whether the conditions can all hold at once. */
  isPossible(...conditions: Condition[]): boolean {
    const all = this.and(...conditions);
    if (!all.atom) return all === ALWAYS;
    return remember(this.possibilities, all, () => this.example(all) !== undefined);
  }

  implies(premise: Condition, conclusion: Condition): boolean {
    return !this.isPossible(premise, this.not(conclusion));
  }

  /** One way to make the condition hold, if there is any. */
  example(condition: Condition): Assignment | undefined {
    const assignment = new Map<string, boolean>();
    const claims: Claim[] = [];
    let stepsLeft: number = BUDGETS.satisfiabilitySteps;

    const search = (node: Condition): boolean => {
      if (!node.atom) return node === ALWAYS;
      if (--stepsLeft < 0) throw new BudgetExceeded('satisfiabilitySteps');
      return tryValue(node, false) || tryValue(node, true);
    };
    const tryValue = (node: Decision, holds: boolean): boolean => {
      const next = holds ? node.whenTrue : node.whenFalse;
      if (next === NEVER) return false;
      const comparison = this.variablesByRank[node.rank]?.comparison;
      if (comparison) claims.push({ ...comparison, holds });
      const related = comparison ? claims.filter((claim) => claim.subject === comparison.subject) : [];
      const found = (related.length < 2 || areConsistent(related)) && search(next);
      if (comparison) claims.pop();
      if (found) assignment.set(node.atom.key, holds);
      return found;
    };
    return search(condition) ? assignment : undefined;
  }

  /** Extends an assignment to every atom met so far, so that comparisons of one subject agree. */
  complete(partial: Assignment): Assignment {
    const assignment = new Map(partial);
    const claims = new Map<string, Claim[]>();
    const chosenFirst = this.variablesByRank.toSorted(
      (left, right) => Number(partial.has(right.atom.key)) - Number(partial.has(left.atom.key)),
    );
    for (const { atom, comparison } of chosenFirst) {
      if (!comparison) continue;
      const earlier = remember(claims, comparison.subject, () => []);
      const holds = partial.get(atom.key) ?? !areConsistent([...earlier, { ...comparison, holds: false }]);
      earlier.push({ ...comparison, holds });
      assignment.set(atom.key, holds);
    }
    return assignment;
  }

  private node(variable: Variable, whenTrue: Condition, whenFalse: Condition): Condition {
    if (whenTrue === whenFalse) return whenTrue;
    const { atom, rank } = variable;
    return remember(this.nodes, `${rank},${idOf(whenTrue)},${idOf(whenFalse)}`, () => {
      const mixed = (variable.hash % HASH_MODULUS) + whenTrue.hash * 37 + whenFalse.hash * 101;
      return { atom, rank, whenTrue, whenFalse, id: this.nodes.size + 2, hash: mixed % HASH_MODULUS };
    });
  }
}

function idOf(condition: Condition): number {
  return condition.atom ? condition.id : condition.hash;
}

function rankOf(condition: Condition): number {
  return condition.atom ? condition.rank : Infinity;
}

function cofactor(condition: Condition, rank: number, value: boolean): Condition {
  if (!condition.atom || condition.rank !== rank) return condition;
  return value ? condition.whenTrue : condition.whenFalse;
}
