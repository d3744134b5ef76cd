import { enclosingRegions, type FunctionRef, type Location, type Region } from '../../../rules/model/code';
import type { Operation } from '../../../rules/model/operation';
import type { Pair, Verdict } from '../../../rules/pairing/verdict';
import type { Analysis } from '../../project/analysis';

/** A Begin and one of its Ends, as the reader sees them. */
export interface EventPair {
  readonly label: string | undefined;
  readonly begin: Location;
  /** A call, or the brace at which a scope object dies. */
  readonly end: Location;
  readonly isScoped: boolean;
  readonly isInOneFunction: boolean;
  /** Both stand in one block, so the lines between them can fold. */
  readonly sharesBlock: boolean;
}

export function verdictsIn({ pairing }: Analysis, path: string): [FunctionRef, Verdict][] {
  return [...pairing.verdicts].filter(([{ file, kind }]) => file === path && kind !== 'macro');
}

/** The pairs that have a Begin or an End in the file, those split between two functions included. */
export function pairsIn(analysis: Analysis, path: string): EventPair[] {
  return verdictsIn(analysis, path)
    .flatMap(([subject, verdict]) => [...verdict.pairs, ...pairsWithPartners(analysis, subject, verdict)])
    .flatMap((pair) => placed(analysis, pair));
}

function pairsWithPartners({ pairing }: Analysis, subject: FunctionRef, { halves }: Verdict): Pair[] {
  if (halves.length === 0) return [];
  const theirs = pairing
    .partnersOf(subject)
    .flatMap((partner) => pairing.verdicts.get(partner)?.halves ?? []);
  return halves.flatMap(({ operation: own }) =>
    theirs
      .map(({ operation }) => operation)
      .filter((other) => other.action !== own.action && other.api?.stack === own.api?.stack)
      .map((other) => (own.action === 'begin' ? { begin: own, end: other } : { begin: other, end: own })),
  );
}

function placed({ program }: Analysis, { begin, end }: Pair): EventPair[] {
  const death = end.scopeObject?.phase === 'destroy' ? end.scopeObject.end : undefined;
  const endSite = death ?? end.site;
  const isInOneFunction = begin.site.function === endSite.function;
  if (isInOneFunction && begin.site.start === endSite.start) return [];

  const endLocation = program.locate(endSite);
  const { line, column, file } = endLocation;
  // A scope object also dies at every `return`, which the reader does not think of as its End.
  if (death && program.index.file(file).lines.lineText(line)[column - 1] !== '}') return [];
  return [
    {
      label: begin.label,
      begin: program.locate(begin.site),
      end: endLocation,
      isScoped: death !== undefined,
      isInOneFunction,
      sharesBlock: death !== undefined || (isInOneFunction && blockOf(begin) === blockOf(end)),
    },
  ];
}

function blockOf({ site }: Operation): Region | undefined {
  return enclosingRegions(site.region).find(({ hidden }) => !hidden);
}
