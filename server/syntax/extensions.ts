import { type Token, writtenAt } from '../index/lexer';
import { closingIndex, textOf } from '../index/token-lists';

/** Macros put this before an `if`, so that it cannot take a stray `else`. */
const ELSE_BLOCKER = 'switch ( 0 ) case 0 : default :'.split(' ');
export const EXPRESSION_KEYWORDS = new Set(
  'return else do new delete throw goto case co_return co_await co_yield not sizeof using if operator'.split(
    ' ',
  ),
);
const BEFORE_OPERAND = new Set(['=', '(', ',', '?', 'return']);
const PREDEFINED_STRINGS = new Set(
  '__FILE__ __DATE__ __TIME__ __TIMESTAMP__ __FUNCTION__ __FUNCTIONW__ __FUNCSIG__'.split(' '),
);
const ALTERNATIVE_OPERATORS = new Map([
  ['and', '&&'],
  ['or', '||'],
  ['not', '!'],
  ['->*', '+'],
]);

/** Rewrites the words and operators that the grammar lacks, most of them Microsoft's. */
export function withoutExtensions(tokens: readonly Token[]): Token[] {
  const output: Token[] = [];
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index] as Token;
    const previous = output.at(-1);
    const next = tokens[index + 1];
    const alternative = ALTERNATIVE_OPERATORS.get(token.text);

    if (/^(__)?asm(__)?$/.test(token.text) && (next?.text === '{' || next?.text === '(')) {
      index = closingIndex(tokens, index + 1);
    } else if (/^__if_(not_)?exists$/.test(token.text) && next?.text === '(') {
      // The name is taken to exist.
      const opening = closingIndex(tokens, index + 1) + 1;
      const closing = closingIndex(tokens, opening);
      const kept = token.text === '__if_exists' ? withoutExtensions(tokens.slice(opening + 1, closing)) : [];
      for (const part of kept) output.push(part);
      index = closing;
    } else if (
      (token.text === 'ref' && next?.text === 'new') ||
      (token.text === 'each' && previous?.text === 'for')
    ) {
      continue;
    } else if (
      token.text === 'switch' &&
      textOf(tokens.slice(index, index + ELSE_BLOCKER.length)) === ELSE_BLOCKER.join(' ')
    ) {
      index += ELSE_BLOCKER.length - 1;
    } else if (token.text === 'in' && previous?.kind === 'word' && next?.kind === 'word') {
      output.push(...writtenAt(token, ':'));
    } else if (token.text === '^' && /^[A-Z]\w*[a-z]\w*$|^>+$/.test(previous?.text ?? '')) {
      output.push(...writtenAt(token, '*'));
    } else if (
      token.text === 'decltype' &&
      BEFORE_OPERAND.has(previous?.text ?? '') &&
      makesObject(tokens, index)
    ) {
      output.push(...writtenAt(token, '__deduced'));
      index = closingIndex(tokens, index + 1);
    } else if (token.text === '.' && next?.text === '*') {
      continue;
    } else if (previous && joinsMacroAndString(previous, token)) {
      output.push(...writtenAt(token, '+'), token);
    } else {
      output.push(alternative ? { ...token, kind: 'punctuation', text: alternative } : token);
    }
  }
  return output;
}

/** `decltype(value)(arguments)` */
function makesObject(tokens: readonly Token[], keyword: number): boolean {
  return tokens[closingIndex(tokens, keyword + 1) + 1]?.text === '(';
}

/** `"%" PRIu64`: the text is then not known. */
function joinsMacroAndString(first: Token, second: Token): boolean {
  const isName = (token: Token): boolean => token.kind === 'word' && !EXPRESSION_KEYWORDS.has(token.text);
  return (isString(first) && isName(second)) || ((isName(first) || first.text === ')') && isString(second));
}

function isString({ kind, text }: Token): boolean {
  return kind === 'string' || PREDEFINED_STRINGS.has(text);
}
