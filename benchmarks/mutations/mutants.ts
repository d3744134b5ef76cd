import {
  blank,
  type Body,
  callStatementsIn,
  functionBodiesOf,
  plainCodeOf,
  replaceSpan,
  scopeOfReturn,
  type Span,
} from './plain-code';
import type { Spelling } from './spellings';

const RETURN_OF_VALUE = /\breturn\b\s*[^\s;]/;

export const MUTATIONS = ['End deleted', 'Early return'] as const;

export type Mutation = (typeof MUTATIONS)[number];

/** One changed statement. No line moves, so findings can be compared by line. */
export interface Mutant {
  readonly mutation: Mutation;
  readonly path: string;
  readonly line: number;
  /** The lines of the function, from its declaration to its closing brace. */
  readonly firstLine: number;
  readonly lastLine: number;
  readonly mutatedText: () => string;
}

/** One mutant for each End with a Begin before it in its function, and each Begin whose return would skip an End. */
export function mutantsOf(path: string, text: string, spellings: readonly Spelling[]): Mutant[] {
  const used = spellings.filter(({ ends }) => ends.some((name) => text.includes(name)));
  if (used.length === 0) return [];
  const code = plainCodeOf(text);
  const lineAt = (offset: number): number => text.slice(0, offset).split('\n').length;

  const mutantsIn = (body: Body, spelling: Spelling): Mutant[] => {
    const begins = callStatementsIn(code, body, spelling.begins);
    const ends = callStatementsIn(code, body, spelling.ends);
    const mutantAt = (statement: Span, mutation: Mutation, change: (old: string) => string): Mutant => ({
      mutation,
      path,
      line: lineAt(statement.start),
      firstLine: lineAt(body.headStart),
      lastLine: lineAt(body.end),
      mutatedText: () => replaceSpan(text, statement, change),
    });
    const deletions = ends
      .filter((end) => begins.some((begin) => begin.start < end.start))
      .map((end) => mutantAt(end, 'End deleted', (old) => `${blank(old)};`));
    const returns = begins.flatMap((begin) => {
      const left = scopeOfReturn(code, body, begin.start);
      if (!ends.some((end) => begin.start < end.start && end.start < left.end)) return [];
      const exit = RETURN_OF_VALUE.test(code.slice(left.start, left.end)) ? 'return {};' : 'return;';
      // The braces keep it one statement, as it may be the whole branch of an `if`.
      return mutantAt(begin, 'Early return', (old) => `{ ${old} if (g_leaveEarly) ${exit} }`);
    });
    return [...deletions, ...returns];
  };
  return functionBodiesOf(code).flatMap((body) => used.flatMap((spelling) => mutantsIn(body, spelling)));
}
