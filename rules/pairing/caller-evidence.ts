import type { FunctionRef } from '../model/code';
import type { ProjectView } from '../model/project-view';
import { remember } from '../support/collections';
import { stackOf } from './contexts';
import { areOpposite, isBegin, isOwnPartner, isPlainlyHalf, type Matcher, type OwnedHalf } from './partners';
import type { Verdict } from './verdict';

/** How many calls up a caller is looked for that pairs two halves. */
const DEEPEST_CALLER = 3;
/** A function with more callers above it than this is too general to tie anything together. */
const MOST_ANCESTORS = 60;

export interface Evidence {
  readonly lone: readonly OwnedHalf[];
  readonly contenders: ReadonlySet<OwnedHalf>;
  /** Functions whose halves have a partner. */
  readonly matched: ReadonlySet<FunctionRef>;
  readonly verdicts: ReadonlyMap<FunctionRef, Verdict>;
}

export interface Proof {
  readonly paired: readonly OwnedHalf[];
  /** The functions that it was drawn from. */
  readonly grounds: readonly FunctionRef[];
}

/** Of the halves with no sibling of their own, finds those that some caller pairs with another. */
export function halvesPairedByCallers(evidence: Evidence, matcher: Matcher, project: ProjectView): Proof {
  return new CallerEvidence(evidence, matcher, project).proof();
}

function looksLikeWrapper(half: OwnedHalf): boolean {
  return half.owner.kind === 'lambda' ? half.verdict.calledNames.length <= 1 : isPlainlyHalf(half);
}

class CallerEvidence {
  private readonly callers = new Map<FunctionRef, readonly FunctionRef[]>();
  private readonly ancestors = new Map<FunctionRef, FunctionRef[]>();

  constructor(
    private readonly evidence: Evidence,
    private readonly matcher: Matcher,
    private readonly project: ProjectView,
  ) {}

  proof(): Proof {
    const { lone } = this.evidence;
    const completers = new Map(lone.map((half) => [half, this.completersOf(half)]));
    const isCompleted = (half: OwnedHalf): boolean => (completers.get(half)?.length ?? 0) > 0;
    const completing = new Set([...completers.values()].flat());
    const isSwitch = (half: OwnedHalf): boolean => lone.some((other) => isOwnPartner(half, other));
    // A half that has its explanation is none for a third one, which may be a mistake.
    const spare = lone.filter((half) => !isCompleted(half) && !completing.has(half.owner) && !isSwitch(half));
    const paired = lone.filter(
      (half) =>
        isCompleted(half) ||
        this.isUnrefuted(half) ||
        (isSwitch(half) && this.callersOf(half.owner).length > 0) ||
        (looksLikeWrapper(half) ? lone : spare).some((other) => this.meet(half, other)),
    );
    return { paired, grounds: paired.flatMap(({ owner }) => this.ancestorsOf(owner)) };
  }

  private completersOf(half: OwnedHalf): FunctionRef[] {
    return this.ancestorsOf(half.owner).filter((caller) => this.isCompletedBy(half, caller));
  }

  /** The caller does the opposite itself, and has nothing else to set against it. */
  private isCompletedBy(half: OwnedHalf, caller: FunctionRef): boolean {
    const { matched, verdicts } = this.evidence;
    const verdict = matched.has(caller) ? undefined : verdicts.get(caller);
    if (!verdict) return false;
    const stack = stackOf(half.operation);
    if (!isBegin(half)) {
      const leftOpen = [...verdict.halves, ...verdict.faults].map(({ operation }) => operation);
      return leftOpen.some((call) => call.action === 'begin' && stackOf(call) === stack);
    }
    const surplus = verdict.surplusStacks.get(stack);
    // An interpreter of commands has a doubtful End to spare, and lies above everything that it draws.
    if (surplus === 'doubtful') return looksLikeWrapper(half) || this.callersOf(half.owner).includes(caller);
    return surplus === 'evident';
  }

  private meet(half: OwnedHalf, other: OwnedHalf): boolean {
    if (!areOpposite(half, other) || half.owner === other.owner) return false;
    const [mine, theirs] = [this.ancestorsOf(half.owner), this.ancestorsOf(other.owner)];
    if (mine.includes(other.owner) || theirs.includes(half.owner)) return false;
    const lineOf = (subject: FunctionRef): FunctionRef[] => [subject, ...this.callersOf(subject)];
    const areCalledBySiblings = lineOf(half.owner).some((one) =>
      lineOf(other.owner).some((two) => this.matcher.areSiblings(one, two)),
    );
    return areCalledBySiblings || mine.some((ancestor) => theirs.includes(ancestor));
  }

  /** With a fitting sibling, no callers to tell by, and no use of that sibling's own partner, it gets the benefit of the doubt. */
  private isUnrefuted(half: OwnedHalf): boolean {
    const callee = half.operation.through[0]?.function;
    const usesSiblingPair = callee !== undefined && this.matcher.areSiblings(half.owner, callee);
    return this.evidence.contenders.has(half) && !usesSiblingPair && this.callersOf(half.owner).length === 0;
  }

  private callersOf(callee: FunctionRef): readonly FunctionRef[] {
    return remember(this.callers, callee, () => this.project.callersOf(callee));
  }

  private ancestorsOf(subject: FunctionRef): FunctionRef[] {
    return remember(this.ancestors, subject, () => {
      const found = new Set([subject]);
      for (let depth = 0; depth < DEEPEST_CALLER && found.size < MOST_ANCESTORS; depth++) {
        for (const caller of [...found].flatMap((callee) => this.callersOf(callee))) found.add(caller);
      }
      return [...found].slice(1);
    });
  }
}
