import { isDefined } from '../../rules/support/collections';
import type { Diagnostic, TextEdit } from '../findings/diagnostic';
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

/** Tries proposals on the project itself, whose analysis is incremental, and can always take them back. */
export class Draft {
  private readonly edited = new Map<string, EditedFile>();
  private diagnostics: readonly Diagnostic[] | undefined;

  private constructor(private readonly project: Project) {}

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

  /** The finding as the current analysis has it. Any that was obtained before an edit is stale. */
  find(mark: Mark): Diagnostic | undefined {
    return this.current().find((diagnostic) => this.isAt(diagnostic, mark));
  }

  proposalsFor(mark: Mark): Proposal[] {
    const diagnostic = this.find(mark);
    return diagnostic ? proposalsFor(this.project, diagnostic) : [];
  }

  /** Keeps the proposal if, with it, the marked finding is gone and nothing new is found. */
  apply(proposal: Proposal, mark: Mark): boolean {
    const target = this.find(mark);
    if (!target) return false;
    const { file, changes } = proposal;
    const others = this.current().filter((diagnostic) => diagnostic !== target);
    const tolerated = others.map((diagnostic) => markAfter(this.markOf(diagnostic), proposal));
    const before = this.textOf(file);
    const earlier = this.edited.get(file);

    this.edited.set(file, {
      original: earlier?.original ?? before,
      changes: compose(earlier?.changes ?? [], changes, before),
    });
    this.setText(file, applyChanges(before, changes));
    if (this.findsOnly(tolerated)) return true;

    this.setText(file, before);
    if (earlier) this.edited.set(file, earlier);
    else this.edited.delete(file);
    return false;
  }

  /** Each mark accounts for one finding at most, so a fix cannot double one. */
  private findsOnly(marks: readonly Mark[]): boolean {
    const unused = new Set(marks);
    return this.current().every((diagnostic) => {
      const mark = marks.find((candidate) => unused.has(candidate) && this.isAt(diagnostic, candidate));
      return isDefined(mark) && unused.delete(mark);
    });
  }

  private isAt(diagnostic: Diagnostic, mark: Mark): boolean {
    return (
      diagnostic.rule === mark.rule && diagnostic.file === mark.file && covers(mark, this.markOf(diagnostic))
    );
  }

  /** Of the whole project: an edit to a wrapper can break a caller anywhere. */
  current(): readonly Diagnostic[] {
    return (this.diagnostics ??= this.project.report().diagnostics);
  }

  private textOf(path: string): string {
    return this.project.file(path)?.text ?? '';
  }

  private setText(path: string, text: string): void {
    this.diagnostics = undefined;
    this.project.setText(path, text);
  }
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
