import { remember } from '../../../rules/support/collections';
import { calculate } from './arithmetic';
import { Range, type Relation } from './range';
import type { Trail } from './search';
import { isKind, newObject, Thing, type Value } from './values';

const COMPARISONS: Readonly<Record<string, readonly [Relation, isNegated: boolean]>> = {
  '==': ['==', false],
  '!=': ['==', true],
  '<': ['<', false],
  '>=': ['<', true],
  '>': ['>', false],
  '<=': ['>', true],
};
const MIRRORED: Record<Relation, Relation> = { '==': '==', '<': '>', '>': '<' };
const LOGICAL = new Set(['!', '&&', '||', ...Object.keys(COMPARISONS)]);
const LINEAR = new Set(['+', '-', '*']);
/** A pointer that leads back to itself must not hang the run. */
const MOST_INDIRECTIONS = 8;

/**
 * Gives unknown values their values, as late as it can: a test of one is a choice, and is remembered so that a
 * repeated test agrees. Throughout, `wish` is the outcome to try first.
 */
export class Inputs {
  /** The choices that the current test rests on. */
  consulted: number[] = [];
  /** Not all values were tried: an input got one of a few examples, or an object's own operator was guessed. */
  hasGuessed = false;
  private readonly ranges = new Map<Thing, Range>();
  private readonly bindings = new Map<Thing, Value>();
  private readonly derived = new Map<string, Thing>();
  private readonly standIns = new Map<string, Thing>();
  private readonly serials = new Map<object, number>();

  constructor(private readonly trail: Trail) {}

  wasTested(value: Value): boolean {
    return value instanceof Thing && this.ranges.has(value);
  }

  bind(input: Thing, value: Value): void {
    this.bindings.set(input, value);
  }

  /** What is known of the value without a further choice. */
  peek(value: Value): Value {
    if (!(value instanceof Thing)) return value;
    const bound = this.bindings.get(value);
    return bound === undefined ? (this.ranges.get(value)?.only ?? value) : this.peek(bound);
  }

  /** Decides the `?:` that the value came from, if it did. */
  settle(value: Value): Value {
    const known = this.peek(value);
    if (!(known instanceof Thing) || known.derivation?.operator !== '?') return known;
    const [test = 0, then = 0, otherwise = 0] = known.derivation.operands;
    return this.settle(this.isTrue(test, then !== 0) ? then : otherwise);
  }

  /** The object that a value is or points to. A number used as a handle stands for one object. */
  objectOf(value: Value): Thing {
    let current = value;
    for (let depth = 0; depth < MOST_INDIRECTIONS; depth++) {
      const settled = this.settle(current);
      if (settled instanceof Thing) return settled;
      if (!isKind(settled, 'address')) {
        return remember(this.standIns, this.keyOf(settled), () => newObject(''));
      }
      current = settled.cell.value;
    }
    return new Thing();
  }

  /** Equal for values that are surely equal. */
  keyOf(value: Value): string {
    const known = this.peek(value);
    if (typeof known === 'number') return String(known);
    if (known instanceof Thing) return `#${known.id}`;
    if (known.kind === 'text') return JSON.stringify(known.text);
    if (known.kind === 'callable') return `f${known.function.id}`;
    if (known.kind === 'address' && known.cell.value instanceof Thing) return `&${known.cell.value.id}`;
    return `@${remember(this.serials, known.kind === 'address' ? known.cell : known, () => this.serials.size)}`;
  }

  /** The result of an operator. Equal operands give the same unknown. */
  apply(operator: string, ...written: Value[]): Value {
    // Inputs that choices have settled stay as they are, so that a later test can name those choices.
    const [left, right] = written;
    if (typeof left === 'number') {
      if (operator === '!') return Number(left === 0);
      if (operator === '?') return written[left === 0 ? 2 : 1] ?? 0;
      if (typeof right === 'number') return calculate(operator, left, right) ?? new Thing();
    }
    if (operator === '-' && typeof right === 'number') return this.apply('+', left ?? 0, -right);
    if (operator === '+' && typeof left === 'number' && right !== undefined) {
      return this.apply('+', right, left);
    }
    if (operator === '+' && left !== undefined && typeof right === 'number') {
      const [base, offset] = this.split(left);
      if (offset + right === 0) return base;
      if (offset !== 0) return this.apply('+', base, offset + right);
    }
    return remember(
      this.derived,
      `${operator} ${written.map((operand) => this.keyOf(operand)).join()}`,
      () => {
        const result = new Thing();
        result.derivation = { operator, operands: written };
        return result;
      },
    );
  }

  isTrue(value: Value, wish: boolean): boolean {
    const { operator = '', operands = [] } = (value instanceof Thing && value.derivation) || {};
    const [left = 0, right = 0, third = 0] = operands;
    if (operator === '!') return !this.isTrue(left, !wish);
    if (operator === '&&') return this.isTrue(left, wish) && this.isTrue(right, wish);
    if (operator === '||') return this.isTrue(left, wish) || this.isTrue(right, wish);
    if (operator === '?') return this.isTrue(this.isTrue(left, wish) ? right : third, wish);
    const [relation, isNegated] = COMPARISONS[operator] ?? [];
    if (relation) return this.compare(relation, left, right, wish !== isNegated) !== isNegated;
    if (operator === '&' && typeof right === 'number' && Number.isInteger(Math.log2(right))) {
      return this.hasBit(left, right, wish);
    }
    return !this.compare('==', value, 0, !wish);
  }

  hasBit(value: Value, bit: number, wish = false): boolean {
    const settled = this.settle(value);
    if (typeof settled === 'number') return calculate('&', settled, bit) === bit;
    if (!(settled instanceof Thing) || settled.constant !== undefined) return false;
    const { operator, operands = [] } = settled.derivation ?? {};
    if (operator === '|') return operands.some((operand) => this.hasBit(operand, bit, wish));
    if (operator === '&') return operands.every((operand) => this.hasBit(operand, bit, wish));
    return !this.compare('==', this.apply('bit', settled, bit), 0, !wish);
  }

  /** The number, if it follows from the choices made so far. */
  numberOf(value: Value | undefined): number | undefined {
    const settled = value === undefined ? undefined : this.settle(value);
    if (!(settled instanceof Thing)) return typeof settled === 'number' ? settled : undefined;
    const { operator = '', operands = [] } = settled.derivation ?? {};
    if (LOGICAL.has(operator)) return Number(this.isTrue(settled, true));
    const measured = operator === 'size' ? this.peek(operands[0] ?? 0) : undefined;
    if (isKind(measured, 'text')) return measured.text.length;
    const [left, right] = operands.map((operand) => this.numberOf(operand));
    return left === undefined || right === undefined ? undefined : calculate(operator, left, right);
  }

  /** A number for the runtime, which takes no unknowns: one that fits all choices so far, and holds from now on. */
  pin(value: Value | undefined, least = 0): number {
    const known = this.numberOf(value);
    const settled = this.settle(value ?? least);
    if (known !== undefined || !(settled instanceof Thing)) return known ?? least;
    const { operator = '', operands = [] } = settled.derivation ?? {};
    if (LINEAR.has(operator) && !this.ranges.has(settled)) {
      const [left = 0, right = 0] = operands.map((operand) => this.pin(operand, least));
      return calculate(operator, left, right) ?? least;
    }
    this.hasGuessed = true;
    const range = this.rangeOf(settled);
    range.decidedAt.push(this.trail.position);
    const example = this.trail.choose(range.examples(least));
    range.learn('==', example, true);
    return example;
  }

  private compare(relation: Relation, first: Value, second: Value, wish: boolean): boolean {
    if (relation === '==' && second === 0 && this.isLogical(first)) return !this.isTrue(first, !wish);
    const [[left, leftOffset], [right, rightOffset]] = [this.operand(first), this.operand(second)];
    const gap = rightOffset - leftOffset;
    this.hasGuessed ||= [left, right].some(hasOwnOperators);
    if (typeof left === 'number' && typeof right === 'number') {
      return calculate(relation, left, right + gap) === 1;
    }
    if (this.keyOf(left) === this.keyOf(right)) return calculate(relation, 0, gap) === 1;
    if (isOpen(left) && typeof right === 'number') return this.decide(left, relation, right + gap, wish);
    if (isOpen(right) && !isOpen(left)) return this.compare(MIRRORED[relation], second, first, wish);
    if (relation === '==' && !isOpen(left)) return this.areSameConstant(left, right, wish);
    if (relation === '==' && isOpen(left) && right instanceof Thing && right.constant !== undefined) {
      const holds = this.decide(left, relation, right.constant, wish);
      if (holds) this.bind(left, right);
      return holds;
    }
    if (isOpen(right) && this.keyOf(left) > this.keyOf(right)) {
      return this.compare(MIRRORED[relation], second, first, wish);
    }
    return this.decide(this.apply('difference', left, right) as Thing, relation, gap, wish);
  }

  /** Only an SDK constant whose number is unknown may equal something that is spelled otherwise. */
  private areSameConstant(left: Value, right: Value, wish: boolean): boolean {
    const [named, number] = typeof left === 'number' ? [right, left] : [left, right];
    if (!(named instanceof Thing) || named.constant === undefined || typeof number !== 'number') return false;
    return this.decide(this.apply('number of', named) as Thing, '==', number, wish);
  }

  private decide(input: Thing, relation: Relation, other: number | string, wish: boolean): boolean {
    const range = this.rangeOf(input);
    const known = range.knows(relation, other);
    if (known !== undefined) {
      this.consulted.push(...range.decidedAt);
      return known;
    }
    range.decidedAt.push(this.trail.position);
    const holds = this.trail.choose([wish, !wish]);
    range.learn(relation, other, holds);
    return holds;
  }

  private operand(value: Value): [Value, number] {
    const [base, offset] = this.split(value);
    if (base instanceof Thing) this.consulted.push(...(this.ranges.get(base)?.decidedAt ?? []));
    const settled = this.settle(base);
    const [inner, more] = this.split(settled);
    return [this.numberOf(inner) ?? inner, offset + more];
  }

  private split(value: Value): [base: Value, offset: number] {
    if (!(value instanceof Thing) || value.derivation?.operator !== '+') return [value, 0];
    const [base = 0, offset] = value.derivation.operands;
    return typeof offset === 'number' ? [base, offset] : [value, 0];
  }

  private isLogical(value: Value): boolean {
    const { operator = '', operands = [] } = (value instanceof Thing && value.derivation) || {};
    const [, mask] = operands;
    return (
      LOGICAL.has(operator) ||
      (operator === '&' && typeof mask === 'number' && Number.isInteger(Math.log2(mask)))
    );
  }

  private rangeOf(input: Thing): Range {
    return remember(this.ranges, input, () => new Range());
  }
}

/** An object, as opposed to a pointer to one: only its class knows whether it is true, or equal to another. */
function hasOwnOperators(value: Value): boolean {
  return value instanceof Thing && value.exists && (value.owner !== undefined || value.isCopied);
}

/** An input that may still be any number, or null. */
function isOpen(value: Value): value is Thing & { readonly exists: false } {
  return (value instanceof Thing && !value.exists) || hasOwnOperators(value);
}
