import { DRIVER_RETAIL, RUNTIME_ONLY } from '../catalogue/runtime';
import { siteKey } from '../model/code';
import type { Reach } from '../model/family';
import type { Finding } from '../model/finding';
import { apiSiteOf, type Operation } from '../model/operation';
import type { ProjectView } from '../model/project-view';
import { isDefined, uniqueBy } from '../support/collections';
import { fitsSummary, isRemote } from '../trace/abridging';
import type { Step, Trace } from '../trace/trace';
import { type Actions, oncePerCall, TraceFamily } from '../trace/trace-family';
import { type Creation, creationsOf } from '../trace/values';
import { Devices } from './devices';
import { lateSelections } from './late-selection';
import { invalidMode, maySelectDriver, whenSelects } from './modes';
import { modeRaces } from './races';

const THREAD_ACTIONS = ['start-thread', 'run-parallel', 'join', 'lock', 'lock-shared', 'unlock'] as const;

export interface ModeCall {
  readonly trace: Trace;
  readonly step: Step;
}

export class ModeFamily extends TraceFamily {
  readonly seeds: Actions = new Set(['set-mode', 'create', 'create-device', 'set-name']);
  readonly followed: Actions = new Set(THREAD_ACTIONS);
  readonly actions: Actions = new Set([...this.seeds, ...THREAD_ACTIONS, 'query-interface', 'release']);
  protected override readonly rareActions: Actions = new Set(['set-mode']);
  private readonly devices = new Devices(this.project, () => this.outermost('create-device').length);

  static create(project: ProjectView): ModeFamily | undefined {
    return project.mentions('SetUserDefinedAnnotationMode') ? new ModeFamily(project) : undefined;
  }

  reachOf(effects: readonly Operation[]): Reach {
    if (effects.some(({ action }) => action === 'set-mode')) return 'all';
    return effects.some(({ action }) => this.seeds.has(action)) ? 'on-demand' : 'none';
  }

  findings(): Finding[] {
    const { project, devices } = this;
    const names = this.outermost('set-name').flatMap(({ trace, step }) =>
      creationsOf(project, step.operands.object, trace.function),
    );
    const isNamed = (creation: Step): boolean =>
      names.some(({ value }) => value.origin.site === apiSiteOf(creation));
    const entries = this.entryTraces.filter((trace) => trace.with('set-mode').length > 0);
    // Under the override every device is in DRIVER_RETAIL from the start, and mode calls change nothing.
    const isForced = project.forcesDriverRetail;
    const races = isForced ? [] : entries.flatMap((trace) => modeRaces(devices, trace));
    const late = isForced
      ? []
      : entries.flatMap((trace) => lateSelections({ project, devices, isNamed }, trace));
    return oncePerCall([
      ...this.outermost('set-mode')
        .map(({ trace, step }) => invalidMode(project, trace, step))
        .filter(isDefined),
      ...races,
      ...late.filter(({ site }) => !races.some((race) => race.site === site)),
    ]);
  }

  /** The mode calls that surely select `DRIVER_RETAIL` on some path. */
  driverSelections(): ModeCall[] {
    return this.outermost('set-mode').filter(({ trace, step }) =>
      trace.logic.isPossible(whenSelects(this.project, trace, step, DRIVER_RETAIL)),
    );
  }

  /** Whether the mode is `RUNTIME_ONLY` whenever this queue or list is created: never changed, or switched back. */
  isCreatedUnderRuntimeOnly({ value, within }: Creation): boolean {
    const { project, devices } = this;
    const device = { device: value.origin.operands.device, within };
    const isOnDevice = (trace: Trace, call: Step): boolean =>
      devices.mayBeSame({ device: call.operands.device, within: trace.function }, device);
    if (
      !this.outermost('set-mode').some(
        ({ trace, step }) => isOnDevice(trace, step) && maySelectDriver(project, trace, step),
      )
    ) {
      return true;
    }

    const executions = this.entryTraces.flatMap((trace) =>
      trace
        .with('create')
        .filter((step) => apiSiteOf(step) === value.origin.site && isExecutionOf(step, value.id))
        .map((step) => ({ trace, step })),
    );
    return (
      executions.length > 0 &&
      executions.every(({ trace, step }) => {
        const last = trace.between(undefined, step, 'set-mode').findLast((call) => isOnDevice(trace, call));
        const isSameThread = last?.thread?.at(-1)?.key === step.thread?.at(-1)?.key;
        return (
          last !== undefined &&
          isSameThread &&
          trace.logic.implies(trace.whenAll(step), whenSelects(project, trace, last, RUNTIME_ONLY))
        );
      })
    );
  }

  protected keeps({ action, api, operands }: Operation): boolean {
    if (action === 'start-thread') return operands.task !== undefined;
    return action !== 'release' && (action !== 'create' || api !== undefined);
  }

  protected override exported(trace: Trace): readonly Step[] {
    const setsMode = trace.with('set-mode').length > 0;
    // Leaving a creation out can only lose a finding.
    const near = trace.steps.filter((step) => step.action !== 'create' || setsMode || !isRemote(step));
    const isAboutDevice = near.some(({ action }) => ['set-mode', 'create', 'create-device'].includes(action));
    const isGivenObject = ({ operands: { object } }: Step): boolean => object?.kind === 'parameter';
    const kept = near.filter((step) => {
      if (step.action === 'set-name') return isGivenObject(step);
      if (step.action === 'query-interface') return setsMode;
      return isAboutDevice || trace.run.isFollowed() || trace.function.parent !== undefined;
    });
    // An engine creates thousands of objects through a few calls. Between two other steps, one of each is enough.
    let stretch = 0;
    const distinct = uniqueBy(kept, (step) => {
      if (step.action !== 'create') return ++stretch;
      return [
        stretch,
        siteKey(apiSiteOf(step)),
        step.operands.device?.key,
        step.through.length < 2 && step.operands.output?.key,
      ].join();
    });
    if (setsMode || fitsSummary(distinct)) return distinct;
    // Without its creations, all that callers can need of a function is that it waits for a thread.
    return distinct.filter((step) => step.action === 'join' && !isRemote(step));
  }
}

function isExecutionOf({ result }: Step, id: string): boolean {
  return (
    result?.kind === 'result' && (`/${result.id}`.endsWith(`/${id}`) || `/${id}`.endsWith(`/${result.id}`))
  );
}
