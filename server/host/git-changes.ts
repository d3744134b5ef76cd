import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import type { EarlierTexts } from '../project/changes';
import { decode } from '../sources/decode';
import { isSourcePath } from '../sources/paths';
import { absolutePath, childOf } from './discovery';
import { UsageError } from './errors';

const SUBMODULE_MODE = '160000';
/** Git sets these for a hook. They describe the outer repository, and would mislead git in one inside it. */
const OUTER_VARIABLES = { GIT_DIR: undefined, GIT_WORK_TREE: undefined, GIT_INDEX_FILE: undefined };

interface Checkout {
  readonly cwd: string;
  readonly env: NodeJS.ProcessEnv;
}

interface Change {
  readonly name: string;
  readonly isSubmodule: boolean;
  /** The file's blob or the submodule's commit, unless it is new. */
  readonly oldObject: string | undefined;
}

/**
 * Compares the working tree, untracked files and submodules included, with the commit at which it branched from
 * `reference`. Whole files are read from git, because it has no line diffs for UTF-16.
 */
export function textsBeforeReference(reference: string, root: string): EarlierTexts {
  const checkout = { cwd: root, env: process.env };
  return textsAt(branchPoint(reference, checkout), checkout);
}

function textsAt(base: string, checkout: Checkout): EarlierTexts {
  const earlier = new Map<string, string | undefined>();
  // A file that left the index, or moved into a submodule, is listed both as deleted and as new.
  const record = (path: string, text: string | undefined): void => {
    earlier.set(path, earlier.get(path) ?? text);
  };
  for (const { name, isSubmodule, oldObject } of [
    ...trackedChanges(base, checkout),
    ...untracked(checkout),
  ]) {
    const path = absolutePath(name, checkout.cwd);
    if (isSubmodule) {
      for (const [inner, text] of textsOfSubmodule(path, oldObject)) record(inner, text);
    } else if (isSourcePath(name)) {
      record(path, oldObject && decode(git(checkout, 'cat-file', 'blob', oldObject)).text);
    }
  }
  return earlier;
}

function textsOfSubmodule(folder: string, oldCommit: string | undefined): EarlierTexts {
  if (!existsSync(childOf(folder, '.git'))) return new Map();
  const checkout = { cwd: folder, env: { ...process.env, ...OUTER_VARIABLES } };
  if (oldCommit === undefined) {
    const emptyTree = answerTo(checkout, 'hash-object', '-t', 'tree', '--stdin');
    return textsAt(emptyTree, checkout);
  }
  if (commitNamed(oldCommit, checkout) === '') {
    throw new UsageError(
      `the submodule ${folder} lacks its earlier commit ${oldCommit}; a shallow clone needs more history`,
    );
  }
  return textsAt(oldCommit, checkout);
}

function trackedChanges(base: string, checkout: Checkout): Change[] {
  const options = ['--raw', '--no-abbrev', '-z', '--relative', '--find-renames', '--ignore-submodules=none'];
  const fields = fieldsOf(git(checkout, 'diff', ...options, base, '--'));
  const changes: Change[] = [];
  for (let index = 0; index < fields.length; index++) {
    const [oldMode, newMode, oldObject, , status = ''] = (fields[index] ?? '').slice(1).split(' ');
    index += /^[RC]/.test(status) ? 2 : 1;
    const isSubmodule = newMode === SUBMODULE_MODE;
    const isNew = status === 'A' || isSubmodule !== (oldMode === SUBMODULE_MODE);
    changes.push({ name: fields[index] ?? '', isSubmodule, oldObject: isNew ? undefined : oldObject });
  }
  return changes;
}

/** Git lists a repository that was not added yet as one folder. */
function untracked(checkout: Checkout): Change[] {
  const names = fieldsOf(git(checkout, 'ls-files', '--others', '--exclude-standard', '-z'));
  return names.map((name) => ({ name, isSubmodule: name.endsWith('/'), oldObject: undefined }));
}

function branchPoint(reference: string, checkout: Checkout): string {
  git(checkout, 'rev-parse', '--show-toplevel');
  const commit = commitNamed(reference, checkout);
  if (commit === '') {
    throw new UsageError(`git knows no commit "${reference}"; it may have to be fetched first`);
  }
  const base = answerTo(checkout, 'merge-base', commit, 'HEAD');
  if (base === '') {
    throw new UsageError(
      `git finds no commit that "${reference}" and HEAD share; a shallow clone needs more history`,
    );
  }
  return base;
}

function commitNamed(reference: string, checkout: Checkout): string {
  return answerTo(checkout, 'rev-parse', '--verify', '--quiet', '--end-of-options', `${reference}^{commit}`);
}

/** Empty where git has no answer. */
function answerTo(checkout: Checkout, ...args: string[]): string {
  return spawnSync('git', args, { ...checkout, encoding: 'utf8' }).stdout.trim();
}

function git(checkout: Checkout, ...args: string[]): Buffer {
  const { error, status, stdout, stderr } = spawnSync('git', args, { ...checkout, maxBuffer: Infinity });
  if (error) throw new UsageError(`--changed-since needs git, which cannot be started: ${error.message}`);
  if (status === 0) return stdout;
  const reason =
    stderr
      .toString()
      .split('\n')[0]
      ?.replace(/^(fatal|error): /, '') ?? '';
  throw new UsageError(`git cannot tell what changed in ${checkout.cwd}: ${reason}`);
}

function fieldsOf(output: Buffer): string[] {
  return output.toString().split('\0').slice(0, -1);
}
