import { foldersUpFrom, resolveWritten } from '../build-paths';
import type { Disk } from '../model';

/** Stands in expanded text for what only a real build could compute. */
export const UNKNOWN = '\uffff';

/** A property that is doubled again and again would otherwise fill the memory. */
const LONGEST_VALUE = 1 << 20;
const DEEPEST_NESTING = 16;

/** What text in one build file is expanded against. */
export interface Scope {
  /** Undefined for a property that nothing has set. */
  readonly property: (name: string) => string | undefined;
  /** The folder of the file that holds the text. */
  readonly folder: string;
  readonly disk: Disk;
}

type Method = (text: string, first: string, second: string) => string | boolean;

const STRING_METHODS = new Map<string, Method>([
  ['contains', (text, part) => text.includes(part)],
  ['startswith', (text, part) => text.startsWith(part)],
  ['endswith', (text, part) => text.endsWith(part)],
  ['equals', (text, other) => text === other],
  ['tolower', (text) => text.toLowerCase()],
  ['tolowerinvariant', (text) => text.toLowerCase()],
  ['toupper', (text) => text.toUpperCase()],
  ['toupperinvariant', (text) => text.toUpperCase()],
  ['trim', (text, characters) => (characters === '' ? text.trim() : UNKNOWN)],
  ['replace', (text, old, replacement) => limited(text.split(old), replacement)],
]);

/** Replaces each `$(...)`. As in MSBuild a property that is not set is empty, unless `whenUnset` says otherwise. */
export function expand(text: string, scope: Scope, whenUnset = '', depth = 0): string {
  if (depth > DEEPEST_NESTING) return UNKNOWN;
  const parts: string[] = [];
  let position = 0;
  for (let start = text.indexOf('$('); start >= 0; start = text.indexOf('$(', position)) {
    const end = closingParenthesis(text, start + 1);
    if (end < 0) break;
    const expression = text.slice(start + 2, end).trim();
    const value = /^[\w-]+$/.test(expression)
      ? (scope.property(expression) ?? whenUnset)
      : callFunctions(expression, scope, (inner) => expand(inner, scope, whenUnset, depth + 1));
    parts.push(text.slice(position, start), value);
    position = end + 1;
  }
  return limited([...parts, text.slice(position)], '');
}

/** Joins the parts, unless the result would be longer than any real value. */
export function limited(parts: readonly string[], separator: string): string {
  const length = parts.reduce((sum, part) => sum + part.length + separator.length, 0);
  if (length > LONGEST_VALUE) throw new Error(`a value expands to more than ${LONGEST_VALUE} characters`);
  return parts.join(separator);
}

/** The entries of a `;` list, with MSBuild's `%3B` escapes undone. */
export function splitList(text: string): string[] {
  return text
    .split(';')
    .map((entry) => entry.trim())
    .filter((entry) => entry !== '')
    .map((entry) =>
      entry.replace(/%([\da-f]{2})/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16))),
    );
}

/** The index of the `)` that matches the `(` at `open`, or -1. */
export function closingParenthesis(text: string, open: number): number {
  let depth = 0;
  for (let index = open; index < text.length; index++) {
    if (text[index] === '(') depth++;
    else if (text[index] === ')' && --depth === 0) return index;
  }
  return -1;
}

export function fileAbove(name: string, start: string, disk: Disk): string | undefined {
  const candidates = foldersUpFrom(start).map((folder) => `${folder}/${name}`);
  return candidates.find((path) => disk.find(path) !== undefined);
}

/** Evaluates `Name.Method(...)...` or `[Type]::Function(...)...`. */
function callFunctions(expression: string, scope: Scope, expandInner: (text: string) => string): string {
  const [receiver = ''] = /^(\[[\w.]+\]|[\w-]+)/.exec(expression) ?? [];
  let value = scope.property(receiver) ?? '';
  let rest = expression.slice(receiver.length);
  while (rest !== '') {
    const [head, operator, name = ''] = /^(\.|::)(\w+)\s*\(/.exec(rest) ?? [];
    const end = head === undefined ? -1 : closingParenthesis(rest, head.length - 1);
    if (head === undefined || end < 0) return UNKNOWN;
    const operands = operandsOf(rest.slice(head.length, end)).map(expandInner);
    if ([value, ...operands].some((text) => text.includes(UNKNOWN))) return UNKNOWN;
    const method = STRING_METHODS.get(name.toLowerCase());
    value =
      operator === '::'
        ? callStatic(name.toLowerCase(), operands, scope)
        : String(method?.(value, operands[0] ?? '', operands[1] ?? '') ?? UNKNOWN);
    rest = rest.slice(end + 1).trim();
  }
  return value;
}

function operandsOf(text: string): string[] {
  const written = text.match(/(?:'[^']*'|"[^"]*"|`[^`]*`|[^,])+/g) ?? [];
  return written.map((operand) => operand.trim().replace(/^(['"`])(.*)\1$/s, '$2'));
}

function callStatic(name: string, operands: readonly string[], { folder, disk }: Scope): string {
  const [first = '', second = ''] = operands;
  const combined = operands.reduce((path, part) => resolveWritten(part, path), folder);
  switch (name) {
    case 'getpathoffileabove':
      return fileAbove(first, resolveWritten(second, folder), disk) ?? '';
    case 'getdirectorynameoffileabove':
      return fileAbove(second, resolveWritten(first, folder), disk)?.slice(0, -second.length - 1) ?? '';
    case 'combine':
    case 'getfullpath':
    case 'normalizepath':
      return combined;
    case 'normalizedirectory':
      return `${combined}/`;
    case 'ensuretrailingslash':
      return first.replace(/[^\\/]$/, '$&/');
    case 'valueordefault':
      return first || second;
    default:
      return UNKNOWN;
  }
}
