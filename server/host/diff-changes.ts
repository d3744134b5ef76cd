import { existsSync } from 'node:fs';
import { bestBy, groupBy } from '../../rules/support/collections';
import type { EarlierTexts } from '../project/changes';
import { baseName, isSourcePath } from '../sources/paths';
import { type FileChange, readUnifiedDiff } from '../sources/unified-diff';
import { absolutePath, foldersAbove } from './discovery';
import { reasonOf, UsageError } from './errors';
import type { Workspace } from './workspace';

/** Undoes a diff that has been applied to the workspace. `shownAs` names the diff in messages. */
export function textsBeforeDiff(
  diff: string,
  shownAs: string,
  { project, sources, roots }: Workspace,
  onNote: (note: string) => void,
): EarlierTexts {
  const byName = groupBy(sources, (path) => baseName(path).toLowerCase());
  const earlier = new Map<string, string | undefined>();
  // A file may come up several times, as in a series of commits.
  for (const change of changesIn(diff, shownAs).reverse()) {
    const { name, kind } = change;
    // Git's paths start from the top of the repository, which may lie above the project.
    const places = roots
      .flatMap(foldersAbove)
      .map((folder) => absolutePath(name.replace(/^[ab]\//, ''), folder));
    const exact = places.find((path) => existsSync(path));
    if (kind === 'deleted') {
      const [place] = places;
      if (place !== undefined && exact === undefined) earlier.set(place, change.undo(''));
      continue;
    }
    const undoIn = (path: string): string | undefined =>
      change.undo(earlier.get(path) ?? project.file(path)?.text ?? '');
    const named =
      exact === undefined ? likeliestPaths(name, byName) : [exact].filter((path) => project.file(path));
    const fitting = kind === 'new' ? named : named.filter((path) => undoIn(path) !== undefined);
    if (named.length === 0) onNote(`skipped ${name} of ${shownAs}: it is not in the project`);
    else if (fitting.length === 0) {
      throw new UsageError(
        `${shownAs} does not fit ${named[0] ?? name}: the file must hold the new side of the diff`,
      );
    }
    for (const path of fitting) earlier.set(path, kind === 'new' ? undefined : undoIn(path));
  }
  return earlier;
}

function changesIn(diff: string, shownAs: string): FileChange[] {
  try {
    return readUnifiedDiff(diff).filter(({ name }) => isSourcePath(name));
  } catch (error) {
    throw new UsageError(`cannot read ${shownAs}: ${reasonOf(error)}`);
  }
}

/** A depot path and a local one share only their ends. */
function likeliestPaths(name: string, byName: ReadonlyMap<string, readonly string[]>): string[] {
  const partsOf = (path: string): string[] => path.toLowerCase().split('/').reverse();
  const wanted = partsOf(name);
  return bestBy(byName.get(wanted[0] ?? '') ?? [], (path) => {
    const firstDifference = partsOf(path).findIndex((part, index) => part !== wanted[index]);
    return firstDifference < 0 ? Infinity : firstDifference;
  });
}
