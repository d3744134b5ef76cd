import { MARKER_ACTIONS } from '../catalogue/catalogue';
import { PIX_STACK } from '../catalogue/markers';
import { type FunctionRef, outermostFunction, usageNameOf } from '../model/code';
import type { Machine, RuleFamily, Run } from '../model/family';
import type { Finding } from '../model/finding';
import type { Operation } from '../model/operation';
import type { ProjectView } from '../model/project-view';
import { groupBy, isDefined } from '../support/collections';
import { halvesPairedByCallers, type Proof } from './caller-evidence';
import { isPossiblyList, stackOf } from './contexts';
import { PairingMachine } from './machine';
import { Matching } from './matching';
import { findingOf } from './messages';
import { areStepsApart, isBegin, isOwnPartner, isPlainlyHalf, Matcher, type OwnedHalf } from './partners';
import type { PairingState } from './state';
import { mayHavePartnerElsewhere } from './unseen-partners';
import type { Verdict } from './verdict';
import { effectOfWrapper } from './wrapper-effects';
import { guardFaultsOf, misfitFault } from './wrapper-faults';

type Action = Operation['action'];

const LIST_ACTIONS: readonly Action[] = ['create', 'close-list', 'reset-list', 'submit'];
const LANGUAGE_ACTIONS: readonly Action[] = ['release', 'escape', 'unknown', 'conjecture'];

function keyOfHalf(half: OwnedHalf): string {
  return `${half.owner.id} ${half.operation.action} ${stackOf(half.operation)}`;
}

/**
 * Begin/End pairing. A function that only begins or only ends is a wrapper if it has a partner, and callers then
 * replay it. Otherwise it is at fault itself and its callers see nothing of it, so a mistake is reported once.
 */
export class PairingFamily implements RuleFamily<PairingState, Verdict> {
  readonly actions: ReadonlySet<Action>;
  readonly seeds = new Set<Action>([...MARKER_ACTIONS, 'unknown']);
  readonly followed = new Set<Action>(['close-list']);
  readonly handlesGuards = true;
  readonly verdicts = new Map<FunctionRef, Verdict>();
  private readonly halves = new Map<FunctionRef, readonly OwnedHalf[]>();
  private readonly unanalysed = new Set<FunctionRef>();
  private readonly pairedByCallers = new Set<string>();
  private readonly provenNames = new Set<string>();
  private readonly grounds = new Set<FunctionRef>();
  private readonly matcher: Matcher;
  private readonly matching: Matching;
  private isSettled = false;

  constructor(private readonly project: ProjectView) {
    this.matcher = new Matcher(project);
    this.matching = new Matching(this.matcher);
    const throws: Action[] = project.isEnabled('exception-unsafe-event') ? ['throw'] : [];
    this.actions = new Set([...MARKER_ACTIONS, ...LIST_ACTIONS, ...LANGUAGE_ACTIONS, ...throws]);
  }

  machineFor(run: Run): Machine<PairingState, Verdict> {
    return new PairingMachine(run, this.project, this.matching);
  }

  /** A `Close` matters before a marker on a list, and after one only to a rule that is off by default. */
  followsAround(marker: Pick<Operation, 'action' | 'api' | 'types'>): 'before' | 'after' | undefined {
    const mayBeOnList =
      marker.api?.stack === PIX_STACK && 'context' in marker.types && isPossiblyList(marker);
    if (!mayBeOnList) return undefined;
    return marker.action === 'begin' && this.project.isEnabled('event-open-at-close') ? 'after' : 'before';
  }

  needsCloserLook({ faults, halves, passedOn, isTentative, pairs }: Verdict): boolean {
    const mayThrow = this.actions.has('throw') && pairs.length > 0;
    return faults.length + halves.length + passedOn.length > 0 || isTentative || mayThrow;
  }

  record(owner: FunctionRef, verdict: Verdict | 'incomplete' | 'absent'): readonly FunctionRef[] {
    this.isSettled = false;
    if (verdict === 'incomplete') this.unanalysed.add(owner);
    else this.unanalysed.delete(owner);
    const former = this.halves.get(owner) ?? [];
    this.halves.delete(owner);
    if (typeof verdict === 'string') this.verdicts.delete(owner);
    else this.verdicts.set(owner, verdict);
    const current =
      typeof verdict === 'string' ? [] : verdict.halves.map((half) => ({ ...half, owner, verdict }));
    if (current.length > 0) this.halves.set(owner, current);
    if (owner.kind === 'macro' || former.length + current.length === 0) return [];
    return [...new Set(this.matching.replace(former, current).map((half) => half.owner))];
  }

  effectsOf(subject: FunctionRef): readonly Operation[] {
    const halves = (this.halves.get(subject) ?? []).filter(
      (half) => this.isWrapper(half) && !half.operation.traits?.includes('lazy'),
    );
    const endsFirst = halves.toSorted((left, right) => Number(isBegin(left)) - Number(isBegin(right)));
    const passedOn = groupBy(
      this.verdicts.get(subject)?.passedOn ?? [],
      ({ action }) => action === 'close-list',
    );
    return [
      ...(passedOn.get(false) ?? []),
      ...endsFirst.map((half) => effectOfWrapper(half, this.matching.standingOf(half))),
      ...(passedOn.get(true) ?? []),
    ];
  }

  settle(): readonly FunctionRef[] {
    if (this.isSettled) return [];
    this.isSettled = true;
    const lone = this.loneHalves();
    // Their users only look like halves until then, and could pass for the partners of real mistakes.
    const used = lone.filter((half) => this.matching.standingOf(half).isUsed);
    const { paired, grounds } = used.length > 0 ? { paired: used, grounds: [] } : this.proofAmong(lone);
    for (const half of paired) {
      this.pairedByCallers.add(keyOfHalf(half));
      this.provenNames.add(usageNameOf(outermostFunction(half.owner)));
    }
    for (const caller of grounds) this.grounds.add(outermostFunction(caller));
    return paired.map(({ owner }) => owner);
  }

  /** Whether an edit of a function with these words could undo what callers were taken to prove. */
  restsOn(subject: FunctionRef, words: readonly string[]): boolean {
    if (this.provenNames.size === 0) return false;
    const mayBePartner = [...this.halves.keys()].some((owner) => outermostFunction(owner) === subject);
    const names = [usageNameOf(subject), ...words];
    return mayBePartner || this.grounds.has(subject) || names.some((name) => this.provenNames.has(name));
  }

  findings(): readonly Finding[] {
    const faults = [
      ...[...this.verdicts.values()].flatMap((verdict) => verdict.faults),
      ...this.loneHalves()
        .filter((half) => this.isSurelyAlone(half))
        .map((half) => half.ifAlone),
      ...this.matching.misfits
        .filter(({ begin, end }) => !this.isPairedWithin(begin) && !this.isPairedWithin(end))
        .map((misfit) => misfitFault(misfit)),
      ...guardFaultsOf(this.project, this.matching.matches),
    ];
    return faults.filter(isDefined).map((fault) => findingOf(fault, this.project));
  }

  /** The siblings that a function's halves were matched with. */
  partnersOf(subject: FunctionRef): FunctionRef[] {
    const own = (this.halves.get(subject) ?? []).flatMap((half) => this.matching.standingOf(half).matches);
    return [...new Set(own.map(({ begin, end }) => (begin.owner === subject ? end.owner : begin.owner)))];
  }

  private proofAmong(lone: readonly OwnedHalf[]): Proof {
    const matched = new Set(this.matching.matches.flatMap(({ begin, end }) => [begin.owner, end.owner]));
    const contenders = new Set(lone.filter((half) => this.matching.standingOf(half).isContender));
    const evidence = { lone, contenders, matched, verdicts: this.verdicts };
    return halvesPairedByCallers(evidence, this.matcher, this.project);
  }

  private isWrapper(half: OwnedHalf): boolean {
    if (half.owner.kind === 'macro' || half.operation.traits?.includes('ends-with-object')) return true;
    const { matches, isContender, isForwarded } = this.matching.standingOf(half);
    if (matches.length > 0 || isForwarded) return true;
    return (isContender && isPlainlyHalf(half)) || this.pairedByCallers.has(keyOfHalf(half));
  }

  private loneHalves(): OwnedHalf[] {
    const isMisfit = (half: OwnedHalf): boolean => this.matching.standingOf(half).misfits.length > 0;
    return [...this.halves.values()].flat().filter((half) => !this.isWrapper(half) && !isMisfit(half));
  }

  /** A sibling that could not be summarised may be the partner. */
  private isSurelyAlone(half: OwnedHalf): boolean {
    if (half.isCounted || mayHavePartnerElsewhere(half, this.project)) return false;
    if (half.operation.traits?.includes('if-due') && (!isBegin(half) || this.hasSpareEnd(half))) return false;
    if (this.isPairedWithin(half)) return false;
    const mayBePartner = ({ isUncertain, rollingStacks, passedOn }: Verdict): boolean =>
      rollingStacks.has(stackOf(half.operation)) ||
      ((isUncertain || passedOn.some(({ action }) => action === 'unknown')) && isPlainlyHalf(half));
    const uncertain = [...this.verdicts]
      .filter(([, verdict]) => mayBePartner(verdict))
      .map(([subject]) => subject);
    const candidates = [...uncertain, ...(isPlainlyHalf(half) ? this.unanalysed : [])];
    return !candidates.some((other) => this.matcher.areSiblings(half.owner, other));
  }

  /** Its function does the opposite too, when it is told to. */
  private isPairedWithin(half: OwnedHalf): boolean {
    const ownHalves = this.halves.get(half.owner) ?? [];
    return ownHalves.some((other) => isOwnPartner(half, other) || areStepsApart(half, other));
  }

  /** A Begin that sets its own flag may be ended wherever that flag is tested, even where it seems never to be set. */
  private hasSpareEnd({ operation }: OwnedHalf): boolean {
    const stack = stackOf(operation);
    return (
      this.loneHalves().some((other) => !isBegin(other) && stackOf(other.operation) === stack) ||
      [...this.verdicts.values()].some(({ unreachedEnds }) => unreachedEnds.has(stack))
    );
  }
}
