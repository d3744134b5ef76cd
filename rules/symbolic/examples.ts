import { BudgetExceeded, BUDGETS } from '../model/budgets';
import { areConsistent, type Claim, type Comparison } from './comparisons';
import { ALWAYS, type Assignment, type Condition, type Decision, NEVER } from './condition';

/** The comparison behind a node, if other atoms compare the same subject. */
export type RivalLookup = (node: Decision) => Comparison | undefined;

/** Finds a way through a condition on which the comparisons of each subject agree. */
export function findExample(condition: Condition, rivalledAt: RivalLookup): Assignment | undefined {
  const assignment = new Map<string, boolean>();
  const claimsBySubject = new Map<string, Claim[]>();
  let stepsLeft: number = BUDGETS.satisfiabilitySteps;

  const search = (node: Condition): boolean => {
    if (!node.atom) return node === ALWAYS;
    if (--stepsLeft < 0) throw new BudgetExceeded('satisfiabilitySteps');
    return tryValue(node, false) || tryValue(node, true);
  };
  const tryValue = (node: Decision, holds: boolean): boolean => {
    const next = holds ? node.whenTrue : node.whenFalse;
    if (next === NEVER) return false;
    const comparison = rivalledAt(node);
    const claims = comparison && (claimsBySubject.get(comparison.subject) ?? []);
    if (comparison && claims) {
      claims.push({
        subject: comparison.subject,
        operator: comparison.operator,
        bound: comparison.bound,
        holds,
      });
      claimsBySubject.set(comparison.subject, claims);
    }
    const found = (!claims || claims.length < 2 || areConsistent(claims)) && search(next);
    claims?.pop();
    if (found) assignment.set(node.atom.key, holds);
    return found;
  };
  return search(condition) ? assignment : undefined;
}
