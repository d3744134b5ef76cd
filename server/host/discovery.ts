import { type Dirent, existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { isSourcePath, withForwardSlashes } from '../sources/paths';
import { reasonOf, UsageError } from './errors';

const SKIPPED_FOLDERS = new Set(['.git', '.svn', '.hg', '.vs', 'node_modules']);
const ROOT_MARKS = ['marker-lint.json', '.git', '.p4config', '.p4ignore', '.hg', '.svn'];
const BUILD_FILE = /\.(vcxproj|slnx?)$|(^|\/)compile_commands\.json$/i;

export interface Tree {
  readonly sources: string[];
  readonly buildFiles: string[];
  /** Folders that could not be listed, each with the reason. */
  readonly problems: string[];
}

export function absolutePath(path: string, base: string): string {
  return withForwardSlashes(resolve(base, path));
}

export function isInside(path: string, folder: string): boolean {
  return path === folder || path.startsWith(folder.endsWith('/') ? folder : `${folder}/`);
}

export function isFolder(path: string, shownAs = path): boolean {
  try {
    return statSync(path).isDirectory();
  } catch (error) {
    throw new UsageError(`cannot read ${shownAs}: ${reasonOf(error)}`);
  }
}

/**
 * The folder whose wrappers count when `path` is linted: the nearest one above it with a config file or a
 * repository. Failing that it is the working folder if the path lies in it, or else the path's own folder.
 */
export function projectRootOf(path: string, workingFolder: string): string {
  const start = isFolder(path) ? path : withForwardSlashes(dirname(path));
  for (let folder = start; ; folder = withForwardSlashes(dirname(folder))) {
    if (ROOT_MARKS.some((mark) => existsSync(join(folder, mark)))) return folder;
    if (withForwardSlashes(dirname(folder)) === folder) break;
  }
  const isSystemRoot = withForwardSlashes(dirname(workingFolder)) === workingFolder;
  return isInside(start, workingFolder) && !isSystemRoot ? workingFolder : start;
}

/** Lists the C++ and build files below the roots. Each real folder is entered once, so links cannot form a cycle. */
export function walk(roots: readonly string[]): Tree {
  const tree: Tree = { sources: [], buildFiles: [], problems: [] };
  const entered = new Set<string>();
  const links: string[] = [];

  const add = (path: string): void => {
    if (isSourcePath(path)) tree.sources.push(path);
    else if (BUILD_FILE.test(path)) tree.buildFiles.push(path);
  };
  const enter = (folder: string, realFolder: string): void => {
    if (entered.has(realFolder)) return;
    entered.add(realFolder);
    for (const entry of list(folder, tree.problems)) {
      const path = `${folder.replace(/\/$/, '')}/${entry.name}`;
      if (entry.isFile()) add(path);
      else if (SKIPPED_FOLDERS.has(entry.name)) continue;
      else if (entry.isDirectory()) enter(path, join(realFolder, entry.name));
      else if (entry.isSymbolicLink()) links.push(path);
    }
  };
  for (const root of roots) enter(root, realpathSync(root));

  // Links come last, so that a file which also has a path of its own is known by that.
  for (const link of links) {
    const target = existsSync(link) ? realpathSync(link) : undefined;
    if (target === undefined) continue;
    const kind = statSync(target);
    if (kind.isDirectory()) enter(link, target);
    else if (kind.isFile() && !entered.has(dirname(target))) add(link);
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
