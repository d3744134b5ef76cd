import type { Diagnostic, Fix } from '../findings/diagnostic';
import type { Project } from '../project/project';
import { Draft, editsOf, type Mark } from './draft';
import { fixEach } from './fix-files';
import { hasFixes } from './proposers';

/**
 * The fixes that re-analysis bears out, best first. The project's text is the same afterwards, but every `finding`
 * obtained earlier is stale. The diagnostic itself may be stale: it is looked up again by rule and position.
 */
export function fixesFor(project: Project, diagnostic: Diagnostic): Fix[] {
  if (!hasFixes(diagnostic.rule)) return [];
  return Draft.open(project, (draft) => {
    const mark = draft.markOf(diagnostic);
    const inner = draft.findings().filter((other) => isInnerLeak(other, diagnostic));
    const fixes: Fix[] = [];
    for (const proposal of draft.proposalsFor(mark)) {
      const { title, safety, file, changes } = proposal;
      if (fixes.some((fix) => fix.title === title) || !draft.works(proposal, mark)) continue;
      fixes.push({ title, safety, edits: editsOf(file, project.file(file)?.text ?? '', changes) });
    }
    const needsJointFix = inner.length > 0 && fixes.every(({ safety }) => safety === 'unsafe');
    return needsJointFix ? [...jointFix(draft, mark, inner), ...fixes] : fixes;
  });
}

function isInnerLeak(inner: Diagnostic, outer: Diagnostic): boolean {
  const exitsOf = ({ rule, related }: Diagnostic): number[] =>
    rule === 'unclosed-event' ? related.filter(({ role }) => role === 'exit').map(({ line }) => line) : [];
  return (
    inner.file === outer.file &&
    inner.line > outer.line &&
    exitsOf(inner).some((line) => exitsOf(outer).includes(line))
  );
}

/** An event cannot be ended while one inside it stays open at the same exit, so those are ended first. */
function jointFix(draft: Draft, outer: Mark, inner: readonly Diagnostic[]): Fix[] {
  const marks = inner.map((event) => draft.markOf(event)).reverse();
  fixEach(draft, [...marks, outer], { unsafe: false });
  // The outer Begin lies before every edit, so its mark still holds.
  if (draft.edits.length === 0 || draft.isFound(outer)) return [];
  return [
    { title: 'Add the missing Ends of this event and those inside it', safety: 'safe', edits: draft.edits },
  ];
}
