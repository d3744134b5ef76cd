/** The form of the API catalogue. A studio's own entries in the config file have the same form. */

export type Action =
  | 'begin'
  | 'end'
  | 'marker'
  | 'close-list'
  | 'reset-list'
  | 'submit'
  | 'query-interface' /** Runs its `task` operand on another thread. */
  | 'start-thread'
  /** Waits for its `thread` operand or, without one, for every job started so far. */
  | 'join'
  /** Runs its `task` operand on several threads, and waits for them. */
  | 'run-parallel'
  | 'lock'
  | 'lock-shared'
  | 'unlock'
  | 'create-device'
  /** Makes a device child. */
  | 'create'
  | 'set-mode'
  | 'set-name'
  | 'map'
  /** Writes memory at its `destination` operand. */
  | 'copy'
  | 'track-write'
  | 'begin-query'
  | 'end-query'
  | 'resolve-on-gpu'
  | 'resolve-on-cpu'
  | 'signal'
  | 'await-fence'
  | 'poll-fence'
  | 'register-callback'
  | 'unregister-callback'
  | 'no-return';

export type InterfaceKind =
  | 'list'
  | 'queue'
  | 'device'
  | 'annotation'
  | 'd3d11-context'
  /** Any other Direct3D interface. */
  | 'other';

/** The PIX build switch that a marker call depends on. */
export type MarkerBuild = 'ordinary' | 'retail' | 'always';

/** An argument by its index from 0, the object of a method call, or a field of a structure argument. */
export type OperandSource =
  number | 'receiver' | 'last' | { readonly argument: number; readonly field: string };

export interface ApiFunction {
  readonly name: string;
  readonly action: Action;
  /** Makes it a method: of these Direct3D interfaces, or of the class with this name. */
  readonly receiver?: readonly InterfaceKind[] | string;
  /** The name is enough to recognise a method when the receiver's type is unknown. */
  readonly distinctive?: boolean;
  /** The name is a common one, and means this entry only in that namespace. */
  readonly namespace?: string;
  /** Tells overloads and look-alikes apart. */
  readonly argumentCount?: number;
  /** By role. Markers have `context` (none means the calling thread) and `text`. */
  readonly operands?: Readonly<Record<string, OperandSource>>;
  /** Arguments from this index on are passed as they are, like those of a format. */
  readonly restFrom?: number;
  /** Where the call leaves something: a new `result`, or another view of its `receiver`. */
  readonly output?: { readonly to: number | 'last' | 'return'; readonly value: 'result' | 'receiver' };
  /** Markers pair only within one stack. */
  readonly stack?: string;
  readonly build?: MarkerBuild;
  /** The first argument, the context, may be left out; the other indexes then move down by one. */
  readonly optionalContext?: boolean;
  /** What it starts ends with an object: one of this `class`, or one that this `macro` declares. */
  readonly scoped?: 'class' | 'macro';
  /** Declared in the config file, so it overrides a definition in the project. */
  readonly declaredByUser?: boolean;
}
