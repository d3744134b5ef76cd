const COMMENT_OR_LITERAL = /\/\/.*|\/\*[^]*?(?:\*\/|$)|("(?:\\.|[^"\\\r\n]){0,1000}"|'(?:\\.|[^'\\\r\n])')/g;

/** For matching a pattern against a stretch of code without lexing it. Each comment becomes one space. */
export function withoutComments(text: string): string {
  if (!text.includes('/')) return text;
  return text.replace(COMMENT_OR_LITERAL, (_match, literal: string | undefined) => literal ?? ' ');
}

/** The same where positions matter: each comment becomes as many spaces as it is long. */
export function withBlankComments(text: string): string {
  return text.replace(
    COMMENT_OR_LITERAL,
    (match, literal: string | undefined) => literal ?? ' '.repeat(match.length),
  );
}
