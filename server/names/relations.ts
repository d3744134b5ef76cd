/** How functions and variables of the project relate to each other. */
import type { FunctionRef } from '../../rules/model/code';
import type { ProjectIndex } from '../index/project-index';
import { isHeaderPath } from '../sources/paths';
import type { Classes } from './classes';

export function areSiblings(
  index: ProjectIndex,
  classes: Classes,
  first: FunctionRef,
  second: FunctionRef,
): boolean {
  if (first.kind === 'lambda' && second.kind === 'lambda') {
    // A pair of wrappers may each queue a lambda for the render thread.
    const [one, other] = [writerOf(first), writerOf(second)];
    return one === other || areSiblings(index, classes, one, other);
  }
  if (first.parent || second.parent) return first.parent === second.parent;
  const [firstOwner, secondOwner] = [classes.ownerOf(first), classes.ownerOf(second)];
  if (firstOwner && secondOwner) {
    const [ones, others] = [classes.hierarchyOf(firstOwner), classes.hierarchyOf(secondOwner)];
    if (ones.includes(secondOwner) || others.includes(firstOwner)) return true;
    // Commands and hooks have one class each, with a method of the same name.
    return (
      first.name === second.name && (first.file === second.file || ones.some((base) => others.includes(base)))
    );
  }
  if (firstOwner || secondOwner) return false;
  if (first.file === second.file) return true;
  const headers = index.filesMentioning(first.name).filter((file) => isHeaderPath(file.path));
  return index
    .includedBy(second.file, index.includedBy(first.file, headers))
    .some(({ outline }) => [first, second].every(({ name }) => outline.prototypes.get(name).length > 0));
}

/** The function or lambda in which a lambda is written, by hand or through a macro. */
function writerOf(nested: FunctionRef): FunctionRef {
  const { parent = nested } = nested;
  return parent.kind === 'macro' ? writerOf(parent) : parent;
}
