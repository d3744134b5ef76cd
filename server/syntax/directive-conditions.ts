/** Reads the condition of an `#if`. What the project does not settle becomes a symbol that may go either way. */
import { BudgetExceeded, BUDGETS } from '../../rules/model/budgets';
import { foldBinary, foldUnary } from '../../rules/symbolic/arithmetic';
import { type Token, tokenize } from '../index/lexer';
import { closingIndex, textOf } from '../index/token-lists';
import { type Expression, negated, numberExpression } from './graph';
import { visitExpression } from './graph-queries';
import { readNumber } from './literals';

/** The replacement text of a symbol that is certainly defined, `false` if it certainly is not, or else undefined. */
export type SymbolLookup = (name: string, needsValue?: boolean) => string | false | undefined;

const PRECEDENCE_LEVELS = [
  ['||'],
  ['&&'],
  ['|'],
  ['^'],
  ['&'],
  ['==', '!='],
  ['<', '<=', '>', '>='],
  ['<<', '>>'],
  ['+', '-'],
  ['*', '/', '%'],
];
const PRECEDENCE = new Map(
  PRECEDENCE_LEVELS.flatMap((level, rank) => level.map((operator) => [operator, rank])),
);
const OPPOSITES = new Map([
  ['>=', '<'],
  ['<=', '>'],
  ['!=', '=='],
]);
/** Operands read for one condition, those of the macros in it included. */
const MOST_OPERANDS = 500;

class ConditionReader {
  private position = 0;

  constructor(
    private readonly tokens: readonly Token[],
    private readonly lookup: SymbolLookup,
    private readonly budget: { operandsLeft: number },
    private readonly expanding: readonly string[],
  ) {}

  read(lowestRank = 0): Expression {
    const start = this.position;
    let left = this.readOperand();
    for (;;) {
      const operator = this.tokens[this.position]?.text ?? '';
      const rank = PRECEDENCE.get(operator);
      if (rank === undefined || rank < lowestRank || this.budget.operandsLeft < 0) return left;
      const operatorAt = this.position++;
      left = combine(operator, left, this.read(rank + 1)) ?? this.testFrom(start, operatorAt);
    }
  }

  private readOperand(): Expression {
    const start = this.position;
    const token = this.tokens[this.position++];
    if (!token || --this.budget.operandsLeft < 0) return this.symbolFrom(0);
    if (token.text === '(') {
      const inner = this.read();
      this.position++;
      return inner;
    }
    if (token.text === 'defined') return this.readDefined();
    if (token.kind === 'word') return this.readName(token.text, start);
    if (token.kind === 'number') return numberExpression(readNumber(token.text) ?? 0);
    const operand = this.readOperand();
    if (operand.kind === 'number') return numberExpression(foldUnary(token.text, operand.value));
    return token.text === '!' ? negated(operand) : this.symbolFrom(start);
  }

  private readDefined(): Expression {
    const isParenthesised = this.tokens[this.position]?.text === '(';
    const name = this.tokens[this.position + Number(isParenthesised)]?.text ?? '';
    this.position += isParenthesised ? 3 : 1;
    const known = this.lookup(name);
    return known === undefined ? { kind: 'symbol', name } : numberExpression(Number(known !== false));
  }

  private readName(name: string, start: number): Expression {
    if (name === 'true' || name === 'false') return numberExpression(Number(name === 'true'));
    if (this.tokens[this.position]?.text === '(') {
      this.position = closingIndex(this.tokens, this.position) + 1;
      return this.symbolFrom(start);
    }
    const isCompared = [start - 1, this.position].some((at) =>
      /^([<>]=?|[=!]=)$/.test(this.tokens[at]?.text ?? ''),
    );
    const isTooDeep = this.expanding.includes(name) || this.expanding.length > BUDGETS.macroDepth;
    const known = isTooDeep ? undefined : this.lookup(name, isCompared);
    if (known === undefined) return { kind: 'symbol', name };
    if (known === false) return numberExpression(0);
    const replacement = tokenize(known);
    if (replacement.length === 0) return numberExpression(1);
    return new ConditionReader(replacement, this.lookup, this.budget, [...this.expanding, name]).read();
  }

  /** Comparisons that are opposites share a symbol, so that `V < 2` and `V >= 2` never both hold. */
  private testFrom(start: number, operatorAt: number): Expression {
    const opposite = OPPOSITES.get(this.tokens[operatorAt]?.text ?? '');
    if (opposite === undefined) return this.symbolFrom(start);
    const left = textOf(this.tokens.slice(start, operatorAt));
    const right = textOf(this.tokens.slice(operatorAt + 1, this.position));
    return negated({ kind: 'symbol', name: `${left} ${opposite} ${right}` });
  }

  private symbolFrom(start: number): Expression {
    return { kind: 'symbol', name: textOf(this.tokens.slice(start, this.position)) };
  }
}

function combine(operator: string, left: Expression, right: Expression): Expression | undefined {
  if (left.kind === 'number' && right.kind === 'number') {
    return numberExpression(foldBinary(operator, left.value, right.value) ?? 0);
  }
  if (operator === '&&' || operator === '||') return { kind: 'binary', operator, left, right };
  const comparison = right.kind === 'number' ? `${operator}${right.value}` : '';
  if (['!=0', '>0', '==1', '>=1'].includes(comparison)) return left;
  return comparison === '==0' ? negated(left) : undefined;
}

export function readCondition(text: string, lookup: SymbolLookup): Expression {
  const tokens = tokenize(text, 0, text.length, false);
  return new ConditionReader(tokens, lookup, { operandsLeft: MOST_OPERANDS }, []).read();
}

/** Replaces the symbols that have a value, and folds what that settles. */
export function simplifyCondition(
  condition: Expression,
  valueOf: (symbol: string) => boolean | undefined,
): Expression {
  if (condition.kind === 'symbol') {
    const value = valueOf(condition.name);
    return value === undefined ? condition : numberExpression(Number(value));
  }
  if (condition.kind === 'unary') {
    const operand = simplifyCondition(condition.operand, valueOf);
    return operand.kind === 'number' ? numberExpression(Number(operand.value === 0)) : negated(operand);
  }
  if (condition.kind !== 'binary') return condition;
  const left = simplifyCondition(condition.left, valueOf);
  const right = simplifyCondition(condition.right, valueOf);
  const settles = (side: Expression): boolean => truthOfCondition(side) === (condition.operator === '||');
  if (left.kind === 'number') return settles(left) ? left : right;
  if (right.kind === 'number') return settles(right) ? right : left;
  return { ...condition, left, right };
}

export function truthOfCondition(condition: Expression): boolean | undefined {
  return condition.kind === 'number' ? condition.value !== 0 : undefined;
}

/** Adds values to `assumed` until the condition holds. Returns false, and adds nothing, if it cannot hold. */
export function assumeCondition(
  condition: Expression,
  assumed: Map<string, boolean>,
  budget: { stepsLeft: number } = { stepsLeft: BUDGETS.satisfiabilitySteps },
): boolean {
  const rest = simplifyCondition(condition, (symbol) => assumed.get(symbol));
  const symbols: string[] = [];
  visitExpression(rest, (part) => {
    if (part.kind === 'symbol') symbols.push(part.name);
  });
  budget.stepsLeft -= symbols.length;
  if (budget.stepsLeft < 0) throw new BudgetExceeded('satisfiabilitySteps');
  const [symbol] = symbols;
  if (symbol === undefined) return truthOfCondition(rest) === true;
  for (const value of [true, false]) {
    assumed.set(symbol, value);
    if (assumeCondition(rest, assumed, budget)) return true;
  }
  assumed.delete(symbol);
  return false;
}
