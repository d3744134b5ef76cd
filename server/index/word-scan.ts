/** The hot loop of a cold run, which touches every byte of the project. */
import { HASH_FACTOR, scattered } from './word-hashes';

export const WORD_BYTES = new Uint8Array(256).map((_, byte) => Number(/\w/.test(String.fromCharCode(byte))));

const [SPACE, OPENING_PARENTHESIS, DIGIT_THREE, DIGIT_NINE, UNDERSCORE] = [32, 40, 51, 57, 95];
const BYTES_PER_SLOT = 4;
const [FEWEST_SLOT_BITS, MOST_SLOT_BITS] = [6, 16];
const FILTER_BITS = 12;
const NUMBERS_PER_LANDMARK = 3;
/** The text is scanned in stretches, so that the room for what one stretch finds has a fixed size. */
const STRETCH_BYTES = 2 ** 16;

export type LandmarkVisitor = (hash: number, start: number, end: number) => void;

/**
 * Finds the words of files. A few are landmarks, which get a closer look: the keywords, macros that are called, and
 * words like `ID3D12Device_CreateFence`. The loop knows no more than that, so the compiler optimises it only once.
 */
export class WordScanner {
  private readonly keywordFilter = new Uint8Array(2 ** FILTER_BITS);
  /** Drops nearly all repeats, at the cost of one memory access a word. */
  private readonly recent = new Int32Array(2 ** MOST_SLOT_BITS);
  private readonly landmarks = new Int32Array(NUMBERS_PER_LANDMARK * STRETCH_BYTES);
  private words = new Int32Array(STRETCH_BYTES);
  private wordCount = 0;
  private landmarksEnd = 0;

  constructor(keywordHashes: Iterable<number>) {
    for (const hash of keywordHashes) this.keywordFilter[scattered(hash) >>> (32 - FILTER_BITS)] = 1;
  }

  /** Returns the hashes of the words. The visitor also gets a few words that are no landmarks. */
  scan(bytes: Uint8Array, visit: LandmarkVisitor): Int32Array {
    const wanted = Math.ceil(Math.log2(bytes.length / BYTES_PER_SLOT));
    const slotBits = Math.min(Math.max(wanted, FEWEST_SLOT_BITS), MOST_SLOT_BITS);
    this.recent.fill(0, 0, 2 ** slotBits);
    this.wordCount = 0;
    for (let position = 0; position < bytes.length;) {
      this.makeRoom();
      position = this.scanStretch(bytes, position, 32 - slotBits);
      this.visitLandmarks(visit);
    }
    return this.words.slice(0, this.wordCount);
  }

  /** Returns where the next stretch starts. */
  private scanStretch(bytes: Uint8Array, from: number, slotShift: number): number {
    const { keywordFilter, recent, landmarks, words } = this;
    const [isWordByte, length] = [WORD_BYTES, bytes.length];
    const limit = Math.min(from + STRETCH_BYTES, length);
    let { wordCount } = this;
    let landmarksEnd = 0;
    let index = from;
    for (; index < limit; index++) {
      let byte = bytes[index] as number;
      if (isWordByte[byte] === 0) continue;
      const start = index;
      let hash = 0;
      do {
        hash = Math.imul(hash ^ byte, HASH_FACTOR);
        byte = ++index < length ? (bytes[index] as number) : SPACE;
      } while (isWordByte[byte] === 1);
      if ((bytes[start] as number) <= DIGIT_NINE) continue;

      const spread = scattered(hash);
      const slot = spread >>> slotShift;
      words[wordCount] = hash;
      wordCount += Number(recent[slot] !== hash || hash === 0);
      recent[slot] = hash;
      const isLandmark =
        keywordFilter[spread >>> (32 - FILTER_BITS)] === 1 ||
        (byte === OPENING_PARENTHESIS && (bytes[index - 1] as number) <= UNDERSCORE) ||
        (start + 2 < length && bytes[start + 2] === DIGIT_THREE);
      if (!isLandmark) continue;
      landmarks[landmarksEnd++] = hash;
      landmarks[landmarksEnd++] = start;
      landmarks[landmarksEnd++] = index;
    }
    this.wordCount = wordCount;
    this.landmarksEnd = landmarksEnd;
    return index;
  }

  private visitLandmarks(visit: LandmarkVisitor): void {
    const { landmarks, landmarksEnd } = this;
    for (let at = 0; at < landmarksEnd; at += NUMBERS_PER_LANDMARK) {
      visit(landmarks[at] as number, landmarks[at + 1] as number, landmarks[at + 2] as number);
    }
  }

  private makeRoom(): void {
    if (this.wordCount + STRETCH_BYTES <= this.words.length) return;
    const larger = new Int32Array(2 * this.words.length);
    larger.set(this.words);
    this.words = larger;
  }
}
