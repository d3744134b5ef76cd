import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { balanced, game, leak, WRAPPERS } from './support';

const BASELINE = 'marker-lint-baseline.json';
const entriesOf = (project) => JSON.parse(project.read(BASELINE)).findings.map((entry) => entry.function);

describe('the baseline', () => {
  test('hides old findings after lines move or are reformatted, and shows new ones', () => {
    const { run, write, findings } = game({ 'a.cpp': leak('Old') });
    expect(run(['--write-baseline']).status).toBe(0);
    const reformatted = leak('Old').replace('(list, 0, ', '( list,\r\n\t0, /* grey */ ');
    write({ 'a.cpp': leak('New') + reformatted });
    expect(findings()).toEqual(['a.cpp:2 error unclosed-event']);
    expect(findings(['--no-baseline'])).toHaveLength(2);
  });

  test('keeps reading and writing format version 1', () => {
    const stored = `{
  "version": 1,
  "findings": [
    {"file":"src/a.cpp","rule":"unclosed-event","function":"Draw","code":"PIXBeginEvent(list,0,\\"Shadows\\")","count":1}
  ]
}
`;
    const { run, read } = game({ 'src/a.cpp': leak(), 'marker-lint.json': '', [BASELINE]: stored });
    expect(run([], { folder: 'src' }).stdout).toContain('no problems, apart from 1 in the baseline');
    run(['--write-baseline'], { folder: 'src' });
    expect(read(BASELINE).toString()).toBe(stored);
  });

  test('does not hide a copy of an old finding', () => {
    const { run, write, findings } = game({ 'a.cpp': leak() });
    run(['--write-baseline', '--baseline', 'ci/known.json']);
    expect(findings(['--baseline', 'ci/known.json'])).toEqual([]);
    write({ 'a.cpp': leak() + leak().replace('bool', 'int') });
    expect(findings(['--baseline', 'ci/known.json'])).toHaveLength(2);
  });

  test('is pruned of what is gone, only in what is checked, and takes in nothing new', () => {
    const project = game({ 'a.cpp': leak('A') + leak('B'), 'c.cpp': leak('C'), 'd.cpp': leak('D') });
    project.run(['--write-baseline']);
    project.write({ 'a.cpp': balanced('A') + leak('B') + leak('New'), 'c.cpp': balanced('C') });
    rmSync(join(project.root, 'd.cpp'));
    const { status, stderr } = project.run(['--prune-baseline', 'a.cpp']);
    expect({ status, stderr }).toEqual({
      status: 1,
      stderr: `marker-lint: ${BASELINE} holds 2 findings (2 removed)\n`,
    });
    project.run(['--prune-baseline', '--rule', 'unclosed-event=off']);
    expect(entriesOf(project)).toEqual(['B', 'C']);
  });

  test.each([
    ['{ "version": 2, "entries": {} }', 'has format version 2'],
    ['{ "version": 1,\n<<<<<<< HEAD', `${BASELINE}:2:1: not valid JSON`],
    ['{ "version": 1, "findings": [{}] }', 'needs "file"'],
  ])('is left as it is when it cannot be read: %j', (text, message) => {
    const { failure, read } = game({ 'a.cpp': leak(), [BASELINE]: text });
    expect(failure(['--write-baseline'])).toContain(message);
    expect(read(BASELINE).toString()).toBe(text);
  });
});

function repository(files) {
  const project = game(files);
  project.git('init', '--initial-branch', 'main');
  project.git('add', '.');
  project.git('commit', '-m', 'Start');
  return project;
}

describe('changed code', () => {
  const withoutEnd = balanced('Fresh').replace('  PIXEndEvent(list);\n', '');
  const BEGIN_OF_FRESH = ['src/a b.cpp:9 error unclosed-event'];

  function withDeletedEnd() {
    const project = repository({ 'src/a b.cpp': leak('Old') + balanced('Fresh'), 'old.cpp': leak('Older') });
    project.write({ 'src/a b.cpp': leak('Old') + withoutEnd });
    return project;
  }

  test('deleting an End reports its Begin, and no old finding', () => {
    const { findings, git } = withDeletedEnd();
    expect(findings(['--changed-since', 'main'])).toEqual(BEGIN_OF_FRESH);
    expect(findings(['--changed-in', '-'], { input: git('diff') })).toEqual(BEGIN_OF_FRESH);
    expect(findings(['--changed-in', '-'], { input: git('diff', '-U0') })).toEqual(BEGIN_OF_FRESH);
  });

  test.each([
    ['p4 describe', 'Change 7 by dev\n\nDifferences ...\n\n==== //depot/game/Src/a b.cpp#3 (text) ====\n\n'],
    ['p4 diff', '--- //depot/game/src/a b.cpp\t2026-01-01\n+++ D:\\ws\\src\\a b.cpp\t2026-01-02\n'],
    ['p4 diff2', '==== //depot/main/src/a b.cpp#2 (text) - //depot/dev/src/a b.cpp#3 (text) ==== content\n'],
  ])('the output of %s, as PowerShell saves it', (_, header) => {
    const { findings, git, write } = withDeletedEnd();
    const diff =
      header +
      git('diff')
        .toString()
        .replace(/^[^]*?(?=^@@)/m, '');
    write({ 'change.diff': Buffer.from(`\ufeff${diff.replaceAll('\n', '\r\n')}`, 'utf16le') });
    expect(findings(['--changed-in', 'change.diff'])).toEqual(BEGIN_OF_FRESH);
  });

  test('a changed wrapper reports its callers in files that did not change', () => {
    const caller = 'void F(ID3D12GraphicsCommandList* l, bool b) {\nPush(l);\nif (b) return;\nPop(l);\n}';
    const { findings, write } = repository({ 'markers.h': WRAPPERS.replace(/PIX.*;/g, ''), 'a.cpp': caller });
    write({ 'markers.h': WRAPPERS });
    expect(findings(['--changed-since', 'HEAD'])).toEqual(['a.cpp:2 error unclosed-event']);
  });

  test('a new file and one more leaking exit are new; a moved file is not', () => {
    const { findings, write, git } = repository({ 'a.cpp': leak('A'), 'b.cpp': leak('B', 'Moved') });
    git('mv', 'b.cpp', 'moved.cpp');
    write({
      'a.cpp': leak('A').replace('  PIXEnd', '  if (Done()) return;\n  PIXEnd'),
      'new.cpp': leak('N'),
    });
    const found = findings(['--changed-since', 'main']);
    expect(found).toEqual(['a.cpp:2 error unclosed-event', 'new.cpp:2 error unclosed-event']);
  });

  test('a branch is compared with the commit that it started from, in UTF-16 too', () => {
    const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');
    const { findings, write, git } = repository({ 'a.cpp': utf16(leak('Old')) });
    git('branch', 'work');
    write({ 'a.cpp': utf16(balanced('Old')) });
    git('commit', '-am', 'Fix it on main');
    git('checkout', 'work');
    write({ 'a.cpp': utf16(leak('Old') + leak('New')) });
    git('commit', '-am', 'Add a pass');
    expect(findings(['--changed-since', 'main'])).toEqual(['a.cpp:9 error unclosed-event']);
  });

  describe('in a submodule', () => {
    function gameWithEngine() {
      const engine = repository({ 'old.cpp': leak('Old'), 'pass.cpp': balanced('Pass') });
      const outer = repository({ 'main.cpp': balanced('Main') });
      outer.git('-c', 'protocol.file.allow=always', 'submodule', 'add', engine.root, 'engine');
      return outer;
    }
    const BROKEN_PASS = ['engine/pass.cpp:2 error unclosed-event'];

    test('all is new when it is added, and nothing once it is committed or not checked out', () => {
      const { findings, git } = gameWithEngine();
      expect(findings(['--changed-since', 'HEAD'])).toEqual(['engine/old.cpp:2 error unclosed-event']);
      git('commit', '-m', 'Add the engine');
      expect(findings(['--changed-since', 'HEAD'])).toEqual([]);
      git('submodule', 'deinit', 'engine');
      expect(findings(['--changed-since', 'HEAD~'])).toEqual([]);
    });

    test('edits, new files and new commits count, also in a hook and where git is told to ignore them', () => {
      const { findings, write, git, root } = gameWithEngine();
      git('commit', '-m', 'Add the engine');
      git('config', 'submodule.engine.ignore', 'all');
      write({ 'engine/new.cpp': leak('New') });
      expect(findings(['--changed-since', 'HEAD'])).toEqual(['engine/new.cpp:2 error unclosed-event']);
      write({ 'engine/new.cpp': '', 'engine/pass.cpp': leak('Pass') });
      const env = { GIT_DIR: `${root}/.git`, GIT_INDEX_FILE: `${root}/.git/index` };
      expect(findings(['--changed-since', 'HEAD'], { env })).toEqual(BROKEN_PASS);
      git('-C', 'engine', 'commit', '-am', 'Skip the pass');
      expect(findings(['--changed-since', 'HEAD'])).toEqual(BROKEN_PASS);
    });

    test('an earlier commit that was not fetched is an error', () => {
      const { failure, git } = gameWithEngine();
      git('update-index', '--cacheinfo', `160000,${'1'.repeat(40)},engine`);
      git('commit', '-m', 'Add the engine');
      expect(failure(['--changed-since', 'HEAD'])).toMatch(/engine lacks its earlier commit 1{40}/);
    });
  });

  test('a diff of a whole repository serves a project inside it', () => {
    const files = { 'game/marker-lint.json': '', 'game/main.cpp': balanced(), 'tools/main.cpp': 'int a;\n' };
    const { findings, write, git } = repository(files);
    write({ 'game/main.cpp': leak(), 'tools/main.cpp': 'int b;\n' });
    const found = findings(['game', '--changed-in', '-'], { input: git('diff') });
    expect(found).toEqual(['game/main.cpp:2 error unclosed-event']);
  });

  test('no change is a clean run', () => {
    const { run } = repository({ 'a.cpp': leak() });
    expect(run(['--changed-since', 'main']).status).toBe(0);
    expect(run(['--changed-in', '-']).status).toBe(0);
  });

  test('a change that cannot be read never passes for a clean one', () => {
    const { failure, git, write } = withDeletedEnd();
    const input = git('diff');
    expect(failure(['--changed-since', 'nowhere'])).toContain('git knows no commit "nowhere"');
    expect(failure(['--changed-in', '-'], { input: '13d12\n< PIXEndEvent();\n' })).toContain(
      'not a unified diff',
    );
    write({ 'src/a b.cpp': 'int other;\n' });
    expect(failure(['--changed-in', '-'], { input })).toContain('does not fit src/a b.cpp');
    expect(game({ 'a.cpp': '' }).failure(['--changed-since', 'main'])).toContain('not a git repository');
  });

  test('a list names whole files, and may hold assets and deleted files', () => {
    const list = '\ufeff"src\\a b.cpp"\r\n\r\nrock.png\r\ngone.cpp\r\n';
    const { findings, run } = game({ 'src/a b.cpp': leak(), 'other.cpp': leak('B'), 'rock.png': '', list });
    expect(findings(['@list'])).toEqual(['src/a b.cpp:2 error unclosed-event']);
    expect(run(['@list']).stderr).toBe('marker-lint: skipped gone.cpp of list: it does not exist\n');
  });
});
