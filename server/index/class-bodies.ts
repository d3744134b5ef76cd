/** Where a macro stands for a head, only the body tells a class from a function. */
import { looksLikeMacro } from '../../rules/support/words';
import { readDirective } from './directives';
import { isTrailingModifier } from './heads';
import { Lexer, type Token } from './lexer';
import { bracketStep, closingIndex } from './token-lists';

export const ACCESS_LABEL = /\b(public|protected|private|internal|slots|signals)$/;
/** A class holds none of these outside its methods. */
const STATEMENT_WORDS = new Set('if else for while do switch case try return goto'.split(' '));
const ARM_DIRECTIVES = new Set(['if', 'elif', 'else']);
const RETURN_TYPE_ENDS = new Set(['*', '&', '>']);

/** `start` is the offset after the opening brace. */
export function startsWithLabel(text: string, start: number): boolean {
  const lexer = new Lexer(text, start);
  lexer.next();
  return ACCESS_LABEL.test(lexer.token.text) && lexer.next() === 'punctuation' && lexer.token.text === ':';
}

/** Gives up at an `#if`, whose arms may each open a brace and so hide the end of the body. */
export function definesMethod(text: string, start: number): boolean {
  const lexer = new Lexer(text, start);
  let statement: Token[] = [];
  let depth = 0;
  let openBraces = 1;
  while (openBraces > 0 && lexer.next() !== 'end') {
    const { token } = lexer;
    if (token.kind === 'directive' && ARM_DIRECTIVES.has(readDirective(token.text).name)) return false;
    if (depth === 0 && STATEMENT_WORDS.has(token.text)) return false;
    if (depth === 0 && token.text === '{' && isMethodHead(statement)) return true;
    depth += bracketStep(token);
    openBraces += Number(token.text === '{') - Number(token.text === '}');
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
  return hasType && trailing.every(({ text }) => isTrailingModifier(text));
}
