import fc from 'fast-check';
import { expect, test } from 'vitest';
import { WordIndex } from '../../server/index/word-index';

const aHash = fc.oneof(fc.integer(), fc.integer({ min: -3, max: 3 }));

test('the index finds exactly the lists that hold a hash', () => {
  const property = fc.property(
    fc.array(fc.array(aHash), { maxLength: 70, size: 'max' }),
    aHash,
    (lists, other) => {
      const index = new WordIndex(lists.map((list) => Int32Array.from(list)));
      for (const hash of [other, ...lists.flat()]) {
        const holding = [...lists.keys()].filter((position) => lists[position].includes(hash));
        expect(index.listsHolding(hash)).toEqual(holding);
      }
    },
  );
  fc.assert(property, { seed: 1, numRuns: 40 });
});
