import { groupBy } from '../../rules/support/collections';
import type { Diagnostic } from '../findings/diagnostic';
import { type Identity, identityOf, keyOf, type Sources } from './identity';

export interface BaselineEntry extends Identity {
  /** How many findings share the identity. */
  readonly count: number;
}

/** Findings that were accepted as they are. Paths are absolute. */
export type Baseline = readonly BaselineEntry[];

export function baselineOf(diagnostics: readonly Diagnostic[], sources: Sources): Baseline {
  const identities = diagnostics.map((diagnostic) => identityOf(diagnostic, sources));
  return [...groupBy(identities, keyOf).values()].map((same) => ({
    ...(same[0] as Identity),
    count: same.length,
  }));
}

/** Where look-alike findings outnumber the known ones, any of them may be the new one, so all are given. */
export function beyondCounts(
  diagnostics: readonly Diagnostic[],
  keyOfDiagnostic: (diagnostic: Diagnostic) => string,
  knownCounts: ReadonlyMap<string, number>,
): Diagnostic[] {
  const groups = [...groupBy(diagnostics, keyOfDiagnostic)];
  const surplus = new Set(
    groups.flatMap(([key, same]) => (same.length > (knownCounts.get(key) ?? 0) ? same : [])),
  );
  return diagnostics.filter((diagnostic) => surplus.has(diagnostic));
}

export function beyondBaseline(
  diagnostics: readonly Diagnostic[],
  baseline: Baseline,
  sources: Sources,
): readonly Diagnostic[] {
  if (baseline.length === 0) return diagnostics;
  return beyondCounts(
    diagnostics,
    (diagnostic) => keyOf(identityOf(diagnostic, sources)),
    countsOf(baseline),
  );
}

/** What is left of the baseline once the findings that are gone are taken out. It never grows. */
export function pruned(baseline: Baseline, current: Baseline): Baseline {
  const counts = countsOf(current);
  return baseline
    .map((entry) => ({ ...entry, count: Math.min(entry.count, counts.get(keyOf(entry)) ?? 0) }))
    .filter(({ count }) => count > 0);
}

export function sizeOf(baseline: Baseline): number {
  return baseline.reduce((total, { count }) => total + count, 0);
}

function countsOf(baseline: Baseline): Map<string, number> {
  return new Map([...groupBy(baseline, keyOf)].map(([key, entries]) => [key, sizeOf(entries)]));
}
