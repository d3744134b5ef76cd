import { closeSync, fstatSync, openSync, readFileSync, readSync } from 'node:fs';
import { BudgetExceeded, BUDGETS } from '../../rules/model/budgets';
import { type Digest, digestBytes, unusableDigest } from '../index/digest';
import { decode } from '../sources/decode';
import { reasonOf } from './errors';

/** Most files are read only to be digested, so one buffer serves them all. */
let scratch = Buffer.allocUnsafe(0);

export function digestFile(path: string): Digest {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, 'r');
    const { size } = fstatSync(descriptor);
    if (size > BUDGETS.fileBytes) return unusableDigest(new BudgetExceeded('fileBytes').message);
    if (size > scratch.length) scratch = Buffer.allocUnsafe(2 * size);
    return digestBytes(path, scratch.subarray(0, readSync(descriptor, scratch, 0, size, 0)));
  } catch (error) {
    return unusableDigest(reasonOf(error));
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** A file that has vanished since it was digested is empty. */
export function readText(path: string): string {
  try {
    return decode(readFileSync(path)).text;
  } catch {
    return '';
  }
}
