/** Takes every fix that is offered for any case, and judges it by a fresh analysis and by the compiler. */
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { fixesFor, fixFiles } from '../../server/fixes';
import { isSourcePath } from '../../server/sources/paths';
import { caseFolders, expectationsIn, lint, projectOf, readFolder } from '../support/lint';
import { applyEdits, compilerErrors, hasCompiler } from './support';

const cases = caseFolders('test-fixtures/cases')
  .map((folder) => {
    const sources = Object.entries(readFolder(folder)).filter(([name]) => isSourcePath(name));
    return { folder, files: Object.fromEntries(sources) };
  })
  .filter(({ files }) => expectationsIn(files).length > 0);

const nameOf = (path) => path.replace('/game/', '');
// A raw call gets its note only once its size is right.
const kindsOf = (diagnostics) =>
  diagnostics
    .filter(({ rule }) => rule !== 'raw-marker-call')
    .map(({ rule, file }) => `${rule} ${file}`)
    .sort();
const commentsOf = (text) => text.match(/\/\/.*/g)?.sort();
const offered = [];

test.each(cases)('$folder', ({ folder, files }) => {
  const project = projectOf(files);
  const before = project.report().diagnostics;

  for (const diagnostic of before) {
    for (const { title, edits } of fixesFor(project, diagnostic)) {
      const name = nameOf(edits[0].file);
      const text = applyEdits(files[name], edits);
      const allowed = kindsOf(before.filter((other) => other !== diagnostic));
      for (const kind of kindsOf(lint({ ...files, [name]: text }))) {
        expect(allowed, title).toContain(kind);
        allowed.splice(allowed.indexOf(kind), 1);
      }
      expect(commentsOf(text), title).toEqual(commentsOf(files[name]));
      offered.push({ folder, name, title, before: files[name], text });
    }
  }

  if (offered.at(-1)?.folder !== folder) return;
  const fixed = fixFiles(project, { unsafe: true }).files.map(({ path, text }) => [nameOf(path), text]);
  const again = projectOf({ ...files, ...Object.fromEntries(fixed) });
  expect(fixFiles(again, { unsafe: true }).applied).toEqual([]);
  expect(kindsOf(project.report().diagnostics)).toEqual(kindsOf(before));
});

test.skipIf(!hasCompiler)('what compiled against the stand-in headers still does', () => {
  const SAMPLE_SIZE = 25;
  const errorsIn = (text, { folder, name }) => compilerErrors(text, { folder: join(folder, name, '..') });
  const sample = [];
  for (const fix of offered.filter(
    ({ name, before }) => name.endsWith('.cpp') && !before.includes('pch.h'),
  )) {
    if (sample.length < SAMPLE_SIZE && errorsIn(fix.before, fix) === '') sample.push(fix);
  }

  expect(sample).toHaveLength(SAMPLE_SIZE);
  for (const fix of sample) expect(errorsIn(fix.text, fix), `${fix.folder}: ${fix.title}`).toBe('');
});
