import { plural } from '../../rules/support/words';
import type { Diagnostic, Report } from '../findings/diagnostic';
import { inStableOrder } from '../findings/diagnostics';
import { fixesForEach } from '../fixes';
import { checkDiagnostics } from '../simulator/replay';
import { applySuppressions } from '../suppressions/apply';
import { type Baseline, beyondBaseline } from '../suppressions/baseline';
import type { Project } from './project';

export interface LintOptions {
  /** Picks the files to report on; the others still supply wrappers. */
  readonly isReported?: (path: string) => boolean;
  readonly baseline?: Baseline;
  /** Findings to take in place of the project's full report, which would finish the analysis. */
  readonly report?: Report;
  /** Adds each finding's fixes, at the cost of one more analysis of its function for each. */
  readonly fixes?: boolean;
  readonly onNote?: (note: string) => void;
}

export interface LintResult extends Report {
  /** Findings that the simulator refuted. */
  readonly withheld: readonly Diagnostic[];
  /** How many findings comments hide. */
  readonly suppressed: number;
  /** How many findings the baseline hides. */
  readonly baselined: number;
}

/** From a project to what its users are told. The command line, the library and the editor all go this way. */
export function lintProject(project: Project, options: LintOptions = {}): LintResult {
  const { isReported = () => true, baseline = [] } = options;
  const { diagnostics: found, summary } = options.report ?? project.report(isReported);
  const { kept, withheld } = checkDiagnostics(found, project);

  const files = project.analysis.program.index.files.filter(({ path }) => isReported(path));
  const { hidden, unused } = applySuppressions(kept, files, project.settings.levelOf);
  const visible = inStableOrder([...kept.filter((diagnostic) => !hidden.has(diagnostic)), ...unused]);
  const fresh = beyondBaseline(visible, baseline, project);
  return {
    diagnostics: options.fixes ? withFixes(project, fresh, options.onNote) : fresh,
    summary,
    withheld,
    suppressed: hidden.size,
    baselined: visible.length - fresh.length,
  };
}

export function withFixes(
  project: Project,
  diagnostics: readonly Diagnostic[],
  onNote: LintOptions['onNote'],
): readonly Diagnostic[] {
  const fixes = fixesForEach(project, diagnostics);
  const untried = fixes.filter((ofOne) => ofOne === undefined).length;
  if (untried > 0) {
    onNote?.(
      `the fixes of ${plural(untried, 'finding')} were not tried, as the others took too many new analyses of ` +
        'the project; lint their files alone to list them',
    );
  }
  return diagnostics.map((diagnostic, index) => ({ ...diagnostic, fixes: fixes[index] ?? [] }));
}
