/** Applies edits of the decoded text to the bytes themselves. Encoding the whole text again would not round-trip. */
import { isAscii } from 'node:buffer';
import { decode, type Encoding } from './decode';

/** Offsets are those of the decoded text. */
export interface Splice {
  readonly start: number;
  readonly end: number;
  readonly newText: string;
}

/** How the characters of one file lie in its bytes. */
interface Layout {
  byteOffsetOf(offset: number): number;
  encode(text: string): Uint8Array;
}

/** `splices` are sorted and do not overlap. Undefined where the file's encoding cannot hold the new text. */
export function editBytes(bytes: Uint8Array, splices: readonly Splice[]): Buffer | undefined {
  const { text, encoding, bomLength } = decode(bytes);
  const body = bytes.subarray(bomLength);
  const layout = layoutOf(body, encoding);
  const parts: Uint8Array[] = [];
  let expected = '';
  let copied = 0;
  for (const { start, end, newText } of splices) {
    parts.push(
      body.subarray(layout.byteOffsetOf(copied), layout.byteOffsetOf(start)),
      layout.encode(newText),
    );
    expected += text.slice(copied, start) + newText;
    copied = end;
  }
  const edited = Buffer.concat([...parts, body.subarray(layout.byteOffsetOf(copied))]);
  const readsBack = decoderFor(encoding).decode(edited) === expected + text.slice(copied);
  return readsBack ? Buffer.concat([bytes.subarray(0, bomLength), edited]) : undefined;
}

function decoderFor(encoding: Encoding): InstanceType<typeof TextDecoder> {
  return new TextDecoder(encoding, { ignoreBOM: true });
}

function layoutOf(body: Uint8Array, encoding: Encoding): Layout {
  if (encoding === 'utf-16le' || encoding === 'utf-16be') {
    const inOrder = (units: Buffer): Buffer => (encoding === 'utf-16be' ? units.swap16() : units);
    return { byteOffsetOf: (offset) => 2 * offset, encode: (text) => inOrder(Buffer.from(text, 'utf16le')) };
  }
  if (isAscii(body)) return { byteOffsetOf: (offset) => offset, encode: (text) => Buffer.from(text) };

  const { starts, spellings } = charactersOf(body, encoding);
  // Fixes only move or repeat what is beyond ASCII, so the file itself shows how its code page spells that.
  const encode = (text: string): Uint8Array =>
    Buffer.concat(Array.from(text, (character) => spellings.get(character) ?? Buffer.from(character)));
  return { byteOffsetOf: (offset) => starts[offset] ?? body.length, encode };
}

/** Feeds a decoder byte by byte, to see where each character starts. */
function charactersOf(
  body: Uint8Array,
  encoding: Encoding,
): { starts: number[]; spellings: Map<string, Uint8Array> } {
  const decoder = decoderFor(encoding);
  const starts: number[] = [];
  const spellings = new Map<string, Uint8Array>();
  let start = 0;
  for (let index = 0; index < body.length; index++) {
    if (index === start && (body[index] as number) < 0x80) {
      starts.push(start++);
      continue;
    }
    const output = decoder.decode(body.subarray(index, index + 1), { stream: true });
    if (output === '') continue;
    // A broken sequence comes out only with the byte that breaks it, which may be a character of its own.
    const isTwoCharacters = output.startsWith('\ufffd') && output.length > 1;
    for (let unit = 0; unit < output.length; unit++) starts.push(isTwoCharacters && unit > 0 ? index : start);
    if (!output.includes('\ufffd')) spellings.set(output, body.subarray(start, index + 1));
    const mayHoldMore = output.endsWith('\ufffd') && index > start;
    start = mayHoldMore && encoding === 'utf-8' && !isTwoCharacters ? index : index + 1;
  }
  if (start < body.length) starts.push(start);
  return { starts, spellings };
}
