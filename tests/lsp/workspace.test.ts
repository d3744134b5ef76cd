import { describe, expect, test } from 'vitest';
import { CLEAN, LEAKING, startGame, WRAPPERS } from './game';

const GAME = { ...WRAPPERS, 'shadows.cpp': LEAKING };
const LEAK = 'shadows.cpp:4 unclosed-event';

function within(folder, files) {
  return Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]));
}

describe('changes on disk', () => {
  test('files and folders that change, appear and vanish', async () => {
    const game = await startGame({ ...WRAPPERS, 'shadows.cpp': CLEAN });
    expect(await game.findings()).toEqual([]);
    await game.changeOnDisk('shadows.cpp', LEAKING);
    expect(await game.findings()).toEqual([LEAK]);
    await game.deleteOnDisk('shadows.cpp');
    expect(await game.findings()).toEqual([]);
    game.write('passes/shadows.cpp', LEAKING);
    await game.createOnDisk('passes');
    expect(await game.findings()).toEqual([`passes/${LEAK}`]);
    await game.deleteOnDisk('passes');
    expect(await game.findings()).toEqual([]);
  });

  test('an open document wins over the disk, also when the project is opened again', async () => {
    const game = await startGame({ ...WRAPPERS, 'shadows.cpp': CLEAN });
    const uri = await game.show('shadows.cpp');
    await game.changeOnDisk('shadows.cpp', LEAKING);
    await game.createOnDisk('marker-lint.json', '{}');
    expect(await game.findings()).toEqual([]);
    await game.close(uri);
    expect(await game.findings()).toEqual([LEAK]);
  });

  test('a broken config is shown at its line, and the last good one stays', async () => {
    const game = await startGame({
      ...GAME,
      'marker-lint.json': '{ "rules": { "unclosed-event": "warning" } }',
    });
    await game.idle();
    await game.changeOnDisk('marker-lint.json', '{\n  "rulez": {}\n}');
    await game.idle();
    expect(game.published.get(game.uri('marker-lint.json')).diagnostics).toMatchObject([
      { range: { start: { line: 1, character: 2 } }, message: expect.stringContaining('"rules"') },
    ]);
    expect(game.published.get(game.uri('shadows.cpp')).diagnostics).toMatchObject([{ severity: 2 }]);
    expect(game.status).toMatchObject({ state: 'error', problem: expect.stringContaining('rulez') });

    await game.changeOnDisk('marker-lint.json', '{ "rules": { "unclosed-event": "off" } }');
    expect(await game.findings()).toEqual([]);
    expect(game.status.state).toBe('ready');
    expect(game.messages('window/showMessage')).toHaveLength(1);
  });

  test('a config that is broken from the start is named, as text, and can be repaired', async () => {
    const game = await startGame({ ...GAME, 'marker-lint.json': '{ "[a](command:b)": 1 }' });
    const uri = await game.show('shadows.cpp');
    expect(await game.ask('textDocument/foldingRange', uri)).toBeNull();
    expect(game.messages('window/showMessage')[0].message).toContain('[a] (command:b)');
    await game.deleteOnDisk('marker-lint.json');
    expect(await game.findings()).toEqual([LEAK]);
  });

  test('a new build file brings its defines', async () => {
    const game = await startGame({
      ...GAME,
      'shadows.cpp': LEAKING.replace('        return;', '#if !SERVER\n return\n#endif\n;'),
    });
    expect(await game.findings()).toEqual([LEAK]);
    const entry = { directory: game.root, file: 'shadows.cpp', command: 'cl /DUSE_PIX /DSERVER shadows.cpp' };
    await game.createOnDisk('compile_commands.json', JSON.stringify([entry]));
    expect(await game.findings()).toEqual([]);
  });
});

describe('what makes a project', () => {
  test('folders share their wrappers, and can be added and removed', async () => {
    const files = { ...within('engine', WRAPPERS), 'game/shadows.cpp': LEAKING };
    const game = await startGame(files, {
      folders: ['game'],
      capabilities: { workspace: { workspaceFolders: true } },
    });
    const engine = [{ uri: game.uri('engine'), name: 'engine' }];
    expect(await game.findings()).toEqual([]);
    await game.notify('workspace/didChangeWorkspaceFolders', { event: { added: engine, removed: [] } });
    expect(await game.findings()).toEqual([`game/${LEAK}`]);
    await game.notify('workspace/didChangeWorkspaceFolders', { event: { added: [], removed: engine } });
    expect(await game.findings()).toEqual([]);
  });

  test('a folder inside a project sees its wrappers, has it watched, and reports only on itself', async () => {
    const files = { ...GAME, 'marker-lint.json': '{}', 'game/fog.cpp': LEAKING.replace('Shadows(', 'Fog(') };
    const didChangeWatchedFiles = { dynamicRegistration: true, relativePatternSupport: true };
    const game = await startGame(files, {
      folders: ['game'],
      capabilities: { workspace: { didChangeWatchedFiles } },
    });
    expect(await game.findings()).toEqual(['game/fog.cpp:4 unclosed-event']);
    const watchers = game
      .messages('client/registerCapability')
      .flatMap(({ registrations }) => registrations[0].registerOptions.watchers);
    expect(watchers.map(({ globPattern }) => globPattern.baseUri)).toContain(game.uri(''));
  });

  test('a single file sees the wrappers beside it, and only it is reported on', async () => {
    const game = await startGame(
      { ...GAME, 'other.cpp': LEAKING.replace('Shadows(', 'Other(') },
      { folders: [] },
    );
    const uri = await game.show('shadows.cpp');
    expect(await game.findings()).toEqual([LEAK]);
    await game.close(uri);
    expect(await game.findings()).toEqual([]);
  });

  test('documents that are not on disk are linted too', async () => {
    const text = 'void F() { PIXBeginEvent(0, "A"); }';
    const game = await startGame({});
    await game.open('untitled:Untitled-1', text);
    await game.open('file:///c%3A/Game/Src/a.cpp', text);
    await game.open('file:///c%3A/Game/Src/b.cpp', text.replace('F', 'G'));
    await game.open(game.uri('new.cpp'), text);
    await game.open(game.uri('notes.txt'), text, 'plaintext');
    expect(await game.findings()).toEqual([
      'file:///c%3A/Game/Src/a.cpp:1 unclosed-event',
      'file:///c%3A/Game/Src/b.cpp:1 unclosed-event',
      'new.cpp:1 unclosed-event',
      'untitled:Untitled-1:1 unclosed-event',
    ]);
  });
});

describe('settings', () => {
  test('the selected configuration hides what holds only in others', async () => {
    const mixed =
      'void F(ID3D12CommandQueue* q)\n{\n  PIXBeginRetailEvent(q, 0, "A");\n  PIXEndEvent(q);\n}\n';
    const game = await startGame({ 'a.cpp': mixed }, { settings: { configuration: 'development' } });
    expect(await game.findings()).toEqual([]);
    expect(game.status).toEqual({
      state: 'ready',
      configurations: ['development', 'retail'],
      selected: 'development',
    });
    for (const configuration of ['retail', 'renamed since']) {
      await game.notify('workspace/didChangeConfiguration', { settings: { markerLint: { configuration } } });
      expect(await game.findings()).toEqual(['a.cpp:4 retail-mismatch']);
    }
  });

  test('they are fetched from an editor that offers them, and a wrong one is named', async () => {
    const game = await startGame(GAME, { capabilities: { workspace: { configuration: true } } });
    expect(await game.findings()).toEqual([LEAK]);
    game.settings = { rules: { 'unclosed-event': 'off' }, delay: 'soon' };
    await game.notify('workspace/didChangeConfiguration', { settings: null });
    await game.until(() => game.messages('window/showMessage').length > 0);
    expect(game.messages('window/showMessage')[0].message).toContain('markerLint.delay');
    expect(await game.findings()).toEqual([]);
  });

  test('with only open files in scope, the command still lints all', async () => {
    const game = await startGame(GAME, { settings: { scope: 'openFiles' } });
    expect(await game.findings()).toEqual([]);
    const totals = await game.request('workspace/executeCommand', { command: 'marker-lint.lintWorkspace' });
    expect(totals).toEqual({ files: 3, markerSites: 4, findings: 1 });
    expect(await game.findings()).toEqual([LEAK]);
  });
});

describe('background work', () => {
  test('indexing shows progress and does not keep other requests waiting, and the open file is reported first', async () => {
    const others = Array.from({ length: 300 }, (_, index) => [
      `pass${index}.cpp`,
      LEAKING.replace('Shadows(', `P${index}(`),
    ]);
    const capabilities = { window: { workDoneProgress: true } };
    const game = await startGame({ ...GAME, ...Object.fromEntries(others) }, { capabilities });
    const uri = game.uri('shadows.cpp');
    await game.open(uri, LEAKING);
    await game.until(() => game.status?.state === 'indexing');
    await game.ask('textDocument/foldingRange', game.uri('notes.txt'));
    expect(game.status.state).toBe('indexing');

    expect(await game.findings()).toHaveLength(301);
    expect(game.messages('textDocument/publishDiagnostics')[0].uri).toBe(uri);
    await game.until(() => game.messages('$/progress').at(-1)?.value.kind === 'end');
    expect(game.messages('$/progress')[0].value).toMatchObject({ kind: 'begin', title: 'marker-lint' });
    expect(await game.stop()).toBe(0);
    expect(game.stderr).toBe('');
  });

  test('a hover that would have to wait long gives way, so that other extensions can answer', async () => {
    const game = await startGame(GAME, { settings: { delay: 60_000 } });
    const uri = await game.show('shadows.cpp');
    const hover = () => game.ask('textDocument/hover', uri, { position: game.positionOf(uri, 'Push') });
    expect(await hover()).not.toBeNull();
    await game.replace(uri, 'Draw', 'Render');
    expect(await hover()).toBeNull();
  });
});
