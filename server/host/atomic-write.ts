import * as fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { reasonOf, UsageError } from './errors';

const OWNER_WRITE = 0o200;

/** Goes by the mode, as Perforce does, and so also holds for an administrator. */
export function isReadOnly(path: string): boolean {
  const stats = fs.statSync(path, { throwIfNoEntry: false });
  return stats !== undefined && (stats.mode & OWNER_WRITE) === 0;
}

/**
 * The file holds all of its old content or all of the new at every moment. It keeps its mode, and a link to it
 * stays a link. `beforeReplacing` may throw to leave the file as it is.
 */
export function writeAtomically(
  path: string,
  content: Uint8Array | string,
  beforeReplacing?: () => void,
): void {
  const before = fs.statSync(path, { throwIfNoEntry: false });
  const target = before ? fs.realpathSync(path) : path;
  const temporary = join(dirname(target), `.${basename(target)}.${process.pid}.tmp`);
  const descriptor = fs.openSync(temporary, 'wx');
  try {
    try {
      if (before) copyPermissions(before, descriptor);
      fs.writeFileSync(descriptor, content);
      fs.fsyncSync(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
    beforeReplacing?.();
    fs.renameSync(temporary, target);
  } finally {
    fs.rmSync(temporary, { force: true });
  }
}

/** Writes a file that the user asked for, making its folder if need be. */
export function writeOutput(path: string, content: string, shownAs = path): void {
  try {
    if (isReadOnly(path)) throw new Error('it is read-only; check it out first');
    fs.mkdirSync(dirname(path), { recursive: true });
    // Devices and pipes cannot be replaced.
    if (fs.statSync(path, { throwIfNoEntry: false })?.isFile() === false) fs.writeFileSync(path, content);
    else writeAtomically(path, content);
  } catch (error) {
    throw new UsageError(`cannot write ${shownAs}: ${reasonOf(error)}`);
  }
}

function copyPermissions({ mode, uid, gid }: fs.Stats, descriptor: number): void {
  // Only an administrator can give a file away, and without this its owner would lose it.
  if (process.getuid?.() === 0) fs.fchownSync(descriptor, uid, gid);
  fs.fchmodSync(descriptor, mode);
}
