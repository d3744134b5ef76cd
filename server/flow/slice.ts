import type { Block, Branch, Call, Expression, FlowGraph, Instruction } from '../syntax/graph';
import {
  capturedWritesOf,
  invokedGraphOf,
  lambdasHandedBy,
  successorsOf,
  visitExpression,
} from '../syntax/graph-queries';
import { type Variable, variablesIn, variablesWrittenBy } from './variables';

export interface SliceCriteria {
  /** What must be known to perform a call's operations; undefined if it has none. */
  readsOfEffects(call: Call): readonly (Expression | string)[] | undefined;
  neverReturns(call: Call, looksInside: boolean): boolean;
  /** Whether a call may change one of the variables, other than through `&variable`. */
  mayChange(call: Call, needed: ReadonlySet<Variable>): boolean;
  matters(instruction: Exclude<Instruction, Call>): boolean;
  /** Returned values, stores that outlive the function and paths that die matter too. */
  readonly keepsValues: boolean;
  readonly keepsThrows: boolean;
  readonly askedFor: string | undefined;
}

/** The part of a function that can influence its operations. The rest is stepped over, however much it branches. */
export interface Slice {
  readonly instructions: ReadonlySet<Instruction>;
  readonly branches: ReadonlySet<Branch>;
  /** Calls that never return. */
  readonly deadEnds: ReadonlySet<Instruction>;
  readonly hasEffectsIn: (first: number, after: number) => boolean;
}

const MOST_BLOCKS_FOR_FULL_TRACING = 200;

export function sliceOf(graph: FlowGraph, criteria: SliceCriteria): Slice {
  return new Slicer(graph.blocks, criteria).slice();
}

class Slicer {
  private readonly instructions = new Set<Instruction>();
  private readonly branches = new Set<Branch>();
  private readonly deadEnds = new Set<Instruction>();
  private readonly examinedCalls = new Set<Call>();
  private readonly keptConstructs = new Set<number>();
  private readonly needed = new Set<Variable>();
  private readonly keptBlocks: boolean[];
  private readonly effectBlocks: boolean[];
  private readonly dyingBlocks: boolean[];

  constructor(
    private readonly blocks: readonly Block[],
    private readonly criteria: SliceCriteria,
  ) {
    const leaves = ({ exit }: Block): boolean =>
      exit.kind === 'return' || (exit.kind === 'throw' && criteria.keepsThrows);
    this.keptBlocks = blocks.map(leaves);
    this.effectBlocks = blocks.map(() => false);
    this.dyingBlocks = blocks.map(({ exit }) => exit.kind === 'throw' || exit.kind === 'unreachable');
  }

  slice(): Slice {
    if (this.criteria.askedFor !== undefined) this.need(this.criteria.askedFor);
    this.blocks.forEach((block, index) => {
      this.seed(block, index);
    });
    for (let size = -1; size !== this.progress();) {
      size = this.progress();
      this.keepWriters();
      this.keepBranches();
    }
    const { instructions, branches, deadEnds, effectBlocks } = this;
    return {
      instructions,
      branches,
      deadEnds,
      hasEffectsIn: (first, after) => effectBlocks.slice(first, after).includes(true),
    };
  }

  private progress(): number {
    return this.needed.size + this.instructions.size + this.branches.size;
  }

  private need(read: Expression | string): void {
    for (const variable of typeof read === 'string' ? [read] : variablesIn(read)) this.needed.add(variable);
  }

  private seed({ instructions, exit }: Block, index: number): void {
    if (this.criteria.keepsValues && exit.kind === 'return' && exit.value) this.need(exit.value);
    for (const instruction of instructions) {
      if (instruction.kind === 'conjecture') {
        this.instructions.add(instruction);
      } else if (instruction.kind !== 'call') {
        if (this.criteria.matters(instruction)) this.keep(instruction, index);
      } else {
        if (this.criteria.neverReturns(instruction, false)) this.addDeadEnd(instruction, index);
        const reads = this.criteria.readsOfEffects(instruction);
        if (!reads) continue;
        this.instructions.add(instruction);
        this.keptBlocks[index] = this.effectBlocks[index] = true;
        for (const read of reads) this.need(read);
      }
    }
  }

  private addDeadEnd(call: Call, index: number): void {
    this.instructions.add(call);
    this.deadEnds.add(call);
    this.dyingBlocks[index] = true;
  }

  /** Only the last call of a block is looked into: code after one that never returns would be pointless. */
  private dies(index: number): boolean {
    const last = this.blocks[index]?.instructions.findLast((instruction) => instruction.kind === 'call');
    if (last && !this.examinedCalls.has(last) && this.criteria.neverReturns(last, true)) {
      this.addDeadEnd(last, index);
    }
    if (last) this.examinedCalls.add(last);
    return this.dyingBlocks[index] === true;
  }

  private keep(instruction: Instruction, index: number): void {
    this.instructions.add(instruction);
    this.keptBlocks[index] = true;
    if (instruction.kind === 'destroy') this.instructions.add(instruction.declaration);
    for (const read of readsOf(instruction)) this.need(read);
  }

  private keepWriters(): void {
    for (let index = this.blocks.length - 1; index >= 0; index--) {
      for (const instruction of this.blocks[index]?.instructions.toReversed() ?? []) {
        const isNeededResult = instruction.kind === 'call' && this.needed.has(instruction.result.id);
        if (isNeededResult || (!this.instructions.has(instruction) && this.writesNeeded(instruction))) {
          this.keep(instruction, index);
        }
      }
    }
  }

  private writesNeeded(instruction: Instruction): boolean {
    const isNeeded = (target: Expression): boolean =>
      variablesWrittenBy(target).some((variable) => this.needed.has(variable));
    if (instruction.kind === 'assign') {
      const { target, value, form } = instruction;
      const isAlias =
        form === 'declare' &&
        target.kind === 'local' &&
        target.local.type.isReference &&
        !target.local.type.isConst;
      return isNeeded(target) || (isAlias && this.criteria.askedFor !== undefined && isNeeded(value));
    }
    if (instruction.kind !== 'call') return false;
    const invoked = invokedGraphOf(instruction);
    const lambdas = [invoked, ...lambdasHandedBy(instruction)];
    const isMember = (target: Expression): boolean =>
      target.kind !== 'local' && (this.criteria.keepsValues || isNeeded(target));
    const writesMember = (inner: Instruction): boolean =>
      inner.kind === 'call'
        ? this.criteria.mayChange(inner, this.needed)
        : inner.kind === 'assign' && isMember(inner.target);
    return (
      lambdas.some((lambda) => lambda && capturedWritesOf(lambda).some((write) => isNeeded(write.target))) ||
      invoked?.blocks.some((block) => block.instructions.some(writesMember)) === true ||
      this.criteria.mayChange(instruction, this.needed)
    );
  }

  private keepBranches(): void {
    for (let index = 0; index < this.blocks.length; index++) {
      const { exit } = this.blocks[index] as Block;
      this.dies(index);
      if (exit.kind !== 'branch' || this.branches.has(exit)) continue;
      if (this.keptConstructs.has(exit.construct) || this.controlsSomething(exit, index)) {
        this.keptConstructs.add(exit.construct);
        this.branches.add(exit);
        // In a long function, what only decides the value of a flag is not traced further back.
        if (this.blocks.length <= MOST_BLOCKS_FOR_FULL_TRACING || this.guardsEffects(exit, index)) {
          this.need(exit.test);
        } else this.needResultsIn(exit.test);
      } else {
        index = Math.max(index, exit.join.index - 1);
      }
    }
  }

  private guardsEffects({ join }: Branch, index: number): boolean {
    const inside = this.blocks.slice(index + 1, join.index);
    const jumps = ({ exit }: Block): boolean =>
      exit.kind === 'return' || successorsOf(exit).some((target) => target > join.index);
    return this.effectBlocks.slice(index + 1, join.index).includes(true) || inside.some(jumps);
  }

  private needResultsIn(test: Expression): void {
    visitExpression(test, (part) => {
      if (part.kind === 'local' && part.local.name === '') this.needed.add(part.local.id);
    });
  }

  private controlsSomething(branch: Branch, index: number): boolean {
    const start = Math.min(index, branch.whenTrue.index);
    const testsNeeded =
      this.criteria.keepsValues || variablesIn(branch.test).some((variable) => this.needed.has(variable));
    for (let inner = start < index ? start : index + 1; inner < branch.join.index; inner++) {
      if (this.keptBlocks[inner] || (testsNeeded && this.dies(inner))) return true;
      const successors = successorsOf((this.blocks[inner] as Block).exit);
      if (successors.some((target) => target < start || target > branch.join.index)) return true;
      if (this.keptBlocks[index] && successors.includes(index)) return true;
    }
    return false;
  }
}

function readsOf(instruction: Instruction): readonly Expression[] {
  switch (instruction.kind) {
    case 'assign':
      return [instruction.value, instruction.target];
    case 'call':
      return [
        instruction.callee.kind === 'member' ? instruction.callee.object : instruction.callee,
        ...instruction.args,
      ];
    case 'delete':
      return [instruction.operand];
    default:
      return [];
  }
}
