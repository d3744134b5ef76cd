import { TRACKING_FLAG } from '../catalogue/runtime';
import type { Parameter } from '../model/code';
import type { Reach, Run, Wanted } from '../model/family';
import type { Finding } from '../model/finding';
import type { Operation } from '../model/operation';
import type { ProjectView } from '../model/project-view';
import { isDefined } from '../support/collections';
import { atomsOf } from '../symbolic/condition';
import { nullTestSubjectOf } from '../symbolic/obscurity';
import { rootOf, type Term } from '../symbolic/terms';
import { abridged, isRemote, isUntold } from '../trace/abridging';
import type { Step, Trace } from '../trace/trace';
import { type Actions, oncePerCall, TraceFamily } from '../trace/trace-family';
import { flagCasesOf, setupFor } from '../trace/values';
import { Holders } from './holders';
import { type IsMapped, isPointerInto, pointersIn, pointersWrittenBy, refersInto } from './mapped-pointers';
import { trackedMappingOf } from './mappings';
import { SupportCheck } from './support-check';
import { TrackedWrite } from './writes';

const MAY_TRACK = /track|flush|commit|notify|dirty/i;

/** A write is followed into every caller for this many calls, and then only into short ones. */
const DEEPEST_WRITE = 2;

export class TrackingFamily extends TraceFamily {
  readonly seeds: Actions = new Set(['create', 'map', 'track-write', 'submit']);
  readonly actions: Actions = new Set([...this.seeds, 'write', 'copy', 'query-interface', 'escape']);
  readonly keepsValues = true;
  private readonly support = new SupportCheck(this.project);
  /** Members and globals that hold a mapped pointer, and functions that return one. */
  private readonly holders = new Holders();
  /** Functions that are given one. */
  private readonly receivers = new Set<string>();

  static create(project: ProjectView): TrackingFamily | undefined {
    return project.mentions(TRACKING_FLAG) ? new TrackingFamily(project) : undefined;
  }

  wanted(): Wanted {
    return { mentioning: this.holders.all, named: this.receivers };
  }

  reachOf(effects: readonly Operation[]): Reach {
    if (effects.length === 0) return 'none';
    const goesEverywhere = ({ action, through }: Operation): boolean =>
      action === 'track-write' || (['write', 'copy'].includes(action) && through.length < DEEPEST_WRITE);
    return effects.some(goesEverywhere) ? 'all' : 'on-demand';
  }

  findings(): Finding[] {
    const tracks = this.traces.flatMap((trace) =>
      trace.with('track-write').map((track) => ({ track, within: trace.function })),
    );
    const writes = this.entryTraces.flatMap((trace) =>
      trace
        .with('write', 'copy')
        .flatMap((write) =>
          pointersWrittenBy(write, this.mayBeMappedIn(trace.run)).map((pointer) =>
            TrackedWrite.find(this.project, this.support, trace, write, pointer),
          ),
        ),
    );
    const wrong = writes.map((write) =>
      write?.check(tracks.some(({ track, within }) => write.isTrackedBy(track, within))),
    );
    return oncePerCall([
      ...wrong.filter(isDefined),
      ...this.outermost('create').flatMap(({ trace, step }) => this.unchecked(trace, step)),
    ]);
  }

  protected override watchesCalls(): boolean {
    return true;
  }

  protected keeps(operation: Operation, _: readonly Step[], run: Run): boolean {
    const { action, rest, label = '', traits, operands } = operation;
    const isMapped = this.isMappedIn(run);
    if (action === 'write' || action === 'copy') {
      return pointersWrittenBy(operation, this.mayBeMappedIn(run)).length > 0;
    }
    if (action === 'create') {
      return operands.flags !== undefined && operation.api?.name !== 'CreateQueryHeap1';
    }
    if (action !== 'escape') return true;
    if (traits?.includes('unseen')) return MAY_TRACK.test(label);
    if (rest.some(({ value }) => refersInto(value, isMapped))) this.receivers.add(label);
    return false;
  }

  protected override exported(trace: Trace): readonly Step[] {
    const isMapped = this.isMappedIn(trace.run);
    const isTracked = (value: Term): boolean =>
      pointersIn(value, isMapped).some(({ base }) => trackedMappingOf(this.project, base, trace.function));
    for (const { stores, returned } of trace.exits) {
      const kept = [...stores.values()].filter(({ value }) => isPointerInto(value, isMapped));
      for (const { place, value } of kept) if (isTracked(value)) this.holders.addPlace(place);
      const isHandedOut =
        (returned !== undefined && refersInto(returned, isMapped)) ||
        kept.some(({ place }) => place.kind === 'pointee' && rootOf(place).kind === 'parameter');
      if (isHandedOut && !trace.function.parent) this.holders.addGetter(trace.function.name);
    }
    const matters = trace.with('write', 'copy', 'track-write', 'submit').length > 0;
    const steps = trace.steps.filter((step) => {
      if (step.action === 'create') return mayBeFlagged(step) && !isRemote(step);
      return step.action !== 'map' && (matters || isUntold(step));
    });
    return abridged(steps);
  }

  private isMappedIn({ function: { name, parameters } }: Run): IsMapped {
    return (value) => {
      if (value.kind === 'result') return value.origin.api === 'Map';
      if (value.kind === 'parameter') return this.receivers.has(name) && mayPoint(parameters[value.index]);
      return this.holders.has(value);
    };
  }

  /** A lambda's captured variables are known only where it is called, so its writes through them are kept for there. */
  private mayBeMappedIn(run: Run): IsMapped {
    const isMapped = this.isMappedIn(run);
    return (value) => (value.kind === 'local' && value.owner === run.function.parent) || isMapped(value);
  }

  private unchecked(trace: Trace, creation: Step): Finding[] {
    const { flags } = creation.operands;
    const cases = flags ? flagCasesOf(this.project, flags, trace.function, TRACKING_FLAG) : [];
    return cases.flatMap(({ flag, guards, route }) => {
      const own = guards.filter(({ within }) => within === trace.function && route.length === 0);
      const condition = trace.logic.and(creation.when, ...own.map((guard) => guard.condition));
      const all = [{ condition, within: trace.function }, ...guards];
      if (typeof flag !== 'object' || !trace.logic.isPossible(condition) || this.support.isEnsuredBy(all)) {
        return [];
      }
      const message =
        'the manual tracking flag can be passed without ManualWriteTrackingResourceSupported being true; that works under PIX and fails everywhere else';
      const location = this.project.locateWord(TRACKING_FLAG, flag.spelling ?? creation.site);
      const tested = all.flatMap(({ condition: guard, within }) =>
        atomsOf(guard).flatMap((atom) => this.project.sourcesOf(nullTestSubjectOf(atom) ?? atom, within)),
      );
      return [
        trace.finding('write-tracking-unchecked', creation, message, {
          condition,
          location,
          setup: [...new Set([...setupFor(tested, trace.function), ...route])],
        }),
      ];
    });
  }
}

/** Callers can pass the flag, or make the check that guards it. */
function mayBeFlagged({ operands: { flags }, when }: Step): boolean {
  return when.atom !== undefined || flags?.kind !== 'number';
}

function mayPoint(parameter: Parameter | undefined): boolean {
  return (
    parameter !== undefined &&
    (parameter.type.pointers > 0 ||
      parameter.type.isReference ||
      /span|auto|P(VOID|BYTE)/.test(parameter.type.name) ||
      parameter.type.dimensions.length > 0)
  );
}
