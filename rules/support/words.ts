/** Splits an identifier into lower-case words: `PIXBeginEvent` gives `pix`, `begin`, `event`. */
export function wordsOf(identifier: string): string[] {
  const words = identifier.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g) ?? [];
  return words.map((word) => word.toLowerCase());
}

/** Whether a name is spelled the way macros are: `CHECK_HR`, but neither `T` nor `Check`. */
export function looksLikeMacro(name: string): boolean {
  return /^_*[A-Z][A-Z0-9_]+$/.test(name);
}

export function plural(count: number, noun: string): string {
  // `toLocaleString` loads locale data, which takes a tenth of a short run.
  const grouped = String(count).replace(/\B(?=(\d{3})+$)/g, ',');
  return `${grouped} ${noun}${count === 1 ? '' : 's'}`;
}

const VERBS: Readonly<Record<string, readonly string[]>> = {
  begin: ['begin', 'start', 'push'],
  end: ['end', 'stop', 'pop', 'finish'],
};

/** Whether a function's name says that it begins or ends something, as `action` does. */
export function hasVerbFor(action: string, name: string): boolean {
  return wordsOf(name).some((word) => VERBS[action]?.includes(word));
}

/** Whether a container's method of this name gives the number of its elements. */
export function asksForSize(name: string): boolean {
  return /^(size|length|count|num)$/i.test(name);
}

export function asksIfEmpty(name: string): boolean {
  return /^(is_?)?empty$/i.test(name);
}
