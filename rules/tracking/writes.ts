import { TRACKING_FLAG } from '../catalogue/runtime';
import type { FunctionRef } from '../model/code';
import type { Finding } from '../model/finding';
import type { ProjectView } from '../model/project-view';
import { isDefined } from '../support/collections';
import { ALWAYS, atomsOf, type Condition } from '../symbolic/condition';
import { isObscure, nullTestSubjectOf } from '../symbolic/obscurity';
import { isSameObject, subtermsOf, type Term } from '../symbolic/terms';
import { noteAt, type Step, type Trace } from '../trace/trace';
import {
  type Creation,
  creationNotes,
  creationsOf,
  type FlagCase,
  flagCasesOf,
  isSameCreation,
  setupFor,
} from '../trace/values';
import { bytesTrackedBy, bytesWrittenBy, covers } from './coverage';
import type { Pointer } from './mapped-pointers';
import { trackedMappingOf } from './mappings';
import type { SupportCheck } from './support-check';

/** A CPU write to a resource that was created for manual tracking. */
export class TrackedWrite {
  private constructor(
    private readonly project: ProjectView,
    private readonly support: SupportCheck,
    private readonly trace: Trace,
    private readonly write: Step,
    private readonly pointer: Pointer,
    private readonly mapping: Creation,
    private readonly resources: readonly Creation[],
  ) {}

  static find(
    project: ProjectView,
    support: SupportCheck,
    trace: Trace,
    write: Step,
    pointer: Pointer,
  ): TrackedWrite | undefined {
    const found = trackedMappingOf(project, pointer.base, trace.function);
    return found && new TrackedWrite(project, support, trace, write, pointer, found.mapping, found.resources);
  }

  /** A `TrackWrite` on something that cannot be traced to its creation may be on this resource. */
  isTrackedBy(track: Step, within: FunctionRef): boolean {
    const tracked = creationsOf(this.project, track.operands.resource, within);
    return (
      tracked.length === 0 ||
      tracked.some((one) => this.resources.some((other) => isSameCreation(one, other)))
    );
  }

  check(isEverTracked: boolean): Finding | undefined {
    const { trace, write } = this;
    const tracks = trace
      .between(write, undefined, 'track-write')
      .filter((track) => this.isTrackedBy(track, trace.function));
    for (const submit of trace.between(write, undefined, 'submit')) {
      const remedies = [...tracks, ...trace.between(write, submit, 'escape')].filter(
        ({ position }) => position < submit.position,
      );
      const reached = trace.whenAll(write, submit, { when: this.whenFlagged() });
      const underTool = this.underTool([reached, ...remedies.map(({ when }) => when)]);
      const condition = trace.without(
        trace.logic.and(reached, underTool),
        remedies.map(({ when }) => when),
        (atom) => this.mayBeTied(atom),
      );
      if (!trace.logic.isPossible(condition)) continue;
      return this.untracked(
        'this write reaches ExecuteCommandLists with no TrackWrite, so a capture misses it',
        condition,
        submit,
      );
    }
    const written = trace.logic.and(write.when, this.underTool([write.when]));
    if (!isEverTracked && trace.logic.isPossible(written)) {
      return this.untracked(
        'nothing ever calls TrackWrite on this manually tracked resource, so a capture misses this write',
        written,
      );
    }
    const firstSubmit = trace.between(write, undefined, 'submit')[0]?.position ?? Infinity;
    return this.wrongRange(
      tracks.filter(
        ({ position, when }) => position < firstSubmit && trace.logic.isPossible(write.when, when),
      ),
    );
  }

  /** When the resource gets the flag, as far as this function's own conditions say. */
  private whenFlagged(): Condition {
    const { project, trace } = this;
    const cases = this.resources.map(({ value, within, route, guards }) => {
      const { flags } = value.origin.operands;
      if (!flags || within !== trace.function || route.length > 0) return ALWAYS;
      const flagged = flagCasesOf(project, flags, within, TRACKING_FLAG).filter(
        ({ flag }) => typeof flag === 'object',
      );
      const conditionOf = (found: FlagCase): Condition =>
        found.route.length > 0
          ? ALWAYS
          : trace.logic.and(
              ...[...guards, ...found.guards]
                .filter((guard) => guard.within === within)
                .map(({ condition }) => condition),
            );
      return trace.logic.or(...flagged.map(conditionOf));
    });
    return trace.logic.or(...cases);
  }

  private wrongRange(tracks: readonly Step[]): Finding | undefined {
    const last = tracks.at(-1);
    if (!last) return undefined;
    const mapped = this.mapping.value.origin.operands.subresource;
    const isOtherSubresource = ({ operands: { subresource } }: Step): boolean =>
      subresource?.kind === 'number' && mapped?.kind === 'number' && subresource.value !== mapped.value;
    const relevant = tracks.filter((track) => !isOtherSubresource(track));
    // A member may have been moved on from the start of the mapping.
    const written = bytesWrittenBy(this.write, this.pointer.base);
    const isShort =
      written !== undefined && this.isAtStartOfMapping() && !covers(relevant.map(bytesTrackedBy), written);
    if (relevant.length > 0 && !isShort) return undefined;
    const message =
      written && relevant.length > 0
        ? `TrackWrite does not cover the written bytes ${written.begin} to ${written.end}, so a capture misses some of them`
        : 'TrackWrite names another subresource than the one that was mapped and written';
    const notes = [noteAt(this.write, 'the write')];
    const condition = this.trace.logic.and(this.write.when, last.when);
    return this.trace.finding('track-write-range', last, message, {
      condition,
      notes,
      counterpart: this.write,
      setup: this.setup(),
    });
  }

  private isAtStartOfMapping(): boolean {
    return this.project
      .sourcesOf(this.pointer.base, this.trace.function)
      .every(({ value }) => value.kind !== 'operator' && value.kind !== 'address');
  }

  /** Under a capture tool the feature is supported, the flag is set and the tracker is there. */
  private underTool(conditions: readonly Condition[]): Condition {
    const { trace } = this;
    const nullTests = conditions.flatMap(atomsOf).filter((atom) => {
      const subject = nullTestSubjectOf(atom);
      return subject !== undefined && this.isSetUnderTool(subject);
    });
    return trace.logic.and(...nullTests.map((atom) => trace.logic.not(trace.logic.atom(atom))));
  }

  private isSetUnderTool(value: Term): boolean {
    const { trace } = this;
    const isTracker = trace
      .with('track-write')
      .some(({ operands }) =>
        subtermsOf(...[operands.resource].filter(isDefined)).some((part) => isSameObject(part, value)),
      );
    const testsFlag = subtermsOf(value).some(
      (part) => part.kind === 'constant' && part.name === TRACKING_FLAG,
    );
    return isTracker || testsFlag || isSameObject(value, this.pointer.base) || this.isAnswerOrDerived(value);
  }

  /** The member that chose the flag, whatever else went into it. */
  private isAnswerOrDerived(value: Term): boolean {
    if (value.kind === 'parameter') return false;
    const sources = this.project.sourcesOf(value, this.trace.function);
    return (
      this.support.isAnswer(value, this.trace.function) && sources.some((source) => source.value.key !== '0')
    );
  }

  /** Dirty ranges, loops over what was written, and members that were set along with the resource. */
  private mayBeTied(atom: Term): boolean {
    const subject = nullTestSubjectOf(atom);
    const creators = this.resources.flatMap(({ route }) => route);
    const setters =
      subject?.kind === 'field'
        ? this.project.sourcesOf(subject, this.trace.function).flatMap(({ route }) => route)
        : [];
    if (setters.some((setter) => creators.includes(setter))) return true;
    return (
      isObscure(atom) &&
      subtermsOf(atom).some(({ kind }) => kind !== 'operator' && kind !== 'number' && kind !== 'result')
    );
  }

  private untracked(message: string, condition: Condition, submit?: Step): Finding {
    const notes = [
      ...(submit ? [noteAt(submit, 'submitted here')] : []),
      ...creationNotes(this.resources, 'the resource is created for manual tracking here'),
    ];
    return this.trace.finding('untracked-write', this.write, message, {
      condition,
      notes,
      counterpart: submit,
      setup: this.setup(),
    });
  }

  private setup(): FunctionRef[] {
    return setupFor([...this.resources.slice(0, 1), this.mapping], this.trace.function);
  }
}
