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
import type { Proposal, Proposer } from './proposal';

const PROPOSERS: Partial<Record<RuleId, readonly Proposer[]>> = {
  'unclosed-event': [addEnd, useScopedEvent],
  'exception-unsafe-event': [useScopedEvent],
  'unmatched-end': [removeEnd, guardEnd],
  'context-mismatch': [correctEnd],
  'retail-mismatch': [correctEnd],
  'empty-scope': [nameTemporary],
  'marker-after-close': [moveBeforeClose, endScopeBeforeClose],
};

/** Whether some findings of the rule get a fix. */
export function hasFixes(rule: RuleId): boolean {
  return rule in PROPOSERS;
}

/** The diagnostic must come from the project's current analysis. */
export function proposalsFor({ analysis }: Project, { rule, finding }: Diagnostic): Proposal[] {
  const operation = finding?.operation;
  const code = finding && FunctionCode.of(analysis.program, finding.site.function);
  if (!operation || !code) return [];
  return (PROPOSERS[rule] ?? []).flatMap((proposer) => proposer({ analysis, finding, operation, code }));
}
