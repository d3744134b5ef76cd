/** Where a macro stands for a head, only the body tells a class from a function. */
import { looksLikeMacro } from '../../rules/support/words';
import { Lexer, type Token } from './lexer';
import { bracketStep, closingIndex } from './token-lists';

export const ACCESS_LABEL = /\b(public|protected|private|internal|slots|signals)$/;
/** A class holds none of these outside its methods. */
const STATEMENT_WORDS = new Set('if else for while do switch case try return goto'.split(' '));
const METHOD_MODIFIERS = new Set(['const', 'noexcept', 'override', 'final']);
const RETURN_TYPE_ENDS = new Set(['*', '&', '>']);

/** `start` is the offset after the opening brace. */
export function isClassBody(text: string, start: number): boolean {
  return startsWithLabel(new Lexer(text, start)) || definesMethod(new Lexer(text, start));
}

function startsWithLabel(lexer: Lexer): boolean {
  lexer.next();
  return ACCESS_LABEL.test(lexer.token.text) && lexer.next() === 'punctuation' && lexer.token.text === ':';
}

function definesMethod(lexer: Lexer): boolean {
  let statement: Token[] = [];
  let depth = 0;
  while (depth >= 0 && lexer.next() !== 'end') {
    const { token } = lexer;
    if (depth === 0 && STATEMENT_WORDS.has(token.text)) return false;
    if (depth === 0 && token.text === '{' && isMethodHead(statement)) return true;
    depth += bracketStep(token);
    if (depth === 0 && (token.text === ';' || token.text === '}')) statement = [];
    else statement.push(token);
  }
  return false;
}

/** `Type name(…)`, which no statement can be if a block follows. */
function isMethodHead(tokens: readonly Token[]): boolean {
  const opening = tokens.findIndex(({ text }) => text === '(');
  const [typeEnd, name] = [tokens[opening - 2], tokens[opening - 1]];
  if (!typeEnd || name?.kind !== 'word' || looksLikeMacro(name.text)) return false;
  const hasType =
    typeEnd.kind === 'word' ? !looksLikeMacro(typeEnd.text) : RETURN_TYPE_ENDS.has(typeEnd.text);
  const trailing = tokens.slice(closingIndex(tokens, opening) + 1);
  return hasType && trailing.every(({ text }) => METHOD_MODIFIERS.has(text));
}
