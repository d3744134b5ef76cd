import type { Term } from '../../rules/symbolic/terms';
import type { Classes, Typed, Vantage } from '../names/classes';

/** Sizes on 64-bit Windows. */
const SIZES: readonly (readonly [RegExp, number])[] = [
  [/^((un)?signed )?char$|^(bool|BYTE|CHAR|U?INT8|u?int8(_t)?|byte)$/, 1],
  [/^(unsigned )?short$|^(wchar_t|WCHAR|WORD|char16_t|U?INT16|u?int16(_t)?)$/, 2],
  [/^(unsigned )?(int|long)$|^(unsigned|float|FLOAT|BOOL|DWORD|U?LONG|U?INT(32)?|u?int32(_t)?)$/, 4],
  [/^(unsigned )?(long long|__int64)$|^(double|size_t|SIZE_T|U?INT64|u?int64(_t)?|L?PC?W?STR)$/, 8],
  [/^D3D12_QUERY_DATA_SO_STATISTICS$/, 16],
  [/^D3D12_QUERY_DATA_PIPELINE_STATISTICS$/, 88],
  [/^D3D12_QUERY_DATA_PIPELINE_STATISTICS1$/, 112],
];
const POINTER_SIZE = 8;

/** `contents` gives the length of an array declared with `[]`. Classes are of unknown size. */
export function sizeOfType(
  classes: Classes,
  written: Typed,
  evaluate: (text: string, at: Vantage) => Term,
  contents: Term | undefined,
): number | undefined {
  const { type, at } = classes.canonical(written);
  const [element, count] = type.name === 'array' && type.pointers === 0 ? type.typeArguments : [];
  if (element && count) {
    return sizeOfType(classes, { type: { ...element, dimensions: [count.name] }, at }, evaluate, undefined);
  }
  let size = type.pointers > 0 ? POINTER_SIZE : SIZES.find(([pattern]) => pattern.test(type.name))?.[1];
  for (const dimension of type.dimensions) {
    const length = dimension === '' ? lengthOf(contents) : numberIn(evaluate(dimension, at));
    size = size === undefined || length === undefined ? undefined : size * length;
  }
  return size;
}

function numberIn(value: Term): number | undefined {
  return value.kind === 'number' ? value.value : undefined;
}

function lengthOf(contents: Term | undefined): number | undefined {
  if (contents?.kind === 'string') return contents.value.length + 1;
  return contents?.kind === 'aggregate' && contents.items.length > 0 ? contents.items.length : undefined;
}
