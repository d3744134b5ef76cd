/** Short looks around a word in a file's bytes. They cannot tell code from comments and strings. */
import { HASH_FACTOR } from './word-hashes';
import { WORD_BYTES } from './word-scan';

const [NEWLINE, RETURN, SPACE, STAR, SLASH, BACKSLASH] = [10, 13, 32, 42, 47, 92];
const [OPENING_PARENTHESIS, CLOSING_PARENTHESIS, OPENING_BRACKET, CLOSING_BRACKET] = [40, 41, 91, 93];
/** What looks like a comment or a group is passed only if it is this short. */
const LONGEST_GAP = 400;

/** Past the end, the text reads as zeros. */
export function byteAt(bytes: Uint8Array, position: number): number {
  return position < bytes.length ? (bytes[position] as number) : 0;
}

export function endOfWord(bytes: Uint8Array, start: number): number {
  let index = start;
  while (WORD_BYTES[byteAt(bytes, index)] === 1) index++;
  return index;
}

export function hashOf(bytes: Uint8Array, start: number, end: number): number {
  let hash = 0;
  for (let index = start; index < end; index++) hash = Math.imul(hash ^ byteAt(bytes, index), HASH_FACTOR);
  return hash;
}

/** Whether the mark stands before the position, or a comment that could hide it. */
export function mayFollow(bytes: Uint8Array, position: number, mark: number): boolean {
  let index = position - 1;
  while (index > 0 && byteAt(bytes, index) <= SPACE) index--;
  if (index < 0) return false;
  return bytes[index] === mark || (bytes[index] === SLASH && bytes[index - 1] === STAR);
}

/** Passes white space, line continuations and comments. */
export function afterGap(bytes: Uint8Array, position: number): number {
  const limit = Math.min(position + LONGEST_GAP, bytes.length);
  let index = position;
  for (;;) {
    while (index < limit && (byteAt(bytes, index) <= SPACE || bytes[index] === BACKSLASH)) index++;
    const end = byteAt(bytes, index) === SLASH ? endOfComment(bytes, index, limit) : undefined;
    if (end === undefined) return index;
    index = end;
  }
}

/** Also passes the likes of `[[nodiscard]]`. */
export function afterAttributes(bytes: Uint8Array, position: number): number {
  let index = afterGap(bytes, position);
  while (byteAt(bytes, index) === OPENING_BRACKET && byteAt(bytes, index + 1) === OPENING_BRACKET) {
    const end = endOfGroup(bytes, index, OPENING_BRACKET, CLOSING_BRACKET);
    if (end === index) break;
    index = afterGap(bytes, end);
  }
  return index;
}

/** The position itself if no short list in parentheses starts there. */
export function afterArguments(bytes: Uint8Array, position: number): number {
  const isOpening = byteAt(bytes, position) === OPENING_PARENTHESIS;
  return isOpening ? endOfGroup(bytes, position, OPENING_PARENTHESIS, CLOSING_PARENTHESIS) : position;
}

function endOfGroup(bytes: Uint8Array, start: number, opening: number, closing: number): number {
  const limit = Math.min(start + LONGEST_GAP, bytes.length);
  let depth = 0;
  for (let index = start; index < limit; index++) {
    if (bytes[index] === opening) depth++;
    else if (bytes[index] === closing && --depth === 0) return index + 1;
  }
  return start;
}

function endOfComment(bytes: Uint8Array, start: number, limit: number): number | undefined {
  const isBlock = byteAt(bytes, start + 1) === STAR;
  if (!isBlock && byteAt(bytes, start + 1) !== SLASH) return undefined;
  for (let index = start + 2; index < limit; index++) {
    if (isBlock && bytes[index] === STAR && byteAt(bytes, index + 1) === SLASH) return index + 2;
    if (!isBlock && (bytes[index] === NEWLINE || bytes[index] === RETURN)) return index;
  }
  return undefined;
}
