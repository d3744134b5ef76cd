import { BudgetExceeded, BUDGETS } from '../model/budgets';
import type { FunctionRef } from '../model/code';
import { append } from '../support/collections';
import { type Candidate, isBegin, type Match, type Matcher, type OwnedHalf } from './partners';

/** How one half fits in with its siblings. */
export interface Standing {
  /** With the siblings that it suits best. */
  readonly matches: readonly Match[];
  /** With those that it is meant for, but does not fit. */
  readonly misfits: readonly Match[];
  /** It has a fitting sibling, even if that is better matched with another. */
  readonly isContender: boolean;
  /** It is a Begin with no End but that of a destructor. */
  readonly isLeftToDestructor: boolean;
  /** A sibling that has a match does its own half by calling it. */
  readonly isForwarded: boolean;
  /** A sibling calls it and does the opposite. */
  readonly isUsed: boolean;
}

interface Entry {
  readonly candidates: Set<Candidate>;
  standing: Standing;
  /** The number of candidates among all halves that candidates link it to. */
  groupSize: number;
}

const ALONE: Standing = {
  matches: [],
  misfits: [],
  isContender: false,
  isLeftToDestructor: false,
  isForwarded: false,
  isUsed: false,
};

/** How the halves of a project fit together. A change is worked through only in the group of siblings that it touches. */
export class Matching {
  private readonly entries = new Map<OwnedHalf, Entry>();

  constructor(private readonly matcher: Matcher) {}

  get matches(): Match[] {
    return [...new Set([...this.entries.values()].flatMap(({ standing }) => standing.matches))];
  }

  get misfits(): Match[] {
    return [...new Set([...this.entries.values()].flatMap(({ standing }) => standing.misfits))];
  }

  standingOf(half: OwnedHalf): Standing {
    return this.entries.get(half)?.standing ?? ALONE;
  }

  /** Each newcomer has its whole group matched again, so a group must not grow without end. */
  checkRoomFor(newcomer: FunctionRef): void {
    for (const [{ owner }, { groupSize }] of this.entries) {
      if (groupSize < BUDGETS.wrapperPairs || !this.matcher.areSiblings(owner, newcomer)) continue;
      const isMember = [...this.entries.keys()].some((half) => half.owner === newcomer);
      if (isMember) return;
      throw new BudgetExceeded('wrapperPairs');
    }
  }

  /** Returns the halves whose standing has changed. */
  replace(former: readonly OwnedHalf[], current: readonly OwnedHalf[]): OwnedHalf[] {
    const neighbours = former.flatMap((half) => this.remove(half));
    for (const half of current) this.add(half);
    return this.rematch([...neighbours, ...current]);
  }

  /** Returns the halves that it was a candidate with. */
  private remove(half: OwnedHalf): OwnedHalf[] {
    const candidates = [...(this.entries.get(half)?.candidates ?? [])];
    this.entries.delete(half);
    return candidates.map((candidate) => {
      const other = candidate.begin === half ? candidate.end : candidate.begin;
      this.entries.get(other)?.candidates.delete(candidate);
      return other;
    });
  }

  private add(half: OwnedHalf): void {
    const candidates = new Set<Candidate>();
    for (const [other, entry] of this.entries) {
      if (isBegin(other) === isBegin(half)) continue;
      const match = isBegin(half) ? { begin: half, end: other } : { begin: other, end: half };
      const candidate = this.matcher.candidateOf(match);
      if (!candidate) continue;
      candidates.add(candidate);
      entry.candidates.add(candidate);
    }
    this.entries.set(half, { candidates, standing: ALONE, groupSize: 0 });
  }

  private rematch(touched: readonly OwnedHalf[]): OwnedHalf[] {
    const group = new Set(touched);
    const links: Candidate[] = [];
    for (const half of group) {
      for (const candidate of this.entries.get(half)?.candidates ?? []) {
        group.add(candidate.begin).add(candidate.end);
        if (candidate.begin === half) links.push(candidate);
      }
    }
    const users = new Set(links.map(({ user }) => user));
    const candidates = links.filter(({ begin, end }) => !users.has(begin) && !users.has(end));
    const misfits = byHalf(mutuallyBest(candidates).filter(({ fits }) => !fits));
    const usable = candidates.filter(
      ({ begin, end, fits }) => fits && !misfits.has(begin) && !misfits.has(end),
    );
    const [contenders, matches] = [byHalf(usable), byHalf(mutuallyBest(usable))];

    const forwarded = new Set([...matches.keys()].flatMap(({ operation }) => operation.through));

    const changed: OwnedHalf[] = [];
    for (const half of group) {
      const entry = this.entries.get(half);
      if (!entry) continue;
      const standing = {
        matches: matches.get(half) ?? [],
        misfits: misfits.get(half) ?? [],
        isContender: contenders.has(half),
        isLeftToDestructor:
          contenders.get(half)?.every(({ end }) => end !== half && end.owner.kind === 'destructor') ?? false,
        isForwarded: forwarded.has(half.operation.site),
        isUsed: [...entry.candidates].some(({ user }) => user !== undefined && user !== half),
      };
      if (!areAlike(standing, entry.standing)) changed.push(half);
      entry.standing = standing;
      entry.groupSize = links.length;
    }
    return changed;
  }
}

/** The candidates that neither of their halves has a better one than. */
function mutuallyBest(candidates: readonly Candidate[]): Candidate[] {
  const best = new Map<OwnedHalf, number>();
  for (const { begin, end, score } of candidates) {
    best.set(begin, Math.max(best.get(begin) ?? score, score));
    best.set(end, Math.max(best.get(end) ?? score, score));
  }
  return candidates.filter(({ begin, end, score }) => best.get(begin) === score && best.get(end) === score);
}

function byHalf(matches: readonly Match[]): Map<OwnedHalf, Match[]> {
  const groups = new Map<OwnedHalf, Match[]>();
  for (const match of matches) {
    append(groups, match.begin, match);
    append(groups, match.end, match);
  }
  return groups;
}

function areAlike(one: Standing, other: Standing): boolean {
  const known = new Set(one.matches);
  return (
    one.isContender === other.isContender &&
    one.isLeftToDestructor === other.isLeftToDestructor &&
    one.isForwarded === other.isForwarded &&
    one.matches.length === other.matches.length &&
    other.matches.every((match) => known.has(match))
  );
}
