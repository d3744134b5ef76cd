import { expect, test } from 'vitest';
import { previewOf, stepsBeforePreview } from '../../server/lsp/projects/preview';
import { projectOf } from '../support/lint';
import { LEAKING, WRAPPERS } from './game';

const PADDING = 'Draw(list);\n'.repeat(100);
const OPEN = '/game/open.cpp';
const FILES = {
  ...WRAPPERS,
  'renderer.h': 'struct Renderer { void BeginFrame(); void EndFrame(); };',
  'open.cpp': `#include "renderer.h"\n${LEAKING.replace('Draw(list);', PADDING + PADDING)}
void Renderer::BeginFrame() { PIXBeginEvent(0, "Frame"); }`,
  'end.cpp': `#include "renderer.h"\nvoid Renderer::EndFrame() { ${PADDING.repeat(20)} PIXEndEvent(); }`,
  ...Object.fromEntries(
    [1, 2, 3, 4].map((index) => [
      `pass${index}.cpp`,
      LEAKING.replace('Shadows(', `P${index}(`).replace('Draw(list);', PADDING),
    ]),
  ),
};

function run(steps) {
  for (let step = steps.next(); ; step = steps.next()) if (step.done) return step.value;
}

test('a slow project shows the certain findings of the open file before its other functions are analysed', () => {
  const project = projectOf(FILES);
  expect(run(stepsBeforePreview(project.analysis, [OPEN], -Infinity))).toBe(true);
  const analysed = [...project.analysis.pairing.verdicts.keys()].map(({ name }) => name);
  expect(analysed).toContain('BeginFrame');
  expect(analysed).not.toContain('EndFrame');

  const places = ({ diagnostics }) => diagnostics.map(({ rule, line }) => `${line} ${rule}`);
  expect(places(previewOf(project, [OPEN]))).toEqual(['5 unclosed-event']);
  expect(places(project.report((path) => path === OPEN))).toEqual(['5 unclosed-event']);
});

test('a project that is done in time has no preview', () => {
  expect(run(stepsBeforePreview(projectOf(FILES).analysis, [OPEN], Infinity))).toBe(false);
});
