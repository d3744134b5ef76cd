import { displayName, outermostFunction } from '../model/code';
import type { Finding, Note } from '../model/finding';
import type { ProjectView } from '../model/project-view';
import type { Condition } from '../symbolic/condition';
import { nullTestSubjectOf } from '../symbolic/obscurity';
import { identityOf, isSameObject, rootOf, type Term } from '../symbolic/terms';
import { noteAt, type Step, type Trace } from '../trace/trace';

const PROGRAM_ENTRIES = /^(w?main|w?WinMain|_tmain|_tWinMain)$/;

/** The local that a context points into. A pointer that a local merely holds is not one. */
function localBehind(context: Term, trace: Trace): Term | undefined {
  const root = rootOf(context);
  const isAddress =
    context.kind === 'address' || context.kind === 'local' || (context.kind === 'aggregate' && !context.type);
  const passesPointer = (path: Term): boolean =>
    path.kind === 'pointee' || ('base' in path && passesPointer(path.base));
  const isOwn = root.kind === 'aggregate' || (root.kind === 'local' && root.owner === trace.function);
  return isAddress && isOwn && !passesPointer(context) ? root : undefined;
}

/** An unregistration of some other registration's cookie does not count; one of an unknown cookie does. */
function unregistrationsOf(trace: Trace, registration: Step, until: Step | undefined): Condition[] {
  const isOther = ({ operands: { cookie } }: Step): boolean =>
    cookie?.kind === 'result' && !isSameObject(cookie, registration.result);
  return trace
    .between(registration, until, 'unregister-callback')
    .filter((step) => !isOther(step))
    .map(({ when }) => when);
}

/** Unregistering only a cookie or queue that is there is the usual guard. */
function isPresenceTest(atom: Term): boolean {
  const subject = nullTestSubjectOf(atom);
  return subject !== undefined && (subject.kind === 'result' || subject.kind === 'field');
}

export function deadContexts(trace: Trace): Finding[] {
  return trace.with('register-callback').flatMap((registration) => {
    const { context } = registration.operands;
    if (!context) return [];
    const local = PROGRAM_ENTRIES.test(outermostFunction(trace.function).name)
      ? undefined
      : localBehind(context, trace);
    const releases = trace.between(registration, undefined, 'release').filter(({ operands }) => {
      if (operands.value === undefined) return isSameObject(operands.object, context);
      return (
        isSameObject(operands.object, local) ||
        (operands.owned !== undefined && isSameObject(operands.owned, context))
      );
    });
    const returns = local ? trace.exits.filter(({ kind }) => kind !== 'endless') : [];
    const deaths: { when: Condition; until: Step | undefined; note: Note }[] = [
      ...releases.map((release) => ({
        when: release.when,
        until: release,
        note: noteAt(release, 'the context dies here'),
      })),
      ...returns.map(({ path, site }) => ({
        when: path,
        until: undefined,
        note: { site, role: 'exit' as const, message: 'the context dies here' },
      })),
    ];
    for (const death of deaths) {
      const condition = trace.without(
        trace.whenAll(registration, death),
        unregistrationsOf(trace, registration, death.until),
        isPresenceTest,
      );
      if (!trace.logic.isPossible(condition)) continue;
      const message = `the callback's context dies in ${displayName(trace.function)} while the callback is still registered`;
      return [
        trace.finding('callback-context-lifetime', registration, message, { condition, notes: [death.note] }),
      ];
    }
    return [];
  });
}

/** A member is the context, and a function that does not know of the registration deletes it. */
export function deletedContexts(
  project: ProjectView,
  registrations: readonly { trace: Trace; step: Step }[],
  entries: readonly Trace[],
): Finding[] {
  return registrations.flatMap(({ trace, step }) => {
    const holders = holdersOf(trace, step);
    for (const other of entries.filter((entry) => entry !== trace)) {
      for (const release of other
        .with('release')
        .filter(({ operands: { object } }) => object && holders.includes(nameOf(object)))) {
        const unregistrations = other
          .between(undefined, release, 'unregister-callback')
          .map(({ when }) => when);
        if (!other.logic.isPossible(other.without(release.when, unregistrations, isPresenceTest))) continue;
        // An owner may well call one method to unregister and then another to delete.
        const isLeftToOthers = entries.some(
          (entry) =>
            entry !== other &&
            entry.with('unregister-callback').length > 0 &&
            project.areSiblings(entry.function, other.function),
        );
        if (isLeftToOthers && other.with('unregister-callback').length === 0) continue;
        const message = `the callback's context is deleted in ${displayName(other.function)} while the callback is still registered`;
        const finding = trace.finding('callback-context-lifetime', step, message, {
          notes: [noteAt(release, 'deleted here')],
          counterpart: release,
        });
        return [
          {
            ...finding,
            witness: { entry: other.function, choices: [], condition: release.when, setup: [trace.function] },
          },
        ];
      }
    }
    return [];
  });
}

function nameOf(object: Term): string {
  const holder = identityOf(object);
  return holder.kind === 'field' || holder.kind === 'global' ? holder.name : '';
}

/** The members and globals that point at a registration's context. */
export function holdersOf(trace: Trace, { operands: { context } }: Step): string[] {
  if (!context || context.kind === 'address' || context.kind === 'number') return [];
  const stores = trace.exits
    .flatMap((exit) => [...exit.stores.values()])
    .filter(({ value }) => value.key === context.key);
  return [context, ...stores.map(({ place }) => place)].map(nameOf).filter((name) => name !== '');
}
