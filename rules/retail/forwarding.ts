import { takesMarkers } from '../catalogue/runtime';
import type { ModeFamily } from '../mode/family';
import type { Finding } from '../model/finding';
import type { Operation } from '../model/operation';
import type { ProjectView } from '../model/project-view';
import { type Creation, creationNotes, creationsOf, isSameCreation, setupFor } from '../trace/values';
import { callsOf, reaching } from './marker-calls';

/** `modes` is undefined in a project that never sets the annotation mode. */
export function unforwardedRetailMarkers(
  project: ProjectView,
  markers: readonly Operation[],
  modes: ModeFamily | undefined,
): Finding[] {
  if (project.forcesDriverRetail) return [];
  const reported: Creation[] = [];
  const devicesOf = ({ value, within }: Creation): Creation[] =>
    creationsOf(project, value.origin.operands.device, within);
  const staysInRuntime = (context: Creation): boolean =>
    takesMarkers(context.value.origin.api) &&
    devicesOf(context).length > 0 &&
    (modes?.isCreatedUnderRuntimeOnly(context) ?? true);

  return callsOf('retail', markers, project).flatMap((call): Finding[] => {
    const contexts = creationsOf(project, call.operands.context, call.site.function);
    const isNew = !contexts.every((context) => reported.some((other) => isSameCreation(context, other)));
    if (!isNew || !contexts.every(staysInRuntime)) return [];
    reported.push(...contexts);
    const context = call.contextText ?? 'its context';
    const origins = contexts.slice(0, 1).flatMap((creation) => [...devicesOf(creation), creation]);
    return [
      {
        rule: 'retail-not-forwarded',
        message: `this retail marker never reaches a crash dump: ${context} is created under RUNTIME_ONLY`,
        site: call.site,
        notes: creationNotes(contexts, 'created here, without DRIVER_RETAIL in force'),
        operation: call,
        witness: reaching(call, setupFor(origins, call.site.function)),
      },
    ];
  });
}
