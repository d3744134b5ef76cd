import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { expect, onTestFinished } from 'vitest';

export const CLI = resolve('bin/marker-lint.cjs');
export const ENVIRONMENT = { ...process.env, NO_COLOR: '', FORCE_COLOR: '', MARKER_LINT_DEBUG: '' };

/** An `unclosed-event` on its second line, with a safe fix. */
export function leak(name = 'Draw', label = 'Shadows') {
  return `void ${name}(ID3D12GraphicsCommandList* list, bool skip) {
  PIXBeginEvent(list, 0, "${label}");
  if (skip) {
    return;
  }
  PIXEndEvent(list);
}
`;
}

export function balanced(name = 'Draw') {
  return leak(name).replace('return;', 'Log();');
}

/** An `empty-scope` warning on its second line. */
export const WARNING = `void Blur(ID3D12GraphicsCommandList* list, bool fine) {
  if (fine) PIXScopedEvent(list, 0, "Blur");
  Dispatch();
}
`;

export const WRAPPERS = `inline void Push(ID3D12GraphicsCommandList* list) { PIXBeginEvent(list, 0, "Pass"); }
inline void Pop(ID3D12GraphicsCommandList* list) { PIXEndEvent(list); }
`;

export const WRAPPED_LEAK = leak()
  .replace(/PIXBeginEvent.*/, 'Push(list);')
  .replace('PIXEndEvent', 'Pop');

/** A folder that lasts for one test. Objects are written as JSON. */
export function game(files = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'marker-lint-')));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));

  const write = (contents) => {
    for (const [name, content] of Object.entries(contents)) {
      const isRaw = typeof content === 'string' || content instanceof Uint8Array;
      mkdirSync(dirname(join(root, name)), { recursive: true });
      writeFileSync(join(root, name), isRaw ? content : JSON.stringify(content, undefined, 2));
    }
  };
  const run = (args = [], { folder = '.', env = {}, input = '' } = {}) => {
    const options = { cwd: join(root, folder), env: { ...ENVIRONMENT, ...env }, input };
    const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args], options);
    return { status, stdout: stdout.toString(), stderr: stderr.toString(), bytes: stdout };
  };
  write(files);

  return {
    root,
    write,
    run,
    read: (name) => readFileSync(join(root, name)),
    git: (...args) =>
      execFileSync('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid', ...args], {
        cwd: root,
        stdio: 'pipe',
      }),
    /** Each as `file:line severity rule`. */
    findings(args = [], options = {}) {
      const { status, stdout, stderr } = run(['--format', 'compact', ...args], options);
      expect(status, stderr).not.toBe(2);
      const lines = stdout.matchAll(/^(.*:\d+):\d+: (\w+): .* \[([\w-]+)\]$/gm);
      return [...lines].map(([, place, severity, rule]) => `${place} ${severity} ${rule}`);
    },
    /** The one line of a run that must fail. */
    failure(args = [], options = {}) {
      const { status, stdout, stderr } = run(args, options);
      expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
      expect(stderr).toMatch(/^marker-lint: [^\n]+\n$/);
      return stderr.slice('marker-lint: '.length, -1);
    },
  };
}
