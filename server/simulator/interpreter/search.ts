/** Explores executions by running the program again with other choices. */

/** The choices that differ from the preferred one, by their position in the run, in order. */
type Deviations = readonly (readonly [position: number, option: number])[];

/** How far back a blocked path is blamed when nothing says which choice blocked it. */
const RECENT_CHOICES = 6;

/** The choices of one run. Option 0 is always the preferred one. */
export class Trail {
  readonly optionCounts: number[] = [];
  /** Choices that kept the run from going where it was meant to. */
  suspects: readonly number[] | undefined;
  private readonly deviations: Map<number, number>;

  constructor(deviations: Deviations = []) {
    this.deviations = new Map(deviations);
  }

  get position(): number {
    return this.optionCounts.length;
  }

  choose<Option>(options: readonly [Option, ...Option[]]): Option {
    if (options.length === 1) return options[0];
    const position = this.optionCounts.push(options.length) - 1;
    return options[this.deviations.get(position) ?? 0] as Option;
  }

  /** Only the first complaint counts: what follows is already off course. */
  blame(positions: readonly number[]): void {
    const recent = (): number[] => [...this.optionCounts.keys()].slice(-RECENT_CHOICES);
    this.suspects ??= positions.length > 0 ? [...positions] : recent();
  }
}

/**
 * Gives the trail of each run to try, and reads it once the caller has run it. Runs with fewer deviations come first,
 * after those that undo a suspect choice. It ends only when every execution has been run.
 */
export function* allTrails(): Generator<Trail, void, void> {
  const ordinary: Deviations[] = [[]];
  const urgent: Deviations[] = [];
  const tried = new Set<string>();
  for (let next = 0; next < ordinary.length || urgent.length > 0;) {
    const deviations = urgent.pop() ?? ordinary[next++] ?? [];
    if (tried.has(deviations.join(' '))) continue;
    tried.add(deviations.join(' '));
    const trail = new Trail(deviations);
    yield trail;

    const fixed = deviations.at(-1)?.[0] ?? -1;
    for (let position = fixed + 1; position < trail.position; position++) {
      for (let option = 1; option < (trail.optionCounts[position] ?? 0); option++) {
        ordinary.push([...deviations, [position, option]]);
      }
    }
    // A suspect of a run that was itself a detour would lead ever further from the preferred path.
    const isPromising = urgent.length < RECENT_CHOICES;
    for (const position of isPromising ? (trail.suspects ?? []) : []) {
      if (deviations.some(([taken]) => taken === position)) continue;
      urgent.push([...deviations.filter(([taken]) => taken < position), [position, 1]]);
    }
  }
}
