import type { FlowGraph } from '../syntax/graph';
import { calleeNameOf, instructionsIn, withNested, withoutCasts } from '../syntax/graph-queries';
import { containerChangedBy } from './call-shapes';
import type { ValueSummary } from './value-summaries';

export interface AssignedNames {
  readonly all: ReadonlySet<string>;
  /** Those that are given a constant, as flags are. */
  readonly flags: ReadonlySet<string>;
}

/** The members, globals and static variables that a function assigns, itself or through the helpers in its summary. */
export function assignedNamesOf(graph: FlowGraph, values: ValueSummary | undefined): AssignedNames {
  const all = new Set<string>();
  const flags = new Set<string>();
  for (const instruction of withNested(graph).flatMap(instructionsIn)) {
    if (instruction.kind === 'call' && instruction.use === 'initializer') all.add(calleeNameOf(instruction));
    const container = instruction.kind === 'call' ? containerChangedBy(instruction) : undefined;
    if (container && 'name' in container) all.add(container.name);
    if (instruction.kind !== 'assign') continue;
    let target = withoutCasts(instruction.target);
    while (target.kind === 'index') target = target.object;
    const isStatic = target.kind === 'local' && target.local.isStatic;
    const name =
      target.kind === 'local' && isStatic ? staticNameOf(target.local) : 'name' in target && target.name;
    if (!name) continue;
    all.add(name);
    if (instruction.value.kind === 'number') flags.add(name);
  }
  for (const { place } of values?.stores ?? []) {
    if (place.kind === 'field' || place.kind === 'global') all.add(place.name);
  }
  return { all, flags };
}

/** A static local behaves like a global, under a name that no other function shares. */
export function staticNameOf({ name, owner }: { name: string; owner: { id: number } }): string {
  return `${name}@${owner.id}`;
}

/** Undoes `staticNameOf`. */
export function writtenNameOf(global: string): string {
  return global.replace(/@\d+$/, '');
}
