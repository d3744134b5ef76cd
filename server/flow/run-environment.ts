import type { FunctionRef } from '../../rules/model/code';
import type { RuleFamily } from '../../rules/model/family';
import type { Operation } from '../../rules/model/operation';
import type { ValueSummary } from './value-summaries';

/** What a run needs to know about the family that it serves and the functions around it. */
export interface RunEnvironment {
  readonly actions: ReadonlySet<Operation['action']>;
  /** Only calls with these names are resolved in search of operations. */
  isActive(name: string): boolean;
  /** A call with such a name that cannot be resolved may do anything. */
  isWrapperName(name: string): boolean;
  /** Calls with these names are resolved too, where `followsAround` says that they can matter. */
  isFollowedName(name: string): boolean;
  isFollowed(subject: FunctionRef): boolean;
  readonly followsAround?: RuleFamily['followsAround'];
  /** The wrappers that were assigned to a function pointer or callback of this name. */
  hooksNamed(name: string): readonly FunctionRef[];
  effectsOf(callee: FunctionRef): readonly Operation[];
  valuesOf(callee: FunctionRef): ValueSummary | undefined;
  readonly keepsValues: boolean;
  readonly watchesLifetimes?: boolean;
  /** Whether a function matters for the variables that it mentions, even with no operation in it. */
  readonly isWanted?: (subject: FunctionRef) => boolean;
  /** A member or global whose value at the exits is wanted. */
  readonly askedFor?: string;
}

/** For runs that look for no operations. */
export const IDLE_ENVIRONMENT: RunEnvironment = {
  actions: new Set(),
  isActive: () => false,
  isWrapperName: () => false,
  isFollowedName: () => false,
  isFollowed: () => false,
  hooksNamed: () => [],
  effectsOf: () => [],
  valuesOf: () => undefined,
  keepsValues: false,
};
