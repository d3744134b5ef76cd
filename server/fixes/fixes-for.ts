import type { Diagnostic, Fix } from '../findings/diagnostic';
import type { Project } from '../project/project';
import { Draft } from './draft';
import { fixEach } from './fix-files';
import type { Proposal } from './proposal';
import { hasFixes } from './proposers';

/**
 * The fixes that re-analysis bears out, best first. The project's text is the same afterwards, but every `finding`
 * obtained earlier is stale. The diagnostic itself may be stale: it is looked up again by rule and position.
 */
export function fixesFor(project: Project, diagnostic: Diagnostic): Fix[] {
  if (!hasFixes(diagnostic.rule)) return [];
  const fixes: Fix[] = [];
  for (const proposal of Draft.open(project, (draft) => draft.proposalsFor(draft.markOf(diagnostic)))) {
    const isAlternative = fixes.some(({ title }) => title === proposal.title);
    const fix = isAlternative ? undefined : tryAlone(project, diagnostic, proposal);
    if (fix) fixes.push(fix);
  }
  const joint = fixes.some(({ safety }) => safety === 'safe')
    ? undefined
    : tryWithInnerEvents(project, diagnostic);
  return joint ? [joint, ...fixes] : fixes;
}

function tryAlone(project: Project, diagnostic: Diagnostic, proposal: Proposal): Fix | undefined {
  return Draft.open(project, (draft) => {
    if (!draft.apply(proposal, draft.markOf(diagnostic))) return undefined;
    return { title: proposal.title, safety: proposal.safety, edits: draft.edits };
  });
}

/** An event cannot be ended while one inside it stays open at the same exit, so those are ended first. */
function tryWithInnerEvents(project: Project, diagnostic: Diagnostic): Fix | undefined {
  const exitsOf = ({ related }: Diagnostic): number[] =>
    related.filter(({ role }) => role === 'exit').map(({ line }) => line);
  const isInner = (other: Diagnostic): boolean =>
    other.rule === 'unclosed-event' &&
    other.file === diagnostic.file &&
    other.line > diagnostic.line &&
    exitsOf(other).some((line) => exitsOf(diagnostic).includes(line));
  if (diagnostic.rule !== 'unclosed-event') return undefined;

  return Draft.open(project, (draft) => {
    const inner = draft.current().filter(isInner).reverse();
    if (inner.length === 0) return undefined;
    const marks = [...inner, diagnostic].map((event) => draft.markOf(event));
    const applied = fixEach(draft, marks, { unsafe: false });
    // The outer Begin lies before every edit, so its mark still holds.
    if (applied.length < 2 || draft.find(draft.markOf(diagnostic))) return undefined;
    return {
      title: 'Add the missing Ends of this event and those inside it',
      safety: 'safe',
      edits: draft.edits,
    };
  });
}
