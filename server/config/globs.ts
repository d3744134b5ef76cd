import picomatch from 'picomatch';
import { withForwardSlashes } from '../sources/paths';

/**
 * Tests paths relative to the config file. A glob that names a folder covers all below it, and one with no slash
 * matches at any depth. Letter case is ignored everywhere, so that Linux CI agrees with Windows desks.
 */
export function globMatcher(globs: readonly string[]): (relativePath: string) => boolean {
  const entries = globs.map((glob) => {
    const isNegated = glob.startsWith('!');
    const patterns = patternsOf(withForwardSlashes(isNegated ? glob.slice(1) : glob));
    return { isNegated, matches: picomatch(patterns, { dot: true, nocase: true }) };
  });
  return (path) => entries.findLast(({ matches }) => matches(path))?.isNegated === false;
}

function patternsOf(glob: string): string[] {
  const trimmed = glob.replace(/\/+$/, '');
  if (trimmed === '' || trimmed === '.') return ['**'];
  const anchored = trimmed.includes('/') ? trimmed.replace(/^\.?\//, '') : `**/${trimmed}`;
  return [anchored, `${anchored}/**`];
}
