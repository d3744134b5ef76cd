/** Reads the unified diffs of git, Subversion, Perforce and `diff -u`. */
import { applyPatch, parsePatch, reversePatch, type StructuredPatch } from 'diff';
import { withForwardSlashes } from './paths';

export interface FileChange {
  /** As the diff writes it, which may be with a prefix such as `b/` or `//depot/`. */
  readonly name: string;
  readonly kind: 'edited' | 'deleted' | 'new';
  /** The text before the change, or undefined if the change does not lead to this text. */
  undo(text: string): string | undefined;
}

const NO_FILE = '/dev/null';
/** From `p4 describe` and `p4 diff2`. With two files in it, the second is the newer. */
const PERFORCE_HEADER = /^==== (?:.* - )?(.+?)(?:#\w+)?(?: \([\w+/]+\))? ====.*\n(?!\n*--- )/gm;

/** Throws if the text is not a unified diff. */
export function readUnifiedDiff(text: string): FileChange[] {
  const patches = parsePatch(withLineFeeds(text).replace(PERFORCE_HEADER, '--- $1\n+++ $1\n'));
  const changes = patches.filter(({ newFileName }) => newFileName !== undefined).map(changeOf);
  const isUnderstood = changes.length > 0 && !/^(?:\d+(?:,\d+)?[acd]\d+(?:,\d+)?|\*{15})\r?$/m.test(text);
  if (!isUnderstood && text.trim() !== '') {
    throw new Error('it is not a unified diff (with Perforce, pass -du)');
  }
  return changes;
}

function changeOf(patch: StructuredPatch): FileChange {
  const { oldFileName = '', newFileName = '', hunks } = patch;
  const isDeleted = newFileName === NO_FILE || patch.isDelete === true;
  // Perforce shows no lines for an added file, and nor does git for one that it takes for binary.
  const showsNoLines = hunks.length === 0 && (!patch.isGit || patch.isBinary === true);
  const isNew = oldFileName === NO_FILE || patch.isCreate === true || showsNoLines;
  const kindIfPresent = isNew ? 'new' : 'edited';
  return {
    name: withForwardSlashes(isDeleted ? oldFileName : newFileName),
    kind: isDeleted ? 'deleted' : kindIfPresent,
    undo: (text) => {
      const before = applyPatch(withLineFeeds(text), reversePatch(patch), { compareLine: isSameLine });
      return before === false ? undefined : before;
    },
  };
}

function withLineFeeds(text: string): string {
  return text.replace(/\r+\n/g, '\n');
}

/** One diff can hold files in several encodings, and tools can leave out changes of spacing. */
function isSameLine(
  _number: number,
  line: string | undefined,
  _operation: string,
  expected: string,
): boolean {
  const essenceOf = (text: string): string => text.replace(/[^\t -~][^]*/, '').replace(/\s/g, '');
  const withoutMark = (text: string): string => text.replace(/^[^\t -~]+/, '');
  return line !== undefined && essenceOf(withoutMark(line)) === essenceOf(withoutMark(expected));
}
