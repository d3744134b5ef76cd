import type { Site } from '../../../rules/model/code';
import { plural } from '../../../rules/support/words';
import type {
  Assign,
  Block,
  Branch,
  Conjecture,
  Destroy,
  Expression,
  Instruction,
  Local,
} from '../../syntax/graph';
import type { Execution } from './execution';
import { isLoopTest, startsHandler } from './guide';
import { Halt } from './halt';
import { type Frame, type Steps, Thing, type Value } from './values';

/** Where one activation has been. */
interface Progress {
  /** The outcomes of each branch so far, by block. */
  readonly outcomes: Map<number, boolean[]>;
  /** The finished rounds of each loop that is running, by its first block. */
  readonly rounds: Map<number, number>;
  previous?: Instruction;
}

function returnedLocal(value: Expression | undefined): Local | undefined {
  if (value?.kind !== 'local') return undefined;
  const { name, source } = value.local;
  return name === '' && source?.kind === 'local' ? source.local : value.local;
}

/** Walks the blocks of a function. */
export class Runner {
  /** The declarations of objects that died before anything else was done. */
  readonly shortLived: Site[] = [];
  /** A loop was left although its condition held. */
  hasCutLoop = false;

  constructor(private readonly run: Execution) {}

  *runBody(frame: Frame): Steps<Value | undefined> {
    const progress: Progress = { outcomes: new Map(), rounds: new Map() };
    for (let index = 0; ;) {
      const block = frame.graph.blocks[index] as Block;
      for (const instruction of block.instructions) {
        this.run.enter(instruction.site, frame);
        if (instruction.kind === 'assign') this.assign(instruction, frame);
        else if (instruction.kind === 'call') yield* this.run.calls.perform(instruction, frame);
        else if (instruction.kind === 'delete') yield* this.run.lifetimes.delete(instruction.operand, frame);
        else if (instruction.kind === 'destroy') yield* this.destroy(instruction, block, frame, progress);
        else this.enterHandler(instruction, index, frame);
        progress.previous = instruction;
      }

      const { exit } = block;
      if (exit.kind === 'unreachable') throw new Halt('aborted');
      if (exit.kind !== 'goto') this.run.enter(exit.site, frame);
      if (exit.kind === 'throw') throw new Halt('threw');
      if (exit.kind === 'return') return exit.value && this.run.evaluator.value(exit.value, frame);
      const next = exit.kind === 'goto' ? exit.target.index : this.branch(exit, index, frame, progress);
      this.countRound(index, next, progress);
      index = next;
    }
  }

  private assign({ target, value, form }: Assign, frame: Frame): void {
    const { evaluator, lifetimes } = this.run;
    if (form === 'declare' && target.kind === 'local') {
      const { local } = target;
      // Each round of a loop has a variable of its own.
      const cell = local.type.isReference ? evaluator.place(value, frame) : { value: new Thing(local.name) };
      if (!local.type.isReference && value.kind !== 'unknown') {
        evaluator.store(cell, evaluator.value(value, frame));
      }
      frame.locals.set(local.id, cell);
      return;
    }
    const cell = evaluator.place(target, frame);
    if (lifetimes.holdsObject(cell)) this.run.approximate();
    evaluator.store(cell, evaluator.value(value, frame));
    if (value.kind === 'local' && value.local.name === '') {
      lifetimes.handOver(evaluator.place(value, frame), cell);
    }
  }

  private *destroy(instruction: Destroy, { exit }: Block, frame: Frame, progress: Progress): Steps {
    const { local, declaration, site } = instruction;
    // A local that is returned is built in the caller's variable.
    if (exit.kind === 'return' && returnedLocal(exit.value) === local) return;
    if (progress.previous === declaration) this.shortLived.push(declaration.site);
    this.run.enter(site, frame, declaration.site);
    yield* this.run.lifetimes.release(this.run.variables.local(local, frame), frame);
  }

  /** An exception is thrown only by the first call of a `try`, and only if that does nothing to the runtime. */
  private enterHandler(conjecture: Conjecture, index: number, { graph }: Frame): void {
    if (!startsHandler(conjecture, index)) throw new Halt('impossible');
    this.run.approximate('the first call in the try block throws', conjecture.site);
    const first = graph.blocks
      .slice(conjecture.skipped[0].index, index)
      .flatMap(({ instructions }) => instructions)
      .find((instruction) => instruction.kind === 'call');
    if (!first || this.run.options.guide.relevance.callMatters(first)) throw new Halt('impossible');
  }

  private branch(branch: Branch, index: number, frame: Frame, progress: Progress): number {
    const { inputs, trail, evaluator, options } = this.run;
    const earlier = progress.outcomes.get(index) ?? [];
    const { outcome: wish, isFirm, isForced } = options.guide.wishAt(frame, index, earlier);
    const test = evaluator.value(branch.test, frame);
    const rounds = isLoopTest(branch) ? this.roundsBefore(index, branch, frame, progress) : 0;
    const isKnown = typeof test === 'number' || inputs.wasTested(test);

    let outcome: boolean;
    if (rounds >= (isKnown ? options.limits.knownRounds : options.limits.unknownRounds) && test !== 0) {
      // Leave as the code would if it can, so that later tests of the same count agree.
      if (isKnown || inputs.isTrue(test, false)) {
        this.hasCutLoop = true;
        this.run.approximate(`the loop was left after ${rounds} rounds`, branch.site);
      }
      outcome = false;
    } else {
      const { position } = trail;
      inputs.consulted = [];
      outcome = inputs.isTrue(test, wish);
      if (isForced) {
        if (outcome !== wish) {
          this.run.approximate(`forced to ${String(wish)}, which its values rule out`, branch.site);
        }
        outcome = wish;
      } else if (
        trail.position > position &&
        options.notesBranches &&
        options.guide.decidesMarkers(frame, index)
      ) {
        if (!isLoopTest(branch)) this.run.assume(`taken as ${String(outcome)}`, branch.site);
        else if (!outcome) this.run.assume(`the loop ran ${plural(rounds, 'round')}`, branch.site);
      }
      if (isFirm && outcome !== wish && !(isKnown && isLoopTest(branch))) trail.blame(inputs.consulted);
    }
    progress.outcomes.set(index, [...earlier, outcome]);
    return (outcome ? branch.whenTrue : branch.whenFalse).index;
  }

  private roundsBefore(index: number, { whenTrue }: Branch, { graph }: Frame, { rounds }: Progress): number {
    if (whenTrue.index <= index) return (rounds.get(whenTrue.index) ?? 0) + 1;
    let head = index;
    while (head > 0 && !graph.blocks[head]?.loopBody) head--;
    return rounds.get(head) ?? 0;
  }

  private countRound(from: number, to: number, { rounds }: Progress): void {
    if (to > from) {
      rounds.delete(to);
      return;
    }
    const count = (rounds.get(to) ?? 0) + 1;
    if (count > this.run.options.limits.knownRounds) throw new Halt('endless');
    rounds.set(to, count);
  }
}
