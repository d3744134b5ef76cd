import type { Finding } from '../model/finding';
import type { ProjectView } from '../model/project-view';
import { atomsOf } from '../symbolic/condition';
import { isObscure, nullTestSubjectOf } from '../symbolic/obscurity';
import { isSameObject, ZERO } from '../symbolic/terms';
import { noteAt, type Step, type Trace } from '../trace/trace';

export function nullCookiePointer(trace: Trace, registration: Step): Finding | undefined {
  if (registration.operands.output?.key !== ZERO.key) return undefined;
  return trace.finding(
    'callback-cookie',
    registration,
    'the cookie pointer is null, but RegisterMessageCallback requires one',
  );
}

export function wrongCookie(project: ProjectView, trace: Trace, call: Step): Finding | undefined {
  const { cookie } = call.operands;
  if (!cookie) return undefined;
  for (const earlier of trace
    .between(undefined, call, 'unregister-callback')
    .filter((other) => isSameObject(other.operands.cookie, cookie))) {
    const condition = trace.whenAll(earlier, call);
    // A later round of a loop has a cookie of its own, which may not have been followed.
    if (!trace.logic.isPossible(condition) || (earlier.site === call.site && cookie.kind !== 'result')) {
      continue;
    }
    const notes = [noteAt(earlier, 'first unregistered here')];
    return trace.finding(
      'callback-cookie',
      call,
      'this cookie was already unregistered, so the call fails with E_INVALIDARG',
      { condition, notes, counterpart: earlier },
    );
  }
  const unfilled = trace.run.algebra
    .alternativesOf(cookie, trace.whenAll(call))
    .find(({ value }) => value.kind === 'number');
  if (unfilled && cookie.kind === 'choice' && !atomsOf(cookie.condition).some(isObscure)) {
    return trace.finding('callback-cookie', call, 'on some path no registration has filled this cookie', {
      condition: unfilled.when,
    });
  }
  const isGuarded = atomsOf(call.when).some((atom) => isSameObject(nullTestSubjectOf(atom), cookie));
  const sources = project.sourcesOf(trace.run.algebra.narrow(cookie, trace.whenAll(call)), trace.function);
  const isNeverFilled =
    sources.length > 0 && sources.every(({ value, isUnassigned }) => value.kind === 'number' || isUnassigned);
  if (isGuarded || !isNeverFilled) return undefined;
  return trace.finding(
    'callback-cookie',
    call,
    'no registration fills this cookie, so the callback stays registered',
  );
}
