/** The program of a worker thread. */
import { parentPort, workerData } from 'node:worker_threads';
import { digestBatch, type DigestQueue } from './digest-queue';

const queue = workerData as DigestQueue;
for (let batch = digestBatch(queue); batch.length > 0; batch = digestBatch(queue)) {
  const buffers = batch.map(([, { words }]) => words.buffer as ArrayBuffer);
  parentPort?.postMessage(batch, buffers);
}
