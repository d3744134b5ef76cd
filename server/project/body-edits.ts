import type { FunctionSymbol, Outline } from '../index/symbols';

/** Whether two versions of a file declare the same things, so that only function bodies can differ. */
function declareTheSame(before: Outline, after: Outline): boolean {
  const withoutPositions = (key: string, value: unknown): unknown => {
    if (key === 'id' || key === 'extent' || key === 'start') return undefined;
    return value instanceof Map ? [...value] : value;
  };
  return JSON.stringify(before, withoutPositions) === JSON.stringify(after, withoutPositions);
}

export interface BodyEdit {
  readonly symbol: FunctionSymbol;
  /** Its text before the edit. */
  readonly before: string;
}

export interface Version {
  readonly text: string;
  readonly outline: Outline;
}

/**
 * If an edit changed no declaration, moves the old outline onto the new text and returns the functions whose text
 * changed. All symbols keep their identity, and with it everything that was worked out about them.
 */
export function carryOver(before: Version, after: Version): BodyEdit[] | undefined {
  if (!declareTheSame(before.outline, after.outline)) return undefined;
  const textOf = (text: string, { extent }: FunctionSymbol): string => text.slice(extent.start, extent.end);
  const changed: BodyEdit[] = [];
  before.outline.functions.forEach((symbol, index) => {
    const moved = after.outline.functions[index] ?? symbol;
    const text = textOf(before.text, symbol);
    if (text !== textOf(after.text, moved)) changed.push({ symbol, before: text });
    symbol.extent = moved.extent;
  });
  for (const [name, macros] of before.outline.macros) {
    macros.forEach((macro, index) => {
      macro.start = after.outline.macros.get(name)?.[index]?.start ?? macro.start;
    });
  }
  return changed;
}
