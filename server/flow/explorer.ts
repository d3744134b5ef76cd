import { BudgetExceeded, BUDGETS } from '../../rules/model/budgets';
import type { Site } from '../../rules/model/code';
import type { Exit } from '../../rules/model/family';
import type { Operation } from '../../rules/model/operation';
import { remember } from '../../rules/support/collections';
import { ALWAYS, NEVER } from '../../rules/symbolic/condition';
import { term } from '../../rules/symbolic/terms';
import type { Block, Branch, FlowGraph, Label } from '../syntax/graph';
import { placeOfLocal } from './evaluator';
import { type Executor, languageOperation } from './executor';
import { countedLoopAt, countersOf, findLoops } from './loops';
import { mergePaths, type Path, type Stores, withStore } from './path';
import type { RunRecord } from './run-record';
import type { Slice } from './slice';

/** Two rounds show what one round leaves to the next. Deeper loops get one, to keep nests from multiplying. */
const ROUNDS = 2;
const DEEPEST_REPEATED_LOOP = 4;
/** A loop that interprets commands leaves a state for each, and another round would square their number. */
const MOST_STATES_FOR_ANOTHER_ROUND = 4;

/**
 * Walks a function's blocks in order, so that all paths to a block have been merged before it runs. Loops are
 * unrolled, not approximated: every path explored is one that the code can take.
 */
export class Explorer<State> {
  private readonly outcomes: Exit<State>[] = [];
  private readonly waiting = new Map<number, Map<string, Path<State>>>();
  private readonly loops: Map<number, number>;
  private readonly rounds: number[] = [];
  private isLeavingLoop = false;
  private visitsLeft: number = BUDGETS.blockVisits;

  constructor(
    private readonly graph: FlowGraph,
    private readonly slice: Slice,
    private readonly executor: Executor<State>,
    private readonly record: RunRecord,
  ) {
    this.loops = findLoops(graph.blocks);
  }

  /** `opening` is what happens before the first statement. */
  explore(opening: Operation | undefined): Exit<State>[] {
    let stores: Stores = new Map();
    this.graph.parameters.forEach((local, index) => {
      stores = withStore(stores, placeOfLocal(local), term.parameter(index, local.name));
    });
    const start = [{ state: this.executor.machine.initial, condition: ALWAYS, stores }];
    for (const path of opening ? this.executor.perform(start, opening) : start) this.send(path, { index: 0 });
    this.runRange(0, this.graph.blocks.length - 1);
    return this.outcomes;
  }

  private runRange(first: number, last: number): void {
    for (let index = first; index <= last; index++) {
      const loopEnd = this.loops.get(index);
      if (loopEnd === undefined) {
        this.runBlock(index);
      } else {
        this.runLoop(index, loopEnd);
        index = loopEnd;
      }
    }
  }

  private runLoop(head: number, last: number): void {
    const isInside = (index: number): boolean => index >= head && index <= last;
    const limit = this.rounds.length < DEEPEST_REPEATED_LOOP ? ROUNDS : 1;
    const depth = this.rounds.push(0) - 1;
    for (let round = 0; round < limit && [...this.waiting.keys()].some(isInside); round++) {
      if (round > 0 && !this.affordsAnotherRound(head)) {
        this.giveUpOnStates(head, last);
        break;
      }
      if (round > 0) this.skipToLastRound(head, last);
      this.runBlock(head);
      this.runRange(head + 1, last);
      this.rounds[depth] = round + 1;
    }
    const body = this.graph.blocks[head]?.loopBody?.index;
    if (body !== undefined && this.waiting.has(head)) this.leaveAfterLastRound(head, body, last);
    this.rounds.pop();

    const site = this.firstSiteIn(head, last);
    for (const { state, condition, stores } of [...this.waiting.keys()]
      .filter(isInside)
      .flatMap((index) => this.take(index))) {
      if (site) {
        this.outcomes.push({ kind: 'endless', state, path: condition, stores, site, returned: undefined });
      }
    }
  }

  private affordsAnotherRound(head: number): boolean {
    const states = [...(this.waiting.get(head)?.values() ?? [])].map(({ state }) => state);
    return (
      states.length <= MOST_STATES_FOR_ANOTHER_ROUND || this.executor.machine.canRepeat?.(states) === true
    );
  }

  /** Only the data decides what such a loop leaves open, so the paths out of it prove nothing. */
  private giveUpOnStates(head: number, last: number): void {
    const site = this.firstSiteIn(head, last);
    if (!site) return;
    const paths = this.executor.perform(this.take(head), languageOperation('conjecture', site));
    for (const path of paths) this.send(path, { index: head });
  }

  /** Mistakes show in the first round and in the last; where the count is unknown, in one that the body singles out. */
  private skipToLastRound(head: number, last: number): void {
    const loop = countedLoopAt(this.graph.blocks, head, last);
    const site = loop && this.firstSiteIn(head, last);
    if (!loop || !site) return;
    for (const path of this.take(head)) {
      const evaluator = this.executor.evaluatorAt(site, path, this.roundKey());
      const [bound, counter] = [
        evaluator.value(loop.bound),
        evaluator.memory.load(placeOfLocal(loop.counter)),
      ];
      const final =
        bound.kind === 'number' ? bound.value - Number(!loop.includesBound) : (loop.singledOut ?? -Infinity);
      const isAhead = counter.kind === 'number' && final > counter.value;
      const stores = isAhead
        ? withStore(path.stores, placeOfLocal(loop.counter), term.number(final))
        : path.stores;
      this.send({ ...path, stores }, { index: head });
    }
  }

  /** Runs the loop's condition once more, with counters forgotten so that a loop of many rounds can end. */
  private leaveAfterLastRound(head: number, body: number, last: number): void {
    const counters = countersOf(this.graph.blocks, head, body, last);
    for (const path of this.take(head)) {
      let { stores } = path;
      for (const counter of counters) {
        stores = withStore(
          stores,
          placeOfLocal(counter),
          term.unknown(`counter${counter.id}${this.roundKey()}`),
        );
      }
      this.send({ ...path, stores }, { index: head });
    }
    this.isLeavingLoop = true;
    for (let index = head; index < body; index++) this.runBlock(index);
    this.isLeavingLoop = false;
  }

  private firstSiteIn(first: number, last: number): Site | undefined {
    const sites = this.graph.blocks
      .slice(first, last + 1)
      .flatMap(({ instructions, exit }) =>
        'site' in exit ? [exit.site] : instructions.map(({ site }) => site),
      );
    return sites[0];
  }

  private roundKey(): string {
    return this.rounds.length === 0 ? '' : `r${this.rounds.join('')}`;
  }

  private take(index: number): Path<State>[] {
    const paths = [...(this.waiting.get(index)?.values() ?? [])];
    this.waiting.delete(index);
    return paths;
  }

  private send(path: Path<State>, { index }: Label): void {
    this.addTo(
      remember(this.waiting, index, () => new Map<string, Path<State>>()),
      path,
    );
  }

  private addTo(paths: Map<string, Path<State>>, path: Path<State>): void {
    const key = this.executor.machine.keyOf(path.state);
    const same = paths.get(key);
    paths.set(key, same ? mergePaths(same, path, this.record.algebra) : path);
    if (paths.size > BUDGETS.statesPerBlock) throw new BudgetExceeded('statesPerBlock');
  }

  private runBlock(index: number): void {
    let paths = this.take(index);
    if (paths.length === 0) return;
    this.visitsLeft -= paths.length;
    if (this.visitsLeft < 0) throw new BudgetExceeded('blockVisits');

    const block = this.graph.blocks[index] as Block;
    const round = this.roundKey();
    for (const instruction of block.instructions) {
      if (!this.slice.instructions.has(instruction)) {
        paths = paths.map((path) => this.executor.passOver([instruction], path, round));
        continue;
      }
      paths = paths.flatMap((path) => this.executor.execute(instruction, path, round));
      if (paths.length <= 1) continue;
      const merged = new Map<string, Path<State>>();
      for (const path of paths) this.addTo(merged, path);
      paths = [...merged.values()];
    }
    for (const path of paths) this.leave(block, index, path);
  }

  private leave({ exit }: Block, index: number, path: Path<State>): void {
    if (exit.kind === 'goto') {
      this.send(path, exit.target);
    } else if (exit.kind === 'branch') {
      if (this.slice.branches.has(exit)) this.branch(exit, index, path);
      else this.skip(exit, index, path);
    } else if (exit.kind === 'throw') {
      this.executor.throwAt(exit.site, path);
    } else if (exit.kind === 'return') {
      const { state, condition, stores } = path;
      const returned =
        exit.value && this.executor.evaluatorAt(exit.site, path, this.roundKey()).value(exit.value);
      this.outcomes.push({
        kind: exit.isLast ? 'end' : 'early',
        state,
        path: condition,
        stores,
        site: exit.site,
        returned,
      });
    }
  }

  private skip({ join }: Branch, index: number, path: Path<State>): void {
    const isWatching = this.executor.machine.watchesCalls?.(path.state) === true;
    const skipped = isWatching
      ? this.graph.blocks.slice(index + 1, join.index).flatMap((block) => block.instructions)
      : [];
    this.send(this.executor.passOver(skipped, path, this.roundKey()), join);
  }

  private branch(branch: Branch, index: number, path: Path<State>): void {
    const { algebra } = this.record;
    const { logic } = algebra;
    const value = this.executor.evaluatorAt(branch.site, path, this.roundKey()).value(branch.test);
    const test = this.executor.plans.withPointersAsOne(algebra.truthOf(value), logic);
    const sides = [
      { label: branch.whenTrue, holds: test },
      { label: branch.whenFalse, holds: logic.not(test) },
    ].filter(({ holds }) => logic.isPossible(path.condition, holds));

    // After the last round a loop that may end does end, and no trace of that is left in the condition.
    if (this.isLeavingLoop && sides.length === 2) sides.shift();
    const isSettled = sides.length === 1;
    const settledTest = sides[0]?.label === branch.whenTrue ? ALWAYS : NEVER;
    this.record.noteBranch({
      branch,
      block: index,
      path: path.condition,
      test: isSettled ? settledTest : test,
      situation: `${this.roundKey()} ${this.executor.machine.keyOf(path.state)}`,
      arms: sides.map(({ label }) => label.index).filter((target) => !this.continuesTest(target, branch)),
    });
    for (const { label, holds } of sides) {
      // A settled test is left out of the condition, which then folds away where the paths join again.
      this.send(isSettled ? path : { ...path, condition: logic.and(path.condition, holds) }, label);
    }
  }

  private continuesTest(index: number, { construct }: Branch): boolean {
    const exit = this.graph.blocks[index]?.exit;
    return exit?.kind === 'branch' && exit.construct === construct;
  }
}
