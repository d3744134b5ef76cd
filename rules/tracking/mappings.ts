/** Traces a pointer back to its `Map`, and that to the resource's creation. */
import { TRACKING_FLAG } from '../catalogue/runtime';
import type { FunctionRef } from '../model/code';
import type { ProjectView } from '../model/project-view';
import type { Term } from '../symbolic/terms';
import { type Creation, creationsOf, flagCasesOf, isCreation } from '../trace/values';

export interface TrackedMapping {
  readonly mapping: Creation;
  /** The creations with the tracking flag that the mapped resource may come from. */
  readonly resources: readonly Creation[];
}

const DEEPEST_DERIVATION = 3;

export function trackedMappingOf(
  project: ProjectView,
  pointer: Term,
  within: FunctionRef,
): TrackedMapping | undefined {
  for (const mapping of mappingsOf(project, pointer, within)) {
    const created = creationsOf(project, mapping.value.origin.operands.resource, mapping.within);
    const resources = created.filter((resource) => isManuallyTracked(project, resource));
    if (resources.length > 0) return { mapping, resources };
  }
  return undefined;
}

function mappingsOf(project: ProjectView, pointer: Term, within: FunctionRef, depth = 0): Creation[] {
  return project.sourcesOf(pointer, within).flatMap((source) => {
    if (isCreation(source)) return source.value.origin.api === 'Map' ? [source] : [];
    const { value } = source;
    const [derivedFrom] = value.kind === 'operator' ? value.operands : [];
    const inner =
      derivedFrom ?? (value.kind === 'address' && 'base' in value.base ? value.base.base : undefined);
    return inner && depth < DEEPEST_DERIVATION ? mappingsOf(project, inner, source.within, depth + 1) : [];
  });
}

/** A placed resource takes the duty from its heap. */
function isManuallyTracked(project: ProjectView, { value, within }: Creation): boolean {
  const { flags, heap } = value.origin.operands;
  if (heap) {
    return creationsOf(project, heap, within).some((creation) => isManuallyTracked(project, creation));
  }
  return (
    flags !== undefined &&
    flagCasesOf(project, flags, within, TRACKING_FLAG).some(({ flag }) => typeof flag === 'object')
  );
}
