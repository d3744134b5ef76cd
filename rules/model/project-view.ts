import type { Action } from '../catalogue/schema';
import type { RuleId } from '../registry';
import type { Condition } from '../symbolic/condition';
import type { Logic } from '../symbolic/logic';
import type { Term } from '../symbolic/terms';
import { type FunctionRef, type Location, type Site, type Spelling } from './code';
import type { Configuration } from './configuration';
import { type Operation } from './operation';

/** A condition, in the terms of one function. */
export interface Guard {
  readonly condition: Condition;
  readonly within: FunctionRef;
}

/** The state in which a function that assigns a member leaves its object. */
export interface Frame {
  readonly logic: Logic;
  /** Translates a condition of a function that runs later, on the same object, into this function's terms. */
  afterwards(condition: Condition): Condition;
}

/** One way for a term to get its value, followed as far back as it can be. */
export interface Source {
  readonly value: Term;
  /** The function in whose terms `value` is written. */
  readonly within: FunctionRef;
  /** What must hold along the way. */
  readonly guards: readonly Guard[];
  /** The functions whose assignments carry the value, last first. */
  readonly route: readonly FunctionRef[];
  /** Set if one assignment of a member leads straight to it. */
  readonly frame?: Frame;
  /** `value` is a variable that nothing in the project assigns. */
  readonly isUnassigned?: boolean;
}

export interface CallFact {
  readonly site: Site;
  readonly name: string;
  readonly action: Action | undefined;
  readonly isDirect3d: boolean;
  /** Positions at which it passes a literal null or `false`. */
  readonly zeroArguments: readonly number[];
  /** Parameters of the calling function that are tested on the way to it. */
  readonly decidingParameters: readonly number[];
  callees(): readonly FunctionRef[];
}

/** A `#define` in the project's own source. */
export interface MacroFact {
  readonly name: string;
  readonly location: Location;
  /** Undefined where that depends on symbols that the configuration does not settle. */
  holdsIn(configuration: Configuration): boolean | undefined;
}

/** What a rule may ask about the project. */
export interface ProjectView {
  readonly forcesDriverRetail: boolean;
  isEnabled(rule: RuleId): boolean;
  /** Whether any file other than an SDK header contains the identifier, tables of names aside. */
  mentions(name: string): boolean;
  /** Whether any function calls an API of this name that has the action. */
  calls(name: string, action: Operation['action']): boolean;
  configurationsCompiling(site: Site): readonly Configuration[];
  /** With `seenFrom`, only those in that file and the headers that it includes. */
  definitionsOf(macro: string, seenFrom?: string): readonly MacroFact[];

  locate(site: Site): Location;
  textAt(site: Site): string;
  /** Where the word stands in that statement or initialiser. */
  locateWord(word: string, spelling: Spelling): Location;
  /** Of the line that the site starts on. */
  indentationOf(site: Site): number;
  /** Whether a bare `{` comes right after the statement. */
  headsBlock(site: Site): boolean;

  callersOf(callee: FunctionRef): readonly FunctionRef[];
  callsIn(subject: FunctionRef): readonly CallFact[];
  sharedWritesIn(subject: FunctionRef): readonly Site[];
  /** Methods of one hierarchy or one name, free functions declared together, or lambdas of one function or of siblings. */
  areSiblings(first: FunctionRef, second: FunctionRef): boolean;
  /** Whether its class declares a method with such a name and no body in sight, as when a macro defines it. */
  hasUnseenSibling(subject: FunctionRef, isMeant: (name: string) => boolean): boolean;
  /** A free function that is private to its file, and that nothing there names. */
  isUnused(subject: FunctionRef): boolean;
  /** Whether some code takes its address, to call it through a pointer. */
  isAddressTaken(subject: FunctionRef): boolean;
  /** Whether the function returns an object that has this destructor. */
  isFactoryFor(subject: FunctionRef, destructor: FunctionRef): boolean;

  /** Follows members to their assignments and parameters to their arguments, but no variable named `stopAt`. */
  sourcesOf(value: Term, within: FunctionRef, stopAt?: string): Source[];
  constantNamed(name: string, within: FunctionRef): Term;
  /** Whether some statement assigns one of the two variables from the other. */
  areLinkedByAssignment(first: string, second: string): boolean;
}
