type Fold = (left: number, right: number) => number;

function bitwise(combine: (left: bigint, right: bigint) => bigint): Fold {
  return (left, right) => Number(combine(BigInt(Math.trunc(left)), BigInt(Math.trunc(right))));
}

const WIDEST_SHIFT = 64;

const FOLDS: Readonly<Record<string, Fold>> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) =>
    Number.isInteger(left) && Number.isInteger(right) ? Math.trunc(left / right) : left / right,
  '%': (left, right) => left % right,
  '<<': (left, right) => left * 2 ** Math.min(right, WIDEST_SHIFT),
  '>>': (left, right) => Math.floor(left / 2 ** Math.min(right, WIDEST_SHIFT)),
  '&': bitwise((left, right) => left & right),
  '|': bitwise((left, right) => left | right),
  '^': bitwise((left, right) => left ^ right),
  '==': (left, right) => Number(left === right),
  '!=': (left, right) => Number(left !== right),
  '<': (left, right) => Number(left < right),
  '<=': (left, right) => Number(left <= right),
  '>': (left, right) => Number(left > right),
  '>=': (left, right) => Number(left >= right),
  '&&': (left, right) => Number(left !== 0 && right !== 0),
  '||': (left, right) => Number(left !== 0 || right !== 0),
};

/** Applies a C++ binary operator to two numbers; undefined where the result is not a finite number. */
export function foldBinary(operator: string, left: number, right: number): number | undefined {
  const result = FOLDS[operator]?.(left, right);
  return Number.isFinite(result) ? result : undefined;
}

export function foldUnary(operator: string, operand: number): number {
  if (operator === '!') return Number(operand === 0);
  if (operator === '~') return -operand - 1;
  return operator === '-' ? -operand : operand;
}
