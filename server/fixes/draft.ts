import { groupBy } from '../../rules/support/collections';
import type { Diagnostic, TextEdit } from '../findings/diagnostic';
import type { Analysis } from '../project/analysis';
import type { Project } from '../project/project';
import { LineMap } from '../sources/line-map';
import type { Proposal } from './proposal';
import { proposalsFor } from './proposers';
import { applyChanges, type Change, compose, covers, spanAfter } from './text/changes';

/** What identifies a finding while the text around it changes. */
export interface Mark {
  readonly rule: Diagnostic['rule'];
  readonly file: string;
  /** The finding starts somewhere in here. */
  readonly start: number;
  readonly end: number;
}

export interface FixedFile {
  readonly path: string;
  readonly text: string;
  /** Against the text before any fix: sorted, and never overlapping. */
  readonly edits: readonly TextEdit[];
}

interface EditedFile {
  readonly original: string;
  readonly changes: readonly Change[];
}

/** A call gets only its most specific finding, so the general one that shows after a fix is not new. */
const UNCOVERS: Partial<Record<Mark['rule'], Mark['rule']>> = { 'raw-marker-size': 'raw-marker-call' };

/** Tries proposals on the project itself, whose analysis is incremental, and can always take them back. */
export class Draft {
  private readonly edited = new Map<string, EditedFile>();
  private diagnostics: readonly Diagnostic[] | undefined;
  private knownMarks: readonly Mark[] | undefined;

  private analysis: Analysis;
  /** The functions that were parsed again because an edit started the analysis anew. */
  reparsedCount = 0;

  private constructor(private readonly project: Project) {
    this.analysis = project.analysis;
  }

  /** The project has its own text again afterwards, even if `work` throws. */
  static open<Result>(project: Project, work: (draft: Draft) => Result): Result {
    const draft = new Draft(project);
    try {
      return work(draft);
    } finally {
      for (const [path, { original }] of draft.edited) project.setText(path, original);
    }
  }

  get files(): FixedFile[] {
    return [...this.edited].map(([path, { original, changes }]) => ({
      path,
      text: this.textOf(path),
      edits: editsOf(path, original, changes),
    }));
  }

  get edits(): TextEdit[] {
    return this.files.flatMap(({ edits }) => edits);
  }

  markOf({ rule, file, line, column }: Diagnostic): Mark {
    const start = this.project.file(file)?.lines.offsetAt({ line, column }) ?? 0;
    return { rule, file, start, end: start + 1 };
  }

  /** Of the whole project: an edit to a wrapper can break a caller anywhere. */
  findings(): readonly Diagnostic[] {
    if (this.diagnostics) return this.diagnostics;
    const { analysis } = this.project;
    this.diagnostics = this.project.report().diagnostics;
    if (analysis !== this.analysis) this.reparsedCount += analysis.program.syntax.loweredCount;
    this.analysis = analysis;
    return this.diagnostics;
  }

  isFound(mark: Mark): boolean {
    return this.marks().some((found) => isAt(found, mark));
  }

  proposalsFor(mark: Mark): Proposal[] {
    const diagnostic = this.findings().find((found) => isAt(this.markOf(found), mark));
    return diagnostic ? proposalsFor(this.project, diagnostic) : [];
  }

  /** Whether, with the proposal, the marked finding is gone and nothing new is found. */
  works(proposal: Proposal, mark: Mark): boolean {
    const { file, changes } = proposal;
    const [text, marks] = [this.textOf(file), this.marks()];
    const target = marks.find((found) => isAt(found, mark));
    if (!target) return false;
    try {
      this.setText(file, applyChanges(text, changes));
      const uncovered = UNCOVERS[target.rule];
      const others = marks.filter((other) => other !== target);
      const tolerated = (uncovered ? [...others, { ...target, rule: uncovered }] : others).map((other) =>
        markAfter(other, proposal),
      );
      return areAmong(this.marks(), tolerated);
    } finally {
      this.setText(file, text);
      // Marks are only positions, so they hold again without another analysis.
      this.knownMarks = marks;
    }
  }

  keep({ file, changes }: Proposal): void {
    const text = this.textOf(file);
    const { original = text, changes: earlier = [] } = this.edited.get(file) ?? {};
    this.edited.set(file, { original, changes: compose(earlier, changes, text) });
    this.setText(file, applyChanges(text, changes));
  }

  private marks(): readonly Mark[] {
    return (this.knownMarks ??= this.findings().map((diagnostic) => this.markOf(diagnostic)));
  }

  private textOf(path: string): string {
    return this.project.file(path)?.text ?? '';
  }

  private setText(path: string, text: string): void {
    this.diagnostics = undefined;
    this.knownMarks = undefined;
    this.project.setText(path, text);
  }
}

function isAt(found: Mark, mark: Mark): boolean {
  return found.rule === mark.rule && found.file === mark.file && covers(mark, found);
}

/** Each tolerated mark accounts for one finding at most, so a fix cannot double one. */
function areAmong(found: readonly Mark[], tolerated: readonly Mark[]): boolean {
  const unused = groupBy(tolerated, ({ file }) => file);
  return found.every((finding) => {
    const inFile = unused.get(finding.file) ?? [];
    const index = inFile.findIndex((mark) => isAt(finding, mark));
    if (index >= 0) inFile.splice(index, 1);
    return index >= 0;
  });
}

export function markAfter(mark: Mark, { file, changes }: Proposal): Mark {
  if (mark.file !== file) return mark;
  return { ...mark, start: spanAfter(mark.start, changes).start, end: spanAfter(mark.end - 1, changes).end };
}

export function editsOf(file: string, text: string, changes: readonly Change[]): TextEdit[] {
  const lines = new LineMap(text);
  return changes.map(({ start, end, newText }) => {
    const to = lines.positionAt(end);
    return { file, ...lines.positionAt(start), endLine: to.line, endColumn: to.column, newText };
  });
}
