import { outermostFunction } from '../model/code';
import type { ProjectView } from '../model/project-view';
import { hasVerbFor } from '../support/words';
import { ALWAYS } from '../symbolic/condition';
import { isMirrorName, type OwnedHalf } from './partners';

/** Whether a half with no partner in sight may still be a wrapper. */
export function mayHavePartnerElsewhere(half: OwnedHalf, project: ProjectView): boolean {
  const { owner, operation } = half;
  // A layer that bears the API's name is called from outside, and need not intercept the other half.
  if (owner.name === operation.api?.name && project.callersOf(owner).length === 0) return true;
  // It only calls a lambda that begins or ends when that is due, and which has its partner.
  const callsLambda = operation.through[0]?.function.kind === 'lambda';
  if (owner.kind === 'lambda' && callsLambda && operation.when !== ALWAYS) return true;
  const named = outermostFunction(owner);
  if (!hasVerbFor(operation.action, named.name)) return false;
  // The pointer that goes with its own may hold the API's function itself.
  if (project.isAddressTaken(named) && project.callersOf(named).length === 0) return true;
  return project.isUnused(named) || project.hasUnseenSibling(named, (name) => isMirrorName(half, name));
}
