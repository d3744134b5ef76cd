import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { InvalidArgumentError } from 'commander';

export function positiveInteger(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('It must be a whole number above 0.');
  return Number(text);
}

/** npm runs scripts in the package's folder, and `INIT_CWD` is where the user typed the path. */
export function existingFolder(written: string): string {
  const path = resolve(process.env.INIT_CWD ?? '.', written);
  if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) {
    throw new InvalidArgumentError('There is no such folder.');
  }
  return path;
}
