import type { Site } from '../model/code';
import type { Operation } from '../model/operation';
import type { Condition } from '../symbolic/condition';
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

  pair(begin: Operation, end: Operation): void {
    this.pairsById.set(`${idOf(begin)} ${idOf(end)}`, { begin, end });
  }

  report(incident: Incident): void {
    const key = `${incident.kind} ${incident.operation.site.id}`;
    if (!this.incidents.has(key)) this.incidents.set(key, incident);
  }

  withAction(...actions: Operation['action'][]): Operation[] {
    return this.steps.map((step) => step.operation).filter(({ action }) => actions.includes(action));
  }
}
