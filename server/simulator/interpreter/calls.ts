import { displayName, type FunctionRef, isPack, outermostFunction } from '../../../rules/model/code';
import { isScalarType } from '../../index/declarators';
import type { Signature } from '../../index/symbols';
import { symbolOf } from '../../names/program';
import type { FunctionTarget } from '../../names/targets';
import type { Call } from '../../syntax/graph';
import type { Execution } from './execution';
import { Halt } from './halt';
import { type Argument, Invocation } from './invocation';
import { callLibrary, callSmartPointer } from './library';
import { callMarker, isMarkerCall } from './marker-calls';
import { SkippedCalls } from './skipped-calls';
import { callThreading } from './thread-calls';
import {
  type Callable,
  type Cell,
  copyOf,
  type Frame,
  isKind,
  newObject,
  type Steps,
  Thing,
  type Value,
} from './values';

export interface Activation {
  readonly self: Thing;
  readonly args?: readonly Argument[];
  /** The frame that makes the call, and in which `args` are written. */
  readonly caller?: Frame;
  readonly home?: Frame;
  readonly scopeObject?: Thing;
  /** For a definition, the declaration that holds the default arguments. */
  readonly signature?: Signature;
}

/** Helpers are followed for their values only this far below the last function that matters. */
const DEEPEST_HELPER = 3;

/** Decides what a call does: runs a body, calls the runtime, or stands in for code that is not followed. */
export class Calls {
  readonly skipped: SkippedCalls;

  constructor(private readonly run: Execution) {
    this.skipped = new SkippedCalls(run);
  }

  *perform(call: Call, frame: Frame): Steps {
    const { lifetimes, options } = this.run;
    const invocation = new Invocation(this.run, call, frame, options.guide.relevance.targetOf(call));
    const cell: Cell = { value: copyOf(yield* this.resultOf(invocation)) };
    lifetimes.claim(cell);
    if (call.use === 'initializer') {
      if (cell.value !== frame.self) frame.self.fields.set(invocation.name, cell);
    } else if (call.use !== 'statement') {
      frame.locals.set(call.result.id, cell);
    } else if (lifetimes.holdsObject(cell)) {
      this.run.runner.shortLived.push(call.site);
      this.run.enter(call.site, frame);
      yield* lifetimes.release(cell, frame);
    }
  }

  isReadable(subject: FunctionRef): boolean {
    return this.run.program.syntax.lower(symbolOf(subject)).problem === undefined;
  }

  /** Whether a call of the function, from the place that is running now, is run or skipped. */
  follows(subject: FunctionRef): boolean {
    const { limits, guide } = this.run.options;
    const { sites } = this.run.system.journal.origin;
    const { relevance } = guide;
    if (!relevance.matters(subject)) {
      const lastThatMatters = sites.findLastIndex(
        (site, index) => index === 0 || relevance.matters(site.function),
      );
      const isHelper = relevance.isHelper(subject) && sites.length - lastThatMatters <= DEEPEST_HELPER;
      return isHelper && this.isReadable(subject);
    }
    let reason: string | undefined;
    if (!this.isReadable(subject)) reason = 'it could not be parsed';
    else if (sites.length > limits.callDepth) reason = 'the calls are nested too deeply';
    else if (sites.filter((site) => site.function === subject).length >= limits.recursion) {
      reason = 'it is recursive';
    }
    if (reason) this.run.approximate(`${displayName(subject)} was not run: ${reason}`, sites.at(-1));
    return reason === undefined;
  }

  *invoke(subject: FunctionRef, activation: Activation): Steps<Value> {
    const { program, options, system, lifetimes, runner } = this.run;
    const { self, home, caller, args = [] } = activation;
    if (options.guide.relevance.hasLostCalls(subject)) this.run.approximate();
    const { origin } = system.journal;
    const frame: Frame = {
      graph: program.syntax.graphOf(subject),
      self,
      locals: new Map(),
      home,
      callChain: origin.sites,
      scopeObject: caller?.scopeObject ?? activation.scopeObject,
    };
    frame.graph.parameters.forEach((local, index) => {
      frame.locals.set(local.id, this.parameterCell(subject, index, args, activation));
    });
    const result = (yield* runner.runBody(frame)) ?? new Thing();
    lifetimes.leave(frame, result);
    system.journal.origin = origin;
    return result;
  }

  /** Calls a lambda or a function pointer. A method takes its object as the first argument. */
  *invokeCallable(
    { function: subject, home }: Callable,
    args: readonly Argument[],
    caller?: Frame,
  ): Steps<Value> {
    if (!this.follows(subject)) {
      this.run.approximate();
      return new Thing();
    }
    const [first, ...others] = args;
    const isMethod =
      !subject.parent && !symbolOf(subject).isStatic && this.run.program.classes.ownerOf(subject);
    if (isMethod && first && others.length === subject.parameters.length) {
      return yield* this.invoke(subject, {
        self: this.run.inputs.objectOf(first.value),
        args: others,
        caller,
      });
    }
    return yield* this.invoke(subject, { self: home?.self ?? new Thing(), args, caller, home });
  }

  private *resultOf(invocation: Invocation): Steps<Value> {
    const { target, call, frame } = invocation;
    if (target.kind === 'api' && isMarkerCall(target.api)) return callMarker(invocation, target.api);
    if (target.kind === 'api' && target.api.action === 'no-return') throw new Halt('aborted');
    const builtIn =
      callSmartPointer(invocation) ?? callThreading(invocation) ?? this.run.direct3d.call(invocation);
    if (builtIn) return yield* builtIn;
    if (target.kind === 'construction') return yield* this.run.lifetimes.construct(invocation, target);
    if (target.kind === 'function') return yield* this.callFunction(invocation, target);

    const library = callLibrary(invocation);
    if (library) return yield* library;
    const callee =
      target.kind === 'nested' || this.mayHoldCallable(invocation) ? this.calleeOf(invocation) : undefined;
    if (isKind(callee, 'callable')) return yield* this.invokeCallable(callee, invocation.args, frame);
    if (target.kind === 'nested') {
      return yield* this.invokeCallable(
        { kind: 'callable', function: target.function, home: frame },
        invocation.args,
        frame,
      );
    }
    // The value of a variable that is called may be any function at all.
    if (target.kind === 'unresolved' || callee !== undefined || call.callee.kind === 'unknown') {
      this.run.approximate();
    }
    const stored =
      callee instanceof Thing
        ? this.run.dispatch.linked(this.run.options.guide.relevance.storedFor(call))
        : undefined;
    if (!stored) return this.skipped.standIn(invocation);
    this.run.assume(`${invocation.name} holds ${displayName(stored)}`, call.site);
    return yield* this.invokeCallable({ kind: 'callable', function: stored }, invocation.args, frame);
  }

  private calleeOf({ call: { callee }, frame }: Invocation): Value {
    return this.run.inputs.settle(
      this.run.evaluator.value(callee.kind === 'unary' ? callee.operand : callee, frame),
    );
  }

  private mayHoldCallable({ call: { callee }, frame }: Invocation): boolean {
    if (callee.kind !== 'name' && callee.kind !== 'member') return true;
    return this.run.evaluator.typeOf(callee, frame) !== undefined;
  }

  private *callFunction(invocation: Invocation, target: FunctionTarget): Steps<Value> {
    const { program, objects, inputs, evaluator, dispatch } = this.run;
    const { frame } = invocation;
    const { signature, receiver } = target;
    if (signature.neverReturns) throw new Halt('aborted');
    const bodies = program.definitions.bodiesOf(target);
    const candidates = bodies.filter((body) => this.follows(body));
    const library = bodies.length === 0 ? callLibrary(invocation) : undefined;
    if (library) return yield* library;
    if (candidates.length < bodies.length || (bodies.length === 0 && this.mayBeDefinedElsewhere(signature))) {
      this.run.approximate();
    }
    if (candidates.length === 0) return this.skipped.standIn(invocation, signature);

    const object = receiver ? inputs.objectOf(evaluator.value(receiver, frame)) : new Thing();
    // A smart pointer's own methods would work on a pointer that the run does not keep inside it.
    if (invocation.isDotCall && this.run.variables.isSmartPointer(invocation.receiverType)) {
      this.run.approximate();
    }
    const self = objects.adopt(object, () => target.receiverClass);
    const body = target.isDispatched ? dispatch.overrideFor(bodies, self) : dispatch.linked(candidates);
    if (!body || !candidates.includes(body)) return this.skipped.standIn(invocation, signature);
    return yield* this.invoke(body, { self, args: invocation.args, caller: frame, signature });
  }

  /** A prototype that only its own file names is taken to lead out of the project. */
  private mayBeDefinedElsewhere({ name, isVirtual }: Signature): boolean {
    return isVirtual || this.run.program.index.filesMentioning(name).length > 1;
  }

  private parameterCell(
    subject: FunctionRef,
    index: number,
    args: readonly Argument[],
    { caller, signature }: Activation,
  ): Cell {
    const { evaluator, variables } = this.run;
    const {
      name,
      type,
      defaultValue = signature?.parameters[index]?.defaultValue,
    } = subject.parameters[index] as Signature['parameters'][number];
    const argument = args[index];
    if (isPack(type) && caller) {
      const pack = newObject(name);
      pack.pack = args.slice(index).map(({ value }) => value);
      return { value: pack };
    }
    if (!argument) {
      const at = signature ?? outermostFunction(subject);
      return {
        value: defaultValue === undefined ? new Thing(name) : variables.fromText(defaultValue, at, type),
      };
    }
    const { expression, value } = argument;
    if (expression?.kind === 'list' && !expression.type && caller && !isScalarType(type)) {
      return { value: evaluator.value({ ...expression, type }, caller) };
    }
    if (type.isReference && expression && caller) return evaluator.place(expression, caller);
    return { value: type.isReference ? value : copyOf(value) };
  }
}
