import type { Action, ApiFunction } from '../catalogue/schema';
import type { Condition } from '../symbolic/condition';
import type { Term } from '../symbolic/terms';
import type { Site, TypeRef } from './code';

/** Things that the language does, as opposed to catalogued calls. */
export type LanguageAction =
  /** A store through a pointer: operands `place`, `value` and `size`; the place is `offset` bytes after `start`. */
  | 'write'
  /** A `delete` expression, or the end of a local object's life: operand `object`, and for a local its `value`. */
  | 'release'
  /** A `throw`, here or in a callee. */
  | 'throw'
  /** A call that was not followed, with its receiver and arguments in `rest`. */
  | 'escape'
  /** Code that may do anything that the family watches: unparsed, unresolved, or driven by data. */
  | 'unknown'
  /** The path is possible only on paper, as when no `case` of an enumeration matches. */
  | 'conjecture'
  /** Asks what a caller passes: operand `value`. */
  | 'probe';

export interface Argument {
  readonly value: Term;
  readonly type: TypeRef | undefined;
  /** Its type is a class of the project. */
  readonly isObject?: boolean;
}

/** The local object whose constructor, method or destructor performs an operation. */
export interface ScopeObject {
  readonly key: string;
  readonly phase: 'construct' | 'method' | 'destroy';
  readonly declaration: Site;
  /** Where it dies, once it does. */
  readonly end?: Site;
  /** Why the object dies right after it is made, if it does. */
  readonly fleeting?: 'temporary' | 'unbraced';
}

export type Trait =
  /** Came through a virtual call, for which one override stands in. */
  | 'dispatched'
  /** A constructor's Begin that a member or base ends when the object dies, or a destructor's End of its own event. */
  | 'ends-with-object'
  /** A method's Begin that only the destructor of its object ends. */
  | 'ended-by-destructor'
  /** A Begin on an object that a getter makes on first use. Whoever happens to call first owes no End. */
  | 'lazy'
  /** Done only at times, by a function that is there for something else. */
  | 'incidental'
  /** An `escape` that stands for more operations than a summary may hold. */
  | 'untold'
  /** A Begin whose wrapper records it in a variable. */
  | 'recorded'
  /** Done only if a recorded flag says that it is due, so callers owe nothing for it. */
  | 'if-due'
  /** The function's result tells callers whether it happened, so their paths split on its `guard` operand. */
  | 'told-by-result'
  /** In a lambda that this very function hands to another thread. */
  | 'queued'
  /** In a loop's condition. */
  | 'polled'
  /** An `escape` to a function whose body is not in the project. */
  | 'unseen'
  /** A thread start that is followed by the operations of its task. */
  | 'started';

/** One thing that happens on a path, in the terms of the function under analysis. */
export interface Operation {
  readonly action: Action | LanguageAction;
  readonly api?: ApiFunction;
  /** By the roles that the catalogue names. */
  readonly operands: Readonly<Record<string, Term>>;
  /** Declared types at the API call, by role. */
  readonly types: Readonly<Record<string, TypeRef | undefined>>;
  /** Arguments after those with a role. */
  readonly rest: readonly Argument[];
  /** What the call produced, for catalogue entries with an output. */
  readonly result?: Term;
  /** Where it is written in the function under analysis: the API call, or the call of a wrapper. */
  readonly site: Site;
  /** The calls that lead on from `site` to the API call, outermost first. Empty for a direct call. */
  readonly through: readonly Site[];
  /** The wrapper's own condition for doing it. */
  readonly when: Condition;
  /** The first string literal written at the outermost call that has one. */
  readonly label?: string;
  /** How the `context` operand is spelled at `site`. */
  readonly contextText?: string;
  readonly scopeObject?: ScopeObject;
  /** The started threads that it runs in, outermost first; absent for the function's own thread. */
  readonly thread?: readonly Term[];
  /** Marks that a family puts on the operations of a summary, to read them again in callers. */
  readonly traits?: readonly Trait[];
}

/** The API call itself, however many wrappers lie around it. */
export function apiSiteOf(operation: Operation): Site {
  return operation.through.at(-1) ?? operation.site;
}

export function withTrait(operation: Operation, trait: Trait): Operation {
  return operation.traits?.includes(trait)
    ? operation
    : { ...operation, traits: [...(operation.traits ?? []), trait] };
}
