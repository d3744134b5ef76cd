import type { Operation } from '../model/operation';
import { identityOf, isSameObject, rootOf, type Term } from '../symbolic/terms';

interface Linear {
  /** Empty for a constant. */
  readonly base: string;
  readonly offset: number;
}

export function linearOf(value: Term): Linear {
  if (value.kind === 'number') return { base: '', offset: value.value };
  const [factor, other] =
    value.kind === 'operator' && value.operator === '*'
      ? value.operands.toSorted((left) => (left.kind === 'number' ? -1 : 1))
      : [];
  if (factor?.kind === 'number' && other) {
    const scaled = linearOf(other);
    return { base: `${factor.value}*${scaled.base}`, offset: factor.value * scaled.offset };
  }
  const [left, right] =
    value.kind === 'operator' && ['+', '-'].includes(value.operator) ? value.operands : [];
  if (value.kind !== 'operator' || !left || !right) return { base: value.key, offset: 0 };
  const [first, second] = [linearOf(left), linearOf(right)];
  if (second.base === '') {
    return { ...first, offset: first.offset + (value.operator === '+' ? second.offset : -second.offset) };
  }
  return first.base === '' && value.operator === '+'
    ? { ...second, offset: first.offset + second.offset }
    : { base: value.key, offset: 0 };
}

/** Whether a resolve reads the slot that a query writes. Indexes built on different values belong to other frames. */
export function resolvesSlotOf(resolve: Operation, query: Operation): boolean {
  const { index: first, count } = resolve.operands;
  const { index } = query.operands;
  if (!first || !count || !index || !isSameObject(resolve.operands.heap, query.operands.heap)) return false;
  const [start, length, slot] = [linearOf(first), linearOf(count), linearOf(index)];
  if (start.base === slot.base) {
    return slot.offset >= start.offset && (length.base !== '' || slot.offset < start.offset + length.offset);
  }
  // From the first slot up to a running count of queries.
  return start.base === '' && start.offset === 0 && length.base === slot.base && slot.offset < length.offset;
}

/** Two terms are different objects only if both are plain variables or were made by different calls. */
export function mayBeSameObject(first: Term | undefined, second: Term | undefined): boolean {
  if (!first || !second || isSameObject(first, second)) return true;
  const [one, other] = [identityOf(first), identityOf(second)];
  if (one.kind === 'field' && other.kind === 'field') return one.base.key !== other.base.key;
  return (
    one.kind !== other.kind ||
    !['parameter', 'result', 'global'].includes(rootOf(one).kind) ||
    one.kind === 'element'
  );
}

export function mayEnd(end: Operation, begin: Operation): boolean {
  const [one, other] = [end, begin].map(({ operands }) => operands.index && linearOf(operands.index));
  const isOtherSlot = one && other && one.base === other.base && one.offset !== other.offset;
  return (
    !isOtherSlot &&
    ['heap', 'context'].every((role) => mayBeSameObject(end.operands[role], begin.operands[role]))
  );
}

export function maySubmit({ operands: { lists } }: Operation, { operands: { context } }: Operation): boolean {
  const isListed = lists?.kind === 'aggregate' && lists.items.length > 0;
  return !isListed || lists.items.some(({ value }) => mayBeSameObject(value, context));
}
