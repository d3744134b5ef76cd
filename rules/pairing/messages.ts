import { displayName, type Site } from '../model/code';
import type { Finding, Note } from '../model/finding';
import type { Operation } from '../model/operation';
import type { ProjectView } from '../model/project-view';
import { callChainNotes } from '../model/witness';
import type { RuleId } from '../registry';
import { isOnThread } from './contexts';
import type { Fault, FaultKind } from './verdict';

const RULE_OF: Record<FaultKind, RuleId> = {
  'open-at-exit': 'unclosed-event',
  'grows-in-loop': 'unclosed-event',
  'never-ended': 'unclosed-event',
  'nothing-open': 'unmatched-end',
  'never-begun': 'unmatched-end',
  'ended-twice': 'unmatched-end',
  'other-context': 'context-mismatch',
  'other-build': 'retail-mismatch',
  'crosses-scope': 'overlapping-events',
  'after-close': 'marker-after-close',
  'open-at-close': 'event-open-at-close',
  'skipped-by-throw': 'exception-unsafe-event',
  'fleeting-scope': 'empty-scope',
  'unequal-guards': 'guard-mismatch',
};

const LONGEST_LABEL = 60;

function eventName(operation: Operation | undefined): string {
  const label = operation?.label;
  if (label === undefined) return 'event';
  return `event "${label.length > LONGEST_LABEL ? `${label.slice(0, LONGEST_LABEL)}…` : label}"`;
}

function contextName(operation: Operation | undefined): string {
  if (!operation || isOnThread(operation)) return 'the CPU thread';
  return operation.contextText ?? 'another context';
}

function onContext(operation: Operation): string {
  return isOnThread(operation) || operation.contextText === undefined ? '' : ` on ${operation.contextText}`;
}

function inMacroOf({ site }: Operation): string {
  return site.macro === undefined ? '' : ` in the macro ${site.macro}`;
}

function wrapperName({ site }: Operation): string {
  return site.macro ?? displayName(site.function);
}

export function findingOf(fault: Fault, project: ProjectView): Finding {
  const { kind, operation, counterpart, witness } = fault;
  // A scope class that is wrong in itself is reported in its destructor.
  const isInDestructor = kind === 'unequal-guards' && counterpart?.site.function.kind === 'destructor';
  return {
    rule: RULE_OF[kind],
    message: messageOf(fault, (site) => (site ? project.locate(site).line : 0), project),
    site: isInDestructor ? counterpart.site : operation.site,
    atMacroDefinition: kind === 'unequal-guards' && operation.site.function === counterpart?.site.function,
    notes: [...branchNotes(fault), ...notesOf(fault, project), ...callChainNotes(operation).slice(-1)],
    operation,
    counterpart,
    witness,
  };
}

function isReturn(site: Site, project: ProjectView): boolean {
  return project.textAt(site) !== '}';
}

function messageOf(
  { kind, operation, counterpart, sites = [] }: Fault,
  lineOf: (site?: Site) => number,
  project: ProjectView,
): string {
  const event = `${eventName(operation)}${onContext(operation)}`;
  const [site] = sites;
  const owner = displayName(operation.site.function);
  switch (kind) {
    case 'open-at-exit':
      if (site && isReturn(site, project)) {
        return `${event} is still open at the return on line ${lineOf(site)}`;
      }
      return `${event} is still open at the end of ${owner} on line ${lineOf(site)}`;
    case 'grows-in-loop':
      return `${event} can stay open at the end of a round, so events nest deeper with each round of the loop`;
    case 'never-ended':
      return `${event} is never ended: ${owner} leaves it open, and no caller or sibling function ends it`;
    case 'nothing-open':
      if (site) {
        return `this End${onContext(operation)} leaves no event open for the End on line ${lineOf(site)}`;
      }
      return `this End${onContext(operation)} can be reached with no event open`;
    case 'never-begun':
      return `this End${onContext(operation)} has no Begin: neither ${owner} nor a caller or sibling function begins the event`;
    case 'ended-twice':
      return `this End closes the event that the scope object on line ${lineOf(counterpart?.site)} ends again when it dies`;
    case 'other-context':
      if (contextName(counterpart) === contextName(operation)) {
        return `${eventName(counterpart)} is begun on ${contextName(operation)}, which can be another context by the time of this End`;
      }
      return `${eventName(counterpart)} is begun on ${contextName(counterpart)} but ended on ${contextName(operation)}`;
    case 'other-build':
      return counterpart?.api?.build === 'retail'
        ? `retail ${eventName(counterpart)} is closed by an ordinary End, so it stays open in a retail build`
        : `ordinary ${eventName(counterpart)} is closed by a retail End, which finds nothing open in a retail build`;
    case 'crosses-scope':
      return `this End is meant for the Begin on line ${lineOf(site)}, but that pair crosses the scoped ${eventName(counterpart)}, so each End closes the other's event`;
    case 'after-close': {
      const subject =
        operation.scopeObject?.phase === 'destroy'
          ? `the scoped ${eventName(operation)} ends`
          : 'this marker is recorded';
      return `${subject}${onContext(operation)} after the list was closed on line ${lineOf(counterpart?.site)}`;
    }
    case 'open-at-close':
      return `${eventName(counterpart)} is still open when ${contextName(operation)} is closed`;
    case 'skipped-by-throw':
      return `${event} stays open if line ${lineOf(site)} throws`;
    case 'fleeting-scope':
      return operation.scopeObject?.fleeting === 'temporary'
        ? `${event} ends at once: its scope object is an unnamed temporary${inMacroOf(operation)}`
        : `${event} ends at once: its scope object is the whole unbraced body of the statement`;
    case 'unequal-guards':
      return `${wrapperName(operation)} and ${counterpart ? wrapperName(counterpart) : 'its End'} emit under different conditions, so one can fire without the other`;
  }
}

/** The last branch that the fault depends on. */
function branchNotes({ kind, operation, witness }: Fault): Note[] {
  if (kind === 'unequal-guards' || kind === 'never-ended' || kind === 'never-begun') return [];
  const isAfter = ({ start }: Site): boolean => start >= operation.site.start;
  const choice = witness.choices.findLast(
    ({ isDecisive, site }) => isDecisive && isAfter(site) === (operation.action === 'begin'),
  );
  return choice
    ? [{ site: choice.site, role: 'branch', message: `when this is ${String(choice.taken)}` }]
    : [];
}

function notesOf({ kind, operation, counterpart, sites = [] }: Fault, project: ProjectView): Note[] {
  const at = (site: Site | undefined, role: Note['role'], message: string): Note[] =>
    site ? [{ site, role, message }] : [];
  switch (kind) {
    case 'open-at-exit':
    case 'never-ended':
      return sites.flatMap((site) =>
        at(
          site,
          'exit',
          isReturn(site, project) ? 'returns with the event open' : 'ends with the event open',
        ),
      );
    case 'grows-in-loop':
      return at(counterpart?.site, 'end', 'this End can be skipped');
    case 'nothing-open':
      return [
        ...at(
          counterpart?.site,
          'begin',
          sites[0] ? 'it ends this event' : 'on other paths it ends this event',
        ),
        ...at(sites[0], undefined, 'this End then finds nothing open'),
      ];
    case 'other-context':
    case 'other-build':
    case 'open-at-close':
      return at(counterpart?.site, 'begin', 'the event begins here');
    case 'ended-twice':
    case 'crosses-scope':
      return [
        ...at(sites[0], 'begin', 'the manual event begins here'),
        ...at(counterpart?.site, undefined, 'the scope object'),
      ];
    case 'after-close':
      return [
        ...at(counterpart?.site, undefined, 'the list is closed here'),
        ...at(operation.scopeObject?.end, 'exit', 'the object dies here'),
      ];
    case 'skipped-by-throw':
      return at(sites[0], 'exit', 'an exception leaves the function here');
    case 'unequal-guards':
      return counterpart?.site.function.kind === 'destructor'
        ? at(operation.site, 'begin', 'the Begin')
        : at(counterpart?.site, 'end', 'the End');
    case 'never-begun':
    case 'fleeting-scope':
      return [];
  }
}
