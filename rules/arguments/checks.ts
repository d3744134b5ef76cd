import { PIX_STACK } from '../catalogue/markers';
import { isPack, type Site } from '../model/code';
import type { Finding } from '../model/finding';
import type { Operation } from '../model/operation';
import type { ProjectView } from '../model/project-view';
import type { RuleId } from '../registry';
import { reaching } from '../retail/marker-calls';
import { isDefined } from '../support/collections';
import type { TermOf } from '../symbolic/terms';
import { argumentProblem, formatProblem } from './formats';
import { sizeProblem } from './raw-payloads';

/** What is left of a GPU record's 512 bytes for the text, its terminator aside. */
const MOST_NARROW_BYTES = 471;
const MOST_WIDE_CHARACTERS = 235;

/** Checks the arguments of marker calls, as the pairing analysis has evaluated them. */
export function argumentFindings(project: ProjectView, markers: readonly Operation[]): Finding[] {
  return withoutEchoes(faultyCallsAmong(project, markers));
}

/** What is wrong inside a wrapper is reported there, and not again at each of its callers. */
function withoutEchoes(findings: readonly Finding[]): Finding[] {
  // By position, since a caller keeps the sites of a wrapper that was parsed again after an edit.
  const keyOf = (rule: RuleId, site: Site): string => `${rule} ${site.function.id} ${site.start}`;
  const reported = new Set(findings.map(({ rule, site }) => keyOf(rule, site)));
  const isEcho = ({ rule, operation }: Finding): boolean =>
    (operation?.through ?? []).some((site) => reported.has(keyOf(rule, site)));
  return findings.filter((finding) => !isEcho(finding));
}

function faultyCallsAmong(project: ProjectView, markers: readonly Operation[]): Finding[] {
  return markers
    .filter(
      ({ action, api, scopeObject }) =>
        action !== 'end' && api?.stack === PIX_STACK && scopeObject?.phase !== 'destroy',
    )
    .flatMap((call) => {
      const report = (rule: RuleId, message: string | undefined): Finding | undefined =>
        message === undefined
          ? undefined
          : { rule, message, site: call.site, notes: [], operation: call, witness: reaching(call) };
      if (call.api?.receiver !== undefined) {
        if (call.through.length > 0) return [];
        const advice = `${call.api.name} is meant for the PIX runtime, and the debug layer may report a direct call`;
        return [report('raw-marker-size', sizeProblem(call)) ?? report('raw-marker-call', advice)];
      }
      const text = literalOf(project, call);
      return [
        report('format-mismatch', mismatchOf(call, text)),
        report('marker-text-truncated', text && truncationOf(call, text)),
      ];
    })
    .filter(isDefined);
}

function literalOf(
  project: ProjectView,
  { operands: { text }, site }: Operation,
): TermOf<'string'> | undefined {
  const value = text?.kind === 'global' ? project.constantNamed(text.name, site.function) : text;
  return value?.kind === 'string' ? value : undefined;
}

function mismatchOf(
  { api, rest, through, operands }: Operation,
  text: TermOf<'string'> | undefined,
): string | undefined {
  const isForwarded = rest.some(({ type }) => isPack(type));
  // A wrapper that passes on a name with no arguments has it shown as it is.
  const isMereName = through.length > 0 && operands.forwardsArguments === undefined;
  if (api?.restFrom === undefined || isForwarded || isMereName) return undefined;
  return argumentProblem(rest) ?? (text && formatProblem(text.value, text.wide, rest));
}

function truncationOf({ operands }: Operation, { value, wide }: TermOf<'string'>): string | undefined {
  const length = wide ? value.length : Buffer.byteLength(value);
  const limit = wide ? MOST_WIDE_CHARACTERS : MOST_NARROW_BYTES;
  if (operands.context === undefined || length <= limit) return undefined;
  return `the marker text has ${length} ${wide ? 'wide ' : ''}characters, and a GPU record holds ${limit}; the rest is cut off`;
}
