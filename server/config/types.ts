/** The form of `marker-lint.json`. Its JSON Schema and reference are generated from these types and comments. */
import type { MarkerBuild } from '../../rules/catalogue/schema';
import type { Level, RuleId } from '../../rules/registry';

export const CONFIG_FILE_NAME = 'marker-lint.json';

export type RuleLevels = Readonly<Partial<Record<RuleId, Level>>>;

/** Paths and globs are relative to the folder of the file. */
export interface Config {
  /** Where an editor finds the JSON Schema of this file. */
  readonly $schema?: string;
  /** The level of each rule, by its id: `error`, `warning`, `info` or `off`. */
  readonly rules?: RuleLevels;
  /** Globs of the files and folders to report on. Without it, all are. */
  readonly include?: readonly string[];
  /** Globs of files and folders not to report on. They still supply wrappers. */
  readonly exclude?: readonly string[];
  /**
   * Whether to keep quiet about what `.gitignore` and `.p4ignore` files name.
   * @default true
   */
  readonly useIgnoreFiles?: boolean;
  /** Rule levels for some paths. Later entries win. */
  readonly overrides?: readonly Override[];
  /** The ways in which the code is compiled. They replace those of the build files. */
  readonly configurations?: readonly BuildConfiguration[];
  /** Whether the configuration of each name ships, where the name misleads: `{ "Gold": true, "Release": false }`. */
  readonly shipping?: Readonly<Record<string, boolean>>;
  /** The `compile_commands.json`, `.vcxproj` or `.sln` files to read, in place of those that are found. */
  readonly projects?: readonly string[];
  /** Marker functions and macros whose source the linter cannot see. Wrappers with source need no entry. */
  readonly markerApis?: readonly MarkerApi[];
  /** Functions and macros that never return, as `Fatal`, or `Log::Fatal` for a method. */
  readonly noReturn?: readonly string[];
  /** The calls of a job system, for `mode-race`. */
  readonly jobSystems?: readonly JobApi[];
  /**
   * Whether the game runs with the D3DConfig override that puts every device in `DRIVER_RETAIL`.
   * @default false
   */
  readonly forceDriverRetailAnnotations?: boolean;
}

export interface Override {
  /** Globs of the files and folders that it applies to. */
  readonly files: readonly string[];
  /** The levels that differ there. */
  readonly rules: RuleLevels;
}

export interface BuildConfiguration {
  /** The name by which findings refer to it. */
  readonly name: string;
  /** Whether players get this build. Without it, the name decides. */
  readonly shipping?: boolean;
  /** Preprocessor symbols, as `NAME` or `NAME=VALUE`. */
  readonly defines?: readonly string[];
  /** Symbols known not to be set. One that is in neither list may go either way. */
  readonly undefines?: readonly string[];
}

export interface DeclaredCall {
  /**
   * The name of the function, method, class or macro, without its namespace or class.
   * @pattern ^[A-Za-z_]\w*$
   */
  readonly name: string;
  /**
   * For a method, the name of its class.
   * @pattern ^[A-Za-z_]\w*$
   */
  readonly receiver?: string;
  /** The number of arguments, where overloads differ in meaning. */
  readonly argumentCount?: number;
}

/** An argument by its index from 0, the object of a method call, or the last argument. */
export type Operand = number | 'receiver' | 'last';

export interface MarkerApi extends DeclaredCall {
  /** Whether it begins an event, ends one, or sets a single marker. */
  readonly action: 'begin' | 'end' | 'marker';
  /** Which argument has which role: an index from 0, `receiver` or `last`. */
  readonly operands?: MarkerOperands;
  /**
   * Begins and Ends pair only within one stack. Use `pix` for calls that pair with PIX's own.
   * @default "studio"
   */
  readonly stack?: string;
  /**
   * The PIX switch that compiles it in: `USE_PIX` for `ordinary`, and also `USE_PIX_RETAIL` for `retail`.
   * @default "always"
   */
  readonly build?: MarkerBuild;
  /** For a Begin whose event ends with an object: one of this `class`, or one that this `macro` declares. */
  readonly scoped?: 'class' | 'macro';
}

export interface MarkerOperands {
  /** The command list, queue or handle that the event is on. Without it, the event is on the calling thread. */
  readonly context?: Operand;
  /** The name of the event. */
  readonly text?: Operand;
}

export interface JobApi extends DeclaredCall {
  /** `start-thread` runs a task on another thread, `join` waits, and `run-parallel` runs a task on several threads and waits. */
  readonly action: 'start-thread' | 'join' | 'run-parallel';
  /** Which argument has which role: an index from 0, `receiver` or `last`. */
  readonly operands?: JobOperands;
}

export interface JobOperands {
  /** The function or lambda to run. Without it, the last argument. */
  readonly task?: Operand;
  /** The job that `join` waits for. Without it, `join` waits for all that were started. */
  readonly thread?: Operand;
}
