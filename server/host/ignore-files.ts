import { existsSync } from 'node:fs';
import type { Ignore } from 'ignore';
import { remember } from '../../rules/support/collections';
import { baseName, isSourcePath, withForwardSlashes } from '../sources/paths';
import { childOf, parentOf } from './discovery';
import { readText } from './reading';

interface IgnoreList {
  readonly folder: string;
  readonly forFolders: Ignore;
  readonly forSources: Ignore;
}

/** `.gitignore` and `.p4ignore` files, each of which holds for its own folder and all below. */
export class IgnoreFiles {
  private readonly listsByFolder = new Map<string, readonly IgnoreList[]>();
  private readonly ignoredFolders = new Map<string, boolean>();

  private constructor(private readonly lists: readonly IgnoreList[]) {}

  static async read(paths: readonly string[]): Promise<IgnoreFiles> {
    if (paths.length === 0) return new IgnoreFiles([]);
    const { default: ignore } = await import('ignore');
    const options = { ignorecase: process.platform !== 'linux', allowRelativePaths: true };
    const lists = paths.map((path): IgnoreList => {
      const text = readText(path);
      const patterns = (baseName(path) === '.gitignore' ? text : asGitPatterns(text)).split(/\r\n?|\n/);
      return {
        folder: parentOf(path),
        forFolders: ignore(options).add(patterns),
        forSources: ignore(options).add(patterns.filter(canMatchSource)),
      };
    });
    return new IgnoreFiles(lists.sort((left, right) => right.folder.length - left.folder.length));
  }

  /** Naming a path asks for it, so whatever ignores `target` as a whole does not count. */
  ignores(path: string, target: string): boolean {
    if (this.lists.length === 0 || path === target) return false;
    const top = this.ignoresFolder(target, '') ? target : '';
    return this.ignoresFolder(parentOf(path), top) || this.matches(path, 'forSources', top);
  }

  /** Only lists in `top` and below count. */
  private ignoresFolder(folder: string, top: string): boolean {
    if (folder === top || parentOf(folder) === folder) return false;
    return remember(
      this.ignoredFolders,
      `${top}\n${folder}`,
      () => this.ignoresFolder(parentOf(folder), top) || this.matches(folder, 'forFolders', top),
    );
  }

  /** The nearest list that has an opinion decides. */
  private matches(path: string, kind: 'forFolders' | 'forSources', top: string): boolean {
    for (const list of this.listsIn(parentOf(path))) {
      if (list.folder.length < top.length) break;
      const relative = path.slice(childOf(list.folder, '').length) + (kind === 'forFolders' ? '/' : '');
      const { ignored, unignored } = list[kind].test(relative);
      if (ignored || unignored) return ignored;
    }
    return false;
  }

  /** Nearest first. A repository inside another does not follow the outer one's lists. */
  private listsIn(folder: string): readonly IgnoreList[] {
    return remember(this.listsByFolder, folder, () => {
      const own = this.lists.filter((list) => list.folder === folder);
      const isTop = parentOf(folder) === folder || existsSync(childOf(folder, '.git'));
      return isTop ? own : [...own, ...this.listsIn(parentOf(folder))];
    });
  }
}

/** Perforce takes `\` as a separator, and `...` as any run of characters. */
function asGitPatterns(text: string): string {
  return withForwardSlashes(text.replace(/^\\(?=[#!])/gm, '\0'))
    .replaceAll('\0', '\\')
    .replaceAll('...', '**');
}

/** Visual Studio's list has hundreds of patterns, nearly all for other files. Each would be tried on every source. */
function canMatchSource(pattern: string): boolean {
  const trimmed = pattern.trim();
  if (trimmed.startsWith('!')) return true;
  return !trimmed.endsWith('/') && (!/\.\w+$/.test(trimmed) || isSourcePath(trimmed));
}
