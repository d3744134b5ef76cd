/** Submissions, waits and creations lie below most of a game. Unbounded, their summaries would grow at every level. */
import type { Operation } from '../model/operation';
import { ALWAYS, atomsOf } from '../symbolic/condition';
import { subtermsOf } from '../symbolic/terms';
import type { Step } from './trace';

const MOST_STEPS = 32;
const MOST_TERMS = 60;
const DEEPEST_STEP = 6;
/** How many callers up a function is still known to do something. */
const DEEPEST_UNTOLD = 2;

export function isUntold({ traits }: Operation): boolean {
  return traits?.includes('untold') === true;
}

/** Whether a step lies too far down, or depends on too much, for callers to replay it. */
export function isRemote({ through, when, operands }: Step): boolean {
  return (
    through.length >= DEEPEST_STEP ||
    subtermsOf(...atomsOf(when), ...Object.values(operands)).length > MOST_TERMS
  );
}

export function fitsSummary(steps: readonly Step[]): boolean {
  return steps.length <= MOST_STEPS && !steps.some(isRemote);
}

/** The steps if they are few and near. Otherwise one call that may do anything, which keeps callers' rules quiet. */
export function abridged(all: readonly Step[]): readonly Step[] {
  const steps = all.filter((step) => !isUntold(step) || step.through.length < DEEPEST_UNTOLD);
  const [first] = steps;
  if (!first || fitsSummary(steps)) return steps;
  const { site, position } = first;
  const through = steps.every(isUntold) ? first.through : [];
  return [
    {
      action: 'escape',
      traits: ['untold'],
      site,
      position,
      through,
      operands: {},
      types: {},
      rest: [],
      when: ALWAYS,
    },
  ];
}
