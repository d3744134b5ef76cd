/** The contract between the flow engine and a family of rules. */
import type { Algebra } from '../symbolic/algebra';
import type { Assignment, Condition } from '../symbolic/condition';
import type { Term } from '../symbolic/terms';
import type { FunctionRef, Site } from './code';
import type { BranchChoice, Finding } from './finding';
import type { Operation } from './operation';

/** Why a branch could go both ways. */
export interface Fork {
  readonly atoms: readonly Term[];
}

/** One analysis of one function. */
export interface Run {
  readonly function: FunctionRef;
  readonly algebra: Algebra;
  /** Undefined if every branch of the construct was settled by what came before. */
  forkAt(construct: number): Fork | undefined;
  /** The branches of the execution that `assignment` picks, among all for which `condition` holds. */
  choicesUnder(assignment: Assignment, condition: Condition): BranchChoice[];
  /** Names of the members and globals that the function or its callees assign. */
  assignedNames(): ReadonlySet<string>;
  /** Those to which it assigns a constant. */
  flagNames(): ReadonlySet<string>;
  /** Whether it is one of the helpers that the family's `followed` asks for. */
  isFollowed(): boolean;
  /** The calls that would perform the action, whether or not any path reaches them. Scope objects are left out. */
  callsWith(action: Operation['action']): Pick<Operation, 'site' | 'api'>[];
  /** Names that the function calls, whether or not they were followed. */
  readonly calledNames: readonly string[];
  /** Whether the text of the function called at `site`, or of its helpers, may match. True where it is unknown. */
  calleeMayMention(site: Site, pattern: RegExp): boolean;
}

export interface Exit<State> {
  readonly state: State;
  readonly path: Condition;
  readonly site: Site;
  /** `end` is the last statement or closing brace; `endless` is a loop that is never left. */
  readonly kind: 'early' | 'end' | 'endless';
  readonly returned: Term | undefined;
  readonly stores: ReadonlyMap<string, { readonly place: Term; readonly value: Term }>;
}

/**
 * `followers` are short functions, and those that call what the family has `followed`. `on-demand` are short
 * functions, and those close below one that `needsCallees`.
 */
export type Reach = 'all' | 'on-demand' | 'followers' | 'none';

export interface WantedName {
  readonly name: string;
  /** For a member. */
  readonly className?: string;
}

/** Functions that a family has found a reason to look at, though no call of the API leads to them. */
export interface Wanted {
  readonly mentioning?: readonly WantedName[];
  /** Those that may delete what one of these variables points at. */
  readonly releasing?: ReadonlySet<string>;
  readonly named?: ReadonlySet<string>;
}

/** A family's state machine for one run. States are immutable; paths whose states have equal keys are merged. */
export interface Machine<State, Verdict> {
  readonly initial: State;
  keyOf(state: State): string;
  step(state: State, operation: Operation, path: Condition): State;
  /** While this holds, every call that is not followed is an `escape`, even one that the path may have skipped. */
  watchesCalls?(state: State): boolean;
  /** Whether a loop is worth another round, though the last one has left this many states. */
  canRepeat?(states: readonly State[]): boolean;
  finish(exits: readonly Exit<State>[]): Verdict;
}

export interface RuleFamily<State = unknown, Verdict extends object = object> {
  /** The actions that `step` receives. */
  readonly actions: ReadonlySet<Operation['action']>;
  /** Analysis starts at the functions that name a call with one of these actions, and spreads to callers. */
  readonly seeds: ReadonlySet<Operation['action']>;
  /** Helpers that directly perform one of these are followed from analysed functions, but start nothing. */
  readonly followed?: ReadonlySet<Operation['action']>;
  /** Exits carry all that the function returns and leaves in members, not only what its operations need. */
  readonly keepsValues?: boolean;
  /** Every `delete` and every death of a local object is a `release`. */
  readonly watchesLifetimes?: boolean;
  /** The machine reads `Operation.when` itself. Otherwise the engine splits the path on it. */
  readonly handlesGuards?: boolean;
  machineFor(run: Run): Machine<State, Verdict>;
  /**
   * If present, a function is first analysed without looking into helpers and constants. That can only add paths,
   * so a clean verdict stands; any other is checked again in full.
   */
  needsCloserLook?(verdict: Verdict): boolean;
  /** Takes a function's verdict, and returns the other functions whose `effectsOf` may have changed with it. */
  record(subject: FunctionRef, verdict: Verdict | 'incomplete' | 'absent'): readonly FunctionRef[];
  /** What callers replay, in the callee's terms. */
  effectsOf(subject: FunctionRef): readonly Operation[];
  /** On which side of an operation followed helpers matter. Without this they matter everywhere. */
  followsAround?(operation: Pick<Operation, 'action' | 'api' | 'types'>): 'before' | 'after' | undefined;
  /** Which callers a summary is worth analysing. By default all, if it holds a seed action. */
  reachOf?(effects: readonly Operation[]): Reach;
  needsCallees?(subject: FunctionRef): boolean;
  /** Called when no work is left; returns functions whose `effectsOf` changed on second thought. */
  settle?(): readonly FunctionRef[];
  wanted?(): Wanted;
  findings(): readonly Finding[];
}
