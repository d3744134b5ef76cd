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

const BYTES_PER_SLOT = 4;
const [FEWEST_SLOT_BITS, MOST_SLOT_BITS] = [6, 16];

/** One file is scanned at a time, so all share this room. */
const recent = new Int32Array(2 ** MOST_SLOT_BITS);
let collected = new Int32Array(2 ** MOST_SLOT_BITS);

/** Collects the word hashes of one file. It drops nearly all repeats, at the cost of one memory access a word. */
export class WordCollector {
  private readonly shift: number;
  private count = 0;

  constructor(fileBytes: number) {
    const wanted = Math.ceil(Math.log2(fileBytes / BYTES_PER_SLOT));
    const slotBits = Math.min(Math.max(wanted, FEWEST_SLOT_BITS), MOST_SLOT_BITS);
    this.shift = 32 - slotBits;
    recent.fill(0, 0, 2 ** slotBits);
  }

  add(hash: number): void {
    const slot = scattered(hash) >>> this.shift;
    if (recent[slot] === hash && hash !== 0) return;
    recent[slot] = hash;
    if (this.count === collected.length) grow();
    collected[this.count++] = hash;
  }

  finish(): Int32Array {
    return collected.slice(0, this.count);
  }
}

function grow(): void {
  const larger = new Int32Array(2 * collected.length);
  larger.set(collected);
  collected = larger;
}
