import { DRIVER_RETAIL, RUNTIME_ONLY } from '../catalogue/runtime';
import type { Finding } from '../model/finding';
import type { ProjectView } from '../model/project-view';
import type { Condition } from '../symbolic/condition';
import { isLiteral, subtermsOf } from '../symbolic/terms';
import type { Step, Trace } from '../trace/trace';
import { constantsOf } from '../trace/values';

/** When a mode call is reached and selects this mode. */
export function whenSelects(project: ProjectView, trace: Trace, call: Step, mode: string): Condition {
  const alternatives = call.operands.mode
    ? trace.run.algebra.alternativesOf(call.operands.mode, call.when)
    : [];
  const selecting = alternatives.filter(({ value }) =>
    constantsOf(project, value, trace.function).includes(mode),
  );
  return trace.logic.or(...selecting.map(({ when }) => when));
}

/** A run-time value may be either mode. */
export function maySelectDriver(project: ProjectView, trace: Trace, call: Step): boolean {
  const modes = constantsOf(project, call.operands.mode, trace.function);
  return modes.length !== 1 || modes[0] !== RUNTIME_ONLY;
}

export function invalidMode(project: ProjectView, trace: Trace, call: Step): Finding | undefined {
  const { mode } = call.operands;
  // A member that starts at a number is a setting, which is read at run time.
  const sources = mode && mode.kind !== 'field' ? project.sourcesOf(mode, trace.function) : [];
  const invalid = sources.find(({ value, route }) => {
    if (value.kind === 'operator') {
      return (
        value.operands.length > 1 &&
        subtermsOf(value).every((part) => part.kind === 'operator' || isLiteral(part))
      );
    }
    if (value.kind === 'constant') {
      return value.name.startsWith('D3D12_') && value.name !== DRIVER_RETAIL && value.name !== RUNTIME_ONLY;
    }
    return value.kind === 'number' && (route.length === 0 || sources.length === 1) && mode?.kind !== 'global';
  });
  if (!invalid) return undefined;
  const message =
    invalid.value.kind === 'number'
      ? `the annotation mode is the number ${invalid.value.value}; name the enumerator, since the specification and the headers number the modes differently`
      : 'the annotation mode must be exactly one of RUNTIME_ONLY and DRIVER_RETAIL';
  return trace.finding('invalid-annotation-mode', call, message);
}
