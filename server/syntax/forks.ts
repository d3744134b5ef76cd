import type { Branch } from './graph';
import { type GraphBuilder, newLabel } from './graph-builder';

/** The labels of a two-way branch. */
export type Fork = Pick<Branch, 'whenTrue' | 'whenFalse' | 'join' | 'construct'>;

export function newFork({ text }: GraphBuilder): Fork {
  return { whenTrue: newLabel(), whenFalse: newLabel(), join: newLabel(), construct: text.nextId() };
}
