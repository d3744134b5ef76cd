import { remember } from '../../../rules/support/collections';
import type { Origin } from '../runtime/journal';
import type { Execution } from './execution';
import { Halt } from './halt';
import type { Pause, Steps, Thing } from './values';

export interface Thread {
  readonly id: number;
  readonly steps: Steps;
  origin: Origin;
  /** Undefined until it has started. */
  pause?: Pause;
  isDone: boolean;
  isJoined: boolean;
}

interface Holder {
  readonly thread: number;
  readonly isShared: boolean;
}

const MOST_THREADS = 6;
/** The first schedule tried holds creations open and mode calls back, which is how the two come to meet. */
const URGENCY: Record<Pause['before'], number> = {
  synchronizing: 0,
  'setting-mode': 1,
  'finishing-creation': 2,
};

/** Runs threads one step at a time. Which one goes next is a choice, so a search enumerates the schedules. */
export class Threads {
  currentId = 0;
  private readonly all: Thread[] = [];
  private readonly locks = new Map<Thing, Holder[]>();

  constructor(private readonly run: Execution) {}

  get started(): readonly Thread[] {
    return this.all.filter(({ id }) => id > this.currentId);
  }

  runAll(main: Steps): void {
    const { journal } = this.run.system;
    this.start(main);
    for (let thread = this.next(); thread; thread = this.next()) {
      this.currentId = thread.id;
      journal.origin = thread.origin;
      const step = thread.steps.next();
      thread.origin = journal.origin;
      if (step.done) thread.isDone = true;
      else thread.pause = step.value;
    }
    if (this.all.some(({ isDone }) => !isDone)) throw new Halt('deadlocked');
  }

  start(steps: Steps): Thread {
    const id = this.all.length;
    const { sites } = this.run.system.journal.origin;
    const thread = { id, steps, origin: { sites, thread: id }, isDone: id > MOST_THREADS, isJoined: false };
    if (thread.isDone) this.run.approximate(`only ${MOST_THREADS} threads were run`, sites.at(-1));
    this.all.push(thread);
    return thread;
  }

  *pause(before: Pause['before'], isReady?: () => boolean): Steps {
    const isAlone = this.all.every(({ id, isDone }) => isDone || id === this.currentId);
    if (!isAlone || isReady?.() === false) yield { before, isReady };
  }

  *join(threads: readonly Thread[]): Steps {
    yield* this.pause('synchronizing', () => threads.every(({ isDone }) => isDone));
    for (const thread of threads) thread.isJoined = true;
  }

  wasJoined({ thread }: Origin): boolean {
    return this.all[thread]?.isJoined === true;
  }

  *lock(mutex: Thing, isShared: boolean): Steps {
    const thread = this.currentId;
    const holders = remember(this.locks, mutex, (): Holder[] => []);
    const allows = (holder: Holder): boolean => holder.thread === thread || (isShared && holder.isShared);
    yield* this.pause('synchronizing', () => holders.every(allows));
    holders.push({ thread, isShared });
  }

  unlock(mutex: Thing): void {
    const holders = this.locks.get(mutex) ?? [];
    const index = holders.findLastIndex(({ thread }) => thread === this.currentId);
    if (index >= 0) holders.splice(index, 1);
  }

  private next(): Thread | undefined {
    const urgencyOf = ({ pause }: Thread): number => (pause ? URGENCY[pause.before] : 0);
    const ready = this.all.filter(({ isDone, pause }) => !isDone && pause?.isReady?.() !== false);
    const [first, ...others] = ready.sort((left, right) => urgencyOf(left) - urgencyOf(right));
    return first && this.run.trail.choose([first, ...others]);
  }
}
