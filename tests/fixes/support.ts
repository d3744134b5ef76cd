import { spawnSync } from 'node:child_process';
import { LineMap } from '../../server/sources/line-map';

/** Applies edits from the last to the first, as an editor does, sharing no code with the fixes. */
export function applyEdits(text, edits) {
  const lines = new LineMap(text);
  const spans = edits.map(({ line, column, endLine, endColumn, newText }) => ({
    start: lines.offsetAt({ line, column }),
    end: lines.offsetAt({ line: endLine, column: endColumn }),
    newText,
  }));
  return spans
    .sort((left, right) => right.start - left.start)
    .reduce((result, { start, end, newText }) => result.slice(0, start) + newText + result.slice(end), text);
}

export const hasCompiler = spawnSync('g++', ['--version']).status === 0;

/** What g++ says against the text; empty if it compiles. */
export function compilerErrors(text, { isC = false, folder = '.' } = {}) {
  const language = isC ? ['-xc'] : ['-xc++', '-std=c++17'];
  const flags = ['-fsyntax-only', '-Werror=misleading-indentation', '-Werror=return-type'];
  const { status, stderr } = spawnSync(
    'g++',
    [...flags, '-Itest-fixtures/stand-ins', `-iquote${folder}`, ...language, '-'],
    {
      input: text,
      encoding: 'utf8',
    },
  );
  return status === 0 ? '' : stderr;
}
