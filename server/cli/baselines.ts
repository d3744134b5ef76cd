import { existsSync } from 'node:fs';
import { isRuleId } from '../../rules/registry';
import { plural } from '../../rules/support/words';
import { writeOutput } from '../host/atomic-write';
import { BASELINE_FILE_NAME, baselineText, readBaseline } from '../host/baseline-file';
import { absolutePath, childOf } from '../host/discovery';
import { UsageError } from '../host/errors';
import type { Workspace } from '../host/workspace';
import { lintProject } from '../project/lint';
import { type Baseline, type BaselineEntry, baselineOf, pruned, sizeOf } from '../suppressions/baseline';
import { note } from './terminal';

interface BaselineOptions {
  readonly baseline?: string | false;
  readonly pruneBaseline?: boolean;
}

/** Writes or prunes the entries of the files and rules that this run checks. Others stay while their files do. */
export async function updateBaseline(workspace: Workspace, options: BaselineOptions): Promise<Baseline> {
  const { project, isReported } = workspace;
  const path = pathOf(workspace, options);
  const isPruning = options.pruneBaseline === true;
  const stored = isPruning || existsSync(path) ? await readBaseline(path) : [];
  const isChecked = ({ file, rule }: BaselineEntry): boolean =>
    !existsSync(file) ||
    (isReported(file) && isRuleId(rule) && project.settings.levelOf(rule, file) !== 'off');

  // That code could not be checked is no finding to accept: hiding the note would make it look clean.
  const { diagnostics } = lintProject(project, { isReported });
  const acceptable = diagnostics.filter(
    ({ rule, severity }) => rule !== 'analysis-incomplete' || severity !== 'info',
  );
  const current = baselineOf(acceptable, project);
  const updated = [
    ...stored.filter((entry) => !isChecked(entry)),
    ...(isPruning ? pruned(stored.filter(isChecked), current) : current),
  ];
  writeOutput(path, baselineText(path, updated));

  const removed = isPruning ? ` (${sizeOf(stored) - sizeOf(updated)} removed)` : '';
  note(`${path} holds ${plural(sizeOf(updated), 'finding')}${removed}`);
  return updated;
}

function pathOf({ roots }: Workspace, { baseline }: BaselineOptions): string {
  if (typeof baseline === 'string') return absolutePath(baseline, process.cwd());
  const [root] = roots;
  if (root === undefined || roots.length > 1) {
    throw new UsageError(`the paths lie in ${roots.length} projects; name one file for them with --baseline`);
  }
  return childOf(root, BASELINE_FILE_NAME);
}
