import { existsSync } from 'node:fs';
import picomatch from 'picomatch';
import { withForwardSlashes } from '../sources/paths';
import { absolutePath, relativePath, walk } from './discovery';

/** The source files that a pattern such as `src/*.cpp` names. Shells on Windows leave that to the program. */
export function sourcesMatching(pattern: string, workingFolder: string): string[] {
  const [, fixedPart = '', glob = ''] = /^([^*?]*\/)?(.*)$/s.exec(withForwardSlashes(pattern)) ?? [];
  const base = absolutePath(fixedPart, workingFolder);
  const matches = picomatch(glob, { dot: true, nocase: true });
  return existsSync(base) ? walk([base]).sources.filter((path) => matches(relativePath(path, base))) : [];
}
