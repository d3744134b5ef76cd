import type { Diagnostic, Fix } from '../findings/diagnostic';
import type { Project } from '../project/project';
import { Draft } from './draft';
import type { Proposal } from './proposal';
import { hasFixes, proposalsFor } from './proposers';

/**
 * The fixes that re-analysis bears out, best first. The project's text is the same afterwards, but every `finding`
 * obtained earlier is stale. The diagnostic itself may be stale: it is looked up again by rule and position.
 */
export function fixesFor(project: Project, diagnostic: Diagnostic): Fix[] {
  if (!hasFixes(diagnostic.rule)) return [];
  const proposals = Draft.open(project, (draft) => {
    const current = draft.find(draft.markOf(diagnostic));
    return current ? proposalsFor(project, current) : [];
  });

  const fixes: Fix[] = [];
  for (const proposal of proposals) {
    const fix = fixes.some(({ title }) => title === proposal.title)
      ? undefined
      : tried(project, diagnostic, proposal);
    if (fix) fixes.push(fix);
  }
  return fixes;
}

function tried(project: Project, diagnostic: Diagnostic, proposal: Proposal): Fix | undefined {
  return Draft.open(project, (draft) => {
    const target = draft.find(draft.markOf(diagnostic));
    if (!target || !draft.apply(proposal, target)) return undefined;
    return {
      title: proposal.title,
      safety: proposal.safety,
      edits: draft.files.flatMap(({ edits }) => edits),
    };
  });
}
