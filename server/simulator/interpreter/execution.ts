import { displayName, type FunctionRef, type Site } from '../../../rules/model/code';
import type { Configuration } from '../../../rules/model/configuration';
import type { Program } from '../../names/program';
import type { AnnotationMode } from '../runtime/device';
import { Markers } from '../runtime/markers';
import { type Environment, System } from '../runtime/system';
import { Calls } from './calls';
import { Direct3dCalls } from './direct3d-calls';
import { Dispatch } from './dispatch';
import { Evaluator } from './evaluator';
import type { Guide } from './guide';
import { type Ending, Halt } from './halt';
import { Inputs } from './inputs';
import { Lifetimes } from './lifetimes';
import { Models } from './models';
import { Runner } from './runner';
import { Trail } from './search';
import { SharedObjects } from './shared-objects';
import { Sizes } from './sizes';
import { Threads } from './threads';
import type { Frame, Steps } from './values';
import { Variables } from './variables';

export interface Limits {
  readonly steps: number;
  /** Of a loop whose count is known, and of one that depends on an input. */
  readonly knownRounds: number;
  readonly unknownRounds: number;
  readonly callDepth: number;
  /** How often a function may be on the stack at once. */
  readonly recursion: number;
}

export interface ExecutionOptions {
  readonly program: Program;
  readonly configuration: Configuration;
  readonly guide: Guide;
  readonly limits: Limits;
  readonly environment?: Partial<Pick<Environment, 'forcesDriverRetail' | 'driverTakesAnnotations'>>;
  /** The answer to try first. */
  readonly prefersCaptureTool?: boolean;
  /** The modes of the device, and of the lists and queues, that the code is handed. */
  readonly foreignModes: { readonly device: AnnotationMode; readonly children: AnnotationMode };
  /** Values of parameters, members and globals, by name. */
  readonly given?: ReadonlyMap<string, number>;
  /** Sends a debug message after each registration of a callback, and at the end. */
  readonly provokesCallbacks?: boolean;
  /** Stands in for a callback that is registered through an unknown pointer. */
  readonly likelyCallback?: FunctionRef;
  /** Several functions are run, so the objects that the first one meets are kept for the others. */
  readonly sharesObjects?: boolean;
  /** Records, as assumptions, the choices of branches that decide about markers. */
  readonly notesBranches?: boolean;
  readonly stopsAt?: (site: Site) => boolean;
  /** For a search that is worthless unless it is exact. */
  readonly stopsWhenInexact?: boolean;
}

export interface Assumption {
  readonly message: string;
  readonly site?: Site;
}

/** One run of some functions on a fresh runtime. */
export class Execution {
  readonly program: Program;
  readonly system: System;
  readonly markers: Markers;
  readonly inputs: Inputs;
  readonly sizes: Sizes;
  readonly models: Models;
  readonly variables = new Variables(this);
  readonly evaluator = new Evaluator(this);
  readonly objects = new SharedObjects(this);
  readonly runner = new Runner(this);
  readonly calls = new Calls(this);
  readonly dispatch = new Dispatch(this);
  readonly lifetimes = new Lifetimes(this);
  readonly threads = new Threads(this);
  readonly direct3d = new Direct3dCalls(this);
  readonly assumptions: Assumption[] = [];
  ending: Ending = 'returned';
  steps = 0;
  private hasApproximated = false;

  constructor(
    readonly options: ExecutionOptions,
    readonly trail = new Trail(),
  ) {
    const { program, configuration, environment, prefersCaptureTool = true } = options;
    let hasTool: boolean | undefined;
    const hasCaptureTool = (): boolean => {
      if (hasTool !== undefined) return hasTool;
      hasTool = trail.choose([prefersCaptureTool, !prefersCaptureTool]);
      this.assume(hasTool ? 'a capture tool is attached' : 'no capture tool is attached');
      return hasTool;
    };
    this.program = program;
    this.system = new System({ ...environment, defines: configuration.defines, hasCaptureTool });
    this.markers = new Markers(this.system);
    this.inputs = new Inputs(trail);
    this.sizes = new Sizes(program, (text, at) => this.inputs.numberOf(this.variables.fromText(text, at)));
    this.models = new Models(this);
  }

  /** Whether the run did just what the code does for its choices, with nothing skipped, guessed or cut short. */
  get isExact(): boolean {
    return !this.hasApproximated && !this.inputs.hasGuessed;
  }

  /** Runs the functions one after the other, on the same objects. */
  execute(entries: readonly FunctionRef[]): this {
    try {
      this.threads.runAll(this.runInTurn(entries));
    } catch (error) {
      if (!(error instanceof Halt)) throw error;
      this.ending = error.ending;
    }
    if (this.ending === 'out-of-steps' || this.ending === 'endless') this.hasApproximated = true;
    return this;
  }

  countStep(): void {
    if (++this.steps > this.options.limits.steps) throw new Halt('out-of-steps');
  }

  /** Counts a step, and tells the runtime who is calling. */
  enter(site: Site, frame: Frame, ...more: Site[]): void {
    this.countStep();
    if (this.options.stopsAt?.(site)) throw new Halt('stopped');
    const sites = [...frame.callChain, ...more, site];
    this.system.journal.origin = { sites, thread: this.threads.currentId, scopeObject: frame.scopeObject };
  }

  assume(message: string, site?: Site): void {
    this.assumptions.push({ message, site });
  }

  /** The run departs from what the code does. With a message, users are told. */
  approximate(message?: string, site?: Site): void {
    this.hasApproximated = true;
    if (message !== undefined) this.assume(message, site);
    if (this.options.stopsWhenInexact) throw new Halt('inexact');
  }

  private *runInTurn(entries: readonly FunctionRef[]): Steps {
    for (const entry of entries) {
      if (!this.calls.isReadable(entry)) {
        this.approximate(`${displayName(entry)} could not be parsed`);
        throw new Halt('inexact');
      }
      yield* this.objects.runAsEntry(entry);
    }
    this.direct3d.provokeCallbacks();
  }
}
