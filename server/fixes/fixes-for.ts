import type { Diagnostic, Fix } from '../findings/diagnostic';
import type { Project } from '../project/project';
import { Draft, editsOf, type Mark } from './draft';
import { fixEach } from './fix-files';
import type { Proposal } from './proposal';
import { hasFixes } from './proposers';

/** Some edits start the analysis anew, which a large project cannot afford for each of many findings. */
const MOST_REPARSED_FUNCTIONS = 5_000;

/** What there is to try for one finding. It is plain data, and so outlasts the analysis that it came from. */
interface Attempt {
  readonly mark: Mark;
  readonly proposals: readonly Proposal[];
  readonly innerLeaks: readonly Mark[];
}

/**
 * The fixes that re-analysis bears out, best first. The project's text is the same afterwards, but every `finding`
 * obtained earlier is stale. The diagnostic itself may be stale: it is looked up again by rule and position.
 */
export function fixesFor(project: Project, diagnostic: Diagnostic): Fix[] {
  return fixesForEach(project, [diagnostic])[0] ?? [];
}

/**
 * All proposals are made before any is tried, so the original text is not analysed again between them. Once the trials
 * have parsed `mostReparsed` functions anew, the findings that still have some to try get `undefined`.
 */
export function fixesForEach(
  project: Project,
  diagnostics: readonly Diagnostic[],
  mostReparsed = MOST_REPARSED_FUNCTIONS,
): (Fix[] | undefined)[] {
  const tried = Draft.open(project, (draft) => {
    const attempts = diagnostics.map((diagnostic) => attemptAt(diagnostic, draft));
    return attempts.map((attempt) => {
      const isTooCostly = attempt.proposals.length > 0 && draft.reparsedCount > mostReparsed;
      return { attempt, fixes: isTooCostly ? undefined : workingFixesOf(attempt, draft, project) };
    });
  });
  return tried.map(({ attempt, fixes }) => {
    if (!fixes) return undefined;
    const needsJointFix = attempt.innerLeaks.length > 0 && fixes.every(({ safety }) => safety === 'unsafe');
    return needsJointFix ? [...Draft.open(project, (draft) => jointFix(draft, attempt)), ...fixes] : fixes;
  });
}

function attemptAt(diagnostic: Diagnostic, draft: Draft): Attempt {
  const mark = draft.markOf(diagnostic);
  if (!hasFixes(diagnostic.rule)) return { mark, proposals: [], innerLeaks: [] };
  const inner = draft.findings().filter((other) => isInnerLeak(other, diagnostic));
  return { mark, proposals: draft.proposalsFor(mark), innerLeaks: inner.map((leak) => draft.markOf(leak)) };
}

function workingFixesOf({ mark, proposals }: Attempt, draft: Draft, project: Project): Fix[] {
  const fixes: Fix[] = [];
  for (const proposal of proposals) {
    const { title, safety, file, changes } = proposal;
    if (fixes.some((fix) => fix.title === title) || !draft.works(proposal, mark)) continue;
    fixes.push({ title, safety, edits: editsOf(file, project.file(file)?.text ?? '', changes) });
  }
  return fixes;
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
function jointFix(draft: Draft, { mark: outer, innerLeaks }: Attempt): Fix[] {
  fixEach(draft, [...innerLeaks.toReversed(), outer], { unsafe: false });
  // The outer Begin lies before every edit, so its mark still holds.
  if (draft.edits.length === 0 || draft.isFound(outer)) return [];
  return [
    { title: 'Add the missing Ends of this event and those inside it', safety: 'safe', edits: draft.edits },
  ];
}
