import type { Wanted } from '../model/family';
import type { Finding } from '../model/finding';
import type { Operation } from '../model/operation';
import type { ProjectView } from '../model/project-view';
import { isDefined, uniqueBy } from '../support/collections';
import { rootOf } from '../symbolic/terms';
import type { Step, Trace } from '../trace/trace';
import { type Actions, oncePerCall, TraceFamily } from '../trace/trace-family';
import { direct3dCallsIn, type Registration, unguardedWritesIn } from './bodies';
import { nullCookiePointer, wrongCookie } from './cookies';
import { deadContexts, deletedContexts, holdersOf } from './lifetimes';

/** Registrations are followed this many calls out, which is enough to meet their context's owner. */
const DEEPEST_CALLER = 2;

export class CallbackFamily extends TraceFamily {
  readonly seeds: Actions = new Set(['register-callback', 'unregister-callback']);
  readonly actions: Actions = new Set([...this.seeds, 'release', 'query-interface']);
  readonly watchesLifetimes = true;
  private readonly holders = new Set<string>();

  static create(project: ProjectView): CallbackFamily | undefined {
    const isNamed = [
      'RegisterMessageCallback',
      'UnregisterMessageCallback',
      'ID3D12InfoQueue1_RegisterMessageCallback',
    ].some((name) => project.mentions(name));
    return isNamed ? new CallbackFamily(project) : undefined;
  }

  wanted(): Wanted {
    return { releasing: this.holders };
  }

  findings(): Finding[] {
    const { project } = this;
    const calls = this.outermost('register-callback');
    const registrations = uniqueBy(
      calls.flatMap(({ trace, step }) => this.callbacksOf(trace, step)),
      ({ callback }) => callback,
    );
    const checksRaces = project.isEnabled('callback-data-race');
    return oncePerCall([
      ...registrations.flatMap((registration) => direct3dCallsIn(project, registration)),
      ...registrations.flatMap((registration) =>
        checksRaces ? unguardedWritesIn(project, registration) : [],
      ),
      ...this.traces.flatMap(deadContexts),
      ...deletedContexts(project, calls, this.entryTraces),
      ...calls.map(({ trace, step }) => nullCookiePointer(trace, step)).filter(isDefined),
      ...this.outermost('unregister-callback')
        .map(({ trace, step }) => wrongCookie(project, trace, step))
        .filter(isDefined),
    ]);
  }

  protected keeps({ action, operands }: Operation, earlier: readonly Step[]): boolean {
    const isLocalDeath = action === 'release' && operands.value !== undefined;
    return !isLocalDeath || earlier.some((step) => step.action === 'register-callback');
  }

  protected override exported(trace: Trace): readonly Step[] {
    for (const name of trace.with('register-callback').flatMap((step) => holdersOf(trace, step))) {
      this.holders.add(name);
    }
    return trace.steps.filter(({ action, operands: { object, value }, through }) => {
      if (action === 'release') {
        return (
          value === undefined && object !== undefined && ['this', 'parameter'].includes(rootOf(object).kind)
        );
      }
      return action === 'unregister-callback'
        ? through.length < DEEPEST_CALLER + 2
        : action === 'register-callback' && through.length < DEEPEST_CALLER;
    });
  }

  private callbacksOf(trace: Trace, call: Step): Registration[] {
    const { callback } = call.operands;
    const sources = callback ? this.project.sourcesOf(callback, trace.function) : [];
    return sources.flatMap(({ value }) =>
      value.kind === 'function' ? [{ callback: value.target, call }] : [],
    );
  }
}
