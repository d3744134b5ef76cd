export type TokenKind = 'word' | 'number' | 'string' | 'character' | 'punctuation' | 'directive' | 'end';

export interface Token {
  readonly kind: TokenKind;
  readonly text: string;
  readonly start: number;
  readonly end: number;
  readonly startsLine: boolean;
  /** The outermost macro whose expansion produced the token. `start` and `end` are then those of its use. */
  readonly macro?: string;
}

type Cover = 'comment' | 'raw string';

const code = (character: string): number => character.charCodeAt(0);
const [LINE_FEED, RETURN, SPACE] = [code('\n'), code('\r'), code(' ')];
const [SLASH, STAR, BACKSLASH, HASH, DOT] = [code('/'), code('*'), code('\\'), code('#'), code('.')];
const [QUOTE, APOSTROPHE] = [code('"'), code("'")];
const [NO_BREAK_SPACE, BYTE_ORDER_MARK] = [0xa0, 0xfeff];

const WORD_CHARACTERS = new Uint8Array(128).map((_, index) =>
  Number(/[\w$]/.test(String.fromCharCode(index))),
);
const LONG_PUNCTUATION = /<=>|<<=|>>=|->\*|\.\.\.|::|->|\+\+|--|<<|>>|&&|\|\||##|[-+*/%&|^<>=!]=/y;
const PUNCTUATION_CONTINUATIONS = new Uint8Array(128).map((_, index) =>
  Number('=<>.:+-&|#'.includes(String.fromCharCode(index))),
);
/** Bounded, because each repetition takes room on the matcher's stack. */
const NUMBER = /\.?\d(?:[eEpP][-+]|'(?=\w)|[\w.]){0,1000}/y;
const LITERAL_PREFIX = /^(?:u8|[uUL])?R?$/;
const RAW_OPENING = /"([^\s()\\]{0,16})\(/y;
const BRACE_OR_COVER = /[{}"'#/]/g;
const LONGEST_PREFIX = 3;

function isWordCharacter(character: number): boolean {
  if (character < 128) return WORD_CHARACTERS[character] === 1;
  return character > NO_BREAK_SPACE && character !== BYTE_ORDER_MARK;
}

function isDigit(character: number): boolean {
  return character >= 48 && character <= 57;
}

/** A cursor over C++ tokens that allocates nothing until asked. A whole directive is one token. */
export class Lexer {
  kind: TokenKind = 'end';
  start: number;
  end: number;
  startsLine = false;
  /** What ran into the end of the text, and where its content starts. */
  unclosed: { readonly what: Cover; readonly start: number } | undefined;
  /** Up to here `skipToBrace` has already looked. */
  private searchedTo = 0;

  constructor(
    private readonly text: string,
    from = 0,
    private readonly limit = text.length,
    private readonly readsDirectives = true,
  ) {
    this.start = from;
    this.end = from;
  }

  get token(): Token {
    const { kind, start, end, startsLine } = this;
    return { kind, text: this.text.slice(start, end), start, end, startsLine };
  }

  get firstCharacter(): string {
    return this.text.charAt(this.start);
  }

  next(): TokenKind {
    this.startsLine = this.end === 0;
    this.start = this.skipTrivia(this.end);
    this.kind = this.start < this.limit ? this.scan() : 'end';
    this.end = Math.max(this.start, Math.min(this.end, this.limit));
    return this.kind;
  }

  /** Moves on to just before the next token that is, or could hide, a brace or a directive. */
  skipToBrace(): void {
    if (this.end < this.searchedTo) return;
    BRACE_OR_COVER.lastIndex = this.end;
    let stop = BRACE_OR_COVER.test(this.text) ? BRACE_OR_COVER.lastIndex - 1 : this.limit;
    this.searchedTo = stop;
    // A quote may have a prefix or be part of a number, and a directive needs the line end before it.
    while (stop > this.end && !/[;(),=]/.test(this.text.charAt(stop - 1))) stop--;
    this.end = stop;
  }

  private scan(): TokenKind {
    const { text, start } = this;
    const first = text.charCodeAt(start);
    if (isDigit(first) || (first === DOT && isDigit(text.charCodeAt(start + 1)))) {
      this.end = this.endOfMatch(NUMBER, start);
      return 'number';
    }
    if (isWordCharacter(first)) return this.scanWord();
    if (first === QUOTE || first === APOSTROPHE) return this.scanQuoted(start);
    if (first === HASH && this.startsLine && this.readsDirectives) {
      this.end = this.endOfDirective(start);
      return 'directive';
    }
    const mayBeLong = PUNCTUATION_CONTINUATIONS[text.charCodeAt(start + 1)] === 1;
    this.end = mayBeLong ? this.endOfMatch(LONG_PUNCTUATION, start) : start + 1;
    return 'punctuation';
  }

  private scanWord(): TokenKind {
    const { text, start } = this;
    let end = start + 1;
    while (end < this.limit && isWordCharacter(text.charCodeAt(end))) end++;
    this.end = end;
    const next = text.charCodeAt(end);
    const mayBePrefix = (next === QUOTE || next === APOSTROPHE) && end - start <= LONGEST_PREFIX;
    if (!mayBePrefix || !LITERAL_PREFIX.test(text.slice(start, end))) return 'word';

    RAW_OPENING.lastIndex = end;
    const delimiter = text[end - 1] === 'R' ? RAW_OPENING.exec(text)?.[1] : undefined;
    if (delimiter === undefined) return this.scanQuoted(end);
    this.end = this.after(`)${delimiter}"`, RAW_OPENING.lastIndex, 'raw string');
    return 'string';
  }

  private scanQuoted(opening: number): TokenKind {
    this.end = this.endOfQuoted(opening);
    return this.text.charCodeAt(opening) === QUOTE ? 'string' : 'character';
  }

  /** An unterminated literal ends with its line, so that one stray quote does not swallow the file. */
  private endOfQuoted(opening: number): number {
    const quote = this.text.charCodeAt(opening);
    for (let index = opening + 1; index < this.limit; index++) {
      const character = this.text.charCodeAt(index);
      if (character === quote) return index + 1;
      if (character === LINE_FEED || character === RETURN) return index;
      if (character === BACKSLASH) index = Math.max(index + 1, this.afterContinuation(index) - 1);
    }
    return this.limit;
  }

  private skipTrivia(from: number): number {
    let index = from;
    while (index < this.limit) {
      const character = this.text.charCodeAt(index);
      if (character <= SPACE || character === NO_BREAK_SPACE || character === BYTE_ORDER_MARK) {
        if (character === LINE_FEED || character === RETURN) this.startsLine = true;
        index++;
        continue;
      }
      const skipped =
        character === SLASH || character === BACKSLASH ? this.afterCommentOrContinuation(index) : index;
      if (skipped === index) break;
      // In a macro's body a continued line is a line, which tells where a macro without a semicolon ends.
      if (character === BACKSLASH && !this.readsDirectives) this.startsLine = true;
      index = skipped;
    }
    return Math.min(index, this.limit);
  }

  private afterCommentOrContinuation(index: number): number {
    if (this.text.charCodeAt(index) === BACKSLASH) return this.afterContinuation(index);
    const second = this.text.charCodeAt(index + 1);
    if (second === STAR) return this.after('*/', index + 2, 'comment');
    return second === SLASH ? this.endOfLine(index) : index;
  }

  private afterContinuation(backslash: number): number {
    let index = backslash + 1;
    while (this.text[index] === ' ' || this.text[index] === '\t') index++;
    if (this.text.startsWith('\r\n', index)) return index + 2;
    const character = this.text.charCodeAt(index);
    return character === LINE_FEED || character === RETURN ? index + 1 : backslash;
  }

  private endOfLine(from: number): number {
    for (let index = from; index < this.limit; index++) {
      const character = this.text.charCodeAt(index);
      if (character === LINE_FEED || character === RETURN) return index;
      if (character === BACKSLASH) index = Math.max(index, this.afterContinuation(index) - 1);
    }
    return this.limit;
  }

  private endOfDirective(from: number): number {
    let index = from;
    while (index < this.limit) {
      const character = this.text.charCodeAt(index);
      if (character === LINE_FEED || character === RETURN) break;
      if (character === QUOTE || character === APOSTROPHE) index = this.endOfQuoted(index);
      else if (character !== SLASH && character !== BACKSLASH) index++;
      else index = Math.max(index + 1, this.afterCommentOrContinuation(index));
    }
    return index;
  }

  private after(terminator: string, from: number, what: Cover): number {
    const found = this.text.indexOf(terminator, from);
    if (found < 0) this.unclosed = { what, start: from };
    return found < 0 ? this.limit : found + terminator.length;
  }

  private endOfMatch(pattern: RegExp, from: number): number {
    pattern.lastIndex = from;
    return pattern.test(this.text) ? pattern.lastIndex : from + 1;
  }
}

export function tokenize(text: string, from = 0, limit = text.length, readsDirectives = true): Token[] {
  const lexer = new Lexer(text, from, limit, readsDirectives);
  const tokens: Token[] = [];
  while (lexer.next() !== 'end') tokens.push(lexer.token);
  return tokens;
}

/** Tokens that stand in the source where `origin` does. */
export function writtenAt(origin: Token, text: string): Token[] {
  return tokenize(text).map((token) => ({ ...origin, kind: token.kind, text: token.text }));
}
