import { setImmediate as nextTurn } from 'node:timers/promises';

/** How long work may keep requests waiting. */
const SLICE_MILLISECONDS = 15;

/** Runs one pass of some work at a time. A new request makes the running pass obsolete, and tells it by its signal. */
export class Scheduler {
  private controller = new AbortController();
  private timer: NodeJS.Timeout | undefined;
  private lastPass = Promise.resolve();

  constructor(private readonly work: (signal: AbortSignal) => Promise<void>) {}

  request(delay: number): void {
    this.cancel();
    const { signal } = (this.controller = new AbortController());
    this.timer = setTimeout(() => {
      this.lastPass = this.lastPass.then(() => (signal.aborted ? undefined : this.work(signal)));
    }, delay);
  }

  cancel(): void {
    this.controller.abort();
    clearTimeout(this.timer);
  }
}

/** Gives waiting messages their turn. Throws if one of them has made the work obsolete. */
export async function pause(signal: AbortSignal): Promise<void> {
  await nextTurn();
  signal.throwIfAborted();
}

/** Works through the steps with pauses, and gives what they return. */
export async function runSteps<Result>(
  steps: Iterator<unknown, Result>,
  signal: AbortSignal,
): Promise<Result> {
  let sliceStart = performance.now();
  for (let step = steps.next(); ; step = steps.next()) {
    if (step.done) return step.value;
    if (performance.now() - sliceStart < SLICE_MILLISECONDS) continue;
    await pause(signal);
    sliceStart = performance.now();
  }
}
