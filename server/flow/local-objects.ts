/** What is certain of a local object because its function does so little with it. */
import type { Call, Expression, FlowGraph, Local } from '../syntax/graph';
import { visitExpression, withoutCasts } from '../syntax/graph-queries';
import { expressionsIn } from './call-shapes';

const SIZE_KEEPING_METHODS = new Set(['data', 'size', 'at', 'front', 'back', 'begin', 'end']);

interface Uses {
  readonly members: readonly string[];
  /** How often it stands alone, where anything may be done to it. */
  readonly asWhole: number;
}

function usesOf(local: Local, graph: FlowGraph): Uses {
  const isIt = (expression: Expression): boolean => expression.kind === 'local' && expression.local === local;
  const members: string[] = [];
  let asWhole = 0;
  for (const expression of expressionsIn(graph)) {
    visitExpression(expression, (part) => {
      if (isIt(part)) asWhole++;
      if ((part.kind === 'member' || part.kind === 'index') && isIt(part.object)) asWhole--;
      if (part.kind === 'member' && isIt(part.object)) members.push(part.name);
    });
  }
  return { members, asWhole };
}

function constructionOf({ source, owner }: Local, graph: FlowGraph): Call | undefined {
  return source?.kind === 'call' && source.constructs && owner === graph.function ? source : undefined;
}

/** Whether `&description` is a structure that is declared empty, is passed only here, and never has the field named. */
export function leavesFieldUnset(argument: Expression, field: string, graph: FlowGraph): boolean {
  const pointer = withoutCasts(argument);
  const description = pointer.kind === 'unary' && pointer.operator === '&' ? pointer.operand : undefined;
  if (description?.kind !== 'local') return false;
  const { local } = description;
  if (!local.type.name.startsWith('D3D12_') || constructionOf(local, graph)?.args.length !== 0) return false;
  const { members, asWhole } = usesOf(local, graph);
  return asWhole === 1 && !members.includes(field);
}

/** The size in bytes of a vector that keeps the length that it is declared with. */
export function bytesOfFixedVector(vector: Expression, graph: FlowGraph): Expression | undefined {
  if (vector.kind !== 'local' || vector.local.type.name !== 'vector') return undefined;
  const [element] = vector.local.type.typeArguments;
  const [length, ...others] = constructionOf(vector.local, graph)?.args ?? [];
  // Braces look the same here, and give one element for each argument, so the length must be at least that.
  if (!element || length?.kind !== 'number' || length.value <= others.length) return undefined;
  const { members, asWhole } = usesOf(vector.local, graph);
  if (asWhole > 0 || !members.every((name) => SIZE_KEEPING_METHODS.has(name))) return undefined;
  return {
    kind: 'binary',
    operator: '*',
    left: length,
    right: { kind: 'sizeof', operand: undefined, type: element },
  };
}
