import { TRACKING_FLAG } from '../catalogue/runtime';
import type { Reach, Run, Wanted } from '../model/family';
import type { ProjectView } from '../model/project-view';
import type { Finding } from '../model/finding';
import type { Operation } from '../model/operation';
import { isDefined } from '../support/collections';
import { rootOf, type Term } from '../symbolic/terms';
import type { Step, Trace } from '../trace/trace';
import { type Actions, oncePerCall, TraceFamily } from '../trace/trace-family';
import { flagCasesOf, setupFor } from '../trace/values';
import { type IsMapped, pointersIn, pointersWrittenBy, variableOf } from './mapped-pointers';
import { SupportCheck } from './support-check';
import { TrackedWrite } from './writes';
import { atomsOf } from '../symbolic/condition';
import { nullTestSubjectOf } from '../symbolic/obscurity';

const MAY_TRACK = /track|flush|commit|notify|dirty/i;

export class TrackingFamily extends TraceFamily {
  readonly seeds: Actions = new Set(['create', 'map', 'track-write', 'submit']);
  readonly actions: Actions = new Set([...this.seeds, 'write', 'copy', 'query-interface', 'escape']);
  readonly keepsValues = true;
  private readonly support = new SupportCheck(this.project);
  /** Members and globals that hold a mapped pointer, and functions that return one. */
  private readonly holders = new Set<string>();
  /** Functions that are given one. */
  private readonly receivers = new Set<string>();

  static create(project: ProjectView): TrackingFamily | undefined {
    return project.mentions(TRACKING_FLAG) ? new TrackingFamily(project) : undefined;
  }

  wanted(): Wanted {
    return { mentioning: this.holders, named: this.receivers };
  }

  reachOf(effects: readonly Operation[]): Reach {
    return effects.length > 0 ? 'all' : 'none';
  }

  findings(): Finding[] {
    const tracks = this.traces.flatMap((trace) =>
      trace.with('track-write').map((track) => ({ track, within: trace.function })),
    );
    const writes = this.entryTraces.flatMap((trace) =>
      trace
        .with('write', 'copy')
        .flatMap((write) =>
          pointersWrittenBy(write, this.isMappedIn(trace.run)).map((pointer) =>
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
    if (action === 'write' || action === 'copy') return pointersWrittenBy(operation, isMapped).length > 0;
    if (action === 'create') {
      return operands.flags !== undefined && operation.api?.name !== 'CreateQueryHeap1';
    }
    if (action !== 'escape') return true;
    if (rest.some(({ value }) => pointersIn(value, isMapped).length > 0)) this.receivers.add(label);
    return traits?.includes('unseen') === true && MAY_TRACK.test(label);
  }

  protected override exported(trace: Trace): readonly Step[] {
    const isMapped = this.isMappedIn(trace.run);
    const holdsPointer = (value: Term | undefined): boolean =>
      value !== undefined && pointersIn(value, isMapped).length > 0;
    for (const { stores, returned } of trace.exits) {
      const kept = [...stores.values()].filter(({ value }) => holdsPointer(value));
      for (const name of kept.map(({ place }) => variableOf(place)).filter(isDefined)) this.holders.add(name);
      const isHandedOut =
        holdsPointer(returned) ||
        kept.some(({ place }) => place.kind === 'pointee' && rootOf(place).kind === 'parameter');
      if (isHandedOut && !trace.function.parent) this.holders.add(trace.function.name);
    }
    const matters = trace.with('write', 'copy', 'track-write', 'submit').length > 0;
    return trace.steps.filter(({ action, operands: { flags }, when }) => {
      if (action === 'create') return when.atom !== undefined || flags?.kind !== 'number';
      return action !== 'map' && matters;
    });
  }

  private isMappedIn({ function: { name, parent } }: Run): IsMapped {
    return (value) => {
      if (value.kind === 'result') return value.origin.api === 'Map';
      if (value.kind === 'parameter') return this.receivers.has(name);
      // A lambda's captured variables are known only where it is called.
      if (value.kind === 'local') return parent !== undefined && value.owner === parent;
      return (value.kind === 'field' || value.kind === 'global') && this.holders.has(value.name);
    };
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
