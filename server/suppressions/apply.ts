import type { Location } from '../../rules/model/code';
import { groupBy } from '../../rules/support/collections';
import type { Diagnostic } from '../findings/diagnostic';
import type { LevelLookup } from '../findings/diagnostics';
import type { SourceFile } from '../index/source-file';
import { covers, type Suppression, suppressionsIn } from './file-suppressions';

const UNUSED = 'unused-suppression';

export interface Suppressed {
  readonly hidden: ReadonlySet<Diagnostic>;
  /** The `unused-suppression` findings. */
  readonly unused: readonly Diagnostic[];
}

/** `files` are those to report on. */
export function applySuppressions(
  diagnostics: readonly Diagnostic[],
  files: Iterable<SourceFile>,
  levelOf: LevelLookup,
): Suppressed {
  const byFile = groupBy(diagnostics, ({ file }) => file);
  const hidden = new Set<Diagnostic>();
  const unused: Diagnostic[] = [];
  for (const file of files) {
    const { suppressions, mistakes } = suppressionsIn(file);
    if (suppressions.length + mistakes.length === 0) continue;
    const found = byFile.get(file.path) ?? [];
    // Where the analysis gave up or a rule is off, it is not known whether a suppression is needed.
    const isFullyChecked = !found.some(({ rule }) => rule === 'analysis-incomplete');
    const complaints = [...mistakes];
    for (const suppression of suppressions) {
      const covered = found.filter((diagnostic) => covers(suppression, diagnostic.rule, diagnostic));
      for (const diagnostic of covered) hidden.add(diagnostic);
      const { rule, comment } = suppression;
      const wasLookedFor = rule === undefined || (rule !== UNUSED && levelOf(rule, file.path) !== 'off');
      if (covered.length > 0 || !isFullyChecked || !wasLookedFor) continue;
      complaints.push({ comment, message: `this suppression hides no ${rule ?? 'finding'}` });
    }
    for (const [comment, own] of groupBy(complaints, (complaint) => complaint.comment)) {
      const severity = levelOf(UNUSED, file.path);
      if (severity === 'off' || isExcused(comment, suppressions)) continue;
      const message = own.map((complaint) => complaint.message).join('; ');
      unused.push({ rule: UNUSED, severity, message, ...comment, ...NO_ANALYSIS });
    }
  }
  return { hidden, unused };
}

const NO_ANALYSIS = { related: [], configurations: [], simulation: 'not-applicable', fixes: [] } as const;

/** Only by name: a suppression of all rules would otherwise excuse itself. */
function isExcused(comment: Location, suppressions: readonly Suppression[]): boolean {
  return suppressions.some(
    (other) => other.rule === UNUSED && (other.comment === comment || covers(other, UNUSED, comment)),
  );
}
