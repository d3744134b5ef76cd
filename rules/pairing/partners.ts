import type { FunctionRef } from '../model/code';
import type { ProjectView } from '../model/project-view';
import { remember } from '../support/collections';
import { hasVerbFor, wordsOf } from '../support/words';
import { type Comparison, comparisonIn } from '../symbolic/comparisons';
import { atomsOf } from '../symbolic/condition';
import { THIS } from '../symbolic/terms';
import { contextOf, differInKind, mixesBuilds, relateContexts, stackOf } from './contexts';
import { areAlternatives } from './structure';
import type { Half, Verdict } from './verdict';

export interface OwnedHalf extends Half {
  readonly owner: FunctionRef;
  readonly verdict: Verdict;
}

export interface Match {
  readonly begin: OwnedHalf;
  readonly end: OwnedHalf;
}

/** Two halves that could be partners. */
export interface Candidate extends Match {
  /** False if they are on different kinds of context, or in different families. */
  readonly fits: boolean;
  readonly score: number;
  /** The one that calls the other, which is plainly a wrapper but was not yet known as one. It is no half at all. */
  readonly user?: OwnedHalf;
}

const BEGIN_WORDS = new Set([
  'begin',
  'start',
  'push',
  'open',
  'enter',
  'pre',
  'in',
  'acquire',
  'init',
  'on',
]);
const END_WORDS = new Set([
  'end',
  'stop',
  'pop',
  'close',
  'leave',
  'exit',
  'post',
  'out',
  'finish',
  'release',
  'off',
]);
/** Names that share this many words belong together as surely as those with opposite verbs. */
const FEWEST_WORDS_OF_ONE_TOPIC = 2;

export function isBegin({ operation }: Half): boolean {
  return operation.action === 'begin';
}

/** One function that either begins or ends, as it is told, needs no other. */
export function isOwnPartner(half: OwnedHalf, other: OwnedHalf): boolean {
  return half.owner === other.owner && areOpposite(half, other) && areAlternatives(half, other);
}

export function areOpposite(half: Half, other: Half): boolean {
  return isBegin(half) !== isBegin(other) && stackOf(half.operation) === stackOf(other.operation);
}

/** One function is called for each step, and begins at one and ends at another. Data tells its callers how many there are. */
export function areStepsApart(half: Half, other: Half): boolean {
  if (!areOpposite(half, other)) return false;
  const others = parameterTestsOf(other);
  return parameterTestsOf(half).some((one) =>
    others.some(({ subject, bound }) => subject === one.subject && bound !== one.bound),
  );
}

function parameterTestsOf({ guard }: Half): Comparison[] {
  return atomsOf(guard)
    .filter((atom) => atom.kind === 'operator' && atom.operands[0]?.kind === 'parameter')
    .flatMap((atom) => comparisonIn(atom) ?? [])
    .filter(({ operator }) => operator === '==');
}

function topicOf(words: readonly string[]): string[] {
  return words.filter((word) => !BEGIN_WORDS.has(word) && !END_WORDS.has(word));
}

/** Whether the name is that of the half's function with the opposite verb, as `EndZone` is to `BeginZone`. */
export function isMirrorName(half: OwnedHalf, name: string): boolean {
  const isSameTopic = topicOf(wordsOf(name)).join() === topicOf(wordsOf(half.owner.name)).join();
  return isSameTopic && name !== half.owner.name && hasVerbFor(isBegin(half) ? 'end' : 'begin', name);
}

/** Names never make a function a marker. They only choose between siblings that all are. */
function affinityOf({ begin, end }: Match, project: ProjectView): number {
  const makesObject = begin.owner.kind === 'constructor' || project.isFactoryFor(begin.owner, end.owner);
  if (makesObject && end.owner.kind === 'destructor') return 3;
  const [opening, closing] = [wordsOf(begin.owner.name), wordsOf(end.owner.name)];
  const [openingTopic, closingTopic] = [topicOf(opening), topicOf(closing)];
  const shared = openingTopic.filter((word) => closingTopic.includes(word)).length;
  const likeness = (shared + 0.1) / (new Set([...openingTopic, ...closingTopic]).size + 0.1);
  const areOpposites =
    opening.some((word) => BEGIN_WORDS.has(word)) && closing.some((word) => END_WORDS.has(word));
  const areMeant = areOpposites || shared >= FEWEST_WORDS_OF_ONE_TOPIC;
  // Each back end may define the same pair in a file of its own.
  const areInOneFile = begin.owner.file === end.owner.file;
  // Where names say nothing, a wrapper suits its partner better than that wrapper's callers do.
  const areWrappers =
    begin.operation.through.length === end.operation.through.length || [begin, end].every(isPlainlyHalf);
  const areTwinOverloads = areOpposites && takesAllOf(begin.owner, end.owner);
  const tieBreak = Number(areInOneFile) / 1e3 + Number(areWrappers) / 1e4 + Number(areTwinOverloads) / 1e5;
  return likeness + Number(areMeant) / 2 + tieBreak;
}

function takesAllOf(one: FunctionRef, other: FunctionRef): boolean {
  return other.parameters.every(({ type }) => one.parameters.some((own) => own.type.name === type.name));
}

/** A function that does nothing else, or says by its name that it only begins or only ends. */
export function isPlainlyHalf(half: OwnedHalf): boolean {
  const { owner, verdict, isRepeated } = half;
  return (
    (verdict.calledNames.length <= 1 && !isRepeated) ||
    owner.kind !== 'function' ||
    hasVerbFor(half.operation.action, owner.name)
  );
}

function asUse(user: OwnedHalf, used: OwnedHalf): Candidate | undefined {
  const wasReplayed = user.verdict.markers.some(({ through }) => through[0]?.function === used.owner);
  if (wasReplayed || !isPlainlyHalf(used)) return undefined;
  const [begin, end] = isBegin(user) ? [user, used] : [used, user];
  return { begin, end, fits: false, score: 0, user };
}

/** Tells which halves could be partners, and how well they suit each other. */
export class Matcher {
  private readonly siblings = new Map<FunctionRef, Map<FunctionRef, boolean>>();

  constructor(private readonly project: ProjectView) {}

  areSiblings(first: FunctionRef, second: FunctionRef): boolean {
    const { project } = this;
    return remember(
      remember(this.siblings, first, () => new Map<FunctionRef, boolean>()),
      second,
      () =>
        first !== second &&
        (project.areSiblings(first, second) ||
          project.isFactoryFor(first, second) ||
          project.isFactoryFor(second, first)),
    );
  }

  private fits({ begin: { operation: begin }, end: { operation: end } }: Match): boolean {
    if (mixesBuilds(begin, end) || differInKind(begin, end)) return false;
    const areMembers = [begin, end]
      .map(contextOf)
      .every((context) => context?.kind === 'field' && context.base === THIS);
    return !areMembers || relateContexts(begin, end, this.project) !== 'distinct';
  }

  /** A function that calls the other half is that wrapper's user, and only looks unbalanced until the wrapper is known. */
  private isUserOf(user: OwnedHalf, { owner }: OwnedHalf): boolean {
    if (isPlainlyHalf(user) || !user.verdict.calledNames.includes(owner.name)) return false;
    return this.project
      .callsIn(user.owner)
      .some((call) => call.name === owner.name && call.callees().includes(owner));
  }

  candidateOf(match: Match): Candidate | undefined {
    const { begin, end } = match;
    if (stackOf(begin.operation) !== stackOf(end.operation)) return undefined;
    if (!this.areSiblings(begin.owner, end.owner)) return undefined;
    const areOfOneObject = begin.owner.kind === 'constructor' && end.owner.kind === 'destructor';
    if (areOfOneObject && begin.position !== end.position) return undefined;
    if (this.isUserOf(begin, end)) return asUse(begin, end);
    if (this.isUserOf(end, begin)) return asUse(end, begin);
    const fits = this.fits(match);
    return { begin, end, fits, score: affinityOf(match, this.project) + Number(fits) / 10 };
  }
}
