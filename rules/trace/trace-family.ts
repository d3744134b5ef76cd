import { BudgetExceeded, BUDGETS } from '../model/budgets';
import { type FunctionRef, siteKey } from '../model/code';
import type { Machine, RuleFamily, Run } from '../model/family';
import type { Finding } from '../model/finding';
import { apiSiteOf, type Operation } from '../model/operation';
import type { ProjectView } from '../model/project-view';
import type { Condition } from '../symbolic/condition';
import { isUntold } from './abridging';
import { type Step, Trace } from './trace';

export type Actions = ReadonlySet<Operation['action']>;

interface Recording {
  readonly trace: Trace;
  readonly effects: readonly Operation[];
}

/** What the end of a scoped call's object does. */
const UNDOING: Partial<Record<Operation['action'], Operation['action']>> = {
  lock: 'unlock',
  'lock-shared': 'unlock',
  'start-thread': 'join',
};

/** A family whose rules read traces. Its machine has one state, so its paths never multiply. */
export abstract class TraceFamily implements RuleFamily<null, Recording> {
  abstract readonly actions: Actions;
  abstract readonly seeds: Actions;
  /** No finding is without one of these. The family's other operations matter only near them. */
  protected readonly rareActions: Actions = new Set();
  readonly handlesGuards = true;
  private readonly recordings = new Map<FunctionRef, Recording>();

  constructor(protected readonly project: ProjectView) {}

  abstract findings(): readonly Finding[];

  /** Whether an operation goes into the trace. `earlier` are the steps before it. */
  protected abstract keeps(operation: Operation, earlier: readonly Step[], run: Run): boolean;

  /** The steps that callers replay. */
  protected exported(trace: Trace): readonly Step[] {
    return trace.steps;
  }

  /** Whether calls that are not followed are offered to `keeps`, as `escape`. */
  protected watchesCalls?(earlier: readonly Step[]): boolean;

  machineFor(run: Run): Machine<null, Recording> {
    const steps: Step[] = [];
    const add = (operation: Operation, path: Condition): null => {
      const when = run.algebra.logic.and(path, operation.when);
      const performed =
        operation.action === 'release' ? (undoingOf(operation, steps) ?? operation) : operation;
      if (run.algebra.logic.isPossible(when) && (isUntold(performed) || this.keeps(performed, steps, run))) {
        steps.push({ ...performed, when, position: steps.length });
      }
      return null;
    };
    return {
      initial: null,
      keyOf: () => '',
      step: (_, operation, path) => add(operation, path),
      watchesCalls: () => this.watchesCalls?.(steps) ?? false,
      finish: (exits) => {
        const trace = new Trace(run, steps, exits);
        const effects = this.exported(trace);
        if (effects.length > BUDGETS.summaryEffects) throw new BudgetExceeded('summaryEffects');
        return { trace, effects };
      },
    };
  }

  record(subject: FunctionRef, recording: Recording | 'incomplete' | 'absent'): readonly FunctionRef[] {
    if (typeof recording === 'string') this.recordings.delete(subject);
    else this.recordings.set(subject, recording);
    return [];
  }

  effectsOf(subject: FunctionRef): readonly Operation[] {
    return this.recordings.get(subject)?.effects ?? [];
  }

  needsCallees(subject: FunctionRef): boolean {
    const steps = this.recordings.get(subject)?.trace.steps ?? [];
    return steps.some(({ action }) => this.rareActions.has(action));
  }

  protected get traces(): Trace[] {
    const traces = [...this.recordings.values()].map(({ trace }) => trace);
    for (const { logic } of traces) logic.renewBudget();
    return traces;
  }

  /** Traces of the functions that no other trace runs through. Only they show all that comes before and after. */
  protected get entryTraces(): Trace[] {
    const called = new Set(
      this.traces.flatMap(({ steps }) =>
        steps
          .filter((step) => !isUntold(step))
          .flatMap(({ through }) => through.map((site) => site.function)),
      ),
    );
    return this.traces.filter((trace) => !called.has(trace.function));
  }

  /** Each API call as its outermost callers see it, with their arguments in place of parameters. */
  protected outermost(...actions: Operation['action'][]): { trace: Trace; step: Step }[] {
    const views = this.traces.flatMap((trace) => trace.with(...actions).map((step) => ({ trace, step })));
    const seenFromAbove = new Set(views.map(({ step }) => step.through.map(siteKey).join()));
    return views.filter(({ step }) => !seenFromAbove.has([step.site, ...step.through].map(siteKey).join()));
  }
}

function undoingOf(release: Operation, steps: readonly Step[]): Operation | undefined {
  const key = release.scopeObject?.key;
  const opening = steps.findLast(
    ({ scopeObject, api, through }) =>
      key !== undefined && scopeObject?.key === key && api?.scoped && through.length === 0,
  );
  const action = opening && UNDOING[opening.action];
  if (!opening?.result || !action) return undefined;
  return { ...opening, action, operands: { ...opening.operands, thread: opening.result }, thread: undefined };
}

/** One finding for each rule and API call, however many callers lead to it. */
export function oncePerCall(findings: readonly Finding[]): Finding[] {
  const byCall = new Map<string, Finding>();
  for (const finding of findings.toReversed()) {
    const site = finding.operation ? apiSiteOf(finding.operation) : finding.site;
    byCall.set(
      `${finding.rule} ${siteKey(site)} ${siteKey(finding.site)} ${finding.location?.line ?? ''}`,
      finding,
    );
  }
  return [...byCall.values()];
}
