import { afterArguments, afterAttributes, afterGap, byteAt, endOfWord, hashOf } from './byte-text';
import { hashWord } from './word-hashes';

const code = (character: string): number => character.charCodeAt(0);
const [COLON, SEMICOLON, COMMA, EQUALS] = [code(':'), code(';'), code(','), code('=')];
const [OPENING_BRACE, CLOSING_BRACE, OPENING_PARENTHESIS] = [code('{'), code('}'), code('(')];
const [QUOTE, UNDERSCORE] = [code('"'), code('_')];
/** A body, bases, template arguments, or a directive that chooses among them. */
const AFTER_CLASS_NAME = new Set(Array.from('{:<#', code));
const AFTER_ARGUMENT = new Set(Array.from(',)', code));
const CLASS_MACRO_ENDINGS = ['_INTERFACE', '_INTERFACE_', '_STRUCT', '_CLASS'].map((end) => Buffer.from(end));
const ACCESS_LABELS = new Set(['public', 'protected', 'private'].map(hashWord));
/** Export macros and `final` can stand between `class` and the body. */
const MOST_WORDS_IN_HEAD = 5;
const LONGEST_TYPEDEF = 2000;

/** Collects the names that a file may define as types. Each method takes the position after its keyword. */
export class TypeNames {
  readonly hashes: number[] = [];
  private hasReadClosingNames = false;

  constructor(private readonly bytes: Uint8Array) {}

  /** Most class keys define nothing: they stand in comments, template parameters and declarations. */
  readClassHead(position: number): void {
    const { bytes, hashes } = this;
    const countBefore = hashes.length;
    let index = afterAttributes(bytes, position);
    for (let count = 0; count < MOST_WORDS_IN_HEAD; count++) {
      const end = endOfWord(bytes, index);
      if (end === index) break;
      const next = afterAttributes(bytes, end);
      const isQualifier = byteAt(bytes, next) === COLON && byteAt(bytes, next + 1) === COLON;
      const afterList = afterArguments(bytes, next);
      if (!isQualifier && afterList === next) hashes.push(hashOf(bytes, index, end));
      index = afterAttributes(bytes, isQualifier ? next + 2 : afterList);
    }
    if (!AFTER_CLASS_NAME.has(byteAt(bytes, index))) hashes.length = countBefore;
  }

  /** `name =`, after `namespace` or `using`. */
  readAlias(position: number): void {
    const { bytes } = this;
    const start = afterGap(bytes, position);
    const end = endOfWord(bytes, start);
    if (byteAt(bytes, afterAttributes(bytes, end)) === EQUALS) this.hashes.push(hashOf(bytes, start, end));
  }

  readTypedef(position: number): void {
    const { bytes } = this;
    const limit = Math.min(position + LONGEST_TYPEDEF, bytes.length);
    let index = afterGap(bytes, position);
    while (index < limit && bytes[index] !== SEMICOLON) {
      if (bytes[index] === OPENING_BRACE) {
        this.readClosingNames(index);
        return;
      }
      const end = endOfWord(bytes, index);
      const next = afterGap(bytes, Math.max(end, index + 1));
      if (end > index && byteAt(bytes, next) === SEMICOLON) this.hashes.push(hashOf(bytes, index, end));
      index = next;
    }
  }

  /** A word such as `DECLARE_INTERFACE_` or `API_STRUCT` names a class by its first argument, or after a GUID. */
  readMacroCall(start: number, end: number): void {
    const { bytes } = this;
    if (byteAt(bytes, end) !== OPENING_PARENTHESIS) return;
    if (!this.isClassMacro(start, end) && !this.mayOpenClassBody(end)) return;
    const first = afterGap(bytes, end + 1);
    if (byteAt(bytes, first) === QUOTE) this.readClassHead(afterArguments(bytes, end));
    else this.hashes.push(hashOf(bytes, first, endOfWord(bytes, first)));
  }

  /** The name in `typedef struct {...} Name;`. Bodies nest, so every brace from here on may be the one. */
  private readClosingNames(from: number): void {
    if (this.hasReadClosingNames) return;
    this.hasReadClosingNames = true;
    const { bytes } = this;
    for (let at = bytes.indexOf(CLOSING_BRACE, from); at >= 0; at = bytes.indexOf(CLOSING_BRACE, at + 1)) {
      const start = afterGap(bytes, at + 1);
      const end = endOfWord(bytes, start);
      const next = byteAt(bytes, afterGap(bytes, end));
      if (end === start || (next !== SEMICOLON && next !== COMMA)) continue;
      this.hashes.push(hashOf(bytes, start, end));
      if (next === COMMA) this.readTypedef(end);
    }
  }

  /** A body that starts with a label, or any body after a bare name: the outline tells the rest. */
  private mayOpenClassBody(opening: number): boolean {
    const { bytes } = this;
    const brace = afterGap(bytes, afterArguments(bytes, opening));
    if (byteAt(bytes, brace) !== OPENING_BRACE) return false;
    const name = afterGap(bytes, opening + 1);
    const nameEnd = endOfWord(bytes, name);
    if (nameEnd > name && AFTER_ARGUMENT.has(byteAt(bytes, afterGap(bytes, nameEnd)))) return true;
    const first = afterGap(bytes, brace + 1);
    return ACCESS_LABELS.has(hashOf(bytes, first, endOfWord(bytes, first)));
  }

  private isClassMacro(start: number, end: number): boolean {
    const { bytes } = this;
    return CLASS_MACRO_ENDINGS.some((ending) => {
      const from = end - ending.length;
      if (from <= start || bytes[from] !== UNDERSCORE) return false;
      return ending.every((byte, offset) => bytes[from + offset] === byte);
    });
  }
}
