import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv-draft-04';
import addFormats from 'ajv-formats';
import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { describe, expect, test } from 'vitest';
import { FORMATS } from '../../server/cli/formats';
import { balanced, game, leak, WARNING } from './support';

const MESSAGE = 'event "Shadows" on list is still open at the return on line 4';
const SUMMARY = 'Checked 1 file and 2 marker sites, and found 1 error.\n';
const outputOf = (format, files = { 'src/a.cpp': leak() }, args = []) =>
  game(files).run(['--format', format, ...args]).stdout;

function sarifErrorsIn(log) {
  const schema = readFileSync(
    'node_modules/@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json',
    'utf8',
  );
  const validate = addFormats(new Ajv({ strict: false, unicodeRegExp: false })).compile(JSON.parse(schema));
  return validate(log) ? [] : validate.errors;
}

function parseXml(text) {
  expect(XMLValidator.validate(text)).toBe(true);
  return new XMLParser({ ignoreAttributes: false, attributeNamePrefix: '' }).parse(text);
}

test('pretty shows the Begin, the branch and the exit', () => {
  expect(outputOf('pretty').replace(/ += simulated: .*\n/, '')).toBe(`error[unclosed-event]: ${MESSAGE}
  --> src/a.cpp:2:3
 2 |   PIXBeginEvent(list, 0, "Shadows");
   |   ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ the event begins here
 3 |   if (skip) {
   |       ---- when this is true
 4 |     return;
   |     ------- returns with the event open
   = builds: development

${SUMMARY}`);
});

test('pretty keeps marks under tabs and wide characters, and cuts long lines', () => {
  const text = leak()
    .replace('  if', '\t/*影*/if')
    .replace('return', `${'Log();'.repeat(900)}return`);
  const lines = outputOf('pretty', { 'a.cpp': text }).split('\n');
  expect(lines.slice(4, 6)).toEqual([
    ' 3 |     /*影*/if (skip) {',
    '   |               ---- when this is true',
  ]);
  expect(lines[6].indexOf('return;')).toBe(lines[7].indexOf('-'));
  expect(lines[6].length).toBeLessThan(200);
});

test('compact is in the style of GCC', () => {
  expect(outputOf('compact')).toBe(`src/a.cpp:2:3: error: ${MESSAGE} [unclosed-event]
src/a.cpp:3:7: note: when this is true
src/a.cpp:4:5: note: returns with the event open
${SUMMARY}`);
});

test('msbuild has one line for each finding, and no error in a run that must pass', () => {
  const { root, run } = game({ 'a.cpp': leak() });
  const line = (category) =>
    `${join(root, 'a.cpp')}(2,3,2,36): ${category} unclosed-event: ${MESSAGE}\n${SUMMARY}`;
  expect(run(['--format', 'msbuild']).stdout).toBe(line('error'));
  expect(run(['--format', 'msbuild', '--exit-zero']).stdout).toBe(line('warning'));
});

test('json has exactly the documented fields', () => {
  const { diagnostics, ...rest } = JSON.parse(outputOf('json'));
  const [{ fixes, ...diagnostic }] = diagnostics;
  const file = 'src/a.cpp';
  expect(rest).toEqual({
    version: 1,
    summary: { files: 1, markerSites: 2, functionsAnalyzed: 1, functionsIncomplete: 0 },
  });
  expect(diagnostic).toEqual({
    rule: 'unclosed-event',
    severity: 'error',
    message: MESSAGE,
    ...{ file, line: 2, column: 3, endLine: 2, endColumn: 36 },
    related: [
      { file, line: 3, column: 7, message: 'when this is true' },
      { file, line: 4, column: 5, message: 'returns with the event open' },
    ],
    configurations: ['development'],
    simulation: 'confirmed',
    observed: expect.stringContaining('open'),
  });
  expect(Object.keys(fixes[0])).toEqual(['title', 'safety', 'edits']);
  expect(Object.keys(fixes[0].edits[0])).toEqual([
    'file',
    'line',
    'column',
    'endLine',
    'endColumn',
    'newText',
  ]);
});

test('sarif is valid, with a code flow and fingerprints that survive moved lines', () => {
  const log = JSON.parse(outputOf('sarif', { 'a.cpp': leak() + leak().replace('bool', 'int') + WARNING }));
  const [{ results, tool }] = log.runs;
  expect(sarifErrorsIn(log)).toEqual([]);
  expect(sarifErrorsIn({ ...log, runs: [{ tool, results: [{ level: 'fatal' }] }] })).not.toEqual([]);
  expect(results.map(({ ruleIndex }) => tool.driver.rules[ruleIndex].id)).toEqual(
    results.map(({ ruleId }) => ruleId),
  );
  const steps = results[0].codeFlows[0].threadFlows[0].locations;
  expect(steps.map(({ location }) => location.physicalLocation.region.startLine)).toEqual([2, 3, 4]);

  expect(new Set(results.map(({ partialFingerprints }) => partialFingerprints['markerLint/v1'])).size).toBe(
    3,
  );
  const [moved] = JSON.parse(outputOf('sarif', { 'a.cpp': `\n\n${leak()}` })).runs[0].results;
  expect(moved.partialFingerprints).toEqual(results[0].partialFingerprints);
});

test('github has one command for each finding', () => {
  const [command, summary] = outputOf('github').split('\n');
  const start = `::error file=src/a.cpp,line=2,endLine=2,col=3,endColumn=36,title=unclosed-event::${MESSAGE}%0A`;
  expect([command.slice(0, start.length), `${summary}\n`]).toEqual([start, SUMMARY]);
});

test('gitlab is a Code Quality report', () => {
  expect(JSON.parse(outputOf('gitlab'))).toEqual([
    {
      check_name: 'unclosed-event',
      description: MESSAGE,
      severity: 'major',
      fingerprint: expect.stringMatching(/^[\da-f]{32}$/),
      location: { path: 'src/a.cpp', lines: { begin: 2, end: 2 } },
    },
  ]);
});

test('junit has a failure for each finding, and one passed test where there is none', () => {
  expect(parseXml(outputOf('junit')).testsuites.testsuite).toMatchObject({
    failures: '1',
    testcase: { file: 'src/a.cpp', failure: { message: MESSAGE } },
  });
  expect(parseXml(outputOf('junit', { 'a.cpp': balanced() })).testsuites).toMatchObject({
    tests: '1',
    failures: '0',
  });
});

test('--output-file takes the results, without colour', () => {
  const { run, read } = game({ 'a.cpp': leak() });
  const result = run(['--output-file', 'out/report.txt'], { env: { FORCE_COLOR: '1' } });
  expect(result).toMatchObject({ status: 1, stdout: '', stderr: SUMMARY });
  expect(read('out/report.txt').toString()).toMatch(/^error\[unclosed-event\]/);
});

describe.skipIf(process.platform === 'win32')('marker names and paths stay plain text', () => {
  const path = '::error a,b::\n::warning::\x1b[2J<&]]>%0A.cpp';
  const files = { [path]: leak('Draw', '\x1b[2J\x9b\u202e\\n::error ]]><b>[x](y){0}##[error]%%0A') };

  test.each(Object.keys(FORMATS))('in %s', (format) => {
    const output = outputOf(format, files);
    expect(output).toContain('unclosed-event');
    expect(output).not.toMatch(/(?!\n)[\p{Cc}\u202e]|##\[/u);
    expect(output.match(/^\s*::/gm) ?? []).toHaveLength(format === 'github' ? 1 : 0);

    if (format === 'github') {
      expect(output).toMatch(/^::error file=[^:,]+%250A\.cpp,line=2,/);
    } else if (format === 'json') {
      expect(JSON.parse(output).diagnostics[0].file).toBe(path);
    } else if (format === 'junit') {
      expect(parseXml(output).testsuites.testsuite.testcase.failure.message).toContain(']]><b>');
    } else if (format === 'msbuild') {
      const asNote = outputOf(format, { 'a.cpp': leak('F', 'a:1:1: error: b') }, [
        '--rule',
        'unclosed-event=info',
      ]);
      expect(output).toMatch(/^[^:]*::error a,b[^:]*\(2,3,2,\d+\): error unclosed-event: /);
      expect(asNote).toContain('a:1:1: error\\x3a b');
    } else if (format === 'sarif') {
      const log = JSON.parse(output);
      const [{ message, locations }] = log.runs[0].results;
      expect(sarifErrorsIn(log)).toEqual([]);
      expect(decodeURIComponent(locations[0].physicalLocation.artifactLocation.uri)).toBe(path);
      expect(message.text).toContain('\\[x\\](y){{0}}');
    }
  });
});
