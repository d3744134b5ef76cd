import { existsSync, realpathSync } from 'node:fs';
import { remember } from '../../rules/support/collections';
import { isSourcePath, SOURCE_EXTENSIONS, withForwardSlashes } from '../sources/paths';
import {
  absolutePath,
  isFolder,
  isGeneralFolder,
  isInside,
  parentOf,
  projectRootOf,
  relativePath,
  type Tree,
  walk,
} from './discovery';
import { UsageError } from './errors';

/** A file or folder that the user named. */
export interface Target {
  readonly path: string;
  readonly isFolder: boolean;
  readonly root: string;
}

/** `hasText` tells the files that are given as text, and so need not exist. */
export function resolveTargets(
  writtenPaths: readonly string[],
  workingFolder: string,
  hasText: (written: string) => boolean,
): Target[] {
  const roots = new Map<string, string>();
  return writtenPaths.map((written) => {
    const path = absolutePath(written, workingFolder);
    const isAFolder = !hasText(written) && isFolder(path, written);
    if (!isAFolder && !isSourcePath(path)) {
      const extensions = SOURCE_EXTENSIONS.join(' .');
      throw new UsageError(`${written} is not a C or C++ file (expected one of .${extensions})`);
    }
    const start = isAFolder ? path : parentOf(path);
    const root = remember(roots, start, () => projectRootOf(start, workingFolder));
    return { path: spellingWithin(root, path), isFolder: isAFolder, root };
  });
}

/** Lists the targets' projects. Of a lone file in a folder such as the home folder, only its neighbours count. */
export function walkAround(targets: readonly Target[]): Tree {
  const roots = [...new Set(targets.map(({ root }) => root))].filter((root) => existsSync(root)).sort();
  const folders = targets.filter((target) => target.isFolder).map(({ path }) => path);
  const general = roots.filter((root) => isGeneralFolder(root) && !folders.includes(root));
  return walk([...roots, ...folders], new Set(general));
}

/** The path under which a walk from the root finds the file, which a link or other letter case would hide. */
function spellingWithin(root: string, path: string): string {
  if (!existsSync(path)) return path;
  const [realRoot, real] = [realPathOf(root), realPathOf(path)];
  return isInside(real, realRoot) ? absolutePath(relativePath(real, realRoot), root) : path;
}

function realPathOf(path: string): string {
  return withForwardSlashes(realpathSync.native(path));
}
