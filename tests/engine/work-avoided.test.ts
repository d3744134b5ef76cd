/** Speed comes from what is never read or parsed, which can be counted where time cannot. */
import { describe, expect, test } from 'vitest';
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

describe('operations that lie below most of a game', () => {
  const filler = 'Work(); '.repeat(100);
  const analysedIn = (project) => [...project.analysis.steps()].map(({ name }) => name);

  test('a long caller of a creation is analysed only near a mode call', () => {
    const text = `ID3D12Device* device; ID3D12DeviceTools2* tools; ID3D12CommandQueue* queue;
void MakeQueue() { device->CreateCommandQueue(&desc, IID_PPV_ARGS(&queue)); }
void Far() { ${filler} MakeQueue(); }
void Near() { ${filler} MakeQueue(); }
void Between() { ${filler} Near(); }
void Start() {
  D3D12CreateDevice(nullptr, level, IID_PPV_ARGS(&device));
  device->QueryInterface(IID_PPV_ARGS(&tools));
  Between();
  tools->SetUserDefinedAnnotationMode(D3D12_USER_DEFINED_ANNOTATION_MODE_DRIVER_RETAIL);
}`;
    const project = projectOf(text);
    expect(analysedIn(project)).not.toContain('Far');
    expect(project.report().diagnostics).toMatchObject([{ rule: 'mode-set-after-creation' }]);
  });

  function rulesWith(helperBody) {
    const text = `ID3D12Device15* device; ID3D12CommandQueue* queue; ID3D12Fence* fence; ID3D12QueryHeap* heap;
void Step() { ${helperBody} }
void Measure(ID3D12GraphicsCommandList* list, UINT64* times) {
  list->EndQuery(heap, D3D12_QUERY_TYPE_TIMESTAMP, 0);
  list->Close();
  queue->ExecuteCommandLists(1, &list);
  Step();
  device->ResolveQueryData(heap, D3D12_QUERY_TYPE_TIMESTAMP, 0, 1, times);
}`;
    return projectOf(text)
      .report()
      .diagnostics.map(({ rule }) => rule);
  }

  test('a helper with more of them than a summary holds may have waited', () => {
    const signal = 'queue->Signal(fence, 1);';
    expect(rulesWith(signal)).toEqual(['query-resolve-unsynchronized']);
    expect(rulesWith(signal.repeat(300))).toEqual([]);
  });

  test('a Begin that happens only at times makes no wrappers of all its callers', () => {
    const layers = Array.from(
      { length: 8 },
      (_, index) => `void Layer${index + 1}() { Work(); if (flag${index}) Layer${index}(); }`,
    );
    const project = projectOf(`void Layer0() { PIXBeginEvent(0, "batch"); }
void EndBatch() { PIXEndEvent(); }
${layers.join('\n')}
void Frame() { Layer8(); Layer3(); Layer2(); Layer1(); EndBatch(); }`);
    const analysed = analysedIn(project);
    expect(analysed).toContain('Layer2');
    expect(analysed).not.toContain('Layer6');
  });
});
