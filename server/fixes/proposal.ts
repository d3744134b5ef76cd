import type { Finding } from '../../rules/model/finding';
import type { Operation } from '../../rules/model/operation';
import type { Fix } from '../findings/diagnostic';
import type { Analysis } from '../project/analysis';
import type { FunctionCode } from './function-code';
import { type Change, losesComment, ordered } from './text/changes';

/** A fix that has not been tried yet. It is plain text, so it outlives the analysis that it came from. */
export interface Proposal {
  /** Proposals with one title are alternatives, of which the first that works is offered. */
  readonly title: string;
  readonly safety: Fix['safety'];
  readonly file: string;
  readonly changes: readonly Change[];
}

/** A finding, with all that a proposer needs to know about it. */
export interface Problem {
  readonly analysis: Analysis;
  readonly finding: Finding;

  /** The function that holds the finding's site. */
  readonly code: FunctionCode;
}

/** A problem with one marker call. */
export interface MarkerProblem extends Problem {
  readonly operation: Operation;
}

/** Gives its best proposal first. */
export type Proposer = (problem: Problem) => Proposal[];

/** A list of one proposal, or of none if the changes are empty, collide or would lose a comment. */
export function propose(
  code: FunctionCode,
  title: string,
  safety: Fix['safety'],
  parts: readonly Change[],
): Proposal[] {
  const changes = ordered(parts);
  if (!changes?.length || losesComment(code.layout.text, changes)) return [];
  return [{ title, safety, file: code.symbol.file, changes }];
}

export function safeIf(isSafe: boolean): Fix['safety'] {
  return isSafe ? 'safe' : 'unsafe';
}
