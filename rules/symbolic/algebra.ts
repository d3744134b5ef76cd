import { asksForSize, asksIfEmpty } from '../support/words';
import { foldBinary, foldUnary } from './arithmetic';
import { ALWAYS, type Condition, NEVER } from './condition';
import type { Logic } from './logic';
import { identityOf, isLiteral, ONE, type Term, term, ZERO } from './terms';

/** A choice with more alternatives than this is treated as one opaque value. */
const MOST_ALTERNATIVES = 16;

const SIZE_CALL = 'size';

export interface Alternative {
  readonly when: Condition;
  readonly value: Term;
}

/** Applies C++ operators to terms, so that different spellings of one test give one condition. */
export class Algebra {
  constructor(readonly logic: Logic) {}

  /** The condition under which a value counts as true. */
  truthOf(value: Term): Condition {
    switch (value.kind) {
      case 'number':
        return value.value === 0 ? NEVER : ALWAYS;
      case 'string':
      case 'address':
      case 'function':
        return ALWAYS;
      case 'formula':
        return value.condition;
      case 'symbol':
        return this.logic.atom(value);
      case 'choice':
        return this.logic.select(value.condition, this.truthOf(value.then), this.truthOf(value.otherwise));
      default:
        return this.logic.not(this.logic.atom(term.operator('==', value, ZERO)));
    }
  }

  valueOf(condition: Condition): Term {
    if (condition.atom) return term.formula(condition);
    return condition === ALWAYS ? ONE : ZERO;
  }

  choose(condition: Condition, then: Term, otherwise: Term): Term {
    if (condition === ALWAYS || then.key === otherwise.key) return then;
    if (condition === NEVER) return otherwise;
    if (isBoolean(then) && isBoolean(otherwise)) {
      return this.valueOf(this.logic.select(condition, this.truthOf(then), this.truthOf(otherwise)));
    }
    const choice = term.choice(condition, this.logic.not(condition), then, otherwise);
    return countAlternatives(choice) > MOST_ALTERNATIVES ? term.unknown(choice.key) : choice;
  }

  /** Applies `transform` to each alternative of a choice, or to any other value as it is. */
  distribute(value: Term, transform: (alternative: Term) => Term): Term {
    if (value.kind !== 'choice') return transform(value);
    const then = this.distribute(value.then, transform);
    return this.choose(value.condition, then, this.distribute(value.otherwise, transform));
  }

  /** The values that a term can have on a path, each with its condition. */
  alternativesOf(value: Term, when: Condition = ALWAYS): Alternative[] {
    if (!this.logic.isPossible(when)) return [];
    if (value.kind !== 'choice') return [{ when, value }];
    return [
      ...this.alternativesOf(value.then, this.logic.and(when, value.condition)),
      ...this.alternativesOf(value.otherwise, this.logic.and(when, this.logic.not(value.condition))),
    ];
  }

  /** Drops the choice from a value if the path has settled it. */
  narrow(value: Term, path: Condition): Term {
    if (value.kind !== 'choice') return value;
    const [only, ...others] = this.alternativesOf(value, path);
    return only && others.every((other) => other.value.key === only.value.key) ? only.value : value;
  }

  unary(operator: string, operand: Term): Term {
    if (operator === '!') return this.valueOf(this.logic.not(this.truthOf(operand)));
    return this.distribute(operand, (value) =>
      value.kind === 'number'
        ? term.number(foldUnary(operator, value.value))
        : term.operator(operator, value),
    );
  }

  binary(operator: string, left: Term, right: Term): Term {
    if (operator === '&&') return this.valueOf(this.logic.and(this.truthOf(left), this.truthOf(right)));
    if (operator === '||') return this.valueOf(this.logic.or(this.truthOf(left), this.truthOf(right)));
    return this.distribute(left, (first) =>
      this.distribute(right, (second) => this.plainBinary(operator, first, second)),
    );
  }

  /** The result of a function that was not looked into. Tests for emptiness become tests of the size. */
  call(name: string, operands: readonly Term[]): Term {
    const [object] = operands;
    if (!object || operands.length > 1) return term.call(name, operands);
    if (asksIfEmpty(name)) return this.unary('!', this.call(SIZE_CALL, operands));
    if (!asksForSize(name)) return term.call(name, operands);
    const measured = identityOf(object);
    return measured.kind === 'string' ? term.number(measured.value.length) : term.call(SIZE_CALL, [measured]);
  }

  private plainBinary(operator: string, left: Term, right: Term): Term {
    if (left.kind === 'number' && right.kind === 'number') {
      const folded = foldBinary(operator, left.value, right.value);
      if (folded !== undefined) return term.number(folded);
    }
    const comparison = this.compare(operator, left, right);
    if (comparison) return this.valueOf(comparison);
    if (right.key === ZERO.key && ['+', '-', '|'].includes(operator)) return left;
    if (left.key === ZERO.key && ['+', '|'].includes(operator)) return right;
    return term.operator(operator, left, right);
  }

  private compare(operator: string, left: Term, right: Term): Condition | undefined {
    switch (operator) {
      case '==':
        return this.equals(left, right);
      case '!=':
        return this.logic.not(this.equals(left, right));
      case '<':
        return this.isLess(left, right);
      case '>':
        return this.isLess(right, left);
      case '<=':
        return this.logic.not(this.isLess(right, left));
      case '>=':
        return this.logic.not(this.isLess(left, right));
      default:
        return undefined;
    }
  }

  private equals(left: Term, right: Term): Condition {
    if (left.key === right.key) return ALWAYS;
    if (isLiteral(left) && left.kind === right.kind) return NEVER;
    const swap = isLiteral(left) === isLiteral(right) ? left.key > right.key : isLiteral(left);
    const [subject, other] = swap ? [right, left] : [left, right];
    if (other.key === ZERO.key) return this.logic.not(this.truthOf(subject));
    if (subject.kind === 'formula' && other.kind === 'number') {
      return other.value === 1 ? subject.condition : NEVER;
    }
    if (subject.kind === 'formula' && other.kind === 'formula') {
      return this.logic.select(subject.condition, other.condition, this.logic.not(other.condition));
    }
    return this.logic.atom(term.operator('==', subject, other));
  }

  private isLess(left: Term, right: Term): Condition {
    if (left.key === right.key) return NEVER;
    if (left.kind === 'number' && Number.isInteger(left.value) && right.kind !== 'number') {
      return this.logic.not(this.isLess(right, term.number(left.value + 1)));
    }
    const isNeverNegative = left.kind === 'formula' || (left.kind === 'call' && left.name === SIZE_CALL);
    if (isNeverNegative && right.kind === 'number' && right.value <= 1) {
      return right.value === 1 ? this.logic.not(this.truthOf(left)) : NEVER;
    }
    return this.logic.atom(term.operator('<', left, right));
  }
}

function isBoolean(value: Term): boolean {
  return value.kind === 'formula' || value.key === ZERO.key || value.key === ONE.key;
}

function countAlternatives(value: Term): number {
  return value.kind === 'choice' ? countAlternatives(value.then) + countAlternatives(value.otherwise) : 1;
}
