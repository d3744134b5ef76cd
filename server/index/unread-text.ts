/** Finds text that a missing terminator hides from the outline. */
import { readDirective } from './directives';
import { Lexer } from './lexer';

export interface UnreadText {
  readonly start: number;
  readonly problem: string;
}

export function neverClosed(what: string, start: number): UnreadText {
  return { start, problem: `the ${what} that opens here is never closed` };
}

/** `reader` has reached the end of the text, and `codeEnd` is the end of the last token that it handed on. */
export function unreadEndOf(text: string, reader: Lexer, codeEnd: number): UnreadText | undefined {
  if (reader.unclosed) return neverClosed(reader.unclosed.what, reader.unclosed.start);
  const lexer = new Lexer(text, codeEnd);
  const openings: number[] = [];
  while (lexer.next() !== 'end') {
    const name = lexer.kind === 'directive' ? readDirective(lexer.token.text).name : '';
    if (name === 'if') openings.push(lexer.start);
    else if (name === 'endif') openings.pop();
  }
  return openings[0] === undefined ? undefined : neverClosed('#if', openings[0]);
}
