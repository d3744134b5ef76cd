import { expect, test } from 'vitest';
import { compare } from './generator/families';
import { PARAMETERS } from './generator/pairing-writer';
import { WRAPPERS } from './generator/pairing-programs';

// These are today's wrong answers of the linter. When one is put right, let the generator make its shape again.
test.each([
  [
    'a pair on a local object that crosses a scope is missed',
    'Recorder recorder(list); recorder.Open("A"); { Zone zone(list, "B"); recorder.Shut(); }',
    { faults: ['overlap'], reported: [] },
  ],
  [
    'a retail pair that crosses an ordinary scope is missed',
    'PIXBeginRetailEvent(list, 0, "A"); { Zone zone(list, "B"); PIXEndRetailEvent(list); }',
    { faults: ['overlap'], reported: [] },
  ],
  [
    'two true flags are taken to differ, which only the replay puts right',
    'if (!a || !b) return; PIXBeginEvent(0, "A"); if (a != b) return; PIXEndEvent();',
    { faults: [], withheld: 1 },
  ],
])('%s', (_, body, expected) => {
  const code = `void Run(${PARAMETERS}) {\n${body}\n}`;
  const files = { 'wrappers.h': WRAPPERS, 'game.cpp': `#include "wrappers.h"\n${code}` };
  expect(compare({ code, files, entries: ['Run'] })).toMatchObject({ ...expected, agrees: false });
});
