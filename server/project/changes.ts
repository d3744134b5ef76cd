/**
 * Tells what a change brought in by linting the project as it was before. Filtering by changed lines would miss the
 * Begin of a deleted End, and the callers of a changed wrapper.
 */
import { groupBy } from '../../rules/support/collections';
import type { Diagnostic } from '../findings/diagnostic';
import { beyondCounts } from '../suppressions/baseline';
import { codeAt, identityOf, keyOf } from '../suppressions/identity';
import type { Parser } from '../syntax/parser';
import { lintProject } from './lint';
import { Project } from './project';

/** The text that each changed file had before; undefined for a new file. */
export type EarlierTexts = ReadonlyMap<string, string | undefined>;

export class Changes {
  private earlierCounts: ReadonlyMap<string, number> | undefined;

  constructor(
    private readonly project: Project,
    private readonly paths: readonly string[],
    private readonly earlier: EarlierTexts,
    private readonly parser: Parser,
  ) {}

  broughtIn(diagnostics: readonly Diagnostic[]): Diagnostic[] {
    if (diagnostics.length === 0 || this.earlier.size === 0) return [];
    this.earlierCounts ??= this.countEarlierFindings();
    return beyondCounts(diagnostics, (diagnostic) => keyIn(this.project, diagnostic), this.earlierCounts);
  }

  private countEarlierFindings(): Map<string, number> {
    const before = new Project(this.parser, this.project.settings);
    for (const path of this.paths) {
      const file = this.earlier.has(path) ? undefined : this.project.file(path);
      if (file) before.addFile(path, file.digest, () => file.text);
    }
    for (const [path, text] of this.earlier) if (text !== undefined) before.setText(path, text);
    const groups = groupBy(lintProject(before).diagnostics, (diagnostic) => keyIn(before, diagnostic));
    return new Map([...groups].map(([key, same]) => [key, same.length]));
  }
}

/** One more exit that skips an End is a new fault, even where that Begin had a finding before. */
function keyIn(project: Project, diagnostic: Diagnostic): string {
  const exits = diagnostic.related.filter(({ role }) => role === 'exit').map((exit) => codeAt(exit, project));
  return [keyOf(identityOf(diagnostic, project)), ...exits].join('\n');
}
