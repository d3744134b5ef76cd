import { type Site, siteKey } from '../../../rules/model/code';
import type { Witness } from '../../../rules/model/finding';
import { groupBy, remember } from '../../../rules/support/collections';
import type { Block, Branch, Conjecture, FlowGraph } from '../../syntax/graph';
import type { Relevance } from './relevance';
import type { Frame } from './values';

export interface Wish {
  readonly outcome: boolean;
  /** The run misses its aim otherwise. */
  readonly isFirm?: boolean;
  /** The user asked for it, whatever the values say. */
  readonly isForced?: boolean;
}

export interface Aims {
  readonly witness?: Pick<Witness, 'entry' | 'choices'>;
  readonly isGoal?: (site: Site) => boolean;
  readonly forcedAt?: (site: Site) => boolean | undefined;
}

/** One goal outweighs any number of other calls. */
const GOAL_WORTH = 10_000;

export function isLoopTest({ whenFalse, join }: Branch): boolean {
  return whenFalse === join;
}

/** The other kind of conjecture is a `switch` in which no `case` matches; its blocks come after it. */
export function startsHandler({ skipped }: Conjecture, block: number): boolean {
  return skipped[0].index <= block;
}

export function isAmong(sites: readonly Site[]): (site: Site) => boolean {
  const keys = new Set(sites.map(siteKey));
  return (site) => keys.has(siteKey(site));
}

/** Says which way to try a branch first. It only orders a search, and never makes a path possible. */
export class Guide {
  private readonly worths = new Map<FlowGraph, number[]>();
  private readonly witnessed: Map<number, Witness['choices'][number][]>;

  constructor(
    readonly relevance: Relevance,
    private readonly aims: Aims = {},
  ) {
    this.witnessed = groupBy(aims.witness?.choices ?? [], ({ block }) => block);
  }

  /** `earlier` are the outcomes that the branch has had in this activation. */
  wishAt({ graph }: Frame, index: number, earlier: readonly boolean[]): Wish {
    const branch = graph.blocks[index]?.exit as Branch;
    const forced = this.aims.forcedAt?.(branch.site);
    if (forced !== undefined && !(isLoopTest(branch) && earlier.length > 0)) {
      return { outcome: forced, isForced: true };
    }
    const isEntry = graph.function === this.aims.witness?.entry;
    const choice = isEntry ? this.witnessed.get(index)?.[earlier.length] : undefined;
    if (choice) return { outcome: choice.taken, isFirm: true };
    // Another round must differ, or a loop may never end.
    if (earlier.length > 0) return { outcome: !isLoopTest(branch) && !earlier.at(-1) };

    const worths = remember(this.worths, graph, () => this.worthsOf(graph));
    const [ifTrue, ifFalse] = worthsOfSides(branch, index, worths);
    return { outcome: ifTrue > ifFalse, isFirm: Math.abs(ifTrue - ifFalse) > GOAL_WORTH / 2 };
  }

  /** Whether the statement that branches holds a call that matters, or can return before one. */
  decidesMarkers({ graph: { blocks } }: Frame, index: number): boolean {
    const { join } = blocks[index]?.exit as Branch;
    const matters = ({ instructions }: Block): boolean =>
      instructions.some(
        (instruction) => instruction.kind === 'call' && this.relevance.callMatters(instruction),
      );
    const inside = blocks.slice(index + 1, join.index);
    const leaves = inside.some(
      ({ exit }) => exit.kind === 'return' || (exit.kind === 'goto' && exit.target.index > join.index),
    );
    return inside.some(matters) || (leaves && blocks.slice(join.index).some(matters));
  }

  /** For each block, the most that a path from it to a return can meet. */
  private worthsOf({ blocks, function: subject }: FlowGraph): number[] {
    // A witness lists the branches that matter, so the callees behind the others need not be looked at.
    const { witness } = this.aims;
    const countsCalls = subject !== witness?.entry || witness.choices.length === 0;
    const worths = new Array<number>(blocks.length).fill(0);
    for (let index = blocks.length - 1; index >= 0; index--) {
      const block = blocks[index] as Block;
      worths[index] = this.ownWorthOf(block, index, countsCalls) + this.worthAfter(block, index, worths);
    }
    return worths;
  }

  private ownWorthOf({ instructions, exit }: Block, index: number, countsCalls: boolean): number {
    const { isGoal } = this.aims;
    let worth = 'site' in exit && isGoal?.(exit.site) ? GOAL_WORTH : 0;
    for (const instruction of instructions) {
      if (instruction.kind === 'conjecture') {
        return startsHandler(instruction, index) ? -GOAL_WORTH / 4 : -Infinity;
      }
      if (isGoal?.(instruction.site)) worth += GOAL_WORTH;
      else if (countsCalls && instruction.kind === 'call' && this.relevance.callMatters(instruction)) worth++;
    }
    return worth;
  }

  private worthAfter({ exit }: Block, index: number, worths: readonly number[]): number {
    switch (exit.kind) {
      case 'goto':
        return worthAt(exit.target.index, index, worths);
      case 'branch':
        return Math.max(...worthsOfSides(exit, index, worths));
      case 'return':
        // Of two paths that meet as much, the one that does the function's work is the more natural.
        return exit.isLast ? 0.5 : 0;
      case 'throw':
      case 'unreachable':
        return -GOAL_WORTH * 0.75;
    }
  }
}

/** A jump back is worth what follows its loop. */
function worthAt(target: number, from: number, worths: readonly number[]): number {
  return worths[target > from ? target : from + 1] ?? 0;
}

function worthsOfSides(
  { whenTrue, whenFalse }: Branch,
  index: number,
  worths: readonly number[],
): [number, number] {
  return [worthAt(whenTrue.index, index, worths), worthAt(whenFalse.index, index, worths)];
}
