import { isAscii, isUtf8 } from 'node:buffer';

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'shift_jis' | 'gbk' | 'windows-1252';

export interface DecodedText {
  readonly text: string;
  readonly encoding: Encoding;
  /** Length in bytes of the byte-order mark, which is not part of `text`. */
  readonly bomLength: number;
}

const SAMPLE_BYTES = 4096;

/** UTF-16 is recognised by its byte-order mark, or by the zero half of most characters. */
export function utf16EncodingOf(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  if (!sample.includes(0)) return undefined;
  const zerosAt = (parity: number): number =>
    sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (Math.max(even, odd) < sample.length / 4 || Math.min(even, odd) > sample.length / 32) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

export function isBinary(bytes: Uint8Array): boolean {
  return bytes.subarray(0, SAMPLE_BYTES).includes(0) && utf16EncodingOf(bytes) === undefined;
}

export function decode(bytes: Uint8Array): DecodedText {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const utf16 = utf16EncodingOf(bytes);
  if (utf16) {
    const bomLength = bytes[0] === 0xff || bytes[0] === 0xfe ? 2 : 0;
    return { text: new TextDecoder(utf16).decode(bytes), encoding: utf16, bomLength };
  }
  if (isAscii(bytes)) return { text: buffer.toString('latin1'), encoding: 'utf-8', bomLength: 0 };
  const bomLength = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? 3 : 0;
  if (bomLength > 0 || isUtf8(bytes)) {
    return { text: buffer.toString('utf8', bomLength), encoding: 'utf-8', bomLength };
  }
  return decodeLegacy(bytes);
}

/**
 * Code pages carry no mark. The choice matters: the second byte of a Shift-JIS or GBK character can be a backslash,
 * which read on its own would continue a comment onto the next line.
 */
function decodeLegacy(bytes: Uint8Array): DecodedText {
  const japanese = tryDecode(bytes, 'shift_jis');
  const chinese = tryDecode(bytes, 'gbk');
  if (
    japanese !== undefined &&
    looksEastAsian(japanese) &&
    !/[\uff61-\uff9f]{2}/.test(chinese ? japanese : '')
  ) {
    return { text: japanese, encoding: 'shift_jis', bomLength: 0 };
  }
  if (chinese !== undefined && looksEastAsian(chinese)) {
    return { text: chinese, encoding: 'gbk', bomLength: 0 };
  }
  return { text: new TextDecoder('windows-1252').decode(bytes), encoding: 'windows-1252', bomLength: 0 };
}

/** Accented Latin letters also decode as ideographs, but as lone ones inside ASCII words. */
function looksEastAsian(text: string): boolean {
  const runs = text.match(/[a-zA-Z]?[\u3000-\u9fff\uff01-\uff60]+/g) ?? [];
  const insideWords = runs.filter((run) => /^[a-zA-Z].$/.test(run));
  return insideWords.length * 2 < runs.length;
}

function tryDecode(bytes: Uint8Array, encoding: Encoding): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}
