import { SDK_HEADER_MACROS } from '../../rules/catalogue/direct3d';
import { BudgetExceeded, BUDGETS } from '../../rules/model/budgets';
import { decode, isBinary, utf16EncodingOf } from '../sources/decode';
import { isHeaderPath } from '../sources/paths';
import { afterGap, byteAt, endOfWord, hashOf, mayFollow } from './byte-text';
import { TypeNames } from './type-names';
import { hashWord } from './word-hashes';
import { WordScanner } from './word-scan';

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

const [NEWLINE, QUOTE, HASH, DOLLAR, LESS, GREATER] = [10, 34, 35, 36, 60, 62];
const [DIGIT_THREE, CAPITAL_I, UNDERSCORE] = [51, 73, 95];
const LONGEST_INCLUDE = 400;

const KEYWORDS = new Map(
  (['define', 'include', 'typedef', 'using', 'namespace', 'class', 'struct', 'union', 'enum'] as const).map(
    (keyword) => [hashWord(keyword), keyword],
  ),
);
const SDK_MACRO_HASHES = new Set(SDK_HEADER_MACROS.map(hashWord));

const scanner = new WordScanner(KEYWORDS.keys());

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
  const bytes = utf16EncodingOf(content)
    ? Buffer.from(decode(content).text)
    : Buffer.from(content.buffer, content.byteOffset, content.length);
  const scanned = scan(bytes);
  const isSdk = isHeaderPath(path) && scanned.macros.some((hash) => SDK_MACRO_HASHES.has(hash));
  return { ...scanned, isSdk };
}

function scan(bytes: Buffer): Omit<Digest, 'isSdk'> {
  const includes: string[] = [];
  const macros: number[] = [];
  const types = new TypeNames(bytes);
  let usesCMacros = false;

  const words = scanner.scan(bytes, (hash, start, end) => {
    switch (KEYWORDS.get(hash)) {
      case 'define':
        if (mayFollow(bytes, start, HASH)) macros.push(hashOfWordAfter(bytes, end));
        break;
      case 'include':
        if (mayFollow(bytes, start, HASH)) includes.push(includedNameAfter(bytes, end));
        break;
      case 'typedef':
        types.readTypedef(end);
        break;
      case 'using':
      case 'namespace':
        types.readAlias(end);
        break;
      case 'class':
      case 'struct':
      case 'union':
      case 'enum':
        types.readClassHead(end);
        break;
      case undefined:
        usesCMacros ||= isCMacro(bytes, start, end);
        types.readMacroCall(start, end);
    }
  });
  return {
    words,
    includes: includes.filter((name) => name !== ''),
    macros: Int32Array.from(macros),
    types: Int32Array.from(types.hashes),
    usesCMacros,
  };
}

function isCMacro(bytes: Buffer, start: number, end: number): boolean {
  const isInterface = bytes[start] === CAPITAL_I && byteAt(bytes, start + 2) === DIGIT_THREE;
  return isInterface && bytes.subarray(start, end).includes(UNDERSCORE);
}

function hashOfWordAfter(bytes: Buffer, position: number): number {
  let start = afterGap(bytes, position);
  // No hash covers a `$`, which is no part of a word here.
  while (byteAt(bytes, start) === DOLLAR) start++;
  return hashOf(bytes, start, endOfWord(bytes, start));
}

/** Empty if a macro names the file. */
function includedNameAfter(bytes: Buffer, position: number): string {
  const opening = afterGap(bytes, position);
  if (byteAt(bytes, opening) !== QUOTE && byteAt(bytes, opening) !== LESS) return '';
  const limit = Math.min(opening + LONGEST_INCLUDE, bytes.length);
  let end = opening + 1;
  while (end < limit && bytes[end] !== QUOTE && bytes[end] !== GREATER && bytes[end] !== NEWLINE) end++;
  return bytes.toString('utf8', opening + 1, end);
}

export function haveSameWords({ words: first }: Digest, { words: second }: Digest): boolean {
  return first.length === second.length && first.every((hash, index) => hash === second[index]);
}
