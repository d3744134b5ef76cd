import { newFork } from './forks';
import { type Call, type Expression, localExpression, negated, numberExpression, UNKNOWN } from './graph';
import type { ExpressionLowering } from './lower-expressions';
import { child, type Node } from './tree';

const EFFECTFUL = new Set([
  'call_expression',
  'assignment_expression',
  'update_expression',
  'new_expression',
]);

export function hasEffects(node: Node | undefined): boolean {
  return node !== undefined && (EFFECTFUL.has(node.type) || node.children.some(hasEffects));
}

/** A string counts as true, as in `assert(!"unreachable")`. */
function truthOfLiteral(expression: Expression): boolean | undefined {
  if (expression.kind === 'number') return expression.value !== 0;
  return expression.kind === 'string' ? true : undefined;
}

export function lowerUnary(expressions: ExpressionLowering, node: Node): Expression {
  const operator = expressions.builder.text.token(node.first).text;
  const operand = expressions.lower(child(node, 'argument'));
  if (operator === '+') return operand;
  if (operator === '-' && operand.kind === 'number') return { ...operand, value: -operand.value };
  const truth = operator === '!' ? truthOfLiteral(operand) : undefined;
  if (truth !== undefined) return numberExpression(Number(!truth));
  return { kind: 'unary', operator, operand };
}

export function lowerBinary(expressions: ExpressionLowering, node: Node): Expression {
  const leftNode = child(node, 'left');
  const rightNode = child(node, 'right');
  if (!leftNode || !rightNode) return UNKNOWN;
  const operator = expressions.builder.text.textAfter(leftNode);
  if ((operator === '&&' || operator === '||') && hasEffects(rightNode)) {
    const right = (): Expression => negated(negated(expressions.lower(rightNode)));
    const settled = (): Expression => numberExpression(Number(operator === '||'));
    return operator === '&&'
      ? select(expressions, leftNode, right, settled)
      : select(expressions, leftNode, settled, right);
  }
  const [left, right] = [expressions.lower(leftNode), expressions.lower(rightNode)];
  const isSettled = [left, right].some((side) => truthOfLiteral(side) === (operator === '||'));
  if ((operator === '&&' || operator === '||') && isSettled) {
    return numberExpression(Number(operator === '||'));
  }
  const comparesWithTrue =
    (operator === '==' || operator === '!=') && [leftNode.type, rightNode.type].includes('true');
  if (!comparesWithTrue) return { kind: 'binary', operator, left, right };
  const isFalse = negated(leftNode.type === 'true' ? right : left);
  return operator === '==' ? negated(isFalse) : isFalse;
}

export function lowerConditional(expressions: ExpressionLowering, node: Node): Expression {
  const [test, then, otherwise] = ['condition', 'consequence', 'alternative'].map((field) =>
    child(node, field),
  );
  if (test && (hasEffects(then) || hasEffects(otherwise))) {
    return select(
      expressions,
      test,
      () => expressions.lower(then),
      () => expressions.lower(otherwise),
    );
  }
  return {
    kind: 'conditional',
    test: expressions.lower(test),
    then: expressions.lower(then),
    otherwise: expressions.lower(otherwise),
  };
}

function select(
  expressions: ExpressionLowering,
  test: Node,
  then: () => Expression,
  otherwise: () => Expression,
): Expression {
  const { builder } = expressions;
  const fork = newFork(builder);
  const result = builder.temporary();
  expressions.branchOn(test, fork);
  for (const [label, lowerArm] of [[fork.whenTrue, then] as const, [fork.whenFalse, otherwise] as const]) {
    builder.place(label);
    builder.inRegion('branch', fork.construct, test, () => {
      const value = lowerArm();
      if (value.kind !== 'number') result.source ??= value;
      builder.assign(localExpression(result), value, test);
    });
    builder.jump(fork.join);
  }
  builder.place(fork.join);
  return localExpression(result);
}

export function lowerAssignment(expressions: ExpressionLowering, node: Node, use: Call['use']): Expression {
  const { builder } = expressions;
  const targetNode = child(node, 'left') ?? child(node, 'argument');
  if (!targetNode) return UNKNOWN;
  const isPrefix = targetNode.first > node.first;
  const written = isPrefix ? builder.text.token(node.first).text : builder.text.textAfter(targetNode);
  const isStep = node.type === 'update_expression';
  const right = isStep ? numberExpression(1) : expressions.lower(child(node, 'right'));
  const target = expressions.lower(targetNode);
  if (written === '=') {
    builder.assign(target, right, node);
    return target;
  }
  const before =
    isStep && !isPrefix && use !== 'statement' ? localExpression(builder.temporary(target)) : undefined;
  if (before) builder.assign(before, target, node);
  builder.assign(
    target,
    { kind: 'binary', operator: written.slice(0, -1), left: target, right },
    node,
    'update',
  );
  return before ?? target;
}
