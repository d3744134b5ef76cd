import { posix } from 'node:path';
import { folderOf, withForwardSlashes } from '../paths';

/** Resolves a path as a build file writes it, whichever system reads it. */
export function resolveWritten(written: string, folder: string): string {
  const path = withForwardSlashes(written.trim());
  const joined = /^(\/|[a-z]:\/)/i.test(path) ? path : `${folder}/${path}`;
  const networkPrefix = /^\/\/[^/]/.test(joined) ? '/' : '';
  return networkPrefix + posix.normalize(joined).replace(/\/$/, '');
}

/** The folder itself, then each one above it. */
export function foldersUpFrom(folder: string): string[] {
  return folder === '' ? [] : [folder, ...foldersUpFrom(folderOf(folder))];
}

/** Build files come from Windows, where letter case does not matter. */
export function isWithin(path: string, folder: string): boolean {
  return `${path}/`.toLowerCase().startsWith(`${folder}/`.toLowerCase());
}

/** The deepest folder that holds `folder` and the files. Files in an unrelated tree, such as an SDK, do not count. */
export function commonFolder(folder: string, files: Iterable<string>): string {
  let common = folder;
  for (const file of files) {
    if (isWithin(file, common)) continue;
    const belowDrive = foldersUpFrom(common).filter((above) => above.includes('/'));
    common = belowDrive.find((above) => isWithin(file, above)) ?? common;
  }
  return common;
}
