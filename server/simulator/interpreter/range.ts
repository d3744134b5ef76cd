/** Stands for a strict bound, so that one range serves integers and reals. */
const GAP = 1e-6;
/** Small, next to small, and past the warm-up of a ring buffer. */
const EXAMPLE_STEPS = [0, 1, 8];

export type Relation = '==' | '<' | '>';

/** The numbers that an input may still be. */
export class Range {
  private low = -Infinity;
  private high = Infinity;
  private readonly excluded = new Set<number | string>();
  /** The choices that narrowed it. */
  readonly decidedAt: number[] = [];

  get only(): number | undefined {
    return this.low === this.high ? this.low : undefined;
  }

  /** Undefined if it may go either way. A string is an SDK constant, which is taken to be positive. */
  knows(relation: Relation, other: number | string): boolean | undefined {
    if (typeof other === 'string') return this.excluded.has(other) || this.high <= 0 ? false : undefined;
    if (relation === '==') {
      if (!this.allows(other)) return false;
      return this.only === undefined ? undefined : true;
    }
    const [always, never] =
      relation === '<' ? [this.high < other, this.low >= other] : [this.low > other, this.high <= other];
    return always || never ? always : undefined;
  }

  learn(relation: Relation, other: number | string, holds: boolean): void {
    if (relation === '==' && !holds) this.excluded.add(other);
    if (typeof other === 'string') return;
    if (relation === '==' && holds) this.low = this.high = other;
    if (relation === '<' && holds) this.high = other - GAP;
    if (relation === '<' && !holds) this.low = other;
    if (relation === '>' && holds) this.low = other + GAP;
    if (relation === '>' && !holds) this.high = other;
  }

  /** Whole numbers in the range, from `least` up where it allows that. */
  examples(least: number): [number, ...number[]] {
    const start = Math.min(Math.max(least, Math.ceil(this.low)), Math.floor(this.high));
    const [first = this.low, ...others] = EXAMPLE_STEPS.map((step) => start + step).filter((example) =>
      this.allows(example),
    );
    return [Number.isFinite(first) ? first : start - 1, ...others];
  }

  private allows(value: number): boolean {
    return value >= this.low && value <= this.high && !this.excluded.has(value);
  }
}
