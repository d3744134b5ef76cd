import { expect, test } from 'vitest';
import { lint, projectOf } from '../support/lint';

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

test.each([
  [['render/pch.h', 'render/d3d/gl/standalone/pch.h'], 'render/pch.h'],
  [['render/pch.h', 'render/d3d/include/pch.h'], 'render/d3d/include/pch.h'],
  [['pch.h', 'render/include/pch.h'], 'render/include/pch.h'],
])('of %j, a file in render/d3d means %s', (paths, meant) => {
  const files = Object.fromEntries(paths.map((path) => [path, '']));
  expect(visibleFrom('render/d3d/a.cpp', { ...files, 'render/d3d/a.cpp': '#include "pch.h"' })).toEqual([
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

test('a global that only a forced include declares is found, however many files use it', () => {
  const users = Array.from({ length: 20 }, (_, number) => [
    `use${number}.cpp`,
    'void Use() { gRenderer->Flush(); }',
  ]);
  const found = lint({
    ...Object.fromEntries(users),
    'renderer.h': `struct Renderer {
      void BeginZone() { PIXBeginEvent(0, "Zone"); }
      void EndZone() { PIXEndEvent(); }
    };
    extern Renderer* gRenderer;`,
    'timers.h': 'struct Timers { void BeginZone(); void EndZone(); };',
    'draw.cpp': 'void Draw(bool skip) { gRenderer->BeginZone(); if (skip) return; gRenderer->EndZone(); }',
  });
  expect(found.map(({ rule, file }) => `${file} ${rule}`)).toEqual(['/game/draw.cpp unclosed-event']);
});
