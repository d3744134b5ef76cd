import { CPU_RESOLVE_FLAG } from '../catalogue/runtime';
import type { Reach } from '../model/family';
import type { Finding } from '../model/finding';
import type { Operation } from '../model/operation';
import type { ProjectView } from '../model/project-view';
import { isDefined } from '../support/collections';
import { identityOf } from '../symbolic/terms';
import { abridged, isUntold } from '../trace/abridging';
import type { Step, Trace } from '../trace/trace';
import { type Actions, oncePerCall, TraceFamily } from '../trace/trace-family';
import { isSameCreation } from '../trace/values';
import { QueryCall } from './arguments';
import { unclosedQueries, unsynchronizedResolves } from './ordering';
import { mayEnd } from './slots';

const QUERY_ACTIONS = ['begin-query', 'end-query', 'resolve-on-cpu', 'resolve-on-gpu'] as const;
const FENCE_ACTIONS = ['submit', 'signal', 'await-fence', 'poll-fence', 'join'] as const;
/** Without CPU resolves a query call is followed this many wrappers out, and no further. */
const DEEPEST_WRAPPER = 2;
const MAY_WAIT = /wait|flush|sync|idle|finish|drain|submit|execute/i;

export class QueryFamily extends TraceFamily {
  readonly actions: Actions;
  readonly seeds: Actions;
  readonly followed: Actions = new Set(['close-list']);
  protected override readonly rareActions: Actions = new Set(['resolve-on-cpu']);
  /** Only then do submissions and fences matter, which nearly every frame of a game leads to. */
  private readonly resolvesOnCpu: boolean;

  static create(project: ProjectView): QueryFamily | undefined {
    const isNamed = ['BeginQuery', 'EndQuery', 'ResolveQueryData'].some((name) => project.mentions(name));
    return isNamed ? new QueryFamily(project) : undefined;
  }

  private constructor(project: ProjectView) {
    super(project);
    const isNamed = [CPU_RESOLVE_FLAG, 'ID3D12Device15'].some((name) => project.mentions(name));
    this.resolvesOnCpu = isNamed && project.calls('ResolveQueryData', 'resolve-on-cpu');
    this.seeds = new Set([...QUERY_ACTIONS, ...(this.resolvesOnCpu ? FENCE_ACTIONS : [])]);
    this.actions = new Set([...this.seeds, 'close-list', 'escape']);
  }

  followsAround({ action }: Pick<Operation, 'action'>): 'after' | undefined {
    return action === 'begin-query' ? 'after' : undefined;
  }

  /** An open query matters only to callers that close a list. */
  reachOf(effects: readonly Operation[]): Reach {
    const calls = effects.filter(({ action }) => this.seeds.has(action));
    if (calls.length === 0 && !effects.some(isUntold)) return 'none';
    if (calls.some((call) => call.action === 'resolve-on-cpu' || dependsOnCaller(call))) return 'all';
    if (this.resolvesOnCpu) return 'on-demand';
    // Ends that only travel with a Close are met by whoever follows that.
    const has = (action: Operation['action']): boolean => effects.some((effect) => effect.action === action);
    return has('close-list') && !has('begin-query') ? 'none' : 'followers';
  }

  findings(): Finding[] {
    const calls = this.outermost(...QUERY_ACTIONS).map(
      ({ trace, step }) => new QueryCall(this.project, trace, step),
    );
    const resolves = calls.filter(({ step }) => step.action.startsWith('resolve'));
    const hasOtherResolve = ({ step, heaps }: QueryCall): boolean =>
      resolves.some(
        (other) =>
          other.step.action !== step.action &&
          !other.step.when.atom &&
          other.heaps.some((heap) => heaps.some((own) => isSameCreation(own, heap))),
      );
    const mismatches = resolves.map((call) => call.resolveMismatch(hasOtherResolve(call))).filter(isDefined);
    const unsynchronized = this.resolvesOnCpu ? this.entryTraces.flatMap(unsynchronizedResolves) : [];
    return oncePerCall([
      ...calls.map((call) => call.typeMismatch() ?? call.outOfRange()).filter(isDefined),
      ...mismatches,
      ...unsynchronized.filter(({ site }) => !mismatches.some((mismatch) => mismatch.site === site)),
      ...this.traces.flatMap(unclosedQueries),
    ]);
  }

  protected override watchesCalls(earlier: readonly Step[]): boolean {
    return this.resolvesOnCpu || earlier.some(({ action }) => action === 'begin-query');
  }

  protected keeps({ action, traits, label, through }: Operation, earlier: readonly Step[]): boolean {
    if (action !== 'escape' || through.length > 0) return true;
    return this.resolvesOnCpu
      ? traits?.includes('unseen') === true && MAY_WAIT.test(label ?? '')
      : earlier.length > 0;
  }

  protected override exported(trace: Trace): readonly Step[] {
    const closes = trace.run.isFollowed() ? trace.with('close-list') : [];
    if (this.resolvesOnCpu) {
      return abridged(trace.steps.filter((step) => step.action !== 'close-list' || closes.includes(step)));
    }
    const calls = trace.with(...QUERY_ACTIONS).filter(({ through }) => through.length < DEEPEST_WRAPPER);
    const exported = new Set([
      ...closes,
      ...calls.filter(
        (call) => dependsOnCaller(call) || staysOpen(trace, call) || endsForOthers(trace, call),
      ),
    ]);
    // Neither a Begin nor a Close must travel without the Ends that make it right.
    const needsEnds = closes.length > 0 || [...exported].some(({ action }) => action === 'begin-query');
    return trace.steps.filter((step) => exported.has(step) || (needsEnds && step.action === 'end-query'));
  }
}

function dependsOnCaller({ operands: { heap, type } }: Operation): boolean {
  const isGiven = heap !== undefined && identityOf(heap).kind === 'parameter';
  return isGiven || type?.kind === 'parameter';
}

function staysOpen(trace: Trace, begin: Step): boolean {
  if (begin.action !== 'begin-query') return false;
  const ends = trace.between(begin, undefined, 'end-query').filter((end) => mayEnd(end, begin));
  const returns = trace.logic.or(
    ...trace.exits.filter(({ kind }) => kind !== 'endless').map(({ path }) => path),
  );
  return trace.logic.isPossible(
    trace.without(
      trace.logic.and(begin.when, returns),
      ends.map(({ when }) => when),
    ),
  );
}

function endsForOthers(trace: Trace, { action, operands: { type } }: Step): boolean {
  const isTimestamp = type?.kind === 'constant' && type.name.endsWith('TIMESTAMP');
  return action === 'end-query' && !isTimestamp && trace.with('begin-query').length === 0;
}
