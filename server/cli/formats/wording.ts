/** Sentences that several formats share. */
import type { Location } from '../../../rules/model/code';
import type { Severity } from '../../../rules/registry';
import { plural } from '../../../rules/support/words';
import type { Diagnostic } from '../../findings/diagnostic';
import type { LintResult } from '../../project/lint';
import { plainPath, plainText } from '../plain-text';
import type { FormatContext } from './format';

const NOUNS: readonly [Severity, string][] = [
  ['error', 'error'],
  ['warning', 'warning'],
  ['info', 'note'],
];

export function countOf(diagnostics: readonly Diagnostic[], wanted: Severity): number {
  return diagnostics.filter(({ severity }) => severity === wanted).length;
}

/** It holds no colon, so that MSBuild never takes it for a finding. */
export function summaryLine(
  { diagnostics, summary, baselined }: LintResult,
  { leftOutCount }: FormatContext,
): string {
  const counts = NOUNS.filter(([severity]) => countOf(diagnostics, severity) > 0).map(([severity, noun]) =>
    plural(countOf(diagnostics, severity), noun),
  );
  const checked = `Checked ${plural(summary.files, 'file')} and ${plural(summary.markerSites, 'marker site')}`;
  const known = baselined > 0 ? `, apart from ${baselined} in the baseline` : '';
  const gaps = summary.functionsIncomplete;
  const unchecked = gaps > 0 ? ` ${plural(gaps, 'function')} could not be fully checked.` : '';
  const leftOut = leftOutCount > 0 ? ` Left out ${plural(leftOutCount, 'excluded or ignored file')}.` : '';
  return `${checked}, and found ${counts.join(', ') || 'no problems'}${known}.${unchecked}${leftOut}`;
}

export function placeText({ file, line, column }: Location, { show }: FormatContext): string {
  return `${plainPath(show(file))}:${line}:${column}`;
}

/** The builds in which a finding holds, and what the simulator saw. */
export function remarksOn({ configurations, observed }: Diagnostic): string[] {
  return [
    ...(configurations.length > 0 ? [`builds: ${configurations.join(', ')}`] : []),
    ...(observed === undefined ? [] : [`simulated: ${observed}`]),
  ].map(plainText);
}

/** The lines below the message, for formats that cannot point at related places. */
export function detailsOf(diagnostic: Diagnostic, context: FormatContext): string[] {
  const steps = diagnostic.related.map((step) => `${placeText(step, context)}: ${plainText(step.message)}`);
  return [...steps, ...remarksOn(diagnostic)];
}
