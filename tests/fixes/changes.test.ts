import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyChanges, compose, losesComment, ordered, spanAfter } from '../../server/fixes/text/changes';

const cuts = fc.array(fc.tuple(fc.nat(40), fc.nat(4), fc.string({ maxLength: 5 })), { maxLength: 5 });

function changesIn(text, wanted) {
  const changes = [];
  for (const [from, length, newText] of wanted) {
    const start = from % (text.length + 1);
    const change = { start, end: Math.min(start + length, text.length), newText };
    if (ordered([...changes, change])) changes.push(change);
  }
  return ordered(changes);
}

test('composed changes give the text that their steps give, and never touch', () => {
  const property = fc.property(
    fc.string({ maxLength: 30 }),
    fc.array(cuts, { maxLength: 4 }),
    (original, steps) => {
      let text = original;
      let all = [];
      for (const step of steps) {
        const changes = changesIn(text, step);
        all = compose(all, changes, text);
        text = applyChanges(text, changes);
      }
      expect(applyChanges(original, all)).toBe(text);
      expect(all.slice(1).every(({ start }, index) => start > all[index].end)).toBe(true);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test('a character that no change replaces is found again', () => {
  const changes = [
    { start: 0, end: 0, newText: '>>' },
    { start: 2, end: 5, newText: '-' },
  ];
  expect(applyChanges('abcdef', changes)).toBe('>>ab-f');
  expect([0, 3, 5].map((offset) => spanAfter(offset, changes).start)).toEqual([2, 4, 5]);
});

test('overlapping changes are refused', () => {
  const changes = [0, 2].map((start) => ({ start, end: start + 3, newText: '' }));
  expect(ordered(changes)).toBeUndefined();
});

test('a lost comment is noticed, and a moved one or a string is not', () => {
  const text = 'f(/* why */ "//");';
  const replaceBy = (newText) => losesComment(text, [{ start: 0, end: text.length, newText }]);
  expect([replaceBy('g();'), replaceBy('/* why */ g();')]).toEqual([true, false]);
});
