import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { BudgetExceeded, BUDGETS } from '../../rules/model/budgets';

const ROWS = [
  ...readFileSync('docs/limits.md', 'utf8').matchAll(/^\| `(\w+)` +\| ([\d,]+) +\|.*\| (.*?) +\|$/gm),
];

test('the page lists every budget with its value', () => {
  const listed = ROWS.map(([, budget, limit]) => [budget, Number(limit.replaceAll(',', ''))]);
  expect(Object.fromEntries(listed)).toEqual(BUDGETS);
});

test('the page quotes the notes as they are', () => {
  for (const [, budget, , note] of ROWS.filter((row) => !row[3].startsWith('No note'))) {
    expect(new BudgetExceeded(budget).message).toBe(`${note} (limit ${budget}: ${BUDGETS[budget]})`);
  }
});
