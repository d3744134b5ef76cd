import { type Token, writtenAt } from '../index/lexer';
import { closingIndex, splitAtCommas } from '../index/token-lists';

/** Before any other mark or word, a `[` starts a subscript or the size of an array. */
const BEFORE_LAMBDA = new Set(['=', '(', ',', '{', ';', '?', ':', 'return']);
const AFTER_PARAMETERS = new Set(['->', 'mutable', 'noexcept']);

/** Rewrites the forms that the grammar lacks: `[name{value}]`, and `[&] -> Type` with no parameter list. */
export function withPlainLambdaHeads(tokens: readonly Token[]): Token[] {
  const output: Token[] = [];
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index] as Token;
    output.push(token);
    if (token.text !== '[' || !BEFORE_LAMBDA.has(tokens[index - 1]?.text ?? '')) continue;

    const closing = closingIndex(tokens, index);
    const bracket = tokens[closing] as Token;
    if (bracket.text !== ']') continue;
    const captures = splitAtCommas(tokens.slice(index + 1, closing));
    const separated = captures.flatMap((capture) => [...writtenAt(token, ','), ...withEqualsSign(capture)]);
    const parameters = AFTER_PARAMETERS.has(tokens[closing + 1]?.text ?? '') ? writtenAt(bracket, '()') : [];
    for (const part of [...separated.slice(1), bracket, ...parameters]) output.push(part);
    index = closing;
  }
  return output;
}

function withEqualsSign(capture: readonly Token[]): readonly Token[] {
  const nameLength = capture[0]?.text === '&' ? 2 : 1;
  const opening = capture[nameLength];
  if (opening?.text !== '{' && opening?.text !== '(') return capture;
  const value = capture.slice(nameLength + 1, -1);
  return [
    ...capture.slice(0, nameLength),
    ...writtenAt(opening, '= ('),
    ...value,
    ...writtenAt(opening, ')'),
  ];
}
