/** Control characters, line separators, text direction overrides, and what is not a character at all. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069\ufffe\uffff]/gu;
/** GitHub and Azure runners obey these anywhere in a line of their log. */
const LOG_COMMAND = /(?<=##(?:vso)?)\[/gi;

const SHORT_FORMS: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

export function escaped(character: string): string {
  const code = character.charCodeAt(0).toString(16);
  return SHORT_FORMS[character] ?? (code.length > 2 ? `\\u${code}` : `\\x${code.padStart(2, '0')}`);
}

/** Text from the user's files as one line that no terminal or build log acts on. */
export function plainText(text: string): string {
  return text.replace(UNPRINTABLE, escaped).replace(LOG_COMMAND, escaped);
}

/** A path that may start a line, where GitHub takes `::` for a command. */
export function plainPath(path: string): string {
  return plainText(/^\s*::/.test(path) ? `./${path}` : path);
}

/** JSON that is as safe to print as `plainText`, and still parses to the same value. */
export function plainJson(value: unknown): string {
  const unicodeEscape = (character: string): string =>
    character === '\n' ? character : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const json = JSON.stringify(value, undefined, 2);
  return `${json.replace(UNPRINTABLE, unicodeEscape).replace(LOG_COMMAND, unicodeEscape)}\n`;
}
