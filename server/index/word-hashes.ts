export const HASH_FACTOR = 0x01000193;

export function hashWord(word: string): number {
  const ascii = /\w+/.exec(word)?.[0] ?? '';
  let hash = 0;
  for (let index = 0; index < ascii.length; index++) {
    hash = Math.imul(hash ^ ascii.charCodeAt(index), HASH_FACTOR);
  }
  return hash;
}

/** The last characters of a word hardly reach the high bits of its hash; in the result they do. */
export function scattered(hash: number): number {
  return Math.imul(hash, 0x9e3779b1);
}
