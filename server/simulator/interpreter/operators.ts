import type { Expression, ExpressionOf } from '../../syntax/graph';
import { dependsOnTypes } from './arithmetic';
import type { Execution } from './execution';
import { addressOf, type Frame, isKind, type Mapped, Thing, type Value } from './values';

export function cast(run: Execution, { type, operand }: ExpressionOf<'cast'>, frame: Frame): Value {
  const value = run.evaluator.value(operand, frame);
  if (type.pointers > 0) return value;
  if (type.name === 'bool') return run.inputs.apply('!=', value, 0);
  return typeof value === 'number' && !/float|double/i.test(type.name) ? Math.trunc(value) : value;
}

export function unary(run: Execution, expression: ExpressionOf<'unary'>, frame: Frame): Value {
  const { operator, operand } = expression;
  const { inputs } = run;
  if (operator === '*') return run.evaluator.place(expression, frame).value;
  if (operator === '&') {
    const cell = run.evaluator.place(operand, frame);
    return operand.kind === 'name' && isKind(cell.value, 'callable') ? cell.value : addressOf(cell);
  }
  const value = run.evaluator.value(operand, frame);
  if (operator === '!' || operator === 'not') return inputs.apply('!', value);
  return inputs.apply('-', operator === '~' ? -1 : 0, value);
}

export function binary(
  run: Execution,
  { operator, left, right }: ExpressionOf<'binary'>,
  frame: Frame,
): Value {
  const { inputs } = run;
  const [first, second] = [run.evaluator.value(left, frame), run.evaluator.value(right, frame)];
  if (isKind(first, 'mapped') && (operator === '+' || operator === '-') && !isKind(second, 'mapped')) {
    return advance(first, inputs.numberOf(operator === '+' ? second : inputs.apply('-', 0, second)));
  }
  const isFlag = (side: Expression): boolean => {
    const type = run.evaluator.typeOf(side, frame)?.type;
    return type?.name === 'bool' && type.pointers === 0;
  };
  if (
    first instanceof Thing &&
    second instanceof Thing &&
    /^[=!]=$/.test(operator) &&
    [left, right].every(isFlag)
  ) {
    return inputs.apply(operator, inputs.apply('!', first), inputs.apply('!', second));
  }
  if (typeof first === 'number' && typeof second === 'number' && dependsOnTypes(operator, first, second)) {
    run.approximate();
  }
  return inputs.apply(operator, first, second);
}

export function advance(pointer: Mapped, count: number | undefined): Mapped {
  const { offset, stride } = pointer;
  if (count === 0) return pointer;
  const isKnown = offset !== undefined && stride !== undefined && count !== undefined;
  return { ...pointer, offset: isKnown ? offset + count * stride : undefined };
}
