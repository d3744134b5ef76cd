import type { Diagnostic, Fix } from '../findings/diagnostic';
import type { Project } from '../project/project';
import { Draft, type FixedFile, type Mark, markAfter } from './draft';
import { hasFixes } from './proposers';

/** A round takes every finding once. Another is needed only where one fix cleared the way for the next. */
const MOST_ROUNDS = 10;

export interface FixOptions {
  /** Apply unsafe fixes too. */
  readonly unsafe?: boolean;
  /** What may be fixed, by the project's text at the time. Called once a round. The default is every finding. */
  readonly diagnostics?: () => readonly Diagnostic[];
  /** A fix may edit another file than that of its finding. */
  readonly canEdit?: (path: string) => boolean;
}

export interface AppliedFix extends Pick<Fix, 'title' | 'safety'>, Pick<Diagnostic, 'rule'> {
  /** The file that it edited. */
  readonly file: string;
}

export interface Fixed {
  readonly files: readonly FixedFile[];
  readonly applied: readonly AppliedFix[];
}

/**
 * Applies the best fix of each finding. Each is tried on top of those before it, so they cannot collide or undo one
 * another. The project's text is the same afterwards.
 */
export function fixFiles(project: Project, options: FixOptions = {}): Fixed {
  const { diagnostics = () => project.report().diagnostics } = options;
  return Draft.open(project, (draft) => {
    const applied: AppliedFix[] = [];
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const fixable = diagnostics().filter(({ rule }) => hasFixes(rule));
      const inRound = fixEach(
        draft,
        fixable.map((diagnostic) => draft.markOf(diagnostic)),
        options,
      );
      if (inRound.length === 0) break;
      applied.push(...inRound);
    }
    return { files: draft.files, applied };
  });
}

/** Fixes the findings of one file, and edits no other. */
export function fixFile(
  project: Project,
  path: string,
  options: Omit<FixOptions, 'canEdit'> = {},
): FixedFile & Pick<Fixed, 'applied'> {
  const { unsafe, diagnostics = () => project.report().diagnostics } = options;
  const { files, applied } = fixFiles(project, {
    unsafe,
    diagnostics: () => diagnostics().filter(({ file }) => file === path),
    canEdit: (file) => file === path,
  });
  return { ...(files[0] ?? { path, text: project.file(path)?.text ?? '', edits: [] }), applied };
}

/** Takes the findings in turn, and keeps the first allowed proposal of each that works. */
export function fixEach(draft: Draft, marks: readonly Mark[], options: FixOptions): AppliedFix[] {
  const { unsafe = false, canEdit = () => true } = options;
  const applied: AppliedFix[] = [];
  let pending = [...marks];
  while (pending.length > 0) {
    const [mark, ...rest] = pending as [Mark, ...Mark[]];
    const proposal = draft
      .proposalsFor(mark)
      .filter(({ safety, file }) => (unsafe || safety === 'safe') && canEdit(file))
      .find((candidate) => draft.works(candidate, mark));
    pending = proposal ? rest.map((other) => markAfter(other, proposal)) : rest;
    if (proposal) {
      draft.keep(proposal);
      applied.push({ rule: mark.rule, file: proposal.file, title: proposal.title, safety: proposal.safety });
    }
  }
  return applied;
}
