/** What the text around a name says of its use. A file in which no use counts is not even outlined. */
import type { SourceFile } from '../index/source-file';
import type { FunctionSymbol } from '../index/symbols';

/**
 * A `function` counts only where it is called or passed on, a `class` where an object of it may be made, and a
 * `released` variable where it may be deleted.
 */
export type NameKind = 'function' | 'class' | 'variable' | 'member' | 'released';

const NEAR_LENGTH = 80;
const CONTEXT_LENGTH = 160;
const LONGEST_HEAD = 2000;
const RELEASING_WORD = /delete|reset|release|destroy|free/i;
const LISTING_MACRO = /(^|[;{},)])\s*[A-Z_]*(STRING|CASE|ENUM)[A-Z_]*\(\s*$/;
const AFTER_RETURN_TYPE = /\b(void|bool|int|HRESULT|WINAPI|\w*APIENTRY|VKAPI_CALL)\s+(\w+::)*$/;
const BEFORE_VALUE = /(\b(return|case)|[.!=?|+/%^<"]|->)\s*$/;
const AFTER_VALUE = /^\s*([."+*/%|&<>!?-]|==)/;
const STORING = String.raw`=\s*(?:\([^()]*\)\s*)?&?\s*(?:\w+::)*`;
const HOLDER = new RegExp(String.raw`(\w+)\s*${STORING}$`);
const STORED_NAME = new RegExp(String.raw`${STORING}(\w+)\s*[;,}]`, 'g');

export function isUseOf(name: string, kind: NameKind, file: SourceFile, offset: number): boolean {
  if (kind === 'variable') return true;
  const after = file.codeAfter(offset + name.length, CONTEXT_LENGTH);
  if (kind === 'member') return !/^\s*\(\s*\)/.test(after);
  if (kind === 'class') return !/^\s*[*&]/.test(after);
  const before = file.codeBefore(offset, CONTEXT_LENGTH);
  if (kind === 'released') {
    return RELEASING_WORD.test(before.slice(before.lastIndexOf(';') + 1)) || /^\s*\.\s*reset\b/.test(after);
  }
  return (/^\s*[(<),]/.test(after) && !AFTER_RETURN_TYPE.test(before)) || isInDirective(file.text, offset);
}

/** As in a table that turns constants into text: `case FLAG:` or `ENUM_TO_STRING(FLAG)`. */
export function isOnlyListed(name: string, file: SourceFile, offset: number): boolean {
  const before = file.codeBefore(offset, CONTEXT_LENGTH);
  const after = file.codeAfter(offset + name.length, CONTEXT_LENGTH);
  return /\bcase\s+$/.test(before) || (LISTING_MACRO.test(before) && /^\s*\)/.test(after));
}

/** The variables and members that the name is stored in: `begin` in `table.begin = &Class::name;`. */
export function holdersIn(file: SourceFile, name: string): string[] {
  return file
    .occurrencesOf(name)
    .filter((offset) => /^\s*[;,}]/.test(file.codeAfter(offset + name.length, CONTEXT_LENGTH)))
    .flatMap((offset) => HOLDER.exec(file.codeBefore(offset, CONTEXT_LENGTH))?.[1] ?? []);
}

/** `void (*name)(…)` */
export function declaresPointer(file: SourceFile, name: string): boolean {
  const isDeclarator = (offset: number): boolean =>
    /\(\s*\w*\s*\*\s*$/.test(file.codeBefore(offset, NEAR_LENGTH)) &&
    /^\s*\)\s*\([^;{]*\)\s*[;=]/.test(file.codeAfter(offset + name.length, LONGEST_HEAD));
  return file.occurrencesOf(name).some(isDeclarator);
}

/** The names that a text stores as `holdersIn` reads it, each with the offset of its `=`. */
export function storedNamesIn(text: string): { name: string; offset: number }[] {
  return [...text.matchAll(STORED_NAME)].map(({ 1: name = '', index }) => ({ name, offset: index }));
}

/** The functions of this name that the files define. A file that cannot define one is not outlined. */
export function functionsDefinedIn(files: readonly SourceFile[], name: string): FunctionSymbol[] {
  return files
    .filter((file) => file.isOutlined || mayDefine(file, name.replace('~', '')))
    .flatMap(({ outline }) => outline.functionsNamed(name));
}

/** A definition has a `{` before the next `;`. */
function mayDefine(file: SourceFile, name: string): boolean {
  return file
    .occurrencesOf(name)
    .some(
      (offset) =>
        !isOperand(file, offset, name) && /^\w+\)?\s*\([^;]*\{/.test(file.codeAfter(offset, LONGEST_HEAD)),
    );
}

/** Whether the file may declare a function or lambda of this name. */
export function mayDeclare(file: SourceFile, name: string): boolean {
  const opensList = (offset: number): boolean =>
    /^\s*([(<)]|=\s*\[)/.test(file.codeAfter(offset + name.length, LONGEST_HEAD));
  return file.occurrencesOf(name).some((offset) => !isOperand(file, offset, name) && opensList(offset));
}

/** Whether the file may declare a variable or enumerator of this name. */
export function mayDeclareVariable(file: SourceFile, name: string): boolean {
  const isDeclarator = (offset: number): boolean =>
    !BEFORE_VALUE.test(file.codeBefore(offset, NEAR_LENGTH)) &&
    !AFTER_VALUE.test(file.codeAfter(offset + name.length, NEAR_LENGTH));
  return file.occurrencesOf(name).some(isDeclarator);
}

/** Assigned, initialised, appended to, or handed to a call that may fill it. */
export function looksWritten(file: SourceFile, offset: number, name: string): boolean {
  const after = file.codeAfter(offset + name.length, NEAR_LENGTH).replace(/^(\s*\[[^\]]*\])+/, '');
  const before = file.codeBefore(offset, NEAR_LENGTH);
  const isChanged =
    /^\s*([-+|&^*]?=(?!=)|\+\+|--|[({]|\.\s*(\w*GetAddressOf|GetInitReference|put\w*|\w+_back|Add|Attach|reset|Create\w*|Init\w*)\b)/.test(
      after,
    );
  const isAddressed = /((?<!&)&|\+\+|--)\s*(\w+(\[[^\]]*\])?(\.|->))*$/.test(before);
  const isFilledByCall =
    /^\s*[,)]/.test(after) &&
    /\b(Create|Make|Init|Alloc|Build|Register|Get|Query|Map)\w*\s*\([^;]*$/.test(before);
  const isIterated = /&\s*\w+\s*:\s*$/.test(before);
  return isChanged || isAddressed || isFilledByCall || isIterated;
}

/** Parentheses around the name alone are the way to keep a macro off a declaration. */
function isOperand({ text }: SourceFile, offset: number, name: string): boolean {
  let start = offset;
  while (text.startsWith('::', start - 2) || (start < offset && /\w/.test(text.charAt(start - 1)))) {
    start -= text[start - 1] === ':' ? 2 : 1;
  }
  const before = text.slice(Math.max(start - 3, 0), start);
  return text[offset + name.length] !== ')' && /(\.|->|[(!=?|] ?)$/.test(before);
}

function isInDirective(text: string, offset: number): boolean {
  return /^\s*#/.test(text.slice(text.lastIndexOf('\n', offset) + 1, offset));
}
