import type { Run } from '../model/family';
import type { Operation } from '../model/operation';
import type { ProjectView } from '../model/project-view';
import { witnessOf } from '../model/witness';
import { groupBy, uniqueBy } from '../support/collections';
import { ALWAYS, type Condition } from '../symbolic/condition';
import { relateContexts } from './contexts';
import { compareGuards, macroGuardOf } from './guards';
import type { Imbalance, Misfit } from './imbalances';
import type { Observations } from './observations';
import { idOf } from './state';
import { isInLoop, regionsApart } from './structure';
import type { Fault, FaultKind, Pair } from './verdict';

/** Makes one fault of each mistake in a function, however many paths and calls show it. */
export class FaultFinder {
  constructor(
    private readonly run: Run,
    private readonly project: ProjectView,
    private readonly seen: Observations,
  ) {}

  find(misfits: readonly Misfit[], imbalances: readonly Imbalance[]): Fault[] {
    const mistakes = [...this.misfitFaults(misfits), ...this.imbalanceFaults(imbalances)];
    return [...mistakes, ...this.incidents(mistakes), ...this.macroGuardFaults()];
  }

  private misfitFaults(misfits: readonly Misfit[]): Fault[] {
    return uniqueBy(misfits, ({ end }) => end.site.id).map(({ begin, end, condition }) => {
      const isOtherContext = relateContexts(begin, end, this.project) === 'distinct';
      return this.fault(isOtherContext ? 'other-context' : 'other-build', end, condition, {
        counterpart: begin,
      });
    });
  }

  private imbalanceFaults(imbalances: readonly Imbalance[]): Fault[] {
    const owed = imbalances.filter(({ blamed }) => !blamed.traits?.includes('if-due'));
    const faults = [...groupBy(owed, ({ blamed }) => blamed.site.id).values()].map((group) => {
      const [{ blamed, leftOver, condition }] = group as [Imbalance];
      const pairs = this.seen.pairsOf(blamed);
      if (blamed.action === 'end') {
        const sites = leftOver.site === blamed.site ? [] : [leftOver.site];
        return this.fault('nothing-open', blamed, condition, { counterpart: pairs[0]?.begin, sites });
      }
      const grows = group.some(
        ({ exit }) => exit.kind === 'endless' || group.filter((other) => other.exit === exit).length > 1,
      );
      const sites = uniqueBy(
        group.filter(({ exit }) => exit.kind !== 'endless').map(({ exit }) => exit.site),
        ({ id }) => id,
      );
      const own = pairs.findLast(({ end }) => regionsApart(blamed.site, end.site).length === 0);
      return this.fault(
        grows && (isInLoop(blamed.site) || sites.length === 0) ? 'grows-in-loop' : 'open-at-exit',
        blamed,
        condition,
        { counterpart: own?.end, sites },
      );
    });
    return faults.filter((fault) => !faults.some((other) => this.explains(other, fault)));
  }

  /** A pair out of step leaks on one path and underflows on another. That is one mistake. */
  private explains(cause: Fault, effect: Fault): boolean {
    const [begin, end] = cause.operation.action === 'begin' ? [cause, effect] : [effect, cause];
    if (begin.operation.action !== 'begin' || end.operation.action !== 'end') return false;
    if (!this.seen.pairsOf(begin.operation).some((pair) => idOf(pair.end) === idOf(end.operation))) {
      return false;
    }
    const endsInLoop = regionsApart(end.operation.site, begin.operation.site).some(
      ({ kind }) => kind === 'loop',
    );
    return endsInLoop === (cause === end);
  }

  private incidents(mistakes: readonly Fault[]): Fault[] {
    const isUnbalanced = mistakes.length > 0;
    const isPaired = (begin: Operation): boolean => this.seen.pairsOf(begin).length > 0;
    const fleeting = [...this.seen.incidents.values()].filter(({ kind }) => kind === 'fleeting-scope');
    return [...this.seen.incidents.values()]
      .filter(({ kind }) => kind !== 'crosses-scope' || !isUnbalanced)
      .filter(({ kind }) => kind !== 'other-context' || this.seen.withAction('submit').length === 0)
      .filter(({ kind, operation }) => kind !== 'skipped-by-throw' || isPaired(operation))
      .filter(
        ({ kind, operation }) =>
          kind !== 'after-close' || !fleeting.some((other) => other.operation.site === operation.site),
      )
      .filter(({ kind, operation }) => kind !== 'after-close' || !this.followsReportedBegin(operation))
      .map(({ kind, operation, path, ...details }) => this.fault(kind, operation, path, details));
  }

  /** A whole pair on a closed list is reported at its Begin. */
  private followsReportedBegin(end: Operation): boolean {
    const isReported = ({ begin }: Pair): boolean =>
      begin.site !== end.site && this.seen.incidents.has(`after-close ${begin.site.id}`);
    return end.action === 'end' && this.seen.pairsOf(end).some(isReported);
  }

  private macroGuardFaults(): Fault[] {
    const ofMacros = this.seen.pairs.filter(({ begin, end }) => {
      const isGuarded = [begin, end].some(({ through }) => through[0]?.function.kind === 'macro');
      return (
        isGuarded &&
        begin.site.macro !== undefined &&
        end.site.macro !== undefined &&
        begin.site.start !== end.site.start
      );
    });
    return ofMacros.flatMap(({ begin, end }) => {
      const difference = compareGuards(macroGuardOf(begin), macroGuardOf(end), this.run.assignedNames());
      if (!difference) return [];
      const { logic } = this.run.algebra;
      const reached = this.seen.steps.find(({ operation }) => operation === end)?.path ?? ALWAYS;
      const condition = logic.and(reached, logic.adopt(difference.condition));
      return logic.isPossible(condition)
        ? [this.fault('unequal-guards', begin, condition, { counterpart: end })]
        : [];
    });
  }

  private fault(
    kind: FaultKind,
    operation: Operation,
    condition: Condition,
    details: Pick<Fault, 'counterpart' | 'sites'>,
  ): Fault {
    return { kind, operation, ...details, witness: witnessOf(this.run, condition) };
  }
}
