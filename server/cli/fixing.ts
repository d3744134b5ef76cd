import { readFileSync } from 'node:fs';
import { plural } from '../../rules/support/words';
import type { Diagnostic } from '../findings/diagnostic';
import { type FixedFile, fixFiles } from '../fixes';
import { isReadOnly } from '../host/atomic-write';
import { reasonOf } from '../host/errors';
import { replaceFile, withEdits } from '../host/fix-writing';
import type { Workspace } from '../host/workspace';
import { note, print, shownPath } from './terminal';

export interface FixRequest {
  readonly unsafeFixes?: boolean;
  /** Print the fixes, and apply none. */
  readonly diff?: boolean;
  readonly color?: boolean;
  /** Standard input, where that is the file to fix. The fixed text is then printed. */
  readonly input: Buffer | undefined;
  /** The findings to fix, by the project's text at the time. */
  readonly diagnostics: () => readonly Diagnostic[];
}

/** Afterwards the project has the text of the files that were fixed. */
export async function fix(workspace: Workspace, request: FixRequest): Promise<void> {
  const { project, isReported } = workspace;
  const { unsafeFixes: unsafe, diagnostics, diff, input } = request;
  const { files, applied } = fixFiles(project, { unsafe, diagnostics, canEdit: isReported });

  const done = new Set<string>();
  for (const file of files) {
    try {
      await deliver(file, project.file(file.path)?.text ?? '', request);
      done.add(file.path);
      if (!diff) project.setText(file.path, file.text);
    } catch (error) {
      note(`did not fix ${shownPath(file.path)}: ${reasonOf(error)}`);
    }
  }
  if (input && !diff && done.size === 0) print(input);

  const count = applied.filter(({ file }) => done.has(file)).length;
  note(`${diff ? 'would fix' : 'fixed'} ${plural(count, 'finding')} in ${plural(done.size, 'file')}`);
}

async function deliver({ path, edits }: FixedFile, analysedText: string, request: FixRequest): Promise<void> {
  const before = request.input ?? readFileSync(path);
  const after = withEdits(before, analysedText, edits);
  if (request.diff) (await import('./fix-diff')).printDiff(shownPath(path), before, after, request.color);
  else if (request.input) print(after);
  else if (isReadOnly(path)) throw new Error('it is read-only; check it out first');
  else await replaceFile(path, before, after);
}
