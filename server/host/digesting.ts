import type { Digest } from '../index/digest';
import { digestFile } from './reading';

/** Digests the files, in the order given. `onProgress` gets the number done so far. */
export function digestFiles(
  paths: readonly string[],
  onProgress?: (done: number) => void,
): Promise<Digest[]> {
  const digests = paths.map((path, index) => {
    onProgress?.(index);
    return digestFile(path);
  });
  return Promise.resolve(digests);
}
