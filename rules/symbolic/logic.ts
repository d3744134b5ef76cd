import { BudgetExceeded, BUDGETS } from '../model/budgets';
import { remember } from '../support/collections';
import { areConsistent, type Claim, type Comparison, comparisonIn } from './comparisons';
import { ALWAYS, type Assignment, atomsOf, type Condition, NEVER } from './condition';
import { findExample } from './examples';
import { NodeTable } from './node-table';
import { hashText, type Term } from './terms';

interface Variable {
  readonly atom: Term;
  readonly rank: number;
  readonly hash: number;
  readonly comparison: Comparison | undefined;
}

const MOST_NODES = 2 ** 26;
const HASH_MODULUS = 2 ** 45 - 55;

/** Builds and decides conditions. Conditions of different instances mix only through `adopt`. */
export class Logic {
  private readonly variables = new Map<string, Variable>();
  private readonly variablesByRank: Variable[] = [];
  private readonly table = new NodeTable();
  /** How many atoms compare each subject. */
  private readonly comparisonCounts = new Map<string, number>();
  private hasRivals = false;
  private steps = 0;
  private readonly possibilities = new Map<Condition, boolean>();

  atom(atom: Term): Condition {
    const variable = remember(this.variables, atom.key, () => {
      const rank = this.variablesByRank.length;
      const created = { atom, rank, hash: hashText(atom.key), comparison: comparisonIn(atom) };
      this.variablesByRank.push(created);
      if (created.comparison) this.countComparison(created.comparison);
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
    const known = this.table.resultOf(test, then, otherwise);
    if (known) return known;
    if (++this.steps > BUDGETS.conditionSteps) throw new BudgetExceeded('conditionSteps');

    const rank = Math.min(test.rank, rankOf(then), rankOf(otherwise));
    const result = this.node(
      this.variablesByRank[rank] as Variable,
      this.select(cofactor(test, rank, true), cofactor(then, rank, true), cofactor(otherwise, rank, true)),
      this.select(cofactor(test, rank, false), cofactor(then, rank, false), cofactor(otherwise, rank, false)),
    );
    this.table.keepResult(test, then, otherwise, result);
    return result;
  }

  /** Starts the budget afresh, for questions that are asked of a finished run, perhaps many times over. */
  renewBudget(): void {
    this.steps = 0;
  }

  /** A simpler condition that agrees with `condition` wherever `known` holds. */
  given(condition: Condition, known: Condition, done = new Map<number, Condition>()): Condition {
    if (!condition.atom || !known.atom) return condition;
    return remember(done, condition.id * MOST_NODES + known.id, () => {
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
    if (!all.atom || !this.hasRivals) return all !== NEVER;
    return remember(this.possibilities, all, () => this.example(all) !== undefined);
  }

  implies(premise: Condition, conclusion: Condition): boolean {
    return !this.isPossible(premise, this.not(conclusion));
  }

  /** One way to make the condition hold, if there is any. */
  example(condition: Condition): Assignment | undefined {
    return findExample(condition, ({ rank }) => {
      const comparison = this.variablesByRank[rank]?.comparison;
      return comparison && this.comparisonCounts.get(comparison.subject) !== 1 ? comparison : undefined;
    });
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

  private countComparison({ subject }: Comparison): void {
    const earlier = this.comparisonCounts.get(subject) ?? 0;
    this.comparisonCounts.set(subject, earlier + 1);
    this.hasRivals ||= earlier > 0;
  }

  private node({ atom, rank, hash }: Variable, whenTrue: Condition, whenFalse: Condition): Condition {
    if (whenTrue === whenFalse) return whenTrue;
    const known = this.table.find(rank, whenTrue, whenFalse);
    if (known) return known;
    const mixed = (hash % HASH_MODULUS) + whenTrue.hash * 37 + whenFalse.hash * 101;
    const node = { atom, rank, whenTrue, whenFalse, id: this.table.count + 2, hash: mixed % HASH_MODULUS };
    this.table.add(node);
    return node;
  }
}

function rankOf(condition: Condition): number {
  return condition.atom ? condition.rank : Infinity;
}

function cofactor(condition: Condition, rank: number, value: boolean): Condition {
  if (!condition.atom || condition.rank !== rank) return condition;
  return value ? condition.whenTrue : condition.whenFalse;
}
