import { setFlagsFromString } from 'node:v8';

/** A smaller project is done before the optimising compiler matters, and a changed flag voids the stored bytecode. */
const FEWEST_FILES = 100;

/**
 * The analysis has thousands of warm functions and no hot one, so V8 spends more on inlining than that saves.
 * The setting holds for the whole process, which is why the library leaves it alone.
 */
export function tuneCompilerFor(fileCount: number): void {
  if (fileCount >= FEWEST_FILES) setFlagsFromString('--max-inlined-bytecode-size-cumulative=150');
}
