/** Replacements in one text. A list of them is sorted, and no two touch, unless a function says otherwise. */
import type { Span } from '../../../rules/model/code';
import { tokenize } from '../../index/lexer';

export interface Change extends Span {
  readonly newText: string;
}

export function insertion(offset: number, newText: string): Change {
  return { start: offset, end: offset, newText };
}

export function replacement({ start, end }: Span, newText: string): Change {
  return { start, end, newText };
}

export function covers(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

/** Sorts changes and joins those that touch; insertions at one place keep their order. Undefined if any overlap. */
export function ordered(changes: readonly Change[]): Change[] | undefined {
  const joined: Change[] = [];
  for (const change of changes.toSorted((left, right) => left.start - right.start || left.end - right.end)) {
    const last = joined.at(-1);
    if (last && change.start < last.end) return undefined;
    if (last?.end === change.start) {
      joined[joined.length - 1] = { ...last, end: change.end, newText: last.newText + change.newText };
    } else joined.push(change);
  }
  return joined;
}

export function applyChanges(text: string, changes: readonly Change[]): string {
  let result = '';
  let from = 0;
  for (const { start, end, newText } of changes) {
    result += text.slice(from, start) + newText;
    from = end;
  }
  return result + text.slice(from);
}

function growthOf({ start, end, newText }: Change): number {
  return newText.length - (end - start);
}

/** Where the character at `offset` may be after the changes: anywhere in the new text, if it was replaced. */
export function spanAfter(offset: number, changes: readonly Change[]): Span {
  let shift = 0;
  for (const change of changes) {
    if (offset < change.start) break;
    if (offset < change.end) {
      return { start: change.start + shift, end: change.start + shift + change.newText.length };
    }
    shift += growthOf(change);
  }
  return { start: offset + shift, end: offset + shift + 1 };
}

/** One list with the effect of both. `between` is the text that `earlier` gave, and that `later` applies to. */
export function compose(earlier: readonly Change[], later: readonly Change[], between: string): Change[] {
  let shift = 0;
  const written = earlier.map((change) => {
    const start = change.start + shift;
    shift += growthOf(change);
    return { start, end: start + change.newText.length, growth: growthOf(change) };
  });

  const touched = [...written, ...later.map(({ start, end }) => ({ start, end, growth: 0 }))];
  const stretches: typeof touched = [];
  for (const span of touched.sort((left, right) => left.start - right.start)) {
    const last = stretches.at(-1);
    if (last && span.start <= last.end) {
      last.end = Math.max(last.end, span.end);
      last.growth += span.growth;
    } else stretches.push(span);
  }

  shift = 0;
  return stretches.map((stretch) => {
    const within = later
      .filter((change) => covers(stretch, change))
      .map((change) => ({ ...change, start: change.start - stretch.start, end: change.end - stretch.start }));
    const start = stretch.start - shift;
    shift += stretch.growth;
    const newText = applyChanges(between.slice(stretch.start, stretch.end), within);
    return { start, end: stretch.end - shift, newText };
  });
}

/** Whether some comment in the replaced text is in none of the new text. Changes start outside comments. */
export function losesComment(text: string, changes: readonly Change[]): boolean {
  const written = changes.map(({ newText }) => newText).join('\n');
  return changes.some(({ start, end }) => {
    const tokens = tokenize(text, start, end);
    const gaps = [...tokens, { start: end }].map((token, index) =>
      text.slice(tokens[index - 1]?.end ?? start, token.start),
    );
    return gaps.flatMap((gap) => gap.split(/[\r\n]/)).some((line) => !written.includes(line.trim()));
  });
}
