import { MARKER_ACTIONS } from '../catalogue/catalogue';
import type { Site } from '../model/code';
import type { Operation } from '../model/operation';
import { groupBy, uniqueBy } from '../support/collections';
import type { Condition } from '../symbolic/condition';
import type { Logic } from '../symbolic/logic';
import { idOf } from './state';
import type { FaultKind, Pair } from './verdict';

/** A fault that is certain the moment it happens, whatever the rest of the path does. */
export interface Incident {
  readonly kind: FaultKind;
  readonly operation: Operation;
  readonly counterpart?: Operation;
  readonly sites?: readonly Site[];
  readonly path: Condition;
}

export interface Step {
  readonly operation: Operation;
  readonly path: Condition;
}

const MOST_MERGED_EXECUTIONS = 4;

export function isManual({ action, scopeObject }: Operation): boolean {
  return (action === 'begin' || action === 'end') && scopeObject === undefined;
}

/** What one run has seen on all of its paths together. */
export class Observations {
  readonly steps: Step[] = [];
  readonly incidents = new Map<string, Incident>();
  private readonly pairsById = new Map<string, Pair>();
  isTentative = false;
  /** An End was put down to something with an unknown effect. */
  hasAbsorbedEnd = false;

  get pairs(): Pair[] {
    return [...this.pairsById.values()];
  }

  pairsOf(call: Operation): Pair[] {
    return this.pairs.filter(({ begin, end }) => idOf(call.action === 'begin' ? begin : end) === idOf(call));
  }

  pair(begin: Operation, end: Operation): void {
    this.pairsById.set(`${idOf(begin)} ${idOf(end)}`, { begin, end });
  }

  report(incident: Incident): void {
    const key = `${incident.kind} ${incident.operation.site.id}`;
    if (!this.incidents.has(key)) this.incidents.set(key, incident);
  }

  /** One operation for each marker call as it is written, with the condition for reaching it. */
  markers(logic: Logic): Operation[] {
    const steps = this.steps.filter(({ operation }) => MARKER_ACTIONS.has(operation.action));
    return [...groupBy(steps, ({ operation }) => operation.site.start).values()].map((executions) => ({
      ...(executions[0] as Step).operation,
      when: logic.or(...executions.slice(0, MOST_MERGED_EXECUTIONS).map(({ path }) => path)),
    }));
  }

  /** Each Begin and End that is no scope object's, once. */
  manualCalls(): Operation[] {
    return uniqueBy(this.withAction('begin', 'end').filter(isManual), idOf);
  }

  /** The function's own calls that bear a wrapper's name, and whose target is not known. */
  unresolvedCalls(): Operation[] {
    return this.withAction('unknown').filter(({ label, through }) => label && through.length === 0);
  }

  withAction(...actions: Operation['action'][]): Operation[] {
    return this.steps.map((step) => step.operation).filter(({ action }) => actions.includes(action));
  }
}
