/** Speed comes from what is never read or parsed, which can be counted where time cannot. */
import { expect, test } from 'vitest';
import { projectOf } from '../support/lint';

function manyFiles(count, nameOf, textOf) {
  return Object.fromEntries(Array.from({ length: count }, (_, index) => [nameOf(index), textOf(index)]));
}

function outlinedIn(project) {
  project.report();
  const outlined = project.analysis.program.index.files.filter((file) => file.isOutlined);
  return outlined.map(({ path }) => path.replace('/game/', ''));
}

const PROFILER = `struct Profiler {
  void begin() { PIXBeginEvent(0, "event"); }
  void end() { PIXEndEvent(); }
};`;
const LEAK = `#include "profiler.h"
void Draw(Profiler& profiler, bool isEmpty) { profiler.begin(); if (isEmpty) return; profiler.end(); }`;

test('a wrapper with a common name is sought only where its class is known', () => {
  const strangers = manyFiles(
    40,
    (index) => `list${index}.cpp`,
    (index) => `void Sort${index}(List& list) { sort(list.begin(), list.end()); }`,
  );
  const project = projectOf({ 'profiler.h': PROFILER, 'draw.cpp': LEAK, ...strangers });
  expect(outlinedIn(project)).toEqual(['draw.cpp', 'profiler.h']);
  expect(project.report().diagnostics).toMatchObject([{ rule: 'unclosed-event', file: '/game/draw.cpp' }]);
});

test('code that does not parse gets no note for the name of a wrapper that it cannot know', () => {
  const strangers = manyFiles(
    40,
    (index) => `list${index}.cpp`,
    () => 'int first = list.begin();',
  );
  const broken = 'void Mark() { struct Local { void Sort() { list.begin(); } }; PIXSetMarker(0, "here"); }';
  const { diagnostics } = projectOf({ 'profiler.h': PROFILER, 'broken.cpp': broken, ...strangers }).report();
  expect(diagnostics).toEqual([]);
});

test('a family whose rules are all off reads nothing', () => {
  const text =
    'void Time(ID3D12GraphicsCommandList* list, ID3D12QueryHeap* heap) { list->BeginQuery(heap, D3D12_QUERY_TYPE_TIMESTAMP, 0); }';
  const rules = [
    'query-resolve-mismatch',
    'query-resolve-unsynchronized',
    'query-out-of-range',
    'unclosed-query',
  ];
  const allButOne = Object.fromEntries(rules.map((rule) => [rule, 'off']));
  expect(outlinedIn(projectOf(text, { levels: allButOne }))).toEqual(['game.cpp']);
  expect(outlinedIn(projectOf(text, { levels: { ...allButOne, 'query-type-mismatch': 'off' } }))).toEqual([]);
});
