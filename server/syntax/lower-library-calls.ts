/** Calls of the standard library that are assignments or operators in all but name. */
import { type Call, type Expression, localExpression, numberExpression, UNKNOWN } from './graph';
import type { GraphBuilder } from './graph-builder';
import type { Node } from './tree';

const ARRAY_LENGTH_MACROS = new Set(['_countof', 'ARRAYSIZE', '_ARRAYSIZE']);

/** Returns the value of the call, or undefined for a call that is none of these. */
export function lowerLibraryCall(
  builder: GraphBuilder,
  { callee, args, site }: Pick<Call, 'callee' | 'args' | 'site'>,
  node: Node,
): Expression | undefined {
  const [first, second] = args;
  if (callee.kind === 'member' && callee.name === 'reset' && !callee.arrow && !first) {
    builder.emit({ kind: 'delete', operand: callee.object, site });
    builder.assign(callee.object, numberExpression(0), node);
    return UNKNOWN;
  }
  if (callee.kind !== 'name' || !first) return undefined;
  if (callee.name.startsWith('__builtin_expect')) return first;
  const isStandard = callee.qualifier.at(-1) === 'std';
  if (ARRAY_LENGTH_MACROS.has(callee.name) || (isStandard && callee.name === 'size' && isArray(first))) {
    const sizeOf = (operand: Expression): Expression => ({ kind: 'sizeof', operand, type: undefined });
    return {
      kind: 'binary',
      operator: '/',
      left: sizeOf(first),
      right: sizeOf({ kind: 'index', object: first, index: numberExpression(0) }),
    };
  }
  if (!isStandard || !second || (callee.name !== 'swap' && callee.name !== 'exchange')) return undefined;
  const before = localExpression(builder.temporary(first));
  builder.assign(before, first, node);
  builder.assign(first, second, node);
  if (callee.name === 'swap') builder.assign(second, before, node);
  return before;
}

function isArray(expression: Expression): boolean {
  return expression.kind === 'local' && expression.local.type.dimensions.length > 0;
}
