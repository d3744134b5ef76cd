import type { Operation } from '../model/operation';
import { identityOf, subtermsOf, type Term } from '../symbolic/terms';

const WIDE_CHARACTER_BYTES = 2;
const LENGTH_CALLS = /^(size|\w*wcsn?len(_s)?|lstrlenW|_?v?sn?wprintf(_s)?|wsprintfW)$/;

function isWideText({ operands: { metadata, text }, types }: Operation): boolean {
  if (text?.kind === 'string') return text.wide;
  const type = types.text?.name ?? '';
  if (/^(wchar_t|WCHAR|L?PC?WSTR)$/.test(type)) return true;
  const isNamedWide = metadata !== undefined && 'name' in metadata && metadata.name.includes('UNICODE');
  return !/char|STR/i.test(type) && isNamedWide;
}

/** A length, plus or minus a terminator, with no factor. */
function countsCharacters(size: Term, text: Term): boolean {
  const parts = subtermsOf(size);
  const isScaled = parts.some((part) => part.kind === 'operator' && !['+', '-'].includes(part.operator));
  const measures = (part: Term): boolean =>
    part.kind === 'call' &&
    LENGTH_CALLS.test(part.name) &&
    part.operands.some((operand) => identityOf(operand).key === identityOf(text).key);
  return !isScaled && parts.some(measures) && size.kind !== 'choice';
}

export function sizeProblem(call: Operation): string | undefined {
  const { text, size, pointerSize } = call.operands;
  if (!text || !size) return undefined;
  if (pointerSize) {
    return 'the size is that of the pointer, not of the text, so the name is cut short';
  }
  if (!isWideText(call)) return undefined;
  const length = text.kind === 'string' ? text.value.length : undefined;
  const isLiteralCount =
    size.kind === 'number' &&
    length !== undefined &&
    size.value >= length &&
    size.value <= length + 1 &&
    size.value < length * WIDE_CHARACTER_BYTES;
  return isLiteralCount || countsCharacters(size, text)
    ? 'the size of wide text is given in characters, not bytes, so half of the name is lost'
    : undefined;
}
