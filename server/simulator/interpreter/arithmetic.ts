const BITWISE: Readonly<Record<string, (left: bigint, right: bigint) => bigint>> = {
  '&': (left, right) => left & right,
  '|': (left, right) => left | right,
  '^': (left, right) => left ^ right,
  '<<': (left, right) => left << BigInt.asUintN(6, right),
  '>>': (left, right) => left >> BigInt.asUintN(6, right),
};

const LARGEST_INT = 2 ** 31 - 1;

/** Whether the operands' types, which the run does not keep, could give C++ another result. */
export function dependsOnTypes(operator: string, left: number, right: number): boolean {
  if (operator === '/' && left % right !== 0) return true;
  const result = calculate(operator, left, right) ?? 0;
  return [left, right, result].some((value) => value < 0 || value > LARGEST_INT);
}

/** Numbers have no width here, so nothing wraps around. Undefined where C++ gives no value. */
export function calculate(operator: string, left: number, right: number): number | undefined {
  const areWhole = Number.isInteger(left) && Number.isInteger(right);
  switch (operator) {
    case '+':
      return left + right;
    case '-':
      return left - right;
    case '*':
      return left * right;
    case '/':
      if (right === 0) return undefined;
      return areWhole ? Math.trunc(left / right) : left / right;
    case '%':
      return right === 0 ? undefined : left % right;
    case '==':
      return Number(left === right);
    case '!=':
      return Number(left !== right);
    case '<':
      return Number(left < right);
    case '<=':
      return Number(left <= right);
    case '>':
      return Number(left > right);
    case '>=':
      return Number(left >= right);
    case '&&':
      return Number(left !== 0 && right !== 0);
    case '||':
      return Number(left !== 0 || right !== 0);
    default: {
      const result = areWhole ? BITWISE[operator]?.(BigInt(left), BigInt(right)) : undefined;
      return result === undefined ? undefined : Number(result);
    }
  }
}
