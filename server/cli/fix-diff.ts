import { FILE_HEADERS_ONLY, formatPatch, structuredPatch } from 'diff';
import { decode, utf16EncodingOf } from '../sources/decode';
import { plainText } from './plain-text';
import { coloursFor, isOutputTerminal, print } from './terminal';

/** In a pipe the diff holds the file's own bytes, so that `git apply` takes it. On a terminal it is for reading. */
export function printDiff(path: string, before: Buffer, after: Buffer, wantsColour?: boolean): void {
  const { red, green, cyan, isColorSupported } = coloursFor(wantsColour);
  const isForReading = isOutputTerminal() || isColorSupported;
  const keepsBytes = !isForReading && utf16EncodingOf(before) === undefined;
  const textOf = (bytes: Buffer): string => (keepsBytes ? bytes.toString('latin1') : decode(bytes).text);
  const patch = structuredPatch(
    `a/${path}`,
    `b/${path}`,
    textOf(before),
    textOf(after),
    undefined,
    undefined,
    {
      context: 3,
    },
  );
  const diff = formatPatch(patch, FILE_HEADERS_ONLY);
  if (!isForReading) {
    print(Buffer.from(diff, keepsBytes ? 'latin1' : 'utf8'));
    return;
  }
  const paints: Readonly<Record<string, (line: string) => string>> = { '-': red, '+': green, '@': cyan };
  const show = (line: string): string => {
    const plain = line.split('\t').map(plainText).join('\t');
    return paints[line.charAt(0)]?.(plain) ?? plain;
  };
  print(diff.split(/\r?\n/).map(show).join('\n'));
}
