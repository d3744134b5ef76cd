import type { RuleId } from '../registry';
import type { Condition } from '../symbolic/condition';
import type { FunctionRef, Location, Site } from './code';
import type { Operation } from './operation';

export interface BranchChoice {
  /** Index of the block that ends in the branch. */
  readonly block: number;
  readonly site: Site;
  readonly taken: boolean;
  /** The fault needs this outcome, and nothing earlier on the path settled it. */
  readonly isDecisive: boolean;
}

/** How to reach a fault: enough for the simulator to replay it. */
export interface Witness {
  readonly entry: FunctionRef;
  /** The branches of `entry` that matter, in the order of execution. */
  readonly choices: readonly BranchChoice[];
  /** What the path needs to hold, preprocessor symbols included. */
  readonly condition: Condition;
  /** The functions to run before `entry`, in order and on the same object, so that what it uses exists. */
  readonly setup?: readonly FunctionRef[];
  /** For a race: the operations of all threads, in an order that goes wrong. */
  readonly schedule?: readonly Operation[];
}

export interface Note {
  readonly site: Site;
  readonly message: string;
  readonly role?: 'begin' | 'end' | 'branch' | 'exit' | 'call';
}

export interface Finding {
  readonly rule: RuleId;
  readonly message: string;
  readonly site: Site;
  /** Report at the definition of the macro that is used at `site`. */
  readonly atMacroDefinition?: boolean;
  /** Report here instead, at something outside any function. */
  readonly location?: Location;
  readonly notes: readonly Note[];
  /** The operation at fault; its `through` is the call chain. */
  readonly operation?: Operation;
  /** The operation that it should agree with, such as the Begin of a wrong End. */
  readonly counterpart?: Operation;
  readonly witness?: Witness;
  /** Names of the configurations in which it holds, where the rule knows better than the witness. */
  readonly configurations?: readonly string[];
}
