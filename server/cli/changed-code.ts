import { createParser } from '../host/assets';
import { readTextFile } from '../host/text-files';
import type { Workspace } from '../host/workspace';
import { Changes, type EarlierTexts } from '../project/changes';
import { decode } from '../sources/decode';
import { note, readStandardInput } from './terminal';

interface ChangeOptions {
  readonly changedSince?: string;
  readonly changedIn?: string;
}

export async function changesFrom(workspace: Workspace, options: ChangeOptions): Promise<Changes> {
  const earlier = await earlierTexts(workspace, options);
  return new Changes(workspace.project, workspace.sources, earlier, await createParser());
}

async function earlierTexts(
  workspace: Workspace,
  { changedSince = '', changedIn }: ChangeOptions,
): Promise<EarlierTexts> {
  if (changedIn === undefined) {
    const { textsBeforeReference } = await import('../host/git-changes');
    return new Map(workspace.roots.flatMap((root) => [...textsBeforeReference(changedSince, root)]));
  }
  const { textsBeforeDiff } = await import('../host/diff-changes');
  if (changedIn !== '-') return textsBeforeDiff(readTextFile(changedIn), changedIn, workspace, note);
  return textsBeforeDiff(decode(await readStandardInput()).text, 'the diff', workspace, note);
}
