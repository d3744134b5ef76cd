/** Which variables the parts of a flow graph read and write. */
import type { Assign, Expression } from '../syntax/graph';
import { visitExpression, withoutCasts } from '../syntax/graph-queries';

/** A local by its id, or a member or global by its name. */
export type Variable = number | string;

export function variablesIn(expression: Expression): Variable[] {
  const variables: Variable[] = [];
  visitExpression(expression, (part) => {
    if (part.kind === 'local') variables.push(part.local.id);
    else if (part.kind === 'name' || part.kind === 'member') variables.push(part.name);
  });
  return variables;
}

/** The variables that an assignment to the expression changes: the field, and the objects that it is part of. */
export function variablesWrittenBy(written: Expression): Variable[] {
  const target = withoutCasts(written);
  if (target.kind === 'local') return [target.local.id];
  if (target.kind === 'name') return [target.name];
  if (target.kind === 'member') {
    return [target.name, ...(target.arrow ? [] : variablesWrittenBy(target.object))];
  }
  if (target.kind === 'index') return variablesWrittenBy(target.object);
  return target.kind === 'unary' ? variablesWrittenBy(target.operand) : [];
}

export function outlivesFunction({ target, form, site }: Assign): boolean {
  if (target.kind !== 'local') return true;
  return (
    form !== 'declare' &&
    (target.local.type.isReference || target.local.isStatic || target.local.owner !== site.function)
  );
}
