import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { balanced, game, leak, WRAPPED_LEAK, WRAPPERS } from './support';

const { lintPaths, lintText } = createRequire(import.meta.url)('marker-lint');

test('lintPaths gives what --format json prints', async () => {
  const { root, run } = game({
    'a.cpp': leak(),
    'marker-lint.json': { rules: { 'unclosed-event': 'info' } },
  });
  const report = await lintPaths(['.'], { workingFolder: root, fixes: true });
  expect(report.diagnostics).toMatchObject([{ file: 'a.cpp', severity: 'info' }]);
  expect(report).toEqual(JSON.parse(run(['--format', 'json']).stdout));
});

test('lintText lints a text alone, or as a file of a project', async () => {
  const { root } = game({ 'markers.h': WRAPPERS, 'a.cpp': balanced() });
  const alone = await lintText(leak(), { rules: { 'unclosed-event': 'warning' } });
  const inProject = await lintText(WRAPPED_LEAK, { filePath: 'a.cpp', workingFolder: root });
  expect(alone.diagnostics).toMatchObject([{ file: 'text.cpp', line: 2, severity: 'warning' }]);
  expect(inProject.diagnostics).toMatchObject([{ file: 'a.cpp', line: 2, rule: 'unclosed-event' }]);
});

test('lintText says when it has left fixes untried', async () => {
  const numbered = (count, write) => Array.from({ length: count }, (_, number) => write(number)).join('\n');
  // That `Open` is a wrapper is known only from `Frame`, so each trial starts the analysis anew.
  const text = `struct Opener { void Open() { Prepare(); Log(); PIXBeginEvent(0, "Frame"); } };
    struct Framer { void Frame(Opener& opener) { opener.Open(); Work(); PIXEndEvent(); } };
    ${numbered(300, (number) => `void Pass${number}() { PIXScopedEvent(0, "Pass"); }`)}
    ${numbered(25, (number) => `struct Leak${number} { void Run${number}() { PIXBeginEvent(0, "Run"); Step(); } };`)}`;
  const notes = [];
  const { diagnostics } = await lintText(text, { fixes: true, onNote: (note) => notes.push(note) });
  const untried = diagnostics.filter(({ fixes }) => fixes.length === 0);
  expect(notes).toEqual([expect.stringContaining(`the fixes of ${untried.length} findings were not tried`)]);
});

test('mistakes reject with their cause', async () => {
  await expect(lintPaths(['missing'])).rejects.toThrow('cannot read missing: it does not exist');
  await expect(lintText('', { rules: { 'mode-rce': 'off' } })).rejects.toThrow('did you mean "mode-race"?');
});
