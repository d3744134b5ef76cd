import type { FunctionRef } from '../model/code';
import type { ProjectView } from '../model/project-view';
import { remember } from '../support/collections';
import { stackOf } from './contexts';
import { isBegin, type Matcher, type OwnedHalf } from './partners';
import { areAlternatives } from './structure';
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
  const { lone, contenders, matched, verdicts } = evidence;
  const callers = new Map<FunctionRef, readonly FunctionRef[]>();
  const ancestors = new Map<FunctionRef, FunctionRef[]>();
  const callersOf = (callee: FunctionRef): readonly FunctionRef[] =>
    remember(callers, callee, () => project.callersOf(callee));
  const ancestorsOf = (subject: FunctionRef): FunctionRef[] =>
    remember(ancestors, subject, () => {
      const found = new Set([subject]);
      for (let depth = 0; depth < DEEPEST_CALLER && found.size < MOST_ANCESTORS; depth++) {
        for (const caller of [...found].flatMap(callersOf)) found.add(caller);
      }
      return [...found].slice(1);
    });

  /** The caller does the opposite itself, and has nothing else to set against it. */
  const isCompletedBy = (half: OwnedHalf, caller: FunctionRef): boolean => {
    const verdict = matched.has(caller) ? undefined : verdicts.get(caller);
    if (!verdict) return false;
    if (isBegin(half)) return verdict.surplusStacks.has(stackOf(half.operation));
    const leftOpen = [...verdict.halves, ...verdict.faults].map(({ operation }) => operation);
    return leftOpen.some((call) => call.action === 'begin' && stackOf(call) === stackOf(half.operation));
  };
  const meets = (half: OwnedHalf, other: OwnedHalf): boolean => {
    if (isBegin(half) === isBegin(other) || stackOf(half.operation) !== stackOf(other.operation)) {
      return false;
    }
    if (half.owner === other.owner && !areAlternatives(half, other)) return false;
    const [mine, theirs] = [ancestorsOf(half.owner), ancestorsOf(other.owner)];
    if (mine.includes(other.owner) || theirs.includes(half.owner)) return false;
    const lineOf = (subject: FunctionRef): FunctionRef[] => [subject, ...callersOf(subject)];
    const areCalledBySiblings = lineOf(half.owner).some((one) =>
      lineOf(other.owner).some((two) => matcher.areSiblings(one, two)),
    );
    return areCalledBySiblings || mine.some((ancestor) => theirs.includes(ancestor));
  };
  /** With a fitting sibling, no callers to tell by, and no use of that sibling's own partner, it gets the benefit of the doubt. */
  const isUnrefuted = (half: OwnedHalf): boolean => {
    const callee = half.operation.through[0]?.function;
    const usesSiblingPair = callee !== undefined && matcher.areSiblings(half.owner, callee);
    return contenders.has(half) && !usesSiblingPair && callersOf(half.owner).length === 0;
  };
  const paired = lone.filter(
    (half) =>
      isUnrefuted(half) ||
      ancestorsOf(half.owner).some((caller) => isCompletedBy(half, caller)) ||
      lone.some((other) => meets(half, other)),
  );
  return { paired, grounds: paired.flatMap(({ owner }) => ancestorsOf(owner)) };
}
