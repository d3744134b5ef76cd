import { scattered } from './word-hashes';

/**
 * Tells which of many lists hold a hash, in time that does not grow with their number. The high bits of a hash choose
 * a bucket, and an entry there holds the other bits together with the position of a list.
 */
export class WordIndex {
  private readonly positionBits: number;
  /** Where each bucket starts in `entries`, and then where the last one ends. */
  private readonly starts: Int32Array;
  private readonly entries: Int32Array;

  constructor(lists: readonly Int32Array[]) {
    this.positionBits = Math.max(Math.ceil(Math.log2(lists.length)), 1);
    this.starts = new Int32Array(2 ** this.positionBits + 1);
    for (const list of lists) this.count(list);
    let total = 0;
    this.starts = this.starts.map((size) => (total += size));
    this.entries = new Int32Array(total);
    // Each bucket fills from its end, which leaves its positions ascending and `starts` at its start.
    for (let position = lists.length - 1; position >= 0; position--) {
      this.insert(lists[position] as Int32Array, position);
    }
  }

  /** Ascending, and each once. */
  listsHolding(hash: number): number[] {
    const { starts, entries, positionBits } = this;
    const bucket = this.bucketOf(hash);
    const rest = scattered(hash) << positionBits;
    const positions: number[] = [];
    for (let index = starts[bucket] as number; index < (starts[bucket + 1] as number); index++) {
      const position = (entries[index] as number) ^ rest;
      if (position >>> positionBits === 0 && position !== positions.at(-1)) positions.push(position);
    }
    return positions;
  }

  private bucketOf(hash: number): number {
    return scattered(hash) >>> (32 - this.positionBits);
  }

  private count(list: Int32Array): void {
    for (const hash of list) (this.starts[this.bucketOf(hash)] as number)++;
  }

  private insert(list: Int32Array, position: number): void {
    const { starts, entries, positionBits } = this;
    for (const hash of list) {
      entries[--(starts[this.bucketOf(hash)] as number)] = (scattered(hash) << positionBits) | position;
    }
  }
}
