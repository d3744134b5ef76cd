import type { Digest } from '../index/digest';
import { digestFile } from './reading';

/** The files to digest, and a counter in shared memory through which threads claim them. */
export interface DigestQueue {
  readonly paths: readonly string[];
  readonly next: Int32Array;
}

export type DigestBatch = readonly (readonly [index: number, digest: Digest])[];

/** Short enough for a language server to answer requests between batches. */
const BATCH_MILLISECONDS = 20;

export function queueOf(paths: readonly string[]): DigestQueue {
  return { paths, next: new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT)) };
}

/** Digests unclaimed files for a moment. The batch is empty once all are claimed. */
export function digestBatch({ paths, next }: DigestQueue): DigestBatch {
  const batch: [number, Digest][] = [];
  const deadline = performance.now() + BATCH_MILLISECONDS;
  do {
    const index = Atomics.add(next, 0, 1);
    const path = paths[index];
    if (path === undefined) break;
    batch.push([index, digestFile(path)]);
  } while (performance.now() < deadline);
  return batch;
}
