import { SDK_HEADER_MACROS } from '../../rules/catalogue/direct3d';
import { BudgetExceeded, BUDGETS } from '../../rules/model/budgets';
import { decode, isBinary, utf16EncodingOf } from '../sources/decode';
import { isHeaderPath } from '../sources/paths';
import { HASH_FACTOR, hashWord, WordCollector } from './word-hashes';

/** What one pass over a file's bytes keeps. It is plain data, so that workers can make it. */
export interface Digest {
  /** Hashes of the file's words, those in comments and strings included. A few stand more than once. */
  readonly words: Int32Array;
  readonly includes: readonly string[];
  /** Hashes of the macros that it defines. */
  readonly macros: Int32Array;
  /** Hashes of the names that it may define as a class, enumeration or alias. */
  readonly types: Int32Array;
  /** It has a word like `ID3D12Device_CreateFence`, as C code does. */
  readonly usesCMacros: boolean;
  readonly isSdk: boolean;
  /** Why the file cannot be analysed. */
  readonly problem?: string;
}

const WORD_BYTES = new Uint8Array(256).map((_, byte) => Number(/\w/.test(String.fromCharCode(byte))));
const [SPACE, NEWLINE, HASH, SEMICOLON, EQUALS, CLOSING_BRACE] = [32, 10, 35, 59, 61, 125];
const [DIGIT_THREE, DIGIT_NINE, CAPITAL_I, UNDERSCORE, SLASH, STAR, RETURN] = [51, 57, 73, 95, 47, 42, 13];
const [OPENING_BRACKET, CLOSING_BRACKET, OPENING_PARENTHESIS] = [91, 93, 40];
const CLASS_MACRO_ENDINGS = ['_INTERFACE', '_INTERFACE_', '_STRUCT', '_CLASS'].map((end) => Buffer.from(end));
/** Export macros and `final` can stand between `class` and the name. */
const WORDS_AFTER_CLASS_KEY = 4;
const LONGEST_INCLUDE = 400;
/** The scan cannot tell code from comments and strings, so what looks like a comment is passed only if it is short. */
const LONGEST_GAP = 400;

const [DEFINE, INCLUDE, TYPEDEF, USING, NAMESPACE] = [
  'define',
  'include',
  'typedef',
  'using',
  'namespace',
].map(hashWord);
const [CLASS, STRUCT, UNION, ENUM] = ['class', 'struct', 'union', 'enum'].map(hashWord);
const SDK_MACRO_HASHES = new Set(SDK_HEADER_MACROS.map(hashWord));

export function mayContain(digest: Digest, hash: number): boolean {
  return digest.words.includes(hash);
}

export function unusableDigest(problem: string): Digest {
  return {
    words: new Int32Array(0),
    includes: [],
    macros: new Int32Array(0),
    types: new Int32Array(0),
    usesCMacros: false,
    isSdk: false,
    problem,
  };
}

export function digestBytes(path: string, content: Uint8Array): Digest {
  if (content.length > BUDGETS.fileBytes) return unusableDigest(new BudgetExceeded('fileBytes').message);
  if (isBinary(content)) return unusableDigest('it holds binary data');
  const bytes = utf16EncodingOf(content) ? Buffer.from(decode(content).text) : content;
  const scanned = scan(bytes);
  const isSdk = isHeaderPath(path) && scanned.macros.some((hash) => SDK_MACRO_HASHES.has(hash));
  return { ...scanned, isSdk };
}

/** The hot loop of a cold run: it touches every byte of the project, and so allocates only for what it keeps. */
function scan(bytes: Uint8Array): Omit<Digest, 'isSdk'> {
  const { length } = bytes;
  const words = new WordCollector(length);
  const includes: string[] = [];
  const macros: number[] = [];
  const types: number[] = [];
  let usesCMacros = false;
  let namesMacro = false;
  let inTypedef = false;
  let typeNamesLeft = 0;
  /** The words before it are in a comment between a keyword and its name. */
  let gapEnd = 0;

  for (let index = 0; index < length; index++) {
    let byte = bytes[index] as number;
    if (WORD_BYTES[byte] === 0) continue;
    const start = index;
    let hash = 0;
    do {
      hash = Math.imul(hash ^ byte, HASH_FACTOR);
      byte = ++index < length ? (bytes[index] as number) : SPACE;
    } while (WORD_BYTES[byte] === 1);
    if ((bytes[start] as number) > DIGIT_NINE) words.add(hash);
    if (bytes[start + 2] === DIGIT_THREE && !usesCMacros) usesCMacros = isCMacro(bytes, start, index);

    if (start < gapEnd) continue;

    if (namesMacro) macros.push(hash);
    namesMacro = false;
    // A keyword counts even where a name is due: a comment above it may have ended in a word such as "class".
    if (hash === DEFINE && mayFollow(bytes, start, HASH)) {
      namesMacro = true;
      typeNamesLeft = 0;
    } else if (hash === INCLUDE && mayFollow(bytes, start, HASH)) {
      const included = includedNameAt(bytes, afterGap(bytes, index));
      if (included) includes.push(included);
    } else if (byte === SEMICOLON || (inTypedef && bytes[afterGap(bytes, index)] === SEMICOLON)) {
      if (inTypedef || mayFollow(bytes, start, CLOSING_BRACE)) types.push(hash);
      inTypedef = false;
      typeNamesLeft = 0;
    } else if (hash === CLASS || hash === STRUCT || hash === UNION || hash === ENUM) {
      typeNamesLeft = WORDS_AFTER_CLASS_KEY;
    } else if (hash === NAMESPACE || hash === USING) {
      typeNamesLeft = isAliasedAt(bytes, index) ? 1 : 0;
    } else if (hash === TYPEDEF) {
      inTypedef = true;
    } else if (byte === OPENING_PARENTHESIS && isClassMacro(bytes, start, index)) {
      typeNamesLeft = 1;
    } else if (typeNamesLeft > 0) {
      types.push(hash);
      typeNamesLeft = nameMayFollow(bytes, index) ? typeNamesLeft - 1 : 0;
    }
    if (namesMacro || inTypedef || typeNamesLeft > 0) gapEnd = afterAttributes(bytes, index);
  }
  return {
    words: words.finish(),
    includes,
    macros: Int32Array.from(macros),
    types: Int32Array.from(types),
    usesCMacros,
  };
}

function isCMacro(bytes: Uint8Array, start: number, end: number): boolean {
  return bytes[start] === CAPITAL_I && bytes.subarray(start, end).includes(UNDERSCORE);
}

/** A word such as `DECLARE_INTERFACE_` or `API_STRUCT`, whose first argument names a class. */
function isClassMacro(bytes: Uint8Array, start: number, end: number): boolean {
  // Nearly every call ends in a lower-case letter, and needs no comparing.
  if ((bytes[end - 1] as number) > UNDERSCORE) return false;
  for (const ending of CLASS_MACRO_ENDINGS) {
    const from = end - ending.length;
    if (from <= start || bytes[from] !== UNDERSCORE) continue;
    if (ending.every((byte, offset) => bytes[from + offset] === byte)) return true;
  }
  return false;
}

/** Whether the mark stands before the position, or a comment that could hide it. */
function mayFollow(bytes: Uint8Array, position: number, mark: number): boolean {
  let index = position - 1;
  while (index > 0 && (bytes[index] as number) <= SPACE) index--;
  return bytes[index] === mark || (bytes[index] === SLASH && bytes[index - 1] === STAR);
}

/** Passes white space and comments. */
function afterGap(bytes: Uint8Array, position: number): number {
  const limit = Math.min(position + LONGEST_GAP, bytes.length);
  let index = position;
  for (;;) {
    while (index < limit && (bytes[index] as number) <= SPACE) index++;
    const end = bytes[index] === SLASH ? endOfComment(bytes, index, limit) : undefined;
    if (end === undefined) return index;
    index = end;
  }
}

/** Also passes the likes of `[[nodiscard]]`. */
function afterAttributes(bytes: Uint8Array, position: number): number {
  const start = afterGap(bytes, position);
  if (bytes[start] !== OPENING_BRACKET || bytes[start + 1] !== OPENING_BRACKET) return start;
  const limit = Math.min(start + LONGEST_GAP, bytes.length);
  for (let index = start; index < limit; index++) {
    const isClosed = bytes[index] === CLOSING_BRACKET && bytes[index + 1] === CLOSING_BRACKET;
    if (isClosed) return afterGap(bytes, index + 2);
  }
  return start;
}

function endOfComment(bytes: Uint8Array, start: number, limit: number): number | undefined {
  const isBlock = bytes[start + 1] === STAR;
  if (!isBlock && bytes[start + 1] !== SLASH) return undefined;
  for (let index = start + 2; index < limit; index++) {
    if (bytes[index] === STAR && bytes[index + 1] === SLASH && isBlock) return index + 2;
    if ((bytes[index] === NEWLINE || bytes[index] === RETURN) && !isBlock) return index;
  }
  return undefined;
}

function nameMayFollow(bytes: Uint8Array, position: number): boolean {
  const index = afterAttributes(bytes, position);
  const next = String.fromCharCode(bytes[index] ?? 0);
  return /[\w(")]/.test(next) || (next === ':' && bytes[index + 1] === bytes[index]);
}

/** `name =`, after `namespace` or `using`. */
function isAliasedAt(bytes: Uint8Array, position: number): boolean {
  let index = afterGap(bytes, position);
  while (WORD_BYTES[bytes[index] ?? 0] === 1) index++;
  return bytes[afterAttributes(bytes, index)] === EQUALS;
}

function includedNameAt(bytes: Uint8Array, position: number): string | undefined {
  const window = Buffer.from(
    bytes.buffer,
    bytes.byteOffset + position,
    Math.min(LONGEST_INCLUDE, bytes.length - position),
  );
  const lineEnd = window.indexOf(NEWLINE);
  return /^\s*["<]([^">]+)/.exec(window.toString('utf8', 0, lineEnd < 0 ? undefined : lineEnd))?.[1];
}

export function haveSameWords({ words: first }: Digest, { words: second }: Digest): boolean {
  return first.length === second.length && first.every((hash, index) => hash === second[index]);
}
