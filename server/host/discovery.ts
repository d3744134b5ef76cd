import { type Dirent, existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { dirname, join, relative, resolve } from 'node:path';
import { CONFIG_FILE_NAME } from '../config/types';
import { baseName, isSourcePath, withForwardSlashes } from '../sources/paths';
import { reasonOf, UsageError } from './errors';

const SKIPPED_FOLDERS = new Set(['.git', '.svn', '.hg', '.vs', 'node_modules']);
const REPOSITORY_MARKS = ['.git', '.p4config', '.p4ignore', '.hg', '.svn'];

export const IGNORE_FILE_NAMES = ['.gitignore', '.p4ignore', '.p4ignore.txt', 'p4ignore.txt'];
export const BUILD_FILE = /\.(vcxproj|slnx?)$|(^|\/)compile_commands\.json$/i;

export interface Tree {
  readonly sources: string[];
  readonly buildFiles: string[];
  readonly configFiles: string[];
  readonly ignoreFiles: string[];
  /** Folders that could not be listed, each with the reason. */
  readonly problems: string[];
}

export function absolutePath(path: string, base: string): string {
  return withForwardSlashes(resolve(base, path));
}

export function relativePath(path: string, base: string): string {
  return withForwardSlashes(relative(base, path)) || '.';
}

/** The top of a drive is its own parent. */
export function parentOf(path: string): string {
  return withForwardSlashes(dirname(path));
}

export function childOf(folder: string, name: string): string {
  return folder.endsWith('/') ? folder + name : `${folder}/${name}`;
}

/** The folder itself, then each one around it. */
export function foldersAbove(folder: string): string[] {
  return parentOf(folder) === folder ? [folder] : [folder, ...foldersAbove(parentOf(folder))];
}

export function isInside(path: string, folder: string): boolean {
  return path === folder || path.startsWith(childOf(folder, ''));
}

export function isFolder(path: string, shownAs = path): boolean {
  try {
    const stats = statSync(path);
    // Opening a pipe would wait for ever.
    if (!stats.isFile() && !stats.isDirectory()) throw new Error('it is neither a file nor a folder');
    return stats.isDirectory();
  } catch (error) {
    throw new UsageError(`cannot read ${shownAs}: ${reasonOf(error)}`);
  }
}

function holdsAny(folder: string, names: readonly string[]): boolean {
  return names.some((name) => existsSync(join(folder, name)));
}

/** Whether a folder holds all sorts of things, and nothing says that it is one project. */
export function isGeneralFolder(folder: string): boolean {
  const isPersonal = [homedir(), tmpdir()].some((special) => relativePath(folder, special) === '.');
  return (
    (isPersonal || parentOf(folder) === folder) && !holdsAny(folder, [CONFIG_FILE_NAME, ...REPOSITORY_MARKS])
  );
}

/**
 * The folder whose wrappers count when something in `start` is linted: the nearest one above with a config file, or
 * else with a repository. Failing that it is the working folder if `start` lies in it, or else `start` itself.
 */
export function projectRootOf(start: string, workingFolder: string): string {
  const nearestWith = (marks: readonly string[]): string | undefined =>
    foldersAbove(start).find((folder) => holdsAny(folder, marks));
  const fallback = isInside(start, workingFolder) && !isGeneralFolder(workingFolder) ? workingFolder : start;
  return nearestWith([CONFIG_FILE_NAME]) ?? nearestWith(REPOSITORY_MARKS) ?? fallback;
}

/** The ignore files above a root that is only a part of its repository. */
export function ignoreFilesAbove(root: string): string[] {
  const folders = foldersAbove(root);
  const top = folders.findIndex((folder) => holdsAny(folder, REPOSITORY_MARKS));
  return folders
    .slice(1, top + 1)
    .flatMap((folder) => IGNORE_FILE_NAMES.map((name) => childOf(folder, name)))
    .filter((path) => existsSync(path));
}

/** Lists the files that matter below the roots. Each real folder is entered once, so links cannot form a cycle. */
export function walk(roots: readonly string[], withoutSubfolders: ReadonlySet<string> = new Set()): Tree {
  const tree: Tree = { sources: [], buildFiles: [], configFiles: [], ignoreFiles: [], problems: [] };
  const entered = new Set<string>();
  const links: string[] = [];

  const add = (path: string): void => {
    if (isSourcePath(path)) tree.sources.push(path);
    else if (BUILD_FILE.test(path)) tree.buildFiles.push(path);
    else if (baseName(path) === CONFIG_FILE_NAME) tree.configFiles.push(path);
    else if (IGNORE_FILE_NAMES.includes(baseName(path))) tree.ignoreFiles.push(path);
  };
  const enter = (folder: string, realFolder: string): void => {
    if (entered.has(realFolder)) return;
    entered.add(realFolder);
    for (const entry of list(folder, tree.problems)) {
      const path = childOf(folder, entry.name);
      if (entry.isFile()) add(path);
      else if (SKIPPED_FOLDERS.has(entry.name) || withoutSubfolders.has(folder)) continue;
      else if (entry.isDirectory()) enter(path, join(realFolder, entry.name));
      else if (entry.isSymbolicLink()) links.push(path);
    }
  };
  for (const root of roots) enter(root, realpathSync(root));

  // Links come last, so that a file which also has a path of its own is known by that.
  for (const link of links) {
    const target = existsSync(link) ? realpathSync(link) : undefined;
    if (target === undefined) {
      // Reading it will fail, and give a note with the cause.
      if (isSourcePath(link)) tree.sources.push(link);
      continue;
    }
    const kind = statSync(target);
    if (kind.isDirectory()) enter(link, target);
    else if (kind.isFile() && !(isSourcePath(target) && entered.has(dirname(target)))) add(link);
  }
  return tree;
}

function list(folder: string, problems: string[]): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    problems.push(`cannot list ${folder}: ${reasonOf(error)}`);
    return [];
  }
}
