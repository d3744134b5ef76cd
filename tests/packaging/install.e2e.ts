/** Installs the last commit the way users do. It needs the npm registry and some minutes, so `npm test` leaves it out. */
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { game, leak } from '../cli/support';

const CONSUMER = `import { lintText, type Report } from 'marker-lint';
const report: Report = await lintText(${JSON.stringify(leak())}, { rules: { 'mode-race': 'off' } });
// @ts-expect-error The types are real, not any.
report.summary.nothing;
console.log(report.diagnostics[0]?.rule);
`;

function npm(folder, ...args) {
  // The settings of the npm that runs these tests must not reach the one under test.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_(?!config_(registry|cache))/.test(name)),
  );
  const options = { cwd: folder, env, encoding: 'utf8', timeout: 600_000, killSignal: 'SIGKILL' };
  return execFileSync('npm', [...args, '--no-audit', '--no-fund', '--prefer-offline'], options);
}

function clone() {
  const { root, git } = game();
  git('clone', '--quiet', '--single-branch', resolve('.'), '.');
  git('config', 'user.name', 'test');
  git('config', 'user.email', 'test@example.invalid');
  return root;
}

function install(source, ...flags) {
  const { root } = game({ 'package.json': { private: true }, 'src/a.cpp': leak(), 'use.mts': CONSUMER });
  npm(root, 'install', source, ...flags);
  const run = (...args) => spawnSync('node_modules/.bin/marker-lint', args, { cwd: root, encoding: 'utf8' });
  return { root, run, hasAddon: existsSync(join(root, 'node_modules/tree-sitter')) };
}

function expectOnlyWhatRuns({ root }) {
  const files = readdirSync(join(root, 'node_modules/marker-lint'), { recursive: true });
  const NEEDED =
    /^(LICENSE|README\.md|package\.json|(bin|dist)(\/.*\.(cjs|bytecode|d\.cts|wasm|json|md|txt)|\/rules)?)$/;
  expect(files.filter((file) => !NEEDED.test(file))).toEqual([]);
}

function expectToWork({ root, run }) {
  expect(run('src')).toMatchObject({
    status: 1,
    stderr: '',
    stdout: expect.stringContaining('src/a.cpp:2:3'),
  });
  expect(run('explain', 'unclosed-event').stdout).toContain('PIXEndEvent');
  expect([run('init').status, run('src', '--fix').status]).toEqual([0, 0]);

  const node = (...args) => execFileSync(process.execPath, args, { cwd: root, encoding: 'utf8' });
  node(resolve('node_modules/typescript/bin/tsc'), '--strict', '--module', 'node20', 'use.mts');
  expect(node('use.mjs')).toBe('unclosed-event\n');
}

test('a tarball that was built without optional packages works, with and without scripts and the addon', () => {
  const checkout = clone();
  npm(checkout, 'ci', '--omit=optional');
  expect(existsSync(join(checkout, 'node_modules/tree-sitter-cpp'))).toBe(false);
  const tarball = join(checkout, npm(checkout, 'pack', '--silent').trim().split('\n').at(-1));

  const bare = install(tarball, '--ignore-scripts', '--omit=optional');
  expect(bare.hasAddon).toBe(false);
  expectToWork(bare);
  expectOnlyWhatRuns(bare);

  const full = install(tarball);
  expect(full.hasAddon).toBe(true);
  expectToWork(full);
});

test('an install from git works without the addon', () => {
  const installed = install(`git+${pathToFileURL(clone()).href}`, '--omit=optional');
  expect(installed.hasAddon).toBe(false);
  expectToWork(installed);
});

test('an install from the built branch works with scripts off and no addon, and with both', () => {
  const checkout = clone();
  const git = (...args) => execFileSync('git', args, { cwd: checkout, encoding: 'utf8' });
  const sourceCommit = git('rev-parse', 'HEAD');
  npm(checkout, 'ci');
  npm(checkout, 'run', 'package:branch');
  const firstBuild = git('rev-parse', 'built');
  npm(checkout, 'run', 'package:branch');
  expect(git('rev-parse', 'built^')).toBe(firstBuild);
  expect([git('rev-parse', 'HEAD'), git('status', '--porcelain')]).toEqual([sourceCommit, '']);

  const source = `git+${pathToFileURL(checkout).href}#built`;
  const bare = install(source, '--ignore-scripts', '--omit=optional');
  expect(bare.hasAddon).toBe(false);
  expectToWork(bare);
  expectOnlyWhatRuns(bare);

  const full = install(source);
  expect(full.hasAddon).toBe(true);
  expectToWork(full);
});

test('an install of the sources with scripts off works where npm still builds it, and else says what to do', () => {
  const installed = install(`git+${pathToFileURL(clone()).href}`, '--ignore-scripts', '--omit=optional');
  if (existsSync(join(installed.root, 'node_modules/marker-lint/dist'))) expectToWork(installed);
  else expect(installed.run()).toMatchObject({ status: 2, stderr: expect.stringContaining('git+URL#built') });
});
