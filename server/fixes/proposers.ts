import type { RuleId } from '../../rules/registry';
import type { Diagnostic } from '../findings/diagnostic';
import type { Project } from '../project/project';
import { FunctionCode } from './function-code';
import { addEnd } from './pairing/add-end';
import { correctEnd } from './pairing/correct-end';
import { endScopeBeforeClose, moveBeforeClose } from './pairing/move-before-close';
import { nameTemporary } from './pairing/name-temporary';
import { useScopedEvent } from './pairing/scoped-event';
import { guardEnd, removeEnd } from './pairing/surplus-end';
import type { MarkerProblem, Proposal, Proposer } from './proposal';
import { nameMode } from './runtime/annotation-mode';
import { addCStr, fixRawSize } from './runtime/marker-arguments';
import { moveModeCall } from './runtime/move-mode-call';
import { createForCpuResolve } from './runtime/query-heap';
import { addTrackWrite } from './runtime/track-write';
import { guardTrackingFlag } from './runtime/tracking-flag';

const PROPOSERS: Partial<Record<RuleId, Proposer>> = {
  'unclosed-event': forMarker(addEnd, useScopedEvent),
  'exception-unsafe-event': forMarker(useScopedEvent),
  'unmatched-end': forMarker(removeEnd, guardEnd),
  'context-mismatch': forMarker(correctEnd),
  'retail-mismatch': forMarker(correctEnd),
  'empty-scope': forMarker(nameTemporary),
  'marker-after-close': forMarker(moveBeforeClose, endScopeBeforeClose),
  'mode-set-after-creation': moveModeCall,
  'invalid-annotation-mode': nameMode,
  'untracked-write': addTrackWrite,
  'write-tracking-unchecked': guardTrackingFlag,
  'query-resolve-mismatch': createForCpuResolve,
  'format-mismatch': addCStr,
  'raw-marker-size': fixRawSize,
};

function forMarker(...proposers: ((problem: MarkerProblem) => Proposal[])[]): Proposer {
  return (problem) => {
    const { operation } = problem.finding;
    return operation ? proposers.flatMap((proposer) => proposer({ ...problem, operation })) : [];
  };
}

/** Whether some findings of the rule get a fix. */
export function hasFixes(rule: RuleId): boolean {
  return rule in PROPOSERS;
}

/** The diagnostic must come from the project's current analysis. */
export function proposalsFor({ analysis }: Project, { rule, finding }: Diagnostic): Proposal[] {
  const code = finding && FunctionCode.of(analysis.program, finding.site.function);
  return code ? (PROPOSERS[rule]?.({ analysis, finding, code }) ?? []) : [];
}
