import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compare, FAMILIES } from './generator/families';
import { PROGRAMS, SEED } from './generator/settings';

const NO_TIMEOUT = 0;

test.each(FAMILIES)(
  'the linter reports exactly the $name programs that fault',
  ({ programs, share, ignored }) => {
    const outcomes = new Set();
    const agreement = fc.property(programs, (program) => {
      const comparison = compare(program, ignored);
      outcomes.add(comparison.faults.length > 0 ? 'faulty' : 'correct');
      expect(comparison.agrees, `${JSON.stringify(comparison)}\n${program.code}`).toBe(true);
    });
    fc.assert(agreement, { numRuns: Math.max(Math.round(PROGRAMS * share), 20), seed: SEED });
    expect(outcomes).toEqual(new Set(['faulty', 'correct']));
  },
  NO_TIMEOUT,
);
