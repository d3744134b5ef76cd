import type { Token } from './lexer';
import { closingIndex } from './token-lists';

/** Words that carry no meaning for the analysis and that the grammar does not know. */
const PLAIN_DECORATIONS = new Set(
  `WINAPI APIENTRY CALLBACK STDMETHODCALLTYPE STDAPICALLTYPE NTAPI WINAPIV XM_CALLCONV VKAPI_ATTR VKAPI_CALL
   __stdcall __cdecl __fastcall __vectorcall __thiscall __forceinline FORCEINLINE __inline __restrict __restrict__
   __unaligned __ptr32 __ptr64 __extension__ __fallthrough volatile register typename`.split(/\s+/),
);

/** These take a parenthesised argument, which goes with them. */
const CALLED_DECORATIONS = new Set([
  '__declspec',
  '__attribute__',
  '__pragma',
  '_Pragma',
  'alignas',
  '_Alignas',
]);

function isSalAnnotation(word: string): boolean {
  return (
    /^_[A-Z][A-Za-z]*(_[a-z0-9]+)*_$/.test(word) ||
    /^__(in|out|inout)(_(opt|z|ecount|bcount)\w*)?$/.test(word)
  );
}

/** Removes SAL, calling conventions and attributes. */
export function withoutDecorations(tokens: readonly Token[]): Token[] {
  const kept: Token[] = [];
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index] as Token;
    const next = tokens[index + 1];
    if (token.text === '[' && next?.text === '[') {
      index = closingIndex(tokens, index);
    } else if (token.kind !== 'word') {
      kept.push(token);
    } else if (
      CALLED_DECORATIONS.has(token.text) ||
      (token.text.startsWith('_') && isSalAnnotation(token.text))
    ) {
      if (next?.text === '(') index = closingIndex(tokens, index + 1);
    } else if (!PLAIN_DECORATIONS.has(token.text)) {
      kept.push(token);
    }
  }
  return kept;
}
