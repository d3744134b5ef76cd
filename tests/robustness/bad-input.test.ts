import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ENVIRONMENT, leak, WRAPPED_LEAK, WRAPPERS } from '../cli/support';
import { PAST_A_LIMIT, STILL_LINTED } from './bad-inputs';

const COMMAND = ['--max-old-space-size=512', resolve('dist/cli.cjs'), '.', '--format', 'compact'];
/** Only there to end a hang: no input needs a twentieth of it. */
const KILL_AFTER_MILLISECONDS = 100_000;

/** Lints the files beside a healthy one, whose leak must be reported. Returns all else that was said. */
async function lintBesideHealthyFile(files, prepare) {
  const root = mkdtempSync(join(tmpdir(), 'marker-lint-'));
  try {
    for (const [name, content] of Object.entries({ ...files, 'healthy.cpp': leak() })) {
      writeFileSync(join(root, name), content);
    }
    prepare?.(root);
    const options = { cwd: root, env: ENVIRONMENT, timeout: KILL_AFTER_MILLISECONDS, killSignal: 'SIGKILL' };
    const { status, stdout, stderr } = await new Promise((done) => {
      execFile(process.execPath, COMMAND, options, (error, stdout, stderr) => {
        done({ status: error?.signal ?? error?.code, stdout, stderr });
      });
    });
    expect(status, stderr).toBe(1);
    expect(stdout).toMatch(/^healthy\.cpp:2:3: error: .*\[unclosed-event\]$/m);
    const findings = stdout.split('\n').filter((line) => line.endsWith(']'));
    return { findings: findings.filter((line) => !line.startsWith('healthy.cpp')), stderr };
  } finally {
    rmSync(root, { recursive: true });
  }
}

const leakIn = (file) =>
  expect.stringMatching(new RegExp(`^${file}:\\d+:\\d+: error: .*\\[unclosed-event\\]$`));

describe.concurrent('past a limit there is a note', () => {
  test.each(Object.entries(PAST_A_LIMIT))('%s', async (_name, [source, reason]) => {
    const { findings } = await lintBesideHealthyFile({ 'bad.cpp': source() });
    expect(findings).toContainEqual(expect.stringMatching(reason));
    expect(findings.filter((line) => !line.endsWith('[analysis-incomplete]'))).toEqual([]);
  });
});

describe.concurrent('odd code is still linted', () => {
  test.each(Object.entries(STILL_LINTED))('%s', async (_name, source) => {
    const { findings } = await lintBesideHealthyFile({ 'odd.cpp': source() });
    expect(findings).toEqual([leakIn('odd.cpp')]);
  });
});

describe.concurrent('odd projects', () => {
  test('a function past a limit leaves its neighbours in the file linted', async () => {
    const [deep] = PAST_A_LIMIT['nested blocks'];
    const { findings } = await lintBesideHealthyFile({ 'bad.cpp': leak('Before') + deep() + leak('After') });
    expect(findings).toEqual([
      leakIn('bad.cpp'),
      expect.stringMatching(/Odd was not fully checked/),
      leakIn('bad.cpp'),
    ]);
  });

  test('unclosed text that hides no marker gets no note', async () => {
    const { findings } = await lintBesideHealthyFile({ 'odd.cpp': `${leak('Odd')}/* void Update() {}` });
    expect(findings).toEqual([leakIn('odd.cpp')]);
  });

  test('wrappers are found through a cycle of includes', async () => {
    const { findings } = await lintBesideHealthyFile({
      'a.h': '#include "b.h"\n#include "a.h"\n',
      'b.h': `#include "a.h"\n#include "odd.cpp"\n${WRAPPERS}`,
      'odd.cpp': `#include "a.h"\n${WRAPPED_LEAK.replace('Draw', 'Odd')}`,
    });
    expect(findings).toEqual([leakIn('odd.cpp')]);
  });

  test('a cycle of folder links has each file linted once', async () => {
    const { findings } = await lintBesideHealthyFile({}, (root) => {
      mkdirSync(join(root, 'inner'));
      writeFileSync(join(root, 'inner/odd.cpp'), leak('Odd'));
      symlinkSync(root, join(root, 'inner/up'), 'junction');
      symlinkSync(join(root, 'inner'), join(root, 'inner/again'), 'junction');
    });
    expect(findings).toEqual([leakIn('inner/odd.cpp')]);
  });

  // Windows lets only administrators link to files.
  test.skipIf(process.platform === 'win32')('a file that cannot be read gets a note', async () => {
    const { findings } = await lintBesideHealthyFile({}, (root) => {
      symlinkSync('gone.cpp', join(root, 'dangling.cpp'));
      symlinkSync('loop.cpp', join(root, 'loop.cpp'));
    });
    expect(findings).toEqual([
      expect.stringMatching(/^dangling\.cpp:1:1: .* not checked: it does not exist/),
      expect.stringMatching(/^loop\.cpp:1:1: .* not checked: its symbolic links form a cycle/),
    ]);
  });

  test('entities in a project file are not expanded', async () => {
    const entities = Array.from({ length: 40 }, (_, n) => `<!ENTITY e${n + 1} "&e${n};&e${n};">`).join('');
    const { stderr } = await lintBesideHealthyFile({
      'game.vcxproj': `<!DOCTYPE Project [<!ENTITY e0 "x">${entities}]>
        <Project><ItemGroup><ClCompile Include="healthy.cpp">&e40;</ClCompile></ItemGroup></Project>`,
    });
    expect(stderr).toMatch(/game\.vcxproj.*XML entities/);
  });
});
