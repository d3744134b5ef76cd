/** How functions and variables of the project relate to each other. */
import type { FunctionRef } from '../../rules/model/code';
import { withoutComments } from '../index/comments';
import type { ProjectIndex } from '../index/project-index';
import { isHeaderPath } from '../sources/paths';
import type { Classes } from './classes';

export function areSiblings(
  index: ProjectIndex,
  classes: Classes,
  first: FunctionRef,
  second: FunctionRef,
): boolean {
  if (first.parent || second.parent) return first.parent === second.parent;
  const [firstOwner, secondOwner] = [classes.ownerOf(first), classes.ownerOf(second)];
  if (firstOwner && secondOwner) {
    return (
      classes.hierarchyOf(firstOwner).includes(secondOwner) ||
      classes.hierarchyOf(secondOwner).includes(firstOwner)
    );
  }
  if (firstOwner || secondOwner) return false;
  if (first.file === second.file) return true;
  const headers = index.filesMentioning(first.name).filter((file) => isHeaderPath(file.path));
  return index
    .includedBy(second.file, index.includedBy(first.file, headers))
    .some(({ outline }) => [first, second].every(({ name }) => outline.prototypes.get(name).length > 0));
}

/** Whether one variable is assigned from the other, initialised with it, or receives it as an argument. */
export function areLinkedByAssignment(index: ProjectIndex, first: string, second: string): boolean {
  if (!/^\w+$/.test(first + second)) return false;
  const flowsInto = (target: string, source: string): RegExp =>
    new RegExp(
      `\\b${target}\\b(\\[[^\\]]*\\])?\\s*(=(?!=)|[({])[^;{]*\\b${source}\\b|\\b${source}\\b[^;]*(As|QueryInterface|swap)[^;]*\\b${target}\\b`,
    );
  const patterns = [flowsInto(first, second), flowsInto(second, first)];
  const files = index.filesMentioning(first).filter((file) => file.mayMention(second));
  return files.some((file) => {
    const code = withoutComments(file.text);
    return patterns.some((pattern) => pattern.test(code));
  });
}
