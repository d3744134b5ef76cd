import fc from 'fast-check';
import { expect, test } from 'vitest';
import { WordCollector } from '../../server/index/word-hashes';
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

test('a collector loses no word, and keeps none of the file before', () => {
  const property = fc.property(fc.array(aHash, { maxLength: 300, size: 'max' }), (hashes) => {
    const collector = new WordCollector(hashes.length);
    for (const hash of hashes) collector.add(hash);
    expect(new Set(collector.finish())).toEqual(new Set(hashes));
  });
  fc.assert(property, { seed: 1 });
});

test('a collector grows past its first room', () => {
  const hashes = Int32Array.from({ length: 200_000 }, (_, index) => index + 1);
  const collector = new WordCollector(hashes.length);
  for (const hash of hashes) collector.add(hash);
  expect(Buffer.compare(Buffer.from(collector.finish().buffer), Buffer.from(hashes.buffer))).toBe(0);
});
