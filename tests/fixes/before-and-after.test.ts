/**
 * Each file in test-fixtures/fixes has a `.fixed` twin. Its comments say, finding by finding, which fix to take:
 * `// safe: Title`, `// unsafe: Title`, `// no fix`, or `// also fixed` where the one before covers it.
 */
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { fixesFor } from '../../server/fixes';
import { projectOf } from '../support/lint';
import { applyEdits, compilerErrors, hasCompiler } from './support';

const FOLDER = 'test-fixtures/fixes';
const CHOICE = /\/\/ ((?:un)?safe: .*|no fix|also fixed)/g;

const files = readdirSync(FOLDER, { recursive: true }).filter((name) => /(?<!\.fixed)\.c(pp)?$/.test(name));

const STYLES = {
  'as written': (text) => text,
  'with CRLF and tabs': (text) =>
    text.replace(/^( {4})+/gm, (blanks) => '\t'.repeat(blanks.length / 4)).replaceAll('\n', '\r\n'),
};

function fixAsAsked(name, text) {
  const project = projectOf({ [basename(name)]: text });
  const diagnostics = project.report().diagnostics.filter(({ severity }) => severity !== 'info');
  const choices = [...text.matchAll(CHOICE)].map(([, choice]) => choice);
  expect(diagnostics.map(({ line, rule }) => `${line} ${rule}`)).toHaveLength(choices.length);

  const edits = diagnostics.flatMap((diagnostic, index) => {
    if (choices[index] === 'also fixed') return [];
    const fixes = fixesFor(project, diagnostic);
    const offered = fixes.length === 0 ? ['no fix'] : fixes.map(({ safety, title }) => `${safety}: ${title}`);
    expect.soft(offered, `line ${diagnostic.line}`).toContain(choices[index]);
    return fixes[offered.indexOf(choices[index])]?.edits ?? [];
  });
  return applyEdits(text, edits);
}

describe.each(files)('%s', (name) => {
  const before = readFileSync(join(FOLDER, name), 'utf8');
  const after = readFileSync(join(FOLDER, name.replace(/\.\w+$/, '.fixed$&')), 'utf8');

  test.each(Object.keys(STYLES))('is fixed %s', (style) => {
    const restyle = STYLES[style];
    expect(fixAsAsked(name, restyle(before))).toBe(restyle(after));
  });

  test.skipIf(!hasCompiler)('compiles afterwards', () => {
    expect(compilerErrors(after, { isC: name.endsWith('.c') })).toBe('');
  });
});

test.skipIf(!hasCompiler)('the stand-in headers reject a call that the real ones would', () => {
  const text = '#include <d3d12.h>\nvoid f(ID3D12Device* device) { device->CreateQueryHeap1(); }';
  expect(compilerErrors(text)).toContain('CreateQueryHeap1');
});
