import { chmodSync, lstatSync, readdirSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { decode } from '../../server/sources/decode';
import { editBytes } from '../../server/sources/edit-bytes';
import { game, leak, WARNING } from './support';

const fixed = (text) => text.replace(/ {4}return;(.*)(\r?\n)/, '    PIXEndEvent(list);$2$&');
const commented = (comment) => `// ${comment}\n${leak()}// ${comment}`;
const raw = (text) => Buffer.from(text, 'latin1');

/** Makes something happen in the middle of a write: when the new bytes are in the temporary file. */
function duringWrite(project, code) {
  const hook = `const fs = require('fs'), sync = fs.fsyncSync; fs.fsyncSync = (file) => { sync(file); ${code} };`;
  const { root } = game({ 'hook.cjs': hook });
  return project.run(['--fix'], {
    env: { NODE_OPTIONS: `--require ${JSON.stringify(join(root, 'hook.cjs'))}` },
  });
}

describe('--fix', () => {
  test('keeps the encoding, the mark, the line ends and every other byte, and is idempotent', () => {
    const sources = {
      'crlf.cpp': [leak().replaceAll('\n', '\r\n'), raw],
      'mixed.cpp': [`int a;\r\n${leak()}int b;\r`, raw],
      'bom.cpp': [`\ufeff${commented('影 😀')}`, (text) => Buffer.from(text)],
      'broken-utf8.cpp': [`\xef\xbb\xbf${commented('\xff \xe2\x82 \xe2\xe2\x82\xac \xf0\x9f')}`, raw],
      'utf16le.cpp': [`\ufeff${commented('影 😀')}`, (text) => iconv.encode(text, 'utf16le')],
      'utf16be.cpp': [`\ufeff${commented('影 😀')}`, (text) => iconv.encode(text, 'utf16be')],
      'unmarked-utf16.cpp': [leak(), (text) => iconv.encode(text, 'utf16le')],
      // The trail byte of the second character is a backslash, and the last two are one character spelled two ways.
      'shift-jis.cpp': [commented('\x89\x65\x95\x5c\x82\xcc\x81\xe0\x87\x90'), raw],
      'gbk.cpp': [commented('绘制阴影'), (text) => iconv.encode(text, 'gbk')],
      'cp1252.cpp': [commented('Gr\xf6\xdfe \x93x\x94 \x81'), raw],
    };
    const entries = Object.entries(sources);
    const { run, read } = game(Object.fromEntries(entries.map(([name, [text, save]]) => [name, save(text)])));

    for (const count of [entries.length, 0]) {
      const stderr = `marker-lint: fixed ${count} findings in ${count} files\n`;
      expect(run(['--fix'])).toMatchObject({ status: 0, stderr });
      for (const [name, [text, save]] of entries) expect(read(name), name).toEqual(save(fixed(text)));
    }
  });

  test.skipIf(process.platform === 'win32')('keeps the mode, and a link stays a link', () => {
    const outside = game({ 'a.cpp': leak() });
    const { root, run } = game();
    chmodSync(join(outside.root, 'a.cpp'), 0o750);
    symlinkSync(join(outside.root, 'a.cpp'), join(root, 'a.cpp'));
    run(['--fix']);
    expect(outside.read('a.cpp').toString()).toBe(fixed(leak()));
    expect(lstatSync(join(root, 'a.cpp')).isSymbolicLink()).toBe(true);
    expect(statSync(join(root, 'a.cpp')).mode & 0o777).toBe(0o750);
  });

  test('skips a read-only file, and still reports its finding', () => {
    const { root, run, read } = game({ 'a.cpp': leak('A'), 'b.cpp': leak('B') });
    chmodSync(join(root, 'a.cpp'), 0o444);
    const { status, stdout, stderr } = run(['--fix']);
    expect(stderr).toContain('did not fix a.cpp: it is read-only; check it out first');
    expect([status, stdout.match(/\w\.cpp:\d/g)]).toEqual([1, ['a.cpp:2']]);
    expect([read('a.cpp').toString(), read('b.cpp').toString()]).toEqual([leak('A'), fixed(leak('B'))]);
  });

  test('skips a file that someone saves meanwhile', () => {
    const project = game({ 'a.cpp': leak() });
    const { stderr } = duringWrite(project, `fs.appendFileSync('a.cpp', 'int added;');`);
    expect(stderr).toContain('did not fix a.cpp: it has changed since it was read');
    expect(project.read('a.cpp').toString()).toBe(`${leak()}int added;`);
    expect(readdirSync(project.root)).toEqual(['a.cpp']);
  });

  test.skipIf(process.platform === 'win32')('loses nothing when it is interrupted or killed', () => {
    const project = game({ 'a.cpp': leak('A'), 'b.cpp': leak('B') });
    const texts = () => ['a.cpp', 'b.cpp'].map((name) => project.read(name).toString());
    expect(duringWrite(project, `process.kill(process.pid, 'SIGINT');`).status).toBeNull();
    expect(readdirSync(project.root)).toEqual(['a.cpp', 'b.cpp']);
    expect(texts()).toEqual([fixed(leak('A')), leak('B')]);
    expect(duringWrite(project, `process.kill(process.pid, 'SIGKILL');`).status).toBeNull();
    expect(texts()).toEqual([fixed(leak('A')), leak('B')]);
  });

  test('leaves alone what is suppressed, accepted or excluded', () => {
    const files = { 'a.cpp': leak('A'), 'b.cpp': `// marker-lint-disable\n${leak('B')}`, 'c.cpp': leak('C') };
    const { run } = game({ ...files, 'marker-lint.json': { exclude: ['c.cpp'] } });
    run(['--write-baseline']);
    expect(run(['--fix']).stderr).toBe('marker-lint: fixed 0 findings in 0 files\n');
  });

  test('takes unsafe fixes only on request', () => {
    const surplusEnd = 'void F(ID3D12GraphicsCommandList* list) {\n  Work();\n  PIXEndEvent(list);\n}\n';
    const { run, read } = game({ 'a.cpp': surplusEnd });
    expect([run(['--fix']).status, read('a.cpp').toString()]).toEqual([1, surplusEnd]);
    expect(run(['--fix', '--unsafe-fixes']).status).toBe(0);
    expect(read('a.cpp').toString()).not.toContain('PIXEndEvent');
  });

  test('prints the fixed form of standard input, and writes no file', () => {
    const { run, read } = game({ 'a.cpp': 'int saved;' });
    const args = ['--fix', '--stdin-filename', 'a.cpp'];
    expect(run(args, { input: leak() })).toMatchObject({ status: 0, stdout: fixed(leak()) });
    expect(run([...args, '--rule', 'empty-scope=off'], { input: WARNING }).stdout).toBe(WARNING);
    expect(read('a.cpp').toString()).toBe('int saved;');
  });
});

test('--diff changes nothing, and git can apply it', () => {
  const text = leak('Draw', 'Gr\xf6\xdfe').replaceAll('\n', '\r\n');
  const { run, read, write, git } = game({ 'größe/a b.cpp': raw(text) });
  const { status, bytes } = run(['--diff']);
  expect([status, read('größe/a b.cpp')]).toEqual([1, raw(text)]);
  write({ 'fixes.diff': bytes });
  git('apply', 'fixes.diff');
  expect(read('größe/a b.cpp')).toEqual(raw(fixed(text)));
});

test('an insertion after any bytes at all moves none of them', () => {
  const noise = fc.uint8Array({ min: 0x20, maxLength: 12 });
  fc.assert(
    fc.property(fc.boolean(), noise, noise, (isMarked, before, after) => {
      const around = (middle) =>
        Buffer.concat([raw(isMarked ? '\xef\xbb\xbf//' : '//'), before, raw(`\n${middle}\n`), after]);
      const offset = decode(around('')).text.indexOf('\n') + 1;
      expect(editBytes(around(''), [{ start: offset, end: offset, newText: 'End();' }])).toEqual(
        around('End();'),
      );
    }),
    { seed: 1, numRuns: 3000 },
  );
});
