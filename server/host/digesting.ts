import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Digest } from '../index/digest';
import { ASSET_FOLDER } from './assets';
import { type DigestBatch, digestBatch, type DigestQueue, queueOf } from './digest-queue';
import { digestFile } from './reading';

/** Below this a worker costs more to start than it saves. */
const FILES_PER_THREAD = 1000;
/** Beyond this the disk sets the pace, and each thread still costs memory. */
const MOST_THREADS = 16;

export interface DigestOptions {
  /** Gets the number of files done so far. */
  readonly onProgress?: (done: number) => void;
  /** The number of threads beside the calling one. */
  readonly workers?: number;
}

export function workersFor(fileCount: number, cores = availableParallelism()): number {
  const threads = Math.min(Math.floor(fileCount / FILES_PER_THREAD), cores, MOST_THREADS);
  return Math.max(threads - 1, 0);
}

/** Digests the files. The result is in the order given, however the work was shared. */
export async function digestFiles(
  paths: readonly string[],
  { onProgress, workers = workersFor(paths.length) }: DigestOptions = {},
): Promise<Digest[]> {
  const queue = queueOf(paths);
  const digests = new Map<number, Digest>();
  const collect = (batch: DigestBatch): void => {
    for (const [index, digest] of batch) digests.set(index, digest);
    onProgress?.(digests.size);
  };

  const running = Array.from({ length: workers }, () => runWorker(queue, collect));
  for (let batch = digestBatch(queue); batch.length > 0; batch = digestBatch(queue)) {
    collect(batch);
    await nextTurn();
  }
  await Promise.all(running);
  // What a failed worker had claimed is still to do.
  return paths.map((path, index) => digests.get(index) ?? digestFile(path));
}

/** Resolves when the worker has ended, for whatever reason. */
async function runWorker(queue: DigestQueue, collect: (batch: DigestBatch) => void): Promise<void> {
  const { Worker } = await import('node:worker_threads');
  const worker = new Worker(join(ASSET_FOLDER, 'digest-worker.cjs'), { workerData: queue });
  worker.on('message', collect).on('error', () => undefined);
  await new Promise((resolve) => worker.on('exit', resolve));
}
