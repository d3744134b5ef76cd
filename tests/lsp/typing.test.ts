import { expect, test } from 'vitest';
import { CLEAN, LEAKING, startGame, WRAPPERS } from './game';

/** Correct only as long as `Pop` is a wrapper. */
const MIXED = CLEAN.replace('Shadows(', 'Mixed(').replace('Push(list,', 'PIXBeginEvent(list, 0,');
const GAME = { ...WRAPPERS, 'shadows.cpp': LEAKING, 'mixed.cpp': MIXED };
const LEAK = 'shadows.cpp:4 unclosed-event';

test.each([
  [
    'a statement in a Begin wrapper',
    'gpu.cpp',
    '    PIXBeginEvent',
    'Log("(%s {", name, [&] { return 1; });',
  ],
  ['a statement in an End wrapper', 'gpu.cpp', '    PIXEndEvent', '    int depth = m_depth - 1;'],
  [
    'calls in an End wrapper',
    'gpu.cpp',
    '    PIXEndEvent',
    '    list->Flush(); stats.Add(1); Log::Pop("x");',
  ],
  ['a comment between wrappers', 'gpu.cpp', 'void Pop', '/* Ends { it. */\n'],
  ['a class above a wrapper', 'gpu.cpp', 'void Pop', 'struct Timer { int Ticks() const { return 1; } };\n'],
  ['an #if above the declarations', 'gpu.h', 'void Pop', '#if 0\nint old;\n#endif\n'],
  ['a loop in a caller', 'mixed.cpp', '    Draw', 'for (int i = 0; i < 3; ++i) { Draw(list); }\n'],
])('typing %s gives no false finding at any keystroke', async (_, name, before, typed) => {
  const game = await startGame(GAME);
  const uri = await game.show(name);
  const start = game.text(uri).indexOf(before);
  await game.splice(uri, start, 0, '\n');
  for (const [index, character] of [...typed].entries()) {
    await game.splice(uri, start + index, 0, character);
    const others = (await game.findings()).filter(
      (finding) => finding !== LEAK && !finding.endsWith('incomplete'),
    );
    expect(others, `after ${typed.slice(0, index + 1)}`).toEqual([]);
  }
  expect(await game.findings()).toEqual([LEAK]);
});

test('while a brace is open in a wrapper, its callers keep their findings', async () => {
  const game = await startGame(GAME);
  const uri = await game.show('gpu.cpp');
  await game.replace(uri, '    PIXBeginEvent', '    if (name) {\n    PIXBeginEvent');
  expect(await game.findings()).toEqual(['gpu.cpp:4 analysis-incomplete', LEAK]);
  expect(game.published.get(uri).diagnostics[0].message).toContain('braces');
});

test('in an unfinished file, findings and hints move with their lines, and fixes wait', async () => {
  const game = await startGame(GAME);
  const uri = await game.show('shadows.cpp');
  await game.replace(uri, 'void Shadows', 'void New()\n{\nvoid Shadows');
  expect(await game.findings()).toEqual([
    'shadows.cpp:2 analysis-incomplete',
    'shadows.cpp:6 unclosed-event',
  ]);
  const range = { start: { line: 0, character: 0 }, end: { line: 99, character: 0 } };
  expect(await game.ask('textDocument/inlayHint', uri, { range })).toMatchObject([{ position: { line: 9 } }]);
  expect(await game.ask('textDocument/codeAction', uri, { range, context: { diagnostics: [] } })).toEqual([]);
});

test('saving by hand has unfinished text checked as it stands, and an automatic save does not', async () => {
  const game = await startGame(GAME);
  const uri = await game.show('shadows.cpp');
  await game.replace(uri, 'Draw(list);', '{');
  await game.notify('textDocument/willSave', { textDocument: { uri }, reason: 2 });
  expect(await game.findings()).toContain(LEAK);
  await game.notify('textDocument/willSave', { textDocument: { uri }, reason: 1 });
  expect(await game.findings()).toEqual(['shadows.cpp:2 analysis-incomplete']);
});

test('a file that macros leave unbalanced is checked while typing like any other', async () => {
  const game = await startGame({ ...GAME, 'shadows.cpp': `${LEAKING}BEGIN_NAMESPACE()\n}\n` });
  const uri = await game.show('shadows.cpp');
  await game.replace(uri, 'return;', 'Log();');
  expect(await game.findings()).toEqual([]);
});

test('a burst of edits with requests between them ends in the findings of the last', async () => {
  const game = await startGame(GAME);
  const uri = await game.show('shadows.cpp');
  const answers = [];
  for (let length = 0; length <= LEAKING.length; length++) {
    await game.change(uri, [{ text: LEAKING.slice(0, length) }]);
    answers.push(game.ask('textDocument/documentHighlight', uri, { position: { line: 3, character: 5 } }));
  }
  await Promise.all(answers);
  expect(await game.findings()).toEqual([LEAK]);
  expect(game.status.state).toBe('ready');
});
