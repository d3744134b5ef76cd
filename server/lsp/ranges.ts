import type { Position, Range } from 'vscode-languageserver';

function isAtMost(first: Position, second: Position): boolean {
  return first.line < second.line || (first.line === second.line && first.character <= second.character);
}

/** Ranges that only touch count, as a cursor at the end of a word is still on it. */
export function overlaps(first: Range, second: Range): boolean {
  return isAtMost(first.start, second.end) && isAtMost(second.start, first.end);
}

export function contains(range: Range, position: Position): boolean {
  return overlaps(range, { start: position, end: position });
}
