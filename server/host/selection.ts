import { remember } from '../../rules/support/collections';
import type { ConfigFiles } from './config-files';
import { foldersAbove, parentOf } from './discovery';
import type { IgnoreFiles } from './ignore-files';
import type { Target } from './targets';

export type FileStatus = 'reported' | 'left-out' | 'not-named';

/** Tells which files to report on: those that were named, unless a config or an ignore file leaves them out. */
export function selectionOf(
  targets: readonly Target[],
  configs: ConfigFiles,
  ignoreFiles: IgnoreFiles,
): (path: string) => FileStatus {
  const named = new Set(targets.map(({ path }) => path));
  const nearestNamed = new Map<string, string | undefined>();
  const decide = (path: string): FileStatus => {
    const folder = parentOf(path);
    const target = named.has(path)
      ? path
      : remember(nearestNamed, folder, () => foldersAbove(folder).find((above) => named.has(above)));
    if (target === undefined) return 'not-named';
    if (!configs.selects(path)) return 'left-out';
    const isIgnored =
      configs.valueIn(folder, 'useIgnoreFiles') !== false && ignoreFiles.ignores(path, target);
    return isIgnored ? 'left-out' : 'reported';
  };
  const decided = new Map<string, FileStatus>();
  return (path) => remember(decided, path, () => decide(path));
}
