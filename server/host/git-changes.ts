import { spawnSync } from 'node:child_process';
import type { EarlierTexts } from '../project/changes';
import { decode } from '../sources/decode';
import { isSourcePath } from '../sources/paths';
import { absolutePath } from './discovery';
import { UsageError } from './errors';

/**
 * Compares the working tree, untracked files included, with the commit at which it branched from `reference`.
 * Whole files are read from git, because it has no line diffs for UTF-16.
 */
export function textsBeforeReference(reference: string, root: string): EarlierTexts {
  const base = branchPoint(reference, root);
  const earlier = new Map<string, string | undefined>();
  const fields = fieldsOf(
    git(root, 'diff', '--name-status', '-z', '--relative', '--find-renames', base, '--'),
  );
  for (let index = 0; index < fields.length;) {
    const status = fields[index++] ?? '';
    const oldName = fields[index++] ?? '';
    const name = /^[RC]/.test(status) ? (fields[index++] ?? '') : oldName;
    if (!isSourcePath(name)) continue;
    const bytes = status === 'A' ? undefined : git(root, 'cat-file', 'blob', `${base}:./${oldName}`);
    earlier.set(absolutePath(name, root), bytes && decode(bytes).text);
  }
  const untracked = fieldsOf(git(root, 'ls-files', '--others', '--exclude-standard', '-z'));
  for (const path of untracked.filter(isSourcePath).map((name) => absolutePath(name, root))) {
    if (!earlier.has(path)) earlier.set(path, undefined);
  }
  return earlier;
}

function branchPoint(reference: string, root: string): string {
  git(root, 'rev-parse', '--show-toplevel');
  const answerTo = (...args: string[]): string =>
    spawnSync('git', args, { cwd: root, encoding: 'utf8' }).stdout.trim();
  const commit = answerTo('rev-parse', '--verify', '--quiet', '--end-of-options', `${reference}^{commit}`);
  if (commit === '') {
    throw new UsageError(`git knows no commit "${reference}"; it may have to be fetched first`);
  }
  const base = answerTo('merge-base', commit, 'HEAD');
  if (base === '') {
    throw new UsageError(
      `git finds no commit that "${reference}" and HEAD share; a shallow clone needs more history`,
    );
  }
  return base;
}

function git(folder: string, ...args: string[]): Buffer {
  const { error, status, stdout, stderr } = spawnSync('git', args, { cwd: folder, maxBuffer: Infinity });
  if (error) throw new UsageError(`--changed-since needs git, which cannot be started: ${error.message}`);
  if (status === 0) return stdout;
  const reason =
    stderr
      .toString()
      .split('\n')[0]
      ?.replace(/^(fatal|error): /, '') ?? '';
  throw new UsageError(`git cannot tell what changed in ${folder}: ${reason}`);
}

function fieldsOf(output: Buffer): string[] {
  return output.toString().split('\0').slice(0, -1);
}
