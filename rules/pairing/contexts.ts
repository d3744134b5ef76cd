/** Which stack of events a marker call works on. */
import { interfaceKindOf } from '../catalogue/direct3d';
import type { Operation } from '../model/operation';
import type { ProjectView } from '../model/project-view';
import { identityOf, rootOf, type Term } from '../symbolic/terms';

export type ContextRelation = 'same' | 'maybe' | 'distinct';

export function stackOf({ api }: Pick<Operation, 'api'>): string {
  return api?.stack ?? '';
}

export function contextOf({ operands }: Operation): Term | undefined {
  return operands.context && identityOf(operands.context);
}

/** Without a context a marker belongs to the calling thread. */
export function isOnThread(operation: Operation): boolean {
  return operation.operands.context === undefined;
}

/** In a constructor: on what it has just created, or on a member that it was not given. */
export function isOnOwnList(operation: Operation): boolean {
  const context = contextOf(operation);
  return context !== undefined && ['this', 'result'].includes(rootOf(context).kind);
}

/** PIX's CPU and GPU forms could not be told apart. */
function hasUnknownForm({ api, operands, types }: Operation): boolean {
  return api?.optionalContext === true && operands.context?.kind === 'unknown' && types.context === undefined;
}

export function listOrQueueOf({ types, api }: Operation): 'list' | 'queue' | undefined {
  const type = types.context?.typeArguments[0] ?? types.context;
  const kind = type && interfaceKindOf(type.name);
  if (kind === 'list' || kind === 'queue') return kind;
  return /Queue/.test(api?.name ?? '') ? 'queue' : undefined;
}

export function isPossiblyList({ types: { context } }: Pick<Operation, 'types'>): boolean {
  const type = context?.typeArguments[0] ?? context;
  return (interfaceKindOf(type?.name ?? '') ?? 'list') === 'list';
}

/** In a retail build only retail calls are live, so the two families must balance separately. */
export function mixesBuilds(first: Operation, second: Operation): boolean {
  const builds = [first.api?.build, second.api?.build];
  return builds.includes('retail') && builds.includes('ordinary');
}

/** Whether the contexts are of different sorts, whichever objects they are. */
export function differInKind(first: Operation, second: Operation): boolean {
  if (hasUnknownForm(first) || hasUnknownForm(second)) return false;
  if (isOnThread(first) !== isOnThread(second)) return true;
  const [one, other] = [listOrQueueOf(first), listOrQueueOf(second)];
  return one !== undefined && other !== undefined && one !== other;
}

/** Two spellings that might be one object are taken to be one. */
export function relateContexts(first: Operation, second: Operation, project: ProjectView): ContextRelation {
  if (differInKind(first, second)) return 'distinct';
  const [one, other] = [contextOf(first), contextOf(second)];
  if (one?.key === other?.key) return 'same';
  if (!one || !other) return 'maybe';
  const areDirect = first.through.length === 0 && second.through.length === 0;
  return new Distinction(project, areDirect).holds(one, other) ? 'distinct' : 'maybe';
}

/** Whether one call could close the other's event. */
export function mayPair(first: Operation, second: Operation, project: ProjectView): boolean {
  return (
    stackOf(first) === stackOf(second) &&
    !mixesBuilds(first, second) &&
    relateContexts(first, second, project) !== 'distinct'
  );
}

class Distinction {
  constructor(
    private readonly project: ProjectView,
    /** Through wrappers, paths of different shapes often lead to one list. */
    private readonly comparesShapes: boolean,
  ) {}

  holds(first: Term, second: Term): boolean {
    const [one, other] = [identityOf(first), identityOf(second)];
    if (one.key === other.key) return false;
    if (one.kind === 'field' && other.kind === 'field') {
      if (one.name === other.name) return this.holds(one.base, other.base);
      if (one.base.key === other.base.key) return !this.project.areLinkedByAssignment(one.name, other.name);
    }
    if (one.kind === 'element' && other.kind === 'element') {
      return one.base.key === other.base.key
        ? areDifferentValues(one.index, other.index)
        : this.holds(one.base, other.base);
    }
    if (one.kind === 'call' && other.kind === 'call' && one.name === other.name) {
      return one.operands.some((operand, index) =>
        areDifferentValues(operand, other.operands[index] ?? operand),
      );
    }
    return areDifferentValues(one, other) || this.areUnlinkedVariables(one, other);
  }

  private areUnlinkedVariables(one: Term, other: Term): boolean {
    const [oneName, otherName] = [variableNameOf(one), variableNameOf(other)];
    if (oneName === undefined || otherName === undefined) return false;
    if (one.kind === 'parameter' && other.kind === 'parameter') return true;
    if (rootOf(one).key === other.key || rootOf(other).key === one.key) return false;
    const isSameShape = one.kind === other.kind && one.kind === 'global';
    return (this.comparesShapes || isSameShape) && !this.project.areLinkedByAssignment(oneName, otherName);
  }
}

/** The last name in a path of plain variables, with no call or unknown value in it. */
function variableNameOf(path: Term): string | undefined {
  if (!['parameter', 'this', 'global'].includes(rootOf(path).kind)) return undefined;
  if (path.kind === 'element') return variableNameOf(path.base);
  return path.kind === 'field' || path.kind === 'parameter' || path.kind === 'global' ? path.name : undefined;
}

/** Different constants, or different parameters that select a context, as handles do. */
function areDifferentValues(first: Term, second: Term): boolean {
  const [one, other] = [identityOf(first), identityOf(second)];
  if (one.key === other.key || one.kind !== other.kind) return false;
  if (one.kind === 'field' && other.kind === 'field') {
    return one.name === other.name && areDifferentValues(one.base, other.base);
  }
  if (one.kind === 'aggregate' && other.kind === 'aggregate') {
    return one.items.some((item, index) =>
      areDifferentValues(item.value, other.items[index]?.value ?? item.value),
    );
  }
  return ['number', 'constant', 'parameter', 'result'].includes(one.kind);
}
