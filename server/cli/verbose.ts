import { plural } from '../../rules/support/words';
import type { Workspace } from '../host/workspace';
import type { LintResult } from '../project/lint';
import { note, shownPath } from './terminal';

const MOST_LISTED = 10;

export function noteDetails(workspace: Workspace, result: LintResult): void {
  const { project, roots, sources, settingsFiles, reportedCount, leftOutCount } = workspace;
  const { summary, withheld, suppressed, baselined } = result;
  const marked = new Set([...project.analysis.pairing.verdicts.keys()].map(({ file }) => file));
  const builds = [...marked].flatMap((file) => project.settings.configurationsOf(file));

  note(`project root: ${listOf(roots.map(shownPath))}`);
  note(`config, ignore and baseline files: ${listOf(settingsFiles.map(shownPath))}`);
  note(`builds: ${listOf(builds.map(({ name, shipping }) => (shipping ? `${name} (ships)` : name)))}`);
  note(
    `read ${plural(sources.length, 'file')}: ${reportedCount} checked, ${leftOutCount} excluded or ignored`,
  );
  note(
    `analysed ${plural(summary.functionsAnalyzed, 'function')}, ${summary.functionsIncomplete} only in part`,
  );
  note(`hidden: ${suppressed} by comments, ${baselined} by the baseline`);
  note(`withheld ${plural(withheld.length, 'finding')} that the simulator refuted`);
  for (const { file, line, rule, message } of withheld) {
    note(`withheld ${rule} on line ${line} of ${shownPath(file)}: ${message}`);
  }
  note(`took ${process.uptime().toFixed(2)} s`);
}

function listOf(items: readonly string[]): string {
  const distinct = [...new Set(items)];
  const rest = distinct.length > MOST_LISTED ? ` and ${distinct.length - MOST_LISTED} more` : '';
  return distinct.length === 0 ? 'none' : distinct.slice(0, MOST_LISTED).join(', ') + rest;
}
