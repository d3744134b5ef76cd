import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { version } from '../../package.json';
import { RULE_IDS } from '../../rules/registry';
import { balanced, CLI, ENVIRONMENT, game, leak, WARNING, WRAPPED_LEAK, WRAPPERS } from './support';

describe('linting', () => {
  test.each(['native', 'wasm'])('finds the bugs of the example with the %s parser', (parser) => {
    const env = { MARKER_LINT_PARSER: parser === 'wasm' ? parser : '' };
    const found = game().findings([resolve('examples/lantern')], { env });
    expect(found.map((finding) => finding.replace(/.*\//, ''))).toEqual([
      'Renderer.cpp:17 error unclosed-event',
      'Renderer.cpp:44 error unclosed-event',
      'Renderer.cpp:54 warning empty-scope',
    ]);
  });

  test('a clean run says what it checked', () => {
    expect(game({ 'a.cpp': balanced(), 'b.h': '' }).run(['--no-cache'])).toMatchObject({
      status: 0,
      stdout: 'Checked 2 files and 2 marker sites, and found no problems.\n',
      stderr: '',
    });
  });

  test('an engine in which no marker is found is told what may be missing', () => {
    const sources = Object.fromEntries(Array.from({ length: 50 }, (_, index) => [`pass${index}.cpp`, '']));
    const { run, write } = game(sources);
    expect(run()).toMatchObject({ status: 0, stderr: expect.stringContaining('"markerApis"') });
    write({ 'marked.cpp': balanced() });
    expect(run(['pass0.cpp'])).toMatchObject({ status: 0, stderr: '' });
  });

  test('one file sees the wrappers of its project, and only it is reported on', () => {
    const { findings } = game({
      '.git/HEAD': '',
      'engine/markers.h': WRAPPERS + leak('Other'),
      'game/draw.cpp': WRAPPED_LEAK,
    });
    expect(findings(['draw.cpp'], { folder: 'game' })).toEqual(['draw.cpp:2 error unclosed-event']);
  });

  test('a lone file in the home folder does not read all that lies below', () => {
    const { root, run } = game({ 'a.cpp': leak(), 'a.h': '', 'Downloads/b.cpp': '' });
    const env = { HOME: root, USERPROFILE: root };
    expect(run(['a.cpp', '--verbose'], { env }).stderr).toContain('read 2 files');
  });

  test('a folder can be named through a link', () => {
    const { root, findings } = game({ 'real/a.cpp': leak() });
    symlinkSync(join(root, 'real'), join(root, 'link'), 'junction');
    expect(findings(['link'])).toEqual(['real/a.cpp:2 error unclosed-event']);
  });

  test('wildcards work where the shell passes them on', () => {
    const { findings, failure } = game({
      'src/a.cpp': leak('A'),
      'src/b.h': leak('B'),
      'src/old/c.cpp': leak('C'),
    });
    expect(findings(['src\\*.cpp'])).toEqual(['src/a.cpp:2 error unclosed-event']);
    expect(failure(['*.cxx'])).toBe('no C or C++ file was found in *.cxx');
  });

  test('-D chooses the build', () => {
    const { findings } = game({ 'a.cpp': leak().replace('    return;', '#if FAST\nreturn;\n#endif') });
    expect(findings(['-DFAST', '-D', 'USE_PIX'])).toHaveLength(1);
    expect(findings(['-DFAST=0', '-D', 'USE_PIX'])).toEqual([]);
  });

  test('--project chooses the build file', () => {
    const { root, write, findings } = game({
      'a.cpp': leak().replace('return;', '\n#if FAST\nreturn;\n#endif'),
    });
    write({ 'slow.json': [{ directory: root, file: 'a.cpp', command: 'cl /DUSE_PIX /DFAST=0 a.cpp' }] });
    expect(findings()).toHaveLength(1);
    expect(findings(['--project', 'slow.json'])).toEqual([]);
  });

  test('standard input stands in for a file, saved or not', () => {
    const { findings } = game({ 'markers.h': WRAPPERS, 'a.cpp': balanced() });
    for (const name of ['a.cpp', 'new/b.cpp']) {
      const found = findings(['--stdin-filename', name], { input: WRAPPED_LEAK });
      expect(found).toEqual([`${name}:2 error unclosed-event`]);
    }
  });

  test('a flag in a table of names does not start the rules for its feature', () => {
    const FLAG = 'D3D12_HEAP_FLAG_TOOLS_USE_MANUAL_WRITE_TRACKING';
    const analysedWith = (statement) => {
      const { run } = game({
        'a.cpp': `void Submit(ID3D12CommandQueue* queue) { queue->ExecuteCommandLists(1, lists); }
          const char* Describe(int flag) { ${statement} }`,
      });
      return JSON.parse(run(['--format', 'json']).stdout).summary.functionsAnalyzed;
    };
    expect(analysedWith(`switch (flag) { case ${FLAG}: return "tracked"; }`)).toBe(0);
    expect(analysedWith(`ENUM_TO_STRING(${FLAG});`)).toBe(0);
    expect(analysedWith(`g_flags |= ${FLAG};`)).toBe(1);
  });

  test('--verbose accounts for the run on standard error', () => {
    const { stderr } = game({ 'a.cpp': `// marker-lint-disable\n${leak()}` }).run(['--verbose']);
    expect(stderr).toContain('hidden: 1 by comments');
    expect(stderr).toContain('withheld 0 findings');
  });
});

describe('the exit status', () => {
  test.each([
    [{ 'a.cpp': leak() }, [], 1],
    [{ 'a.cpp': leak() }, ['--exit-zero'], 0],
    [{ 'a.cpp': leak() }, ['--max-warnings', '5'], 1],
    [{ 'a.cpp': leak() }, ['--rule', 'unclosed-event=info'], 0],
    [{ 'a.cpp': WARNING }, [], 1],
    [{ 'a.cpp': WARNING }, ['--max-warnings', '1'], 0],
    [{ 'a.cpp': WARNING }, ['--quiet'], 0],
    [{ 'a.cpp': WARNING }, ['--quiet', '--max-warnings', '0'], 1],
    [{ 'a.txt': '' }, ['--allow-empty'], 0],
  ])('case %#', (files, args, status) => {
    expect(game(files).run(args).status).toBe(status);
  });

  test('--quiet shows only errors', () => {
    expect(game({ 'a.cpp': leak() + WARNING }).findings(['-q'])).toEqual(['a.cpp:2 error unclosed-event']);
  });
});

describe('a mistake gets one line and status 2', () => {
  test.each([
    [['missing'], 'cannot read missing: it does not exist'],
    [['assets'], 'no C or C++ file was found in assets'],
    [['assets/a.txt'], 'assets/a.txt is not a C or C++ file'],
    [['@missing'], 'cannot read the list missing'],
    [['--fromat'], "unknown option '--fromat' (did you mean --format?)"],
    [['--format', 'html'], 'Allowed choices are pretty, compact'],
    [['--rule', 'unclosed-evnt=off'], 'did you mean "unclosed-event"?'],
    [['--rule', 'unclosed-event=warn'], 'did you mean "warning"?'],
    [['--max-warnings', 'few'], 'a whole number'],
    [['-D', '=1'], 'NAME=VALUE'],
    [['--project', 'Game.sln'], 'cannot read Game.sln: it does not exist'],
    [['--unsafe-fixes'], 'needs --fix or --diff'],
    [['--write-baseline', '--changed-since', 'main'], 'cannot be used with'],
    [['--output-file', 'a.cpp'], 'would overwrite the source file'],
    [['--output-file', 'assets'], 'cannot write assets: it is a folder'],
    [['--fix', 'wrappers'], 'this --fix does not apply to wrappers'],
    [['wrapers'], 'did you mean "wrappers"?'],
    [['explain', 'unclosed'], 'did you mean "unclosed-event"?'],
    [['explain'], "missing required argument 'rule'"],
  ])('%j', (args, message) => {
    expect(game({ 'a.cpp': leak(), 'assets/a.txt': '' }).failure(args)).toContain(message);
  });

  test.skipIf(process.platform === 'win32')('so do a named pipe and a deleted folder', () => {
    const { root, failure } = game({ 'gone/a.txt': '' });
    spawnSync('mkfifo', [join(root, 'pipe.cpp')]);
    expect(failure(['pipe.cpp'])).toBe('cannot read pipe.cpp: it is neither a file nor a folder');
    const inDeleted = spawnSync('sh', ['-c', `cd gone && rm -r ../gone && node ${CLI}`], { cwd: root });
    expect(inDeleted.stderr.toString()).toBe('marker-lint: the current folder no longer exists\n');
  });

  test('so does a crash', () => {
    const { root, failure } = game({
      'a.cpp': leak(),
      'break.cjs': `Array.prototype.toSorted = () => { throw new TypeError('broken'); };`,
    });
    const env = { NODE_OPTIONS: `--require ${JSON.stringify(join(root, 'break.cjs'))}` };
    expect(failure([], { env })).toMatch(/^internal error: broken/);
  });
});

describe('the other commands', () => {
  test('--version and --help', () => {
    const { run } = game();
    expect(run(['--version'])).toMatchObject({ status: 0, stdout: `${version}\n` });
    const help = run(['--help']);
    const manual = readFileSync('docs/cli.md', 'utf8');
    expect(help.status).toBe(0);
    expect(run(['help', 'init'])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('init [options]'),
    });
    expect(help.stdout.match(/--[a-z-]+/g).filter((flag) => !manual.includes(flag))).toEqual([]);
  });

  test('rules lists every rule, and explain prints its page', () => {
    const { run } = game();
    expect(run(['rules']).stdout.match(/^\S+/gm)).toEqual(RULE_IDS);
    expect(JSON.parse(run(['--format', 'json', 'rules']).stdout).rules[0].level).toBe('error');
    expect(run(['explain', 'mode-race']).stdout).toBe(readFileSync('docs/rules/mode-race.md', 'utf8'));
  });

  test('wrappers says what was inferred and why, also in excluded code', () => {
    const { run } = game({
      'sdk/markers.h': WRAPPERS,
      'a.cpp': '',
      'marker-lint.json': { exclude: ['sdk'] },
    });
    expect(run(['wrappers']).stdout).toMatch(
      /1 +begin +function +Push +reaches PIXBeginEvent; pairs with Pop/,
    );
    expect(JSON.parse(run(['wrappers', '--format', 'json']).stdout).wrappers).toMatchObject([
      { name: 'Push', kind: 'begin', file: 'sdk/markers.h', line: 1 },
      { name: 'Pop', kind: 'end', chain: ['PIXEndEvent'], partners: ['Push'] },
    ]);
  });
});

describe('the terminal', () => {
  const hasScript = spawnSync('script', ['--version']).status === 0;
  const onTerminal = (root, command, env = {}) =>
    spawnSync('script', ['-qec', command, '/dev/null'], {
      cwd: root,
      env: { ...ENVIRONMENT, TERM: 'xterm', ...env },
      encoding: 'utf8',
    }).stdout;

  test.runIf(hasScript)('gets colour, unless NO_COLOR is set', () => {
    const { root } = game({ 'a.cpp': leak() });
    expect(onTerminal(root, `node ${CLI}`)).toContain('\x1b[31m');
    expect(onTerminal(root, `node ${CLI}`, { NO_COLOR: '1' })).not.toContain('\x1b[31m');
  });

  test.runIf(hasScript)('shows progress in a long run, and clears it', () => {
    const { root, run } = game({ 'a.cpp': balanced(), 'late.cjs': 'process.uptime = () => 60;' });
    const env = { NODE_OPTIONS: `--require ${join(root, 'late.cjs')}` };
    const [before, progress, after] = onTerminal(root, `node ${CLI}`, env).split('\r\x1b[K');
    expect([before, progress.slice(0, 13), after.slice(0, 7)]).toEqual(['', 'Reading files', 'Checked']);
    expect(run([], { env }).stderr).toBe('');
  });

  test('a pipe gets colour only on request', () => {
    const { run } = game({ 'a.cpp': leak() });
    expect(run([], { env: { CI: 'true' } }).stdout).not.toContain('\x1b');
    expect(run(['--color']).stdout).toContain('\x1b[31m');
  });

  test('a closed pipe is no error', async () => {
    const child = spawn(process.execPath, [CLI], { cwd: game({ 'a.cpp': balanced() }).root });
    child.stdout.destroy();
    const [[status], errors] = await Promise.all([once(child, 'close'), child.stderr.toArray()]);
    expect({ status, errors }).toEqual({ status: 0, errors: [] });
  });
});
