/** Lowers calls, and the casts and constructions that are written like them. */
import { isSdkEnumeration } from '../../rules/catalogue/direct3d';
import type { TypeRef } from '../../rules/model/code';
import { isScalarType, readType } from '../index/declarators';
import { type Call, type Expression, localExpression, numberExpression, UNKNOWN } from './graph';
import type { ExpressionLowering } from './lower-expressions';
import { lowerLibraryCall } from './lower-library-calls';
import { child, childOfType, type Node } from './tree';

const NAME_NODES = new Set(['primitive_type', 'identifier', 'template_function', 'qualified_identifier']);
const CASTS = new Set([
  'static_cast',
  'reinterpret_cast',
  'const_cast',
  'dynamic_cast',
  'safe_cast',
  'bit_cast',
]);

export function typeAsCallee({ name, qualifier, typeArguments }: TypeRef): Expression {
  return { kind: 'name', name, qualifier, typeArguments };
}

/** The parts of a call that a declaration needs to make it its own; undefined for a cast. */
export function callPartsOf(
  expressions: ExpressionLowering,
  node: Node,
): Pick<Call, 'callee' | 'args' | 'site'> | undefined {
  const { builder } = expressions;
  const callee = child(node, 'function');
  if (node.type !== 'call_expression' || !callee || castTypeOf(expressions, callee)) return undefined;
  const target = expressions.lower(callee);
  builder.text.markUnderstood(callee.last);
  const args = expressions.argumentsOf(child(node, 'arguments'));
  return { callee: target, args, site: builder.siteOf(node, callee.last + 1) };
}

export function lowerCall(expressions: ExpressionLowering, node: Node, use: Call['use']): Expression {
  const { builder } = expressions;
  const parts = callPartsOf(expressions, node);
  if (!parts) return lowerCast(expressions, node);
  const builtIn = lowerLibraryCall(builder, parts, node);
  if (builtIn) return builtIn;
  const { callee, args, site } = parts;
  return localExpression(builder.call({ callee, args, site, use, result: builder.temporary() }).result);
}

export function lowerConstruction(expressions: ExpressionLowering, node: Node, use: Call['use']): Expression {
  const { builder } = expressions;
  const type = expressions.typeOf(child(node, 'type'));
  const list = child(node, 'value') ?? child(node, 'arguments') ?? childOfType(node, 'initializer_list');
  const placement = child(node, 'placement')?.children[0];
  if (placement) {
    const address = expressions.lower(placement);
    const pointer: Expression = { kind: 'cast', type: { ...type, pointers: 1 }, operand: address };
    const value: Expression = { kind: 'list', type, items: expressions.items(list) };
    builder.assign({ kind: 'unary', operator: '*', operand: pointer }, value, node);
    return address;
  }

  const isNew = node.type === 'new_expression';
  if (!isNew && use !== 'statement') return { kind: 'list', type, items: expressions.items(list) };
  const call = builder.call({
    callee: typeAsCallee(type),
    constructs: type,
    args: expressions.argumentsOf(list),
    result: builder.temporary(),
    use: isNew ? 'new' : use,
    site: builder.siteOf(node),
  });
  return localExpression(call.result);
}

function lowerCast(expressions: ExpressionLowering, node: Node): Expression {
  const callee = child(node, 'function');
  const type = callee && castTypeOf(expressions, callee);
  if (!callee || !type) return UNKNOWN;
  expressions.builder.text.markUnderstood(callee.first, callee.last);
  const [operand = numberExpression(0)] = expressions.argumentsOf(child(node, 'arguments'));
  return { kind: 'cast', type, operand };
}

function castTypeOf({ builder }: ExpressionLowering, callee: Node): TypeRef | undefined {
  if (!NAME_NODES.has(callee.type)) return undefined;
  const type = readType(builder.text.tokensOf(callee));
  if (CASTS.has(type.name)) return type.typeArguments[0];
  return isScalarType(type) || isSdkEnumeration(type.name) ? type : undefined;
}
