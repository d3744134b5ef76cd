import type { Location } from '../../../rules/model/code';
import { groupBy } from '../../../rules/support/collections';
import type { LineMap } from '../../sources/line-map';
import { plainText } from '../plain-text';
import type { Colours } from '../terminal';

export interface Label extends Location {
  readonly message: string;
  readonly underline: string;
  readonly paint: (text: string) => string;
}

const TAB = '    ';
/** A gap of up to this many lines between labels is printed in full. */
const LONGEST_GAP = 2;
const LONGEST_LINE = 160;
const LEAD_IN = 40;
const WIDE = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60\uffe0-\uffe6]/g;

/** The labelled lines of one file, each with its labels underneath. */
export function codeFrame(
  labels: readonly Label[],
  lines: LineMap,
  gutter: number,
  { dim }: Colours,
): string[] {
  const margin = (number: number | ''): string => dim(`${String(number).padStart(gutter)} |`);
  const inOrder = labels.toSorted((left, right) => left.line - right.line || left.column - right.column);
  const frame: string[] = [];
  let previous: number | undefined;

  for (const [line, own] of groupBy(inOrder, (label) => label.line)) {
    const gap = line - (previous ?? line) - 1;
    if (gap > LONGEST_GAP) frame.push(dim('...'.padStart(gutter + 2)));
    for (let between = line - gap; gap <= LONGEST_GAP && between < line; between++) {
      frame.push(`${margin(between)} ${excerptOf(lines.lineText(between), 0)}`.trimEnd());
    }
    const text = lines.lineText(line);
    const first = (own[0]?.column ?? 1) - 1;
    const from = first < LONGEST_LINE - LEAD_IN ? 0 : first - LEAD_IN;
    frame.push(`${margin(line)} ${excerptOf(text, from)}`.trimEnd());
    for (const label of own) frame.push(`${margin('')} ${underlineOf(label, text, from)}`);
    previous = line;
  }
  return frame;
}

function excerptOf(text: string, from: number, to = Infinity): string {
  const end = Math.min(to, from + LONGEST_LINE);
  const isCut = to === Infinity && text.length > end;
  const shown = plainText(text.slice(from, end).replaceAll('\t', TAB));
  return `${from > 0 ? '...' : ''}${shown}${isCut ? '...' : ''}`;
}

function underlineOf(label: Label, text: string, from: number): string {
  const widthUpTo = (offset: number): number => {
    const before = excerptOf(text, from, offset);
    return before.length + (before.match(WIDE)?.length ?? 0);
  };
  const start = widthUpTo(label.column - 1);
  const end = widthUpTo(label.endLine === label.line ? label.endColumn - 1 : text.trimEnd().length);
  const marks = label.underline.repeat(Math.max(end - start, 1));
  return ' '.repeat(start) + label.paint(`${marks} ${plainText(label.message)}`.trimEnd());
}
