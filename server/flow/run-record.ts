import type { FunctionRef, Site } from '../../rules/model/code';
import type { Fork, Run } from '../../rules/model/family';
import type { BranchChoice } from '../../rules/model/finding';
import type { Operation } from '../../rules/model/operation';
import { groupBy, uniqueBy } from '../../rules/support/collections';
import { Algebra } from '../../rules/symbolic/algebra';
import { type Assignment, atomsOf, type Condition, holdsUnder } from '../../rules/symbolic/condition';
import { Logic } from '../../rules/symbolic/logic';
import type { Branch, FlowGraph } from '../syntax/graph';
import { calleeNameOf } from '../syntax/graph-queries';
import { type AssignedNames, assignedNamesOf } from './assigned-names';
import type { CallPlans } from './call-plans';

export interface BranchVisit {
  readonly branch: Branch;
  readonly block: number;
  readonly path: Condition;
  readonly test: Condition;
  /** The machine's state and the loop rounds. */
  readonly situation: string;
  /** The arms that were entered. The next test of a compound condition is not one. */
  readonly arms: readonly number[];
}

/** What a run has seen. Paths at one point exclude each other, so an assignment picks one execution out of the log. */
export class RunRecord implements Run {
  readonly function: FunctionRef;
  readonly algebra = new Algebra(new Logic());
  readonly calledNames: readonly string[];
  mayThrow = false;
  private readonly visits: BranchVisit[] = [];
  private assigned: AssignedNames | undefined;

  constructor(
    private readonly graph: FlowGraph,
    private readonly plans: CallPlans,
  ) {
    this.function = graph.function;
    this.calledNames = plans.calls.map(calleeNameOf);
  }

  isFollowed(): boolean {
    return this.plans.environment.isFollowed(this.function);
  }

  calleeMayMention(site: Site, pattern: RegExp): boolean {
    return this.plans.calleeMayMention(site, pattern);
  }

  callsWith(action: Operation['action']): Pick<Operation, 'site' | 'api'>[] {
    return this.plans.calls.flatMap((call) => {
      const { api: target, effects, destructor } = this.plans.planOf(call);
      if (destructor ?? target?.api.scoped) return [];
      const performed = target
        ? [{ action: target.api.action, api: target.api }]
        : (effects?.operations ?? []);
      return performed.filter((step) => step.action === action).map(({ api }) => ({ site: call.site, api }));
    });
  }

  assignedNames(): ReadonlySet<string> {
    return this.findAssigned().all;
  }

  flagNames(): ReadonlySet<string> {
    return this.findAssigned().flags;
  }

  private findAssigned(): AssignedNames {
    return (this.assigned ??= assignedNamesOf(this.graph, this.plans.environment.valuesOf(this.function)));
  }

  noteBranch(visit: BranchVisit): void {
    this.visits.push(visit);
  }

  forkAt(construct: number): Fork | undefined {
    const visits = this.visits.filter(({ branch }) => branch.construct === construct);
    const forks = [...groupBy(visits, ({ situation }) => situation).values()]
      .filter((together) => new Set(together.flatMap(({ arms }) => arms)).size > 1)
      .flat();
    if (forks.length === 0) return undefined;
    const atoms = forks.flatMap(({ test, path }) => atomsOf(this.algebra.logic.given(test, path)));
    return { atoms: uniqueBy(atoms, (atom) => atom.key) };
  }

  choicesUnder(assignment: Assignment, condition: Condition): BranchChoice[] {
    const { logic } = this.algebra;
    const visited = this.visits.filter(({ path }) => holdsUnder(path, assignment));
    return visited.map(({ branch, block, path, test }) => {
      const taken = holdsUnder(test, assignment);
      const isLoopOrAssertion = branch.whenFalse === branch.join || branch.whenTrue === branch.join;
      const isFree = test.atom !== undefined && !isLoopOrAssertion;
      const isDecisive = isFree && !logic.isPossible(condition, path, taken ? logic.not(test) : test);
      return { block, site: branch.site, taken, isDecisive };
    });
  }
}
