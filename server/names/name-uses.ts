/** What the text around a name says of its use. A file in which no use counts is not even outlined. */
import type { SourceFile } from '../index/source-file';

/** A `function` counts only where it is called or passed on, and a `released` variable where it may be deleted. */
export type NameKind = 'function' | 'class' | 'variable' | 'released';

const CONTEXT_LENGTH = 160;
const LONGEST_HEAD = 2000;
const RELEASING_WORD = /delete|reset|release|destroy|free/i;
const AFTER_RETURN_TYPE = /\b(void|bool|int|HRESULT|WINAPI)\s+(\w+::)*$/;

export function isUseOf(name: string, kind: NameKind, file: SourceFile, offset: number): boolean {
  if (kind === 'class' || kind === 'variable') return true;
  const before = file.codeBefore(offset, CONTEXT_LENGTH);
  const after = file.codeAfter(offset + name.length, CONTEXT_LENGTH);
  if (kind === 'released') {
    return RELEASING_WORD.test(before.slice(before.lastIndexOf(';') + 1)) || /^\s*\.\s*reset\b/.test(after);
  }
  return (/^\s*[(<),]/.test(after) && !AFTER_RETURN_TYPE.test(before)) || isInDirective(file.text, offset);
}

/** A definition has a `{` before the next `;`, and no `.` or `->` before its name. */
export function mayDefine(file: SourceFile, name: string): boolean {
  return file.occurrencesOf(name).some((offset) => {
    if (/\.$|->$/.test(file.text.slice(Math.max(offset - 2, 0), offset))) return false;
    return /^\w+\)?\s*\([^;]*\{/.test(file.codeAfter(offset, LONGEST_HEAD));
  });
}

function isInDirective(text: string, offset: number): boolean {
  return /^\s*#/.test(text.slice(text.lastIndexOf('\n', offset) + 1, offset));
}
