import { describe, expect, test } from 'vitest';
import { startGame, WRAPPERS } from './game';

const FRAME = `#include "gpu.h"
void Frame(ID3D12GraphicsCommandList* list, const char* name, bool skip)
{
    PIXScopedEvent(list, 0, "Frame");
    Push(list, "Opaque");
    PIXBeginEvent(0, name);
    Draw(list);
    PIXEndEvent();
    if (skip)
    {
        Pop(list);
        return;
    }
    Pop(list); // last
}
`;
const HALVES = `struct Renderer
{
    void BeginFrame() { PIXBeginEvent(0, "Whole frame"); }
    void EndFrame() { PIXEndEvent(); }
};
`;
const EVERYTHING = { start: { line: 0, character: 0 }, end: { line: 99, character: 0 } };

async function showing(text, options, files = {}) {
  const game = await startGame({ ...WRAPPERS, ...files, 'frame.cpp': text }, options);
  const uri = await game.show('frame.cpp');
  const at = (method, word) => game.ask(method, uri, { position: game.positionOf(uri, word) });
  return { game, uri, at };
}

async function hintsOf({ game, uri }, range = EVERYTHING) {
  const hints = await game.ask('textDocument/inlayHint', uri, { range });
  return hints.map(
    ({ position, label }) =>
      `${position.line + 1}:${position.character + 1} ${label.map(({ value }) => value).join('')}`,
  );
}

describe('pairs', () => {
  test('each End and each scope names its event', async () => {
    const shown = await showing(FRAME);
    expect(await hintsOf(shown)).toEqual([
      '8:19 event of line 6',
      '11:19 "Opaque"',
      '14:15 "Opaque"',
      '15:2 "Frame"',
    ]);
    expect(await hintsOf(shown, { ...EVERYTHING, start: { line: 14, character: 0 } })).toEqual([
      '15:2 "Frame"',
    ]);
    await shown.game.replace(shown.uri, 'Opaque', 'Solid');
    expect(await hintsOf(shown)).toContain('14:15 "Solid"');
    expect(await hintsOf({ game: shown.game, uri: await shown.game.show('gpu.cpp') })).toEqual([]);
  });

  test('the name of a Begin lights up all its Ends, and its arguments are left to others', async () => {
    const { at } = await showing(FRAME);
    const lit = await at('textDocument/documentHighlight', 'Push');
    expect(lit.map(({ range }) => range.start.line + 1)).toEqual([5, 11, 14]);
    expect(await at('textDocument/documentHighlight', 'list, "Opaque"')).toBeNull();
    expect(await at('textDocument/documentHighlight', 'Draw')).toBeNull();
  });

  test('events fold up to their last End', async () => {
    const { game, uri } = await showing(FRAME);
    expect(await game.ask('textDocument/foldingRange', uri)).toEqual([
      { startLine: 3, endLine: 13 },
      { startLine: 4, endLine: 12 },
      { startLine: 5, endLine: 6 },
    ]);
  });

  test('hints and folds can be turned off', async () => {
    const shown = await showing(FRAME, { settings: { inlayHints: false, folding: false } });
    expect(await hintsOf(shown)).toEqual([]);
    expect(await shown.game.ask('textDocument/foldingRange', shown.uri)).toBeNull();
  });

  test('the command jumps to the partner, also in another function', async () => {
    const shown = await showing(HALVES, { capabilities: { window: { showDocument: { support: true } } } });
    const { game, uri } = shown;
    const command = 'marker-lint.goToPartner';
    const cursor = { textDocument: { uri }, position: game.positionOf(uri, 'PIXEndEvent') };
    await game.request('workspace/executeCommand', { command, arguments: [cursor] });
    expect(game.messages('window/showDocument')).toMatchObject([
      { uri, selection: { start: game.positionOf(uri, 'PIXBegin') } },
    ]);
    expect(await hintsOf(shown)).toEqual(['4:37 "Whole frame"']);
    await expect(game.request('workspace/executeCommand', { command })).rejects.toThrow(
      'takes { textDocument',
    );
  });
});

describe('hover', () => {
  const RETAIL = `void F(ID3D12CommandQueue* queue)
{
    PIXSetRetailMarker(queue, 0, "[x](command:y) | <b>");
#ifndef USE_PIX
    PIXSetRetailMarker(queue, 1, "Only when shipped");
#endif
}
`;
  const hoverOf = async ({ at }, word) => (await at('textDocument/hover', word))?.contents.value;

  test('names the event, the API call behind a wrapper, and the builds', async () => {
    const shown = await showing(FRAME);
    expect(await hoverOf(shown, 'Pop(list); // last')).toBe(
      [
        '**Ends event "Opaque"** on list',
        '',
        'Pop → PIXEndEvent',
        '',
        '| Build | Marker | In a crash dump |',
        '|:--|:--|:--|',
        '| development | live | no: nothing in the project selects `DRIVER_RETAIL` |',
        '| retail | compiled out | no |',
      ].join('\n'),
    );
    expect(await hoverOf(shown, 'PIXBeginEvent')).toContain('no: it is a CPU marker');
    expect(await hoverOf(shown, 'Draw')).toBeUndefined();
  });

  test('follows #if and the override, and keeps a marker name as text', async () => {
    const shown = await showing(
      RETAIL,
      {},
      { 'marker-lint.json': '{ "forceDriverRetailAnnotations": true }' },
    );
    const always = await hoverOf(shown, 'PIXSetRetailMarker(queue, 0');
    expect(always).toContain('| development, retail | live | yes |');
    expect(always).toContain(String.raw`"\[x\]\(command\:y\) \| \<b\>"`);
    expect(await hoverOf(shown, 'PIXSetRetailMarker(queue, 1')).toContain(
      '| development | compiled out | no |\n| retail | live | yes |',
    );
  });
});

test('the marker tree of the function at the cursor follows edits, in both builds', async () => {
  const { game, uri, at } = await showing(FRAME);
  const outline = (nodes) => nodes.map(({ label, reach, children }) => [label, reach, ...outline(children)]);
  const trees = await at('markerLint/markerTrees', 'Draw');
  expect(trees).toMatchObject({
    function: 'Frame',
    builds: [{ configuration: 'development' }, { configuration: 'retail' }],
  });
  expect(trees.builds.map(({ markers }) => outline(markers))).toEqual(
    ['runtime', 'compiled-out'].map((reach) => [
      ['Frame', reach, ['Opaque', reach, [expect.any(String), reach]]],
    ]),
  );
  expect(trees.builds[0].markers[0].children[0].location).toMatchObject({
    uri,
    range: { start: game.positionOf(uri, 'Push') },
  });

  await game.replace(uri, '"Frame"', '"Scene"');
  expect((await at('markerLint/markerTrees', 'Draw')).builds[0].markers[0].label).toBe('Scene');
  expect(await at('markerLint/markerTrees', '#include')).toBeNull();
});
