/** The plain-data form of a function. Nothing after this stage sees a syntax node. */
import type { FunctionRef, Site, TypeRef } from '../../rules/model/code';

export interface Local {
  /** Unique within the outermost function. Parameters come first. */
  readonly id: number;
  /** Empty for a temporary. */
  readonly name: string;
  readonly owner: FunctionRef;
  readonly type: TypeRef;
  readonly isStatic: boolean;
  /** What gives an `auto` variable or a temporary its type. */
  source?: Expression | Call;
  /** For a variable that holds a lambda. */
  lambda?: FlowGraph;
}

/** Expressions have no side effects: calls and assignments are instructions, and leave their values in locals. */
export type Expression =
  /** `isReal` tells `3.0f` from `3`. */
  | { readonly kind: 'number'; readonly value: number; readonly isReal?: boolean }
  | { readonly kind: 'string'; readonly value: string; readonly wide: boolean }
  | { readonly kind: 'local'; readonly local: Local }
  /** A member, global, function or constant. A leading `::` gives the qualifier `['']`. */
  | {
      readonly kind: 'name';
      readonly name: string;
      readonly qualifier: readonly string[];
      readonly typeArguments?: readonly TypeRef[];
    }
  | { readonly kind: 'this' }
  | {
      readonly kind: 'member';
      readonly object: Expression;
      readonly name: string;
      readonly arrow: boolean;
      readonly typeArguments?: readonly TypeRef[];
    }
  | { readonly kind: 'index'; readonly object: Expression; readonly index: Expression }
  | { readonly kind: 'unary'; readonly operator: string; readonly operand: Expression }
  | {
      readonly kind: 'binary';
      readonly operator: string;
      readonly left: Expression;
      readonly right: Expression;
    }
  | {
      readonly kind: 'conditional';
      readonly test: Expression;
      readonly then: Expression;
      readonly otherwise: Expression;
    }
  | { readonly kind: 'cast'; readonly type: TypeRef; readonly operand: Expression }
  | { readonly kind: 'list'; readonly type?: TypeRef; readonly items: readonly ListItem[] }
  | { readonly kind: 'sizeof'; readonly operand: Expression | undefined; readonly type: TypeRef | undefined }
  | { readonly kind: 'lambda'; readonly graph: FlowGraph }
  /** Whether a preprocessor symbol is set. */
  | { readonly kind: 'symbol'; readonly name: string }
  | { readonly kind: 'unknown'; readonly type?: TypeRef };

export type ExpressionOf<Kind extends Expression['kind']> = Extract<Expression, { kind: Kind }>;

export interface ListItem {
  readonly name?: string;
  readonly value: Expression;
}

export interface Assign {
  readonly kind: 'assign';
  readonly target: Expression;
  readonly value: Expression;
  /** `declare` gives a variable its first value, and binds a reference; `update` is `+=`, `++` and their kin. */
  readonly form: 'declare' | 'plain' | 'update';
  readonly site: Site;
}

/** A call, or the construction of an object: syntax alone cannot tell `f(x)` from `Class(x)`. */
export interface Call {
  readonly kind: 'call';
  readonly callee: Expression;
  readonly args: readonly Expression[];
  readonly result: Local;
  /**
   * `declaration`: `result` is the declared variable. `statement`: the value is dropped at once.
   * `initializer`: `callee` names a member or base in a constructor's initialiser list. `new`: on the heap.
   */
  readonly use: 'value' | 'statement' | 'declaration' | 'initializer' | 'new';
  /** Set where the syntax shows that the callee is a type. */
  readonly constructs?: TypeRef;
  /** The declaration is the whole unbraced body of an `if` or a loop. */
  readonly isUnbraced?: boolean;
  /** In a loop's condition, so it is expected to give another result each round. */
  readonly isPolled: boolean;
  readonly site: Site;
}

/** The end of a local object's life, at a closing brace or a jump. Acts only if the object was constructed. */
export interface Destroy {
  readonly kind: 'destroy';
  readonly local: Local;
  readonly declaration: Call;
  readonly site: Site;
}

export interface Delete {
  readonly kind: 'delete';
  readonly operand: Expression;
  readonly site: Site;
}

/**
 * Starts a path that may not exist, and that bypasses the blocks in `skipped`: an exception from somewhere in a
 * `try`, or a `switch` on an enumeration in which no `case` matches.
 */
export interface Conjecture {
  readonly kind: 'conjecture';
  readonly skipped: readonly [first: Label, after: Label];
  readonly site: Site;
}

export type Instruction = Assign | Call | Destroy | Delete | Conjecture;

export interface Label {
  /** Blocks are numbered in source order, so only loops jump to a lower index. */
  index: number;
}

export interface Branch {
  readonly kind: 'branch';
  readonly test: Expression;
  readonly whenTrue: Label;
  readonly whenFalse: Label;
  /** The first block after the statement or expression that branches. */
  readonly join: Label;
  readonly construct: number;
  readonly site: Site;
}

export type Terminator =
  | { readonly kind: 'goto'; readonly target: Label }
  | Branch
  | {
      readonly kind: 'return';
      readonly value: Expression | undefined;
      readonly isLast: boolean;
      readonly site: Site;
    }
  /** Leaves the function; a `throw` inside a `try` is a `goto` to the handlers. */
  | { readonly kind: 'throw'; readonly site: Site }
  | { readonly kind: 'unreachable' };

export interface Block {
  readonly instructions: Instruction[];
  exit: Terminator;
  /** On the first block of a loop that tests before each round: where its body starts. */
  loopBody?: Label;
}

export interface FlowGraph {
  readonly function: FunctionRef;
  readonly parameters: readonly Local[];
  readonly blocks: readonly Block[];
  /** Lambdas and macro bodies written directly in this function. */
  readonly nested: readonly FlowGraph[];
  /** The enclosing function calls this lambda itself. */
  isInvoked: boolean;
}

export interface LoweredFunction {
  readonly graph: FlowGraph;
  /** Hashes of its words once macros are expanded, which tell whether a changed declaration concerns it. */
  readonly words: Int32Array;
  /** Names that are followed by `(` in the text but became no call: what a parse error has hidden. */
  readonly lostNames: ReadonlySet<string>;
  /** Why the graph cannot be trusted at all. */
  readonly problem: string | undefined;
}

export const UNKNOWN: Expression = { kind: 'unknown' };

export function numberExpression(value: number): Expression {
  return { kind: 'number', value };
}

export function localExpression(local: Local): Expression {
  return { kind: 'local', local };
}

export function negated(operand: Expression): Expression {
  return { kind: 'unary', operator: '!', operand };
}
