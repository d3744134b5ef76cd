import type { Block, Expression, Local } from '../syntax/graph';
import { successorsOf } from '../syntax/graph-queries';
import { variablesIn } from './variables';

/** The last block of each loop, by its first. Loops made with `goto` are widened until they nest. */
export function findLoops(blocks: readonly Block[]): Map<number, number> {
  const loops = new Map<number, number>();
  blocks.forEach((block, index) => {
    for (const target of successorsOf(block.exit)) {
      if (target >= 0 && target <= index) loops.set(target, index);
    }
  });
  const innermostFirst = [...loops.keys()].sort((left, right) => right - left);
  for (const head of innermostFirst) {
    for (const [inner, innerLast] of loops) {
      const last = loops.get(head) ?? head;
      if (inner > head && inner <= last && innerLast > last) loops.set(head, innerLast);
    }
  }
  return loops;
}

/** The locals that a loop's condition tests and its body steps. */
export function countersOf(blocks: readonly Block[], head: number, body: number, last: number): Local[] {
  const tested = new Set(
    blocks.slice(head, body).flatMap(({ exit }) => (exit.kind === 'branch' ? variablesIn(exit.test) : [])),
  );
  const instructions = blocks.slice(head, last + 1).flatMap((block) => block.instructions);
  return instructions.flatMap((instruction) => {
    if (instruction.kind !== 'assign' || instruction.target.kind !== 'local') return [];
    const { local } = instruction.target;
    return tested.has(local.id) && variablesIn(instruction.value).includes(local.id) ? [local] : [];
  });
}

export interface CountedLoop {
  readonly counter: Local;
  readonly bound: Expression;
  readonly includesBound: boolean;
  /** The count at which the body's only test of the counter comes true, as in `if (i == 7) break;`. */
  readonly singledOut: number | undefined;
}

/** A loop of the form `for (…; i < bound; ++i)`, whose counter nothing else changes. */
export function countedLoopAt(blocks: readonly Block[], head: number, last: number): CountedLoop | undefined {
  const exit = blocks[head]?.exit;
  const test = exit?.kind === 'branch' && blocks[head]?.loopBody === exit.whenTrue ? exit.test : undefined;
  if (test?.kind !== 'binary' || test.left.kind !== 'local' || !['<', '<='].includes(test.operator)) {
    return undefined;
  }
  const counter = test.left.local;
  const steps = blocks
    .slice(head, last + 1)
    .flatMap((block) => block.instructions)
    .flatMap((step) =>
      step.kind === 'assign' && step.target.kind === 'local' && step.target.local === counter
        ? [step.value]
        : [],
    );
  const [step, ...others] = steps;
  const addsOne =
    step?.kind === 'binary' &&
    step.operator === '+' &&
    step.right.kind === 'number' &&
    step.right.value === 1;
  if (!addsOne || others.length > 0) return undefined;
  const singledOut = roundSingledOutBy(blocks.slice(head + 1, last + 1), counter);
  return { counter, bound: test.right, includesBound: test.operator === '<=', singledOut };
}

/** Only if nothing else depends on the counter do the rounds before that one do nothing new. */
function roundSingledOutBy(body: readonly Block[], counter: Local): number | undefined {
  const reads = (expression: Expression): boolean => variablesIn(expression).includes(counter.id);
  const readers = body
    .flatMap((block) => block.instructions)
    .filter((step) => step.kind === 'assign' && step.value.kind === 'binary' && reads(step.value));
  const [test, ...others] = body
    .flatMap(({ exit }) => (exit.kind === 'branch' ? [exit.test] : []))
    .filter(reads);
  if (test?.kind !== 'binary' || others.length > 0 || readers.length > 1) return undefined;
  const { operator, left, right } = test;
  if (left.kind !== 'local' || right.kind !== 'number' || !['==', '>=', '>'].includes(operator)) {
    return undefined;
  }
  return right.value + Number(operator === '>');
}
