/** PIX copies a format and its arguments, and the viewer formats them later; no compiler checks the two. */
import type { TypeRef } from '../model/code';
import type { Argument } from '../model/operation';
import { plural } from '../support/words';

type Sort = 'integer' | 'real' | 'narrow text' | 'wide text' | 'pointer' | 'object';

interface Slot {
  readonly specifier: string;
  readonly sort: Sort;
}

const CONVERSION =
  /%(?:%|[-+ #0]*(\*|\d+)?(?:\.(\*|\d*))?(hh?|ll?|[jztLw]|I(?:32|64)?)?([aAcCdeEfFgGinopuxXsS]))/g;
const MOST_ARGUMENTS = 16;

const TYPE_SORTS: readonly (readonly [RegExp, Sort])[] = [
  [/^(L?PC?STR)$/, 'narrow text'],
  [/^(L?PC?WSTR)$/, 'wide text'],
  [/^(float|double|long double|FLOAT|DOUBLE)$/, 'real'],
  [
    /^((un)?signed ?)?(char|short|int|long|long long|__int64)?$|^(bool|wchar_t|u?int\d+(_t)?|size_t)$/,
    'integer',
  ],
  [/^(U?INT\d*|BOOL|DWORD|WORD|BYTE|HRESULT|SIZE_T|U?LONG)$/, 'integer'],
  [
    /^(w?string(_view)?|basic_string|vector|array|span|path|optional|va_list|ComPtr|unique_ptr|shared_ptr|XMFLOAT\w+)$/,
    'object',
  ],
];

function sortOf({ type, isObject }: Argument): Sort | undefined {
  if (!type || type.name === '' || type.name === 'auto') return undefined;
  if (type.pointers + type.dimensions.length > 0) return sortOfPointer(type);
  return TYPE_SORTS.find(([pattern]) => pattern.test(type.name))?.[1] ?? (isObject ? 'object' : undefined);
}

function sortOfPointer({ name, pointers, dimensions }: TypeRef): Sort | undefined {
  if (pointers + dimensions.length > 1) return 'pointer';
  if (/^(char|CHAR)$/.test(name)) return 'narrow text';
  if (/^(wchar_t|WCHAR)$/.test(name)) return 'wide text';
  return /char/i.test(name) ? undefined : 'pointer';
}

function slotsOf(
  [specifier, , precision, size = '', conversion = '']: RegExpMatchArray,
  isWide: boolean,
): Slot[] {
  if (/[aefg]/i.test(conversion)) return [{ specifier, sort: 'real' }];
  if (!/s/i.test(conversion)) {
    return [{ specifier, sort: conversion === 'p' || conversion === 'n' ? 'pointer' : 'integer' }];
  }
  const wantsWide = size === '' ? isWide === (conversion === 's') : size !== 'h';
  const text: Slot = { specifier, sort: wantsWide ? 'wide text' : 'narrow text' };
  return precision === '*' || specifier.includes('*') ? [{ specifier, sort: 'integer' }, text] : [text];
}

/** An address may be printed as a number. */
function fits(slot: Sort, given: Sort): boolean {
  const isNumber = (sort: Sort): boolean => sort === 'integer' || sort === 'pointer';
  return slot === given || (isNumber(slot) && isNumber(given));
}

const DESCRIPTIONS: Record<Sort, string> = {
  integer: 'an integer',
  real: 'a floating-point number',
  'narrow text': 'narrow text',
  'wide text': 'wide text',
  pointer: 'a pointer',
  object: 'an object',
};

/** What is wrong with the arguments whatever the format is. */
export function argumentProblem(args: readonly Argument[]): string | undefined {
  const object = args.findIndex((argument) => sortOf(argument) === 'object');
  if (object >= 0) {
    return `argument ${object + 1} is a ${args[object]?.type?.name ?? ''}, which PIX copies as 8 raw bytes; pass a number or a C string`;
  }
  return args.length > MOST_ARGUMENTS
    ? `PIX decodes at most ${MOST_ARGUMENTS} arguments, and this call passes ${args.length}`
    : undefined;
}

export function formatProblem(
  format: string,
  isWide: boolean,
  args: readonly Argument[],
): string | undefined {
  const conversions = [...format.matchAll(CONVERSION)].filter(([specifier]) => specifier !== '%%');
  // Without arguments the text is shown as it is. Only a specifier that cannot be prose was meant as one.
  const meant =
    args.length > 0
      ? conversions
      : conversions.filter(
          ({ 0: specifier, index }) => !specifier.includes(' ') && !/\d/.test(format.charAt(index - 1)),
        );
  const starred = meant.find(([specifier]) => specifier.includes('*') && !/s$/i.test(specifier));
  if (starred) {
    return `PIX takes * only before s, so ${starred[0]} and all that follows it get the wrong arguments`;
  }

  const slots = meant.flatMap((conversion) => slotsOf(conversion, isWide));
  if (slots.length !== args.length) {
    return `the format takes ${plural(slots.length, 'argument')}, but the call passes ${args.length}`;
  }
  for (const [index, slot] of slots.entries()) {
    const argument = args[index] as Argument;
    const given = sortOf(argument);
    const isNull = argument.value.kind === 'number' && argument.value.value === 0 && slot.sort !== 'real';
    if (given && !isNull && !fits(slot.sort, given)) {
      return `${slot.specifier} takes ${DESCRIPTIONS[slot.sort]}, but argument ${index + 1} is ${DESCRIPTIONS[given]}`;
    }
  }
  return undefined;
}
