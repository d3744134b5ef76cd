/** Each wildcard multiplies the cost of a failing match, and real patterns have two or three. */
const MOST_WILDCARDS = 5;
const MEANINGS = new Map([
  ['**/', '(?:.*/)?'],
  ['**', '.*'],
  ['*', '[^/]*'],
  ['?', '[^/]'],
]);

export function hasWildcard(path: string): boolean {
  return /[*?]/.test(path);
}

/** MSBuild knows `*`, `**` and `?`. Unlike in a glob, brackets and braces are ordinary characters. */
export function wildcardMatcher(pattern: string): (path: string) => boolean {
  if ((pattern.match(/\*+/g) ?? []).length > MOST_WILDCARDS || pattern.includes('***')) {
    throw new Error(`a pattern has more than ${MOST_WILDCARDS} wildcards, or three stars in a row`);
  }
  const source = pattern.replace(/\*\*\/?|[^\w/]/g, (part) => MEANINGS.get(part) ?? `\\${part}`);
  const expression = new RegExp(`^${source}$`, 'i');
  return (path) => expression.test(path);
}
