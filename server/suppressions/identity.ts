import { displayName, type Location, outermostFunction } from '../../rules/model/code';
import type { Diagnostic } from '../findings/diagnostic';
import { tokenize } from '../index/lexer';
import type { SourceFile } from '../index/source-file';

export interface Sources {
  file(path: string): SourceFile | undefined;
}

/** What stays the same about a finding when lines move or are reformatted. Stored baselines depend on it. */
export interface Identity {
  readonly file: string;
  readonly rule: string;
  /** The function that it is in, or empty. */
  readonly function: string;
  /** The tokens that it points at. */
  readonly code: string;
}

const LONGEST_CODE = 200;

export function identityOf(diagnostic: Diagnostic, sources: Sources): Identity {
  const { file, rule, finding } = diagnostic;
  // A macro's definition is reported through any one of its uses.
  const holder = finding && !finding.atMacroDefinition ? outermostFunction(finding.site.function) : undefined;
  return { file, rule, function: holder ? displayName(holder) : '', code: codeAt(diagnostic, sources) };
}

export function keyOf({ file, rule, function: holder, code }: Identity): string {
  return JSON.stringify([file, rule, holder, code]);
}

/** The code without its comments and spacing, or the comment if that is all there is. */
export function codeAt(location: Location, sources: Sources): string {
  const lines = sources.file(location.file)?.lines;
  const end = { line: location.endLine, column: location.endColumn };
  const text = lines?.text.slice(lines.offsetAt(location), lines.offsetAt(end)) ?? '';
  const tokens = tokenize(text, 0, text.length, false);
  const joined = tokens.map(({ kind, text: token }, index) =>
    kind === 'word' && tokens[index - 1]?.kind === 'word' ? ` ${token}` : token,
  );
  return (joined.join('') || text).replace(/\s+/g, ' ').slice(0, LONGEST_CODE);
}
