import { readFileSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import type { TextEdit } from '../findings/diagnostic';
import { decode } from '../sources/decode';
import { editBytes } from '../sources/edit-bytes';
import { LineMap } from '../sources/line-map';
import { writeAtomically } from './atomic-write';

const CHANGED = 'it has changed since it was read';
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Throws, with the reason, unless the bytes hold the text that the edits were made for and can take them. */
export function withEdits(bytes: Uint8Array, analysedText: string, edits: readonly TextEdit[]): Buffer {
  if (decode(bytes).text !== analysedText) throw new Error(CHANGED);
  const lines = new LineMap(analysedText);
  const splices = edits.map((edit) => ({
    start: lines.offsetAt(edit),
    end: lines.offsetAt({ line: edit.endLine, column: edit.endColumn }),
    newText: edit.newText,
  }));
  const edited = editBytes(bytes, splices);
  if (!edited) throw new Error('the fix cannot be written in its encoding');
  return edited;
}

/** Throws, with the reason, if the file was left as it is. */
export async function replaceFile(path: string, before: Buffer, after: Buffer): Promise<void> {
  // An interrupt waits for the one file, so that no temporary file is left behind.
  let received: NodeJS.Signals | undefined;
  const hold = (signal: NodeJS.Signals): void => void (received = signal);
  for (const signal of SIGNALS) process.on(signal, hold);
  try {
    writeAtomically(path, after, () => {
      if (!readFileSync(path).equals(before)) throw new Error(CHANGED);
    });
  } finally {
    // Signals arrive when the event loop polls, which it is only sure to do between two rounds.
    await setImmediate();
    await setImmediate();
    for (const signal of SIGNALS) process.off(signal, hold);
    if (received) process.kill(process.pid, received);
  }
}
