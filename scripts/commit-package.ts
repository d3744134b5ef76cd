/**
 * Commits the built package to a branch that holds nothing else. An install from that branch has nothing to build, so
 * it works with install scripts off. The checkout and its index are left as they are, and nothing is pushed.
 */
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import manifest from '../package.json';

const BRANCH = 'built';

function git(args: readonly string[], cwd = '.', env = process.env): string {
  return execFileSync('git', args, { cwd, env, encoding: 'utf8' }).trim();
}

function stagePackage(stage: string): void {
  for (const name of [...manifest.files, 'README.md', 'LICENSE']) {
    cpSync(name, join(stage, name), { recursive: true });
  }
  // With a build script in the manifest, npm would install the development tools and try to run it.
  const installed = { ...manifest, scripts: undefined, devDependencies: undefined };
  writeFileSync(join(stage, 'package.json'), `${JSON.stringify(installed, undefined, 2)}\n`);
  writeFileSync(join(stage, '.gitattributes'), '* -text\n');
}

function writePackageTree(): string {
  const scratch = mkdtempSync(join(tmpdir(), 'marker-lint-branch-'));
  try {
    const stage = join(scratch, 'package');
    stagePackage(stage);
    const env = {
      ...process.env,
      GIT_DIR: git(['rev-parse', '--absolute-git-dir']),
      GIT_WORK_TREE: stage,
      GIT_INDEX_FILE: join(scratch, 'index'),
    };
    git(['add', '--all', '--force'], stage, env);
    return git(['write-tree'], stage, env);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

/** Lock files name earlier commits of the branch, so each new one follows the last, even in a fresh clone. */
function lastCommit(): string | undefined {
  const references = [`refs/heads/${BRANCH}`, `refs/remotes/origin/${BRANCH}`];
  return git(['for-each-ref', '--count=1', '--format=%(objectname)', ...references]) || undefined;
}

const parent = lastCommit();
const message = `Build ${manifest.version} from ${git(['describe', '--always', '--dirty'])}`;
const commit = git(['commit-tree', writePackageTree(), '-m', message, ...(parent ? ['-p', parent] : [])]);
git(['branch', '--force', BRANCH, commit]);
process.stdout.write(
  `Committed the package to the branch "${BRANCH}". Push it, and install git+URL#${BRANCH}\n`,
);
