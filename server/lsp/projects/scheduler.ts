import { setImmediate as nextTurn } from 'node:timers/promises';

/** How long work may keep requests waiting. */
const SLICE_MILLISECONDS = 15;

/** Lets waiters through while it is open. */
export class Gate {
  private opening: Promise<void> | undefined;
  private release: (() => void) | undefined;

  get isOpen(): boolean {
    return this.opening === undefined;
  }

  close(): void {
    this.opening ??= new Promise((resolve) => (this.release = resolve));
  }

  open(): void {
    this.release?.();
    this.opening = undefined;
  }

  async pass(): Promise<void> {
    while (this.opening) await this.opening;
  }
}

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

/** Gives waiting messages their turn. Says whether the work is still wanted. */
export async function pause(signal: AbortSignal): Promise<boolean> {
  await nextTurn();
  return !signal.aborted;
}

/** Works through the steps with pauses. Says whether it reached their end. */
export async function runSteps(steps: Iterator<unknown>, signal: AbortSignal): Promise<boolean> {
  let sliceStart = performance.now();
  while (!signal.aborted && !steps.next().done) {
    if (performance.now() - sliceStart < SLICE_MILLISECONDS) continue;
    await pause(signal);
    sliceStart = performance.now();
  }
  return !signal.aborted;
}
