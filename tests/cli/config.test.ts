import { readFileSync } from 'node:fs';
import Ajv from 'ajv';
import { describe, expect, test } from 'vitest';
import { generatedFiles } from '../../scripts/generate/files';
import { readCheckedJson } from '../../server/config/checked-json';
import schema from '../../server/config/schema.json';
import { game, leak, WRAPPED_LEAK, WRAPPERS } from './support';

const CONFIG = 'marker-lint.json';
const filesOf = (findings) => findings.map((finding) => finding.split(':')[0]);
const leaksAt = (...paths) => Object.fromEntries(paths.map((path, index) => [path, leak(`Draw${index}`)]));

test('the generated schema and reference are current', async () => {
  for (const [path, content] of Object.entries(await generatedFiles())) {
    expect(readFileSync(path, 'utf8'), `run "npm run generate" to update ${path}`).toBe(content);
  }
});

describe('levels', () => {
  test('come from the nearest config, then its overrides, then --rule', () => {
    const { findings } = game({
      ...leaksAt('a.cpp', 'tools/b.cpp', 'tools/old/c.cpp', 'plugin/d.cpp'),
      [CONFIG]: {
        rules: { 'unclosed-event': 'warning' },
        overrides: [
          { files: ['tools'], rules: { 'unclosed-event': 'info' } },
          { files: ['tools/old/*.cpp'], rules: { 'unclosed-event': 'off' } },
        ],
      },
      [`plugin/${CONFIG}`]: '',
    });
    expect(findings()).toEqual([
      'a.cpp:2 warning unclosed-event',
      'plugin/d.cpp:2 error unclosed-event',
      'tools/b.cpp:2 note unclosed-event',
    ]);
    expect(findings([], { folder: 'tools' })).toEqual(['b.cpp:2 note unclosed-event']);
    expect(findings(['tools/old', '--rule', 'unclosed-event=error'])).toHaveLength(1);
  });

  test('--config replaces the files that are found', () => {
    const { findings } = game({
      ...leaksAt('a.cpp', 'b.cpp'),
      [CONFIG]: 'not even JSON',
      'ci/strict.json': { exclude: ['./b.cpp'] },
    });
    expect(filesOf(findings(['--config', 'ci/strict.json']))).toEqual(['a.cpp']);
  });

  test('a config may be UTF-16, with comments and trailing commas', () => {
    const text = '\ufeff// Für alle\r\n{ "rules": { "unclosed-event": "off", }, }';
    expect(game({ 'a.cpp': leak(), [CONFIG]: Buffer.from(text, 'utf16le') }).findings()).toEqual([]);
  });
});

describe('what is reported on', () => {
  test('include and exclude', () => {
    const { findings, failure } = game({
      ...leaksAt(
        'Source/a.cpp',
        'Source/a.gen.cpp',
        'Source/Vendor/b.cpp',
        'Source/Vendor/ours.cpp',
        'c.cpp',
      ),
      [`Source/Vendor/${CONFIG}`]: {},
      [CONFIG]: { include: ['source\\'], exclude: ['*.gen.cpp', 'Vendor', '!ours.cpp'] },
    });
    expect(filesOf(findings())).toEqual(['Source/Vendor/ours.cpp', 'Source/a.cpp']);
    expect(failure(['c.cpp'])).toContain('the config or an ignore file excludes 1 file');
  });

  test.each([
    [CONFIG, { exclude: ['sdk'] }],
    ['.gitignore', 'sdk/\n'],
    ['.p4ignore', 'sdk\\*.h\r\n'],
  ])('code that %s leaves out still supplies wrappers', (name, content) => {
    const files = { 'sdk/markers.h': WRAPPERS + leak('Theirs'), 'a.cpp': WRAPPED_LEAK, [name]: content };
    expect(game(files).findings()).toEqual(['a.cpp:2 error unclosed-event']);
  });

  test('ignore files mean what they mean to git', () => {
    const sources = [
      'a.cpp',
      'a.gen.cpp',
      'out/b.cpp',
      'src/out/c.cpp',
      'src/d.gen.cpp',
      'src/e.cpp',
      'x.y/f.cpp',
    ];
    const { findings, git } = game({
      ...leaksAt(...sources),
      '.gitignore': '*.suo\n*.gen.cpp\n/out/\n!out/b.cpp\n*.y\n',
      'src/.gitignore': '!d.gen.cpp\ne.*\n',
    });
    git('init');
    const unignored = git('ls-files', '--others', '--exclude-standard', '*.cpp').toString().match(/.+/g);
    expect(unignored).toHaveLength(3);
    expect(filesOf(findings())).toEqual(unignored);
  });

  test('naming an ignored path asks for it, and the config can switch ignore files off', () => {
    const { findings, write, run } = game({ ...leaksAt('a.cpp', 'out/b.cpp'), '.gitignore': 'out\n' });
    expect(run().stdout).toMatch(/Left out 1 excluded or ignored file\.\n$/);
    expect(filesOf(findings(['out']))).toEqual(['out/b.cpp']);
    write({ [CONFIG]: { useIgnoreFiles: false } });
    expect(findings()).toHaveLength(2);
  });
});

describe('declarations', () => {
  test('marker functions and methods without source', () => {
    const { findings, write } = game({
      'a.cpp': WRAPPED_LEAK,
      'b.cpp': 'void F(Profiler& p, bool b) {\np.Open("x");\nif (b) return;\np.Shut();\n}',
    });
    expect(findings()).toEqual([]);
    const markerApis = [
      { name: 'Push', action: 'begin', operands: { context: 0 } },
      { name: 'Pop', action: 'end', operands: { context: 0 } },
      { name: 'Open', receiver: 'Profiler', action: 'begin', operands: { context: 'receiver', text: 0 } },
      { name: 'Shut', receiver: 'Profiler', action: 'end', operands: { context: 'receiver' } },
    ];
    write({ [CONFIG]: { markerApis } });
    expect(findings()).toEqual(['a.cpp:2 error unclosed-event', 'b.cpp:2 error unclosed-event']);
  });

  test('scope macros and classes without source', () => {
    const { findings } = game({
      'a.cpp': 'void F(bool b) {\nif (b) ZONE("x");\nWork();\n}\nvoid G() {\nZone("y");\nWork();\n}',
      [CONFIG]: {
        markerApis: [
          { name: 'ZONE', action: 'begin', scoped: 'macro', operands: { text: 0 } },
          { name: 'Zone', action: 'begin', scoped: 'class', operands: { text: 0 } },
        ],
      },
    });
    expect(findings()).toEqual(['a.cpp:2 warning empty-scope', 'a.cpp:6 warning empty-scope']);
  });

  test('functions that never return', () => {
    const { findings, write } = game({
      'a.cpp': leak().replace('return;', 'Stop("no"); return;'),
      'b.cpp': `struct Log { static void Halt(); };\n${leak('B').replace('return;', 'Log::Halt(); return;')}`,
    });
    expect(findings()).toHaveLength(2);
    write({ [CONFIG]: { noReturn: ['Stop', 'Log::Halt'] } });
    expect(findings()).toEqual([]);
  });

  test('a job system', () => {
    const init = (middle) => `void Init(ID3D12Device* device, ID3D12DeviceTools2* tools) {
      device->QueryInterface(IID_PPV_ARGS(&tools));
      Kick([&] { device->CreateCommandQueue(&g_desc, IID_PPV_ARGS(&g_queue)); }, 0);
      ${middle}
      tools->SetUserDefinedAnnotationMode(D3D12_USER_DEFINED_ANNOTATION_MODE_DRIVER_RETAIL);
    }`;
    const { findings, write } = game({ 'racing.cpp': init(''), 'joined.cpp': init('Drain();') });
    const races = () => findings().filter((finding) => finding.endsWith('mode-race'));
    expect(races()).toEqual([]);
    const jobSystems = [
      { name: 'Kick', action: 'start-thread', operands: { task: 0 } },
      { name: 'Drain', action: 'join' },
    ];
    write({ [CONFIG]: { jobSystems } });
    expect(races()).toEqual(['racing.cpp:5 error mode-race']);
  });

  test('the override that forces DRIVER_RETAIL', () => {
    const { findings, write } = game({
      'a.cpp': `void Start(ID3D12Device* device, ID3D12CommandQueue* queue) {
        D3D12CreateDevice(nullptr, D3D_FEATURE_LEVEL_12_0, IID_PPV_ARGS(&device));
        device->CreateCommandQueue(&g_desc, IID_PPV_ARGS(&queue));
        PIXSetRetailMarker(queue, 0, "Start");
      }`,
    });
    expect(findings()).toEqual(['a.cpp:4 warning retail-not-forwarded']);
    write({ [CONFIG]: { forceDriverRetailAnnotations: true } });
    expect(findings()).toEqual([]);
  });

  test('configurations', () => {
    const { run } = game({
      'a.cpp': leak().replace('return;', '\n#ifdef FAST\nreturn;\n#endif'),
      [CONFIG]: {
        configurations: [
          { name: 'Fast', defines: ['USE_PIX', 'FAST=1'] },
          { name: 'Slow', defines: ['USE_PIX'], undefines: ['FAST'] },
        ],
      },
    });
    expect(JSON.parse(run(['--format', 'json']).stdout).diagnostics).toMatchObject([
      { configurations: ['Fast'] },
    ]);
  });

  test('which configurations ship', () => {
    const configurations = [{ name: 'Blue' }, { name: 'Release' }, { name: 'Final' }];
    const { run } = game({
      'a.cpp': leak(),
      [CONFIG]: { configurations, shipping: { blue: true, Release: false } },
    });
    expect(run(['--verbose']).stderr).toContain('builds: Blue (ships), Release, Final (ships)\n');
  });
});

describe('a wrong config', () => {
  test.each([
    ['{\n  "exlude": []\n}', '2:3: unknown key "exlude"; did you mean "exclude"?'],
    [
      '{ "rules": {\n"unclosed_event": "off" } }',
      '2:1: unknown key "unclosed_event"; did you mean "unclosed-event"?',
    ],
    ['{ "rules": {\n"mode-race": "warn" } }', '2:14: "mode-race" cannot be "warn"; did you mean "warning"?'],
    ['{ "exclude": "sdk" }', '1:14: "exclude" must be a list in [ ]'],
    ['{ "markerApis": [{ "name": "Push" }] }', '1:18: each of "markerApis" needs "action"'],
    ['{ "rules": {},\n"rules": {} }', '2:1: "rules" is given twice; keep one'],
    ['{ "rules": {}\n"exclude": [] }', '2:1: not valid JSON: comma expected'],
    ['{ "exclude": ["Source\\Old"] }', '1:15: not valid JSON: invalid escape character; write paths with /'],
    ['['.repeat(100_000), '1:1: it is nested too deeply'],
  ])('gets its place and a suggestion (%#)', (text, message) => {
    expect(game({ 'a.cpp': '', [CONFIG]: text }).failure()).toBe(`${CONFIG}:${message}`);
  });

  test.each([
    {},
    [],
    { rules: { 'mode-race': 'off' } },
    { rules: { 'mode-race': 0 } },
    { rules: { toString: 'off' } },
    { exclude: [''] },
    { shipping: { Gold: true } },
    { shipping: { Gold: 'yes' } },
    { useIgnoreFiles: null },
    { overrides: [{ files: [] }] },
    { jobSystems: [{ name: 'Kick', action: 'start-thread', operands: { task: 'last' } }] },
    { jobSystems: [{ name: 'Kick', action: 'start-thread', operands: { task: -1 } }] },
    { jobSystems: [{ name: 'Jobs::Kick', action: 'join' }] },
  ])('is what the schema rejects: %j', (config) => {
    const isValid = new Ajv({ strict: false }).validate(schema, config);
    expect('value' in readCheckedJson(JSON.stringify(config), schema)).toBe(isValid);
  });
});

test('the examples in the manual are valid', () => {
  const examples = [...readFileSync('docs/configuration.md', 'utf8').matchAll(/```jsonc\n([^]*?)```/g)];
  expect(examples.length).toBeGreaterThan(3);
  for (const [, text] of examples) expect(readCheckedJson(text, schema), text).toHaveProperty('value');
});

test('init writes a file that works, commented lines included, and never overwrites one', () => {
  const { run, read, findings, failure } = game(leaksAt('a.cpp', 'ThirdParty/b.cpp'));
  expect(run(['init'])).toMatchObject({ status: 0, stdout: `Wrote ${CONFIG}.\n` });
  expect(filesOf(findings())).toEqual(['a.cpp']);
  const uncommented = read(CONFIG).toString().replaceAll('    // ', '');
  expect(readCheckedJson(uncommented, schema).value.markerApis).toHaveLength(2);
  expect(failure(['init'])).toBe(`${CONFIG} exists already, and was left as it is`);
});
