import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, onTestFinished, test } from 'vitest';
import { createParser } from '../../server/host/assets';
import { digestFiles, workersFor } from '../../server/host/digesting';
import { digestBytes } from '../../server/index/digest';
import { tokenize } from '../../server/index/lexer';
import { Project } from '../../server/project/project';
import { decode } from '../../server/sources/decode';
import { isSourcePath } from '../../server/sources/paths';
import { caseFolders, parser, readFolder } from '../support/lint';
import { runs } from './arbitraries';

/** Each case as a list of `[name, text]`. */
const CASES = caseFolders('test-fixtures/cases/idioms').map((folder) =>
  Object.entries(readFolder(folder))
    .filter(([name]) => isSourcePath(name))
    .map(([name, text]) => [`/${folder}/${name}`, text.replace(/\r\n?/g, '\n')]),
);

/** Takes the way of files on disk: the digest is made from the bytes, and the text is decoded later. */
function findingsOf(files, using = parser) {
  const project = new Project(using);
  for (const [path, content] of files) {
    const bytes = Buffer.from(content);
    project.addFile(path, digestBytes(path, bytes), () => decode(bytes).text);
  }
  return project
    .report()
    .diagnostics.map(({ file, line, column, rule, message }) => ({ file, line, column, rule, message }));
}

const rewritten = (files, rewrite) => files.map(([path, text]) => [path, rewrite(text)]);
const EXPECTED = CASES.map((files) => findingsOf(files));

/** Decoding does not depend on what the code means, so a few cases are enough for it. */
const sampleOf = (items) => items.filter((_item, index) => index % 3 === 0);

test('the cases have findings to lose', () => {
  expect(sampleOf(EXPECTED).flat().length).toBeGreaterThan(5);
});

// In Shift-JIS and GBK these comments end in the byte of a backslash.
test.each([
  ['utf-8', true, '表 😀'],
  ['utf-16le', true, '表 😀'],
  ['utf-16be', true, '表 😀'],
  ['utf-16le', false, 'größe'],
  ['shift_jis', false, '描画の機能'],
  ['gbk', false, '绘制阴影診'],
  ['windows-1252', false, 'Übergröße, répété'],
])('findings are the same in %s (with a mark: %s)', (encoding, addBOM, comment) => {
  const encode = (text) => iconv.encode(text.replace(/([;{}])$/gm, `$1 // ${comment}`), encoding, { addBOM });
  expect(sampleOf(CASES).map((files) => findingsOf(rewritten(files, encode)))).toEqual(sampleOf(EXPECTED));
});

test.each([
  ['CRLF', () => '\r\n'],
  ['CR', () => '\r'],
  ['mixed', (_match, offset) => (offset % 2 === 0 ? '\r\n' : '\n')],
])('findings are the same with %s line ends', (_name, lineEnd) => {
  expect(CASES.map((files) => findingsOf(rewritten(files, (text) => text.replace(/\n/g, lineEnd))))).toEqual(
    EXPECTED,
  );
});

const COMMENTS = [
  'the class',
  'using',
  'typedef',
  '#define',
  '#if 0',
  '}',
  '{ (',
  "don't",
  '"',
  'R"(',
  'a; b;',
  'PIXEndEvent(list);',
  'return;',
];

/** Puts a comment wherever white space stands between two tokens, those of directives included. */
function withComments(text, nextComment) {
  const tokens = tokenize(text, 0, text.length, false);
  return tokens.reduce(
    (result, token, index) => {
      const gap = text.slice(token.end, tokens[index + 1]?.start);
      if (gap.startsWith('\n')) return `${result}${token.text} // ${nextComment()}${gap}`;
      return result + token.text + (gap.startsWith(' ') ? ` /* ${nextComment()} */${gap}` : gap);
    },
    text.slice(0, tokens[0]?.start),
  );
}

test('findings are the same with comments between all tokens', () => {
  const placesOf = (findings) => findings.map(({ file, line, rule }) => `${file}:${line} ${rule}`);
  for (const comments of fc.sample(fc.infiniteStream(fc.constantFrom(...COMMENTS)), runs(3))) {
    const comment = (text) => withComments(text, () => comments.next().value);
    const found = CASES.map((files) => findingsOf(rewritten(files, comment)));
    expect(found.flatMap(placesOf)).toEqual(EXPECTED.flatMap(placesOf));
  }
});

test('findings are the same in any order of the files', () => {
  const files = CASES.filter((_files, index) => index % 4 === 1).flat();
  const expected = findingsOf(files);
  expect(expected).not.toEqual([]);
  for (const shuffled of fc.sample(fc.shuffledSubarray(files, { minLength: files.length }), runs(3))) {
    expect(findingsOf(shuffled)).toEqual(expected);
  }
});

test('findings are the same with either parser binding', async (context) => {
  const native = await createParser('native').catch(() => context.skip('the native addon is not installed'));
  for (const using of [native, await createParser('wasm')]) {
    expect(CASES.map((files) => findingsOf(files, using))).toEqual(EXPECTED);
  }
});

test('digests, from which all findings follow, are the same with any number of workers', async () => {
  const root = mkdtempSync(join(tmpdir(), 'marker-lint-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const files = CASES.flat().map(([path, text]) => [join(root, path), text]);
  for (const [path, text] of files) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }
  const paths = [...files.map(([path]) => path), join(root, 'gone.cpp')];
  const alone = await digestFiles(paths, { workers: 0 });
  // Enough work that the workers have started before it is done.
  const repeated = (items) => Array.from({ length: 100 }, () => items).flat();
  const textsOf = (digests) =>
    digests.map((digest) => JSON.stringify({ ...digest, words: digest.words.join() }));
  expect(textsOf(await digestFiles(repeated(paths), { workers: 3 }))).toEqual(repeated(textsOf(alone)));
});

test('workers start only for large projects, and leave a core to the calling thread', () => {
  expect([workersFor(1, 8), workersFor(100_000, 1), workersFor(100_000, 8)]).toEqual([0, 0, 7]);
});
