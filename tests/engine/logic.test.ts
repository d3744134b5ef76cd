/** Decision diagrams, against truth tables. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { holdsUnder } from '../../rules/symbolic/condition';
import { Logic } from '../../rules/symbolic/logic';
import { term } from '../../rules/symbolic/terms';

const ATOMS = ['a', 'b', 'c', 'd'].map((name) => term.global(name));
const ROWS = Array.from(
  { length: 2 ** ATOMS.length },
  (_, row) => new Map(ATOMS.map(({ key }, bit) => [key, ((row >> bit) & 1) === 1])),
);

const { formula } = fc.letrec((tie) => ({
  formula: fc.oneof(
    { maxDepth: 4, depthSize: 'max' },
    fc.record({ atom: fc.constantFrom(...ATOMS) }),
    fc.record({ not: tie('formula') }),
    fc.record({ and: fc.tuple(tie('formula'), tie('formula')) }),
    fc.record({ or: fc.tuple(tie('formula'), tie('formula')) }),
  ),
}));

function build(logic, { atom, not, and, or }) {
  if (atom) return logic.atom(atom);
  if (not) return logic.not(build(logic, not));
  const parts = (and ?? or).map((part) => build(logic, part));
  return and ? logic.and(...parts) : logic.or(...parts);
}

function truthOf({ atom, not, and, or }, row) {
  if (atom) return row.get(atom.key);
  if (not) return !truthOf(not, row);
  return and ? and.every((part) => truthOf(part, row)) : or.some((part) => truthOf(part, row));
}

const tableOf = (condition, rows = ROWS) => rows.map((row) => holdsUnder(condition, row));
const expectedOf = (written, rows = ROWS) => rows.map((row) => truthOf(written, row));

function holds(check) {
  const property = fc.property(formula, formula, (first, second) => check(new Logic(), first, second));
  fc.assert(property, { seed: 1, numRuns: 300 });
}

test('a condition holds where its formula does', () => {
  holds((logic, written) => {
    expect(tableOf(build(logic, written))).toEqual(expectedOf(written));
  });
});

test('two conditions are one object exactly if they agree everywhere', () => {
  holds((logic, first, second) => {
    const agree = expectedOf(first).join() === expectedOf(second).join();
    expect(build(logic, first) === build(logic, second)).toBe(agree);
  });
});

test('a condition that is simplified by what is known is unchanged where that holds', () => {
  holds((logic, written, known) => {
    const rows = ROWS.filter((row) => truthOf(known, row));
    const simplified = logic.given(build(logic, written), build(logic, known));
    expect(tableOf(simplified, rows)).toEqual(expectedOf(written, rows));
  });
});

test('a condition means the same in an instance that orders the atoms otherwise', () => {
  holds((logic, written) => {
    const other = new Logic();
    for (const atom of ATOMS.toReversed()) other.atom(atom);
    expect(tableOf(other.adopt(build(logic, written)))).toEqual(expectedOf(written));
  });
});

test('a condition has an example exactly if it can hold, and holds under it', () => {
  holds((logic, first, second) => {
    const written = { and: [first, second] };
    const condition = build(logic, written);
    const example = logic.example(condition);
    expect(example !== undefined && holdsUnder(condition, example)).toBe(expectedOf(written).includes(true));
  });
});
