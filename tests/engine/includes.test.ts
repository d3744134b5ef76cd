import { expect, test } from 'vitest';
import { projectOf } from '../support/lint';

function visibleFrom(name, files) {
  const { index } = projectOf(files).analysis.program;
  const visible = index.includes.visibleFrom(index.file(`/game/${name}`)).all();
  return visible.map(({ path }) => path.replace('/game/', '')).filter((path) => path !== name);
}

const HEADERS = { 'one/src/pch.h': '', 'one/pch.h': '', 'two/pch.h': '', 'engine/Render/Pass.h': '' };

test.each([
  ['"pch.h"', 'one/src/pch.h'],
  ['"../pch.h"', 'one/pch.h'],
  ['"../../two/pch.h"', 'two/pch.h'],
  ['<render\\pass.h>', 'engine/Render/Pass.h'],
])('#include %s means %s', (written, meant) => {
  expect(visibleFrom('one/src/a.cpp', { ...HEADERS, 'one/src/a.cpp': `#include ${written}` })).toEqual([
    meant,
  ]);
});

test('a header of the same name in another folder is not the one meant', () => {
  expect(visibleFrom('a.cpp', { ...HEADERS, 'a.cpp': '#include <audio/Pass.h>' })).toEqual([]);
});

test('includes are followed through a cycle', () => {
  const files = { 'a.cpp': '#include "b.h"', 'b.h': '#include "c.h"', 'c.h': '#include "b.h"' };
  expect(visibleFrom('a.cpp', files)).toEqual(['b.h', 'c.h']);
});
