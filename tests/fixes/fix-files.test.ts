import { expect, test } from 'vitest';
import { fixesFor, fixesForEach, fixFile, fixFiles } from '../../server/fixes';
import { lint, projectOf } from '../support/lint';
import { applyEdits } from './support';

const PATH = '/game/game.cpp';

const NESTED = `void Draw(ID3D12GraphicsCommandList* list, bool skip)
{
    PIXBeginEvent(list, 0, "Outer");
    PIXBeginEvent(list, 0, "Inner");
    if (skip) return;
    PIXEndEvent(list);
    PIXEndEvent(list);
}
`;

const NEVER_ENDED = `void Update()
{
    PIXBeginEvent(0, "Update");
    Step();
}
`;

test('fixes that build on one another give edits against the original text', () => {
  const { text, edits, applied } = fixFile(projectOf(NESTED), PATH);
  expect(applied).toHaveLength(2);
  expect(lint(text)).toEqual([]);
  expect(applyEdits(NESTED, edits)).toBe(text);
});

test('unsafe fixes are applied only on request', () => {
  const project = projectOf(NEVER_ENDED);
  expect(fixFile(project, PATH)).toEqual({ path: PATH, text: NEVER_ENDED, edits: [], applied: [] });
  expect(fixFile(project, PATH, { unsafe: true }).applied).toEqual([
    {
      rule: 'unclosed-event',
      file: PATH,
      title: 'Add the missing End at the end of the block',
      safety: 'unsafe',
    },
  ]);
});

test('only the given findings are fixed, and only the allowed files edited', () => {
  const project = projectOf({ 'a.cpp': NESTED, 'b.cpp': NESTED, 'c.cpp': NESTED });
  const { files } = fixFiles(project, {
    diagnostics: () => project.report((path) => path !== '/game/a.cpp').diagnostics,
    canEdit: (path) => path !== '/game/b.cpp',
  });
  expect(files.map(({ path }) => path)).toEqual(['/game/c.cpp']);
});

test('the project gets its text back, even after an error', () => {
  const project = projectOf(NESTED);
  let rounds = 0;
  const diagnostics = () => {
    if (++rounds === 2) throw new Error('interrupted');
    return project.report().diagnostics;
  };
  expect(() => fixFiles(project, { diagnostics })).toThrow('interrupted');
  expect(project.file(PATH).text).toBe(NESTED);
  expect(project.report().diagnostics).toHaveLength(2);
});

test('a fix that trades one finding for another is not offered', () => {
  const project = projectOf(`void Draw(ID3D12GraphicsCommandList* list, bool skip)
{
    PIXBeginEvent(list, 0, "Manual");
    {
        PIXScopedEvent(list, 0, "Scoped");
        if (skip) return;
    }
    PIXEndEvent(list);
}`);
  const [diagnostic] = project.report().diagnostics;
  expect(diagnostic.rule).toBe('unclosed-event');
  expect(fixesFor(project, diagnostic)).toEqual([]);
});

test('a finding that has gone from the text gets no fix', () => {
  const project = projectOf(NEVER_ENDED);
  const [diagnostic] = project.report().diagnostics;
  project.setText(PATH, 'void Update() {}');
  expect(fixesFor(project, diagnostic)).toEqual([]);
});

test('a comment that moves into a shared line swallows no code', () => {
  const { text } = fixFile(
    projectOf(`void Draw(ID3D12GraphicsCommandList* list)
{
    PIXBeginEvent(list, 0, "Draw"); list->Close();
    PIXEndEvent(list); // late
}`),
    PATH,
  );
  expect(text).toMatch(/PIXEndEvent\(list\); \/\/ late\n\s*list->Close\(\);/);
});

test('a fix in another file is made by fixFiles, and left out by fixFile', () => {
  const project = projectOf({
    'timer.h': `struct Timer {
    void Init(const D3D12_QUERY_HEAP_DESC& desc) { m_device->CreateQueryHeap(&desc, IID_PPV_ARGS(&m_heap)); }
    void Read(UINT64* ticks);
    ID3D12Device15* m_device;
    ID3D12QueryHeap* m_heap;
};`,
    'game.cpp': `#include "timer.h"
void Timer::Read(UINT64* ticks) { m_device->ResolveQueryData(m_heap, D3D12_QUERY_TYPE_TIMESTAMP, 0, 2, ticks); }`,
  });
  expect(fixFile(project, PATH, { unsafe: true }).edits).toEqual([]);
  expect(fixFiles(project, { unsafe: true }).files).toMatchObject([
    {
      path: '/game/timer.h',
      text: expect.stringContaining('CreateQueryHeap1(&desc, D3D12_QUERY_HEAP_FLAG_CPU'),
    },
  ]);
});

test('fixes are no longer tried once their trials have started too many analyses', () => {
  // That `Open` is a wrapper is known only from `Frame`, so an edit of any other half starts the analysis anew.
  const project = projectOf({
    'open.cpp': 'void Open() { Prepare(); Log(); PIXBeginEvent(0, "Frame"); }',
    'frame.cpp': 'void Open();\nvoid Frame() { Open(); Work(); PIXEndEvent(); }',
    'update.cpp': NEVER_ENDED,
    'render.cpp': NEVER_ENDED.replaceAll('Update', 'Render'),
  });
  const hasFixesWithin = (budget) =>
    fixesForEach(project, project.report().diagnostics, budget).map((fixes) => fixes && fixes.length > 0);
  expect(hasFixesWithin(1000)).toEqual([true, true]);
  expect(hasFixesWithin(0)).toEqual([true, undefined]);
});
