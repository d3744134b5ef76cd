import { expect } from 'vitest';
import { comparable, expectationsIn, lint } from './lint';

/** Lints the files, and requires exactly the findings that their `// expect: rule` comments name. */
export function expectFindings(files, options) {
  const { found, expected } = comparable(lint(files, options), expectationsIn(files));
  expect(found).toEqual(expected);
}
