/** What a run must show for each rule's finding to be true. */
import { displayName, type Site } from '../../rules/model/code';
import type { Finding } from '../../rules/model/finding';
import type { Operation } from '../../rules/model/operation';
import type { RuleId } from '../../rules/registry';
import { plural } from '../../rules/support/words';
import type { Execution } from './interpreter/execution';
import { isAmong } from './interpreter/guide';
import type { EventStack, MarkerAction, MarkerCall } from './runtime/event-stack';
import type { FaultKind, Origin } from './runtime/journal';

export interface Evidence {
  /** What the run showed, if that is the finding's fault. */
  readonly shown: (run: Execution, finding: Finding) => string | undefined;
  /** Whether the run did anything at all like it. Without this, findings of the rule are never refuted. */
  readonly isSuspicious?: (run: Execution) => boolean;
  /** The run must follow the code that creates and uses Direct3D objects, and not only markers. */
  readonly needsObjects?: boolean;
}

function passes({ sites }: Origin, site: Site | undefined): boolean {
  return site !== undefined && sites.some(isAmong([site]));
}

function callsAt({ markers }: Execution, site: Site | undefined, action: MarkerAction): MarkerCall[] {
  return markers.calls.filter((call) => call.action === action && passes(call.origin, site));
}

function siteOf({ operation, site }: Finding): Site {
  return operation?.site ?? site;
}

/** Counted over all contexts of an API, so that two spellings of one list cannot pass for a fault. */
function surplusOf({ markers }: Execution, { family }: EventStack): number {
  const stacks = markers.stacks.filter((stack) => stack.family === family);
  return stacks.reduce((sum, { open, strayEnds }) => sum + open.length - strayEnds.length, 0);
}

function describeOpen({ open, label }: EventStack): string {
  return `${plural(open.length, 'event')} open on ${label}`;
}

function describeStray({ strayEnds, label }: EventStack): string {
  return `${plural(strayEnds.length, 'End')} found nothing open on ${label}`;
}

function isUnbalanced({ markers }: Execution): boolean {
  return markers.stacks.some(({ open, strayEnds }) => open.length + strayEnds.length > 0);
}

function hasFinished({ ending }: Execution): boolean {
  return ending === 'returned' || ending === 'endless';
}

function leftOpen(run: Execution, finding: Finding): string | undefined {
  const begins = callsAt(run, siteOf(finding), 'begin');
  const stack = begins.find((begin) => begin.stack.open.length > 0 && surplusOf(run, begin.stack) > 0)?.stack;
  if (!stack || !hasFinished(run)) return undefined;
  if (run.ending === 'endless') {
    return stack.open.length > 2 ? `the loop went on with ${describeOpen(stack)}` : undefined;
  }
  return `${displayName(finding.witness?.entry ?? finding.site.function)} returned with ${describeOpen(stack)}`;
}

function endedTooOften(run: Execution, finding: Finding): string | undefined {
  const ends = callsAt(run, siteOf(finding), 'end');
  const stack = ends.find((end) => end.stack.strayEnds.length > 0 && surplusOf(run, end.stack) < 0)?.stack;
  return stack && describeStray(stack);
}

function endedElsewhere(run: Execution, finding: Finding): string | undefined {
  const stray = callsAt(run, siteOf(finding), 'end').find(({ stack }) => stack.strayEnds.length > 0)?.stack;
  const begins = callsAt(run, finding.counterpart?.site, 'begin');
  const open = begins.find(({ stack }) => stack !== stray && stack.open.length > 0)?.stack;
  return stray && open && hasFinished(run)
    ? `${describeStray(stray)}, which left ${describeOpen(open)}`
    : undefined;
}

/** For a pair of which one call can be missing: compiled out, or skipped by its guard. */
function outOfStep(run: Execution, { operation, counterpart }: Finding): string | undefined {
  const callsOf = (pairMember: Operation | undefined): MarkerCall[] =>
    pairMember ? callsAt(run, pairMember.site, pairMember.action === 'end' ? 'end' : 'begin') : [];
  // Two wrappers are all that is run, and may hold other calls than the pair that the finding names.
  const areWrappers = counterpart !== undefined && counterpart.site.function !== operation?.site.function;
  const stack = (areWrappers ? run.markers.calls : [...callsOf(operation), ...callsOf(counterpart)])
    .map((call) => call.stack)
    .find((used) => used.open.length + used.strayEnds.length > 0 && surplusOf(run, used) !== 0);
  if (!stack || !hasFinished(run)) return undefined;
  return stack.open.length > stack.strayEnds.length
    ? `the pair left ${describeOpen(stack)}`
    : describeStray(stack);
}

function closesAnother({ action, origin, partner }: MarkerCall): boolean {
  return action === 'end' && partner !== undefined && partner.origin.scopeObject !== origin.scopeObject;
}

function crossedScope(run: Execution, finding: Finding): string | undefined {
  const closed = callsAt(run, siteOf(finding), 'end').find(closesAnother)?.partner;
  return closed && `the End closed the scope object's event "${closed.text}"`;
}

function endedAtOnce(run: Execution, finding: Finding): string | undefined {
  const isShortLived = isAmong(run.runner.shortLived);
  const begin = callsAt(run, siteOf(finding), 'begin').find(
    ({ origin, partner }) => partner && origin.sites.some(isShortLived),
  );
  return begin && `"${begin.text}" ended before the next statement ran`;
}

function skippedByThrow(run: Execution, finding: Finding): string | undefined {
  const begin = callsAt(run, siteOf(finding), 'begin').find(({ stack }) => stack.open.length > 0);
  return begin && run.ending === 'threw' ? `an exception left ${describeOpen(begin.stack)}` : undefined;
}

/** For the faults that the runtime notices by itself. */
function reported(kinds: readonly FaultKind[], { refutes = false, needsObjects = true } = {}): Evidence {
  const faultsOf = ({ system }: Execution): Execution['system']['journal']['faults'] =>
    system.journal.faults.filter(({ kind }) => kinds.includes(kind));
  const shown: Evidence['shown'] = (run, { site, operation }) => {
    const apiSite = operation && (operation.through.at(-1) ?? operation.site);
    const isBlamed = (origin: Origin): boolean => passes(origin, site) || passes(origin, apiSite);
    return faultsOf(run).find(({ origins }) => origins.some(isBlamed))?.description;
  };
  // What was done to an object before the run may be what makes the call wrong.
  const isSuspicious = (run: Execution): boolean =>
    faultsOf(run).length > 0 || (needsObjects && run.models.usedForeignObjects);
  return { shown, needsObjects, isSuspicious: refutes ? isSuspicious : undefined };
}

const ON_MARKERS = { needsObjects: false };
const REFUTABLE = { refutes: true };

/** A rule that is not here is about the build or about style, and has nothing to run. */
export const EVIDENCE: Partial<Record<RuleId, Evidence>> = {
  'unclosed-event': { shown: leftOpen, isSuspicious: isUnbalanced },
  'unmatched-end': { shown: endedTooOften, isSuspicious: isUnbalanced },
  'context-mismatch': { shown: endedElsewhere, isSuspicious: isUnbalanced },
  'retail-mismatch': { shown: outOfStep, isSuspicious: isUnbalanced },
  'guard-mismatch': { shown: outOfStep, isSuspicious: isUnbalanced },
  'overlapping-events': { shown: crossedScope },
  'empty-scope': { shown: endedAtOnce },
  'exception-unsafe-event': { shown: skippedByThrow },
  'marker-after-close': reported(['recorded-on-closed-list'], { ...ON_MARKERS, ...REFUTABLE }),
  'event-open-at-close': reported(['event-open-at-close'], ON_MARKERS),
  'retail-not-forwarded': reported(['marker-not-forwarded']),
  'mode-set-after-creation': reported(['stale-mode']),
  'mode-race': reported(['mode-race'], REFUTABLE),
  'invalid-annotation-mode': reported(['invalid-mode']),
  'untracked-write': reported(['untracked-write', 'partly-tracked-write'], REFUTABLE),
  'track-write-range': reported(['partly-tracked-write'], REFUTABLE),
  'write-tracking-unchecked': reported(['tracking-unsupported']),
  'query-resolve-mismatch': reported(['wrong-resolve'], REFUTABLE),
  'query-resolve-unsynchronized': reported(['early-resolve'], REFUTABLE),
  'query-type-mismatch': reported(['wrong-query-type'], REFUTABLE),
  'query-out-of-range': reported(['query-out-of-range'], REFUTABLE),
  'unclosed-query': reported(['query-open-at-close']),
  'd3d-call-in-callback': reported(['call-in-callback']),
  'callback-context-lifetime': reported(['dead-callback-context']),
  'callback-cookie': reported(['bad-cookie']),
  'format-mismatch': reported(['bad-format'], ON_MARKERS),
  'marker-text-truncated': reported(['text-truncated'], ON_MARKERS),
  'raw-marker-size': reported(['bad-payload-size'], ON_MARKERS),
};
