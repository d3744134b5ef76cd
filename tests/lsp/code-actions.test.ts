import { expect, test } from 'vitest';
import { LEAKING, startGame, WRAPPERS } from './game';

const TWO_LEAKS = LEAKING + LEAKING.replace('Shadows(', 'Fog(');

async function showing(text, capabilities) {
  const game = await startGame({ ...WRAPPERS, 'a.cpp': text }, { capabilities });
  const uri = await game.show('a.cpp');
  const actionsAt = async (word, only) => {
    await game.idle();
    const start = game.positionOf(uri, word);
    return game.ask('textDocument/codeAction', uri, {
      range: { start, end: start },
      context: { diagnostics: [], only },
    });
  };
  return { game, uri, actionsAt };
}

test("the preferred fix uses the project's wrapper, and asking for it changes nothing", async () => {
  const { game, uri, actionsAt } = await showing(LEAKING);
  const fix = (await actionsAt('Push')).find(({ isPreferred }) => isPreferred);
  expect(fix).toMatchObject({ kind: 'quickfix', diagnostics: [{ code: 'unclosed-event' }] });
  expect(await game.findings()).toEqual(['a.cpp:4 unclosed-event']);
  expect(await actionsAt('Draw')).toEqual([]);

  await game.apply(uri, fix.edit.changes[uri]);
  expect(game.text(uri)).toMatch(/if \(skip\)\s+\{\s+Pop\(list\);\s+return;\s+\}/);
  expect(await game.findings()).toEqual([]);
});

test('a finding can be suppressed, with an edit that names the version it is for', async () => {
  const { game, uri, actionsAt } = await showing(TWO_LEAKS, {
    workspace: { workspaceEdit: { documentChanges: true } },
  });
  const version = await game.replace(uri, 'Draw', 'Render');
  const [change] = (await actionsAt('Push')).find(({ title }) => title.startsWith('Suppress')).edit
    .documentChanges;
  expect(change.textDocument).toEqual({ uri, version });
  await game.apply(uri, change.edits);
  expect(await game.findings()).toEqual(['a.cpp:14 unclosed-event']);
});

test('fix-all on save leaves a suppressed finding alone', async () => {
  const suppressed = LEAKING.replace('Shadows(', 'Old(').replace('");', '"); // NOLINT(unclosed-event)');
  const { game, uri, actionsAt } = await showing(TWO_LEAKS + suppressed);
  const actions = await actionsAt('Push', ['source.fixAll']);
  expect(actions.map(({ kind }) => kind)).toEqual(['source.fixAll.markerLint']);
  await game.apply(uri, actions[0].edit.changes[uri]);
  expect(await game.findings()).toEqual([]);
  expect(game.text(uri)).toContain(suppressed);
});

test('fix-all among the quick fixes is worked out only when it is chosen', async () => {
  const codeAction = { resolveSupport: { properties: ['edit'] } };
  const { game, uri, actionsAt } = await showing(TWO_LEAKS, { textDocument: { codeAction } });
  const offered = (await actionsAt('Push')).at(-1);
  expect(offered.edit).toBeUndefined();
  await game.apply(uri, (await game.request('codeAction/resolve', offered)).edit.changes[uri]);
  expect(await game.findings()).toEqual([]);
});
