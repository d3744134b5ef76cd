import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, expect, test } from 'vitest';

const folder = mkdtempSync(join(tmpdir(), 'marker-lint-'));
afterAll(() => rmSync(folder, { recursive: true }));

writeFileSync(
  join(folder, 'frame.cpp'),
  `void DrawShadows(ID3D12GraphicsCommandList* list, int cascades) {
  for (int i = 0; i < cascades; ++i) {
    PIXScopedEvent(list, 0, "Cascade %d", i);
    list->DrawInstanced(3, 1, 0, 0);
  }
}
void Render(ID3D12GraphicsCommandList* list, int cascades, bool hasSky) {
  list->SetName(L"Main list");
  PIXBeginRetailEvent(list, 0, "Frame");
  DrawShadows(list, cascades);
  if (hasSky) PIXSetMarker(list, 0, "Sky\\x1b[31m");
  PIXEndRetailEvent(list);
}
void Twice(int) {}
void Twice(float) {}
`,
);

function simulate(...args) {
  const options = { cwd: folder, encoding: 'utf8', env: { ...process.env, NO_COLOR: '1' } };
  return spawnSync(process.execPath, [resolve('dist/cli.cjs'), 'simulate', 'frame.cpp', ...args], options);
}

function firstConfiguration(...args) {
  return JSON.parse(simulate('--entry', 'Render', '--format', 'json', ...args).stdout).configurations[0];
}

test('prints the builds side by side, and what it assumed', () => {
  const { stdout, status } = simulate('--entry', 'Render', '--set', 'cascades=2');
  expect(status).toBe(0);
  expect(stdout).toBe(`Render (frame.cpp:7)

marker           on    line  development  retail
Frame            list  9     runtime      runtime
  Cascade 0      list  10    runtime      compiled out
  Cascade 1      list  10    runtime      compiled out
  * Sky\\x1b[31m  list  11    runtime      compiled out

Assumed
  lists and queues that were created elsewhere are in RUNTIME_ONLY
  frame.cpp:11: taken as true
`);
});

test('--crash-at prints what each dump would hold', () => {
  const { stdout } = simulate('--entry', 'Render', '--crash-at', 'frame.cpp:4', '--force-driver-retail');
  expect(stdout).toContain(`A crash dump of development at frame.cpp:4 holds
  open on list: Frame > Cascade 0
  list named "Main list"

A crash dump of retail at frame.cpp:4 holds
  open on list: Frame
`);
});

test.each([
  [[], 'runtime'],
  [['--mode', 'driver-retail'], 'driver'],
  [['--mode', 'runtime-only', '--force-driver-retail'], 'driver'],
  [['--force-driver-retail', '--no-driver-support'], 'runtime'],
])('with %j a retail marker gets to the %s', (args, fate) => {
  const { markers, dump } = firstConfiguration('--crash-at', '12', ...args);
  expect(markers[0]).toMatchObject({ name: 'Frame', fate, file: 'frame.cpp', line: 9 });
  expect(dump.stacks).toHaveLength(fate === 'driver' ? 1 : 0);
});

test('--configuration and --branch choose the run', () => {
  const run = firstConfiguration('--configuration', 'retail', '--branch', '2=false', '--branch', '11=false');
  expect(run).toMatchObject({
    name: 'retail',
    ending: 'returned',
    markers: [{ closed: true, children: [] }],
  });
});

test.each([
  [['--entry', 'Draw'], 'frame.cpp defines no function Draw (it has DrawShadows, Render, Twice)'],
  [['--entry', 'Twice'], 'Twice is defined on lines 14, 15'],
  [[], "required option '--entry <name>'"],
  [
    ['--entry', '7', '--configuration', 'gold'],
    'there is no configuration gold (there are development, retail)',
  ],
  [['--entry', '7', '--crash-at', 'other.cpp:1'], 'other.cpp is not a source file'],
  [['--entry', '7', '--crash-at', '99'], 'line 99 of frame.cpp is in no function'],
  [['--entry', '14', '--crash-at', '4'], 'no run of Twice came to'],
  [['--entry', '7', '--branch', '2'], 'Write LINE=true or LINE=false'],
  [['--entry', '7', '--branch', '9=true'], 'no condition starts on line 9 of frame.cpp'],
  [['--entry', '7', '--set', 'cascades=many'], 'Write NAME=NUMBER'],
])('%j is one line and status 2', (args, message) => {
  const { stdout, stderr, status } = simulate(...args);
  expect([stdout, status, stderr.trimEnd().split('\n')]).toEqual(['', 2, [expect.stringContaining(message)]]);
});
