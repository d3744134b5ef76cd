import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { URI } from 'vscode-uri';
import { CLEAN, LEAKING, startGame, WRAPPERS } from './game';

const GAME = { ...WRAPPERS, 'shadows.cpp': LEAKING };
const LEAK = 'shadows.cpp:4 unclosed-event';

describe('pushed diagnostics', () => {
  test('a finding has its range, its path and a link to a page that exists', async () => {
    const game = await startGame(GAME);
    const uri = await game.show('shadows.cpp');
    const [diagnostic] = game.published.get(uri).diagnostics;
    expect(diagnostic).toMatchObject({
      source: 'marker-lint',
      code: 'unclosed-event',
      severity: 1,
      range: { start: { line: 3, character: 4 }, end: { line: 3, character: 25 } },
      message: expect.stringContaining('"Shadows"'),
    });
    const path = diagnostic.relatedInformation.map(({ location }) => [
      location.uri,
      location.range.start.line + 1,
    ]);
    expect(path).toEqual(
      expect.arrayContaining([
        [uri, 5],
        [uri, 6],
        [game.uri('gpu.cpp'), 4],
      ]),
    );
    expect(readFileSync(URI.parse(diagnostic.codeDescription.href).fsPath, 'utf8')).toContain(
      'unclosed-event',
    );
  });

  test.each(['native', 'wasm'])(
    'they are those of the command line, with the %s parser if it loads',
    async (parser) => {
      const env = parser === 'wasm' ? { MARKER_LINT_PARSER: parser } : {};
      const game = await startGame(
        {},
        { folders: [], env, rootUri: URI.file(resolve('examples/lantern')).toString() },
      );
      await game.idle();
      const shown = [...game.published.values()].flatMap(({ uri, diagnostics }) =>
        diagnostics.map(({ code, message, range }) => [
          URI.parse(uri).fsPath,
          range.start.line + 1,
          code,
          message,
        ]),
      );
      const { stdout } = spawnSync(process.execPath, [
        'dist/cli.cjs',
        '--format',
        'json',
        'examples/lantern',
      ]);
      const printed = JSON.parse(stdout).diagnostics.map(({ file, line, rule, message }) => [
        resolve(file),
        line,
        rule,
        message,
      ]);
      expect(printed).not.toEqual([]);
      expect(shown).toEqual(printed);
    },
  );

  test('unsaved text counts until its document is closed', async () => {
    const game = await startGame(GAME);
    const uri = await game.show('shadows.cpp');
    const version = await game.replace(uri, 'return;', '{ Pop(list); return; }');
    expect(await game.findings()).toEqual([]);
    expect(game.published.get(uri).version).toBe(version);
    await game.close(uri);
    expect(await game.findings()).toEqual([LEAK]);
  });

  test('editing a wrapper updates its callers in a file that is not open', async () => {
    const game = await startGame(GAME);
    const uri = await game.show('gpu.cpp');
    await game.replace(uri, 'PIXBeginEvent(list, 0, name);', 'PIXSetMarker(list, 0, name);');
    await game.replace(uri, 'PIXEndEvent(list);', '');
    expect(await game.findings()).toEqual([]);
    await game.change(uri, [{ text: WRAPPERS['gpu.cpp'] }]);
    expect(await game.findings()).toEqual([LEAK]);
  });

  test('columns count UTF-16 units, with CRLF, in a folder whose name needs escaping', async () => {
    const text =
      'void F(bool b)\r\n{\r\n  /* 影😀 */ PIXBeginEvent(0, "é");\r\n  if (b) return;\r\n  PIXEndEvent();\r\n}\r\n';
    const game = await startGame({ 'ゲーム #1 100%/a.cpp': text });
    const uri = await game.show('ゲーム #1 100%/a.cpp');
    expect(game.published.get(uri).diagnostics.map(({ range }) => range)).toEqual([
      { start: { line: 2, character: 12 }, end: { line: 2, character: 33 } },
    ]);
  });

  test('an open file is reported once, under the URI that its editor gave it', async () => {
    const game = await startGame(GAME);
    await game.idle();
    await game.open(game.uri('shadows.cpp').replace('shadows', '%73hadows'), LEAKING);
    expect(await game.findings()).toEqual(['%73hadows.cpp:4 unclosed-event']);
  });

  test('suppressions, excludes and the baseline apply', async () => {
    const game = await startGame({
      ...GAME,
      'marker-lint.json': '{ "exclude": ["vendor"] }',
      'vendor/a.cpp': LEAKING.replace('Shadows(', 'Vendor('),
      'b.cpp': LEAKING.replace('Shadows(', 'B(').replace('");', '"); // NOLINT(unclosed-event)'),
    });
    await game.show('vendor/a.cpp');
    expect(await game.findings()).toEqual([LEAK]);
    execFileSync(process.execPath, [resolve('dist/cli.cjs'), '--write-baseline'], {
      cwd: game.root,
      stdio: 'ignore',
    });
    await game.createOnDisk('marker-lint-baseline.json');
    expect(await game.findings()).toEqual([]);
  });
});

describe('pulled diagnostics', () => {
  const capabilities = {
    textDocument: { diagnostic: {} },
    workspace: { diagnostics: { refreshSupport: true } },
  };

  test('a pull waits for the latest edit, says when nothing changed, and replaces pushing', async () => {
    const game = await startGame(GAME, { capabilities, settings: { delay: 50 } });
    const uri = game.uri('shadows.cpp');
    await game.open(uri, LEAKING);
    expect(game.server.capabilities.diagnosticProvider).toMatchObject({ interFileDependencies: true });
    const first = await game.ask('textDocument/diagnostic', uri);
    expect(first.items.map(({ code }) => code)).toEqual(['unclosed-event']);

    const previousResultId = first.resultId;
    expect(await game.ask('textDocument/diagnostic', uri, { previousResultId })).toMatchObject({
      kind: 'unchanged',
    });
    await game.change(uri, [{ text: CLEAN }]);
    expect(await game.ask('textDocument/diagnostic', uri, { previousResultId })).toMatchObject({
      kind: 'full',
      items: [],
    });
    expect(game.published.size).toBe(0);
  });

  test('a workspace pull covers closed files, and a change on disk asks for another', async () => {
    const game = await startGame(GAME, { capabilities });
    const {
      items: [report],
    } = await game.request('workspace/diagnostic', { previousResultIds: [] });
    expect(report).toMatchObject({
      uri: game.uri('shadows.cpp'),
      version: null,
      items: [{ code: 'unclosed-event' }],
    });

    game.received = [];
    await game.changeOnDisk('shadows.cpp', CLEAN);
    await game.until(() => game.messages('workspace/diagnostic/refresh').length > 0);
    const previousResultIds = [{ uri: report.uri, value: report.resultId }];
    expect(await game.request('workspace/diagnostic', { previousResultIds })).toMatchObject({
      items: [{ uri: report.uri, kind: 'full', items: [] }],
    });
  });
});
