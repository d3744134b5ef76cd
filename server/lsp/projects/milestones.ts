/** How far a pass has come, in order. */
const STAGES = ['begun', 'previewed', 'open-files', 'all'] as const;

export type Stage = (typeof STAGES)[number];

/** Lets requests wait until the results that they need are current. */
export class Milestones {
  private stage: Stage = 'begun';
  private readonly waiters = new Set<() => void>();

  has(stage: Stage): boolean {
    return STAGES.indexOf(this.stage) >= STAGES.indexOf(stage);
  }

  /** A change sets the stage back. */
  set(stage: Stage): void {
    this.stage = stage;
    for (const wake of this.waiters) wake();
  }

  /**
   * Runs `answer` at a moment when the stage is reached, which one waiter may undo for the next. Gives null if that
   * takes more than `patience` milliseconds.
   */
  async when<Result>(stage: Stage, answer: () => Result, patience = Infinity): Promise<Result | null> {
    const deadline = performance.now() + patience;
    while (!this.has(stage)) {
      if (performance.now() >= deadline) return null;
      await this.nextChange(deadline - performance.now());
    }
    return answer();
  }

  private nextChange(patience: number): Promise<void> {
    return new Promise((resolve) => {
      const wake = (): void => {
        clearTimeout(timer);
        this.waiters.delete(wake);
        resolve();
      };
      const timer = Number.isFinite(patience) ? setTimeout(wake, patience) : undefined;
      this.waiters.add(wake);
    });
  }
}
