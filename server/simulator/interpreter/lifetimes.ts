import type { FunctionRef } from '../../../rules/model/code';
import type { ClassSymbol, Signature } from '../../index/symbols';
import { chooseOverload } from '../../names/overloads';
import type { ConstructionTarget } from '../../names/targets';
import type { Typed } from '../../names/type-finder';
import type { Expression, Instruction, Local } from '../../syntax/graph';
import { calleeNameOf, callsIn } from '../../syntax/graph-queries';
import type { Execution } from './execution';
import { Halt } from './halt';
import type { Argument, Invocation } from './invocation';
import { plainValue } from './library';
import {
  addressOf,
  type Cell,
  type Frame,
  isKind,
  newObject,
  objectIn,
  type Steps,
  Thing,
  type Value,
} from './values';

/** Of bases and members under construction. It also ends a hierarchy that leads back to itself. */
const DEEPEST_NESTING = 64;

/** Constructors and destructors. An object dies with the cell that is its `holder`. */
export class Lifetimes {
  /** Made, and not yet in the variable that will hold them. */
  private readonly unclaimed = new Set<Thing>();
  private nesting = 0;

  constructor(private readonly run: Execution) {}

  *construct(invocation: Invocation, { typed, owner, signature, member }: ConstructionTarget): Steps<Value> {
    const { call, frame } = invocation;
    // Without a class, this may not even be an allocation: C code can call a variable `new`.
    if (call.use === 'new' && !owner) return new Thing();
    const isSdkType = /^(CD3DX12|D3D12)_/.test(typed.type.name);
    if (!owner || isSdkType || this.run.variables.isSmartPointer(typed)) {
      const value = plainValue(invocation, typed);
      return call.use === 'new' ? addressOf({ value }) : value;
    }
    if (call.use === 'initializer' && member === undefined) {
      yield* this.runConstructor(frame.self, owner, signature, invocation.args, frame);
      return frame.self;
    }
    const object = yield* this.build(invocation, typed, owner, signature);
    if (call.use === 'new') return addressOf({ value: object });
    return this.made(object);
  }

  /** For `make_unique` and `emplace`, where the syntax shows no constructor. */
  *constructInside(invocation: Invocation, typed: Typed): Steps<Value> {
    const { classes, types } = this.run.program;
    const owner = classes.classOf(typed);
    if (!owner) return newObject(typed.type.name);
    const signature = chooseOverload(
      classes.methodsOf(owner, owner.name)?.symbol ?? [],
      invocation.written,
      (argument) => types.typeOf(argument, invocation.frame.graph.function)?.type,
    );
    return addressOf({ value: this.made(yield* this.build(invocation, typed, owner, signature)) });
  }

  /** Marks an object as one that the next variable to receive it must destroy. */
  made(object: Thing): Thing {
    if (!object.isCopied) this.unclaimed.add(object);
    return object;
  }

  claim(cell: Cell): void {
    const object = objectIn(cell.value);
    if (object && this.unclaimed.delete(object)) object.holder = cell;
  }

  holdsObject(cell: Cell): boolean {
    return objectIn(cell.value)?.holder === cell;
  }

  handOver(from: Cell, to: Cell): void {
    const object = objectIn(from.value);
    if (object?.holder === from) object.holder = to;
  }

  /** The end of a variable's life. */
  *release(cell: Cell, frame: Frame): Steps {
    const object = objectIn(cell.value);
    if (object?.holder === cell) yield* this.destroy(object, object.owner, frame);
    this.noteFreed(cell);
  }

  *delete(pointer: Expression, frame: Frame): Steps {
    const { evaluator, inputs, program } = this.run;
    const value = inputs.settle(evaluator.value(pointer, frame));
    if (value === 0) return;
    const object = inputs.objectOf(value);
    const declared = program.types.objectTypeOf(pointer, true, frame.graph.function);
    yield* this.destroy(object, object.owner ?? program.classes.classOf(declared), frame);
    this.noteFreed(isKind(value, 'address') ? value.cell : { value: object }, true);
  }

  /** A returned object goes to the caller. Any other that is still alive was a temporary, which the run does not end. */
  leave({ locals, graph }: Frame, result: Value): void {
    const returned = objectIn(result);
    const parameters = new Set(graph.parameters.map(({ id }) => id));
    for (const [id, cell] of locals) {
      if (parameters.has(id)) continue;
      const object = objectIn(cell.value);
      if (object?.holder !== cell) continue;
      if (object === returned) this.unclaimed.add(object);
      else if (object.onDestroy ?? this.destructorsOf(object.owner).length > 0) this.run.approximate();
    }
    if (!this.run.system.infoQueue.hasListeners) return;
    for (const local of graph.blocks.flatMap(({ instructions }) =>
      instructions.flatMap(variableDeclaredBy),
    )) {
      const cell = locals.get(local.id);
      if (cell) this.noteFreed(cell);
    }
  }

  /** Runs a constructor, after the default constructors of the bases and members that it does not name. */
  *runConstructor(
    object: Thing,
    owner: ClassSymbol,
    signature: Signature | undefined,
    args: readonly Argument[],
    caller?: Frame,
  ): Steps {
    const { calls, program } = this.run;
    const body = signature && this.run.dispatch.linked(program.definitions.of(signature));
    if (signature && !(body && calls.follows(body))) {
      object.fill = 'inputs';
      this.run.approximate();
      return;
    }
    // A constructor that the class inherits builds its own base.
    const builder = (body && program.classes.ownerOf(body)) ?? owner;
    this.run.countStep();
    if (++this.nesting > DEEPEST_NESTING) throw new Halt('out-of-steps');
    yield* this.buildParts(object, builder, body, caller);
    this.nesting--;
    if (body) {
      yield* calls.invoke(body, {
        self: object,
        args,
        caller,
        signature,
        scopeObject: object.whole ?? object,
      });
    }
  }

  *buildParts(object: Thing, owner: ClassSymbol, body: FunctionRef | undefined, caller?: Frame): Steps {
    const { classes, syntax } = this.run.program;
    const initializers = body ? callsIn(syntax.graphOf(body)).filter(({ use }) => use === 'initializer') : [];
    const named = new Set(initializers.map(calleeNameOf));
    if (named.has(owner.name)) return;
    for (const type of owner.bases.filter(({ name }) => !named.has(name))) {
      const base = classes.classOf({ type, at: owner });
      if (base) yield* this.runConstructor(object, base, defaultConstructorOf(base), [], caller);
    }
    for (const field of owner.fields.filter(({ name, isStatic }) => !isStatic && !named.has(name))) {
      const isPart =
        field.type.pointers + field.type.dimensions.length + field.type.typeArguments.length === 0;
      const partClass =
        isPart && !field.type.isReference ? classes.classOf({ type: field.type, at: field }) : undefined;
      const signature = partClass && defaultConstructorOf(partClass);
      if (!signature || field.initializer !== undefined) continue;
      const part = this.blank(partClass, field.name);
      part.whole = object.whole ?? object;
      part.holder = { value: part };
      object.fields.set(field.name, part.holder);
      yield* this.runConstructor(part, partClass, signature, [], caller);
    }
  }

  blank(owner: ClassSymbol, label = owner.name): Thing {
    const object = newObject(label, 'initializers');
    object.owner = owner;
    return object;
  }

  /** Runs the destructors, and ends the objects that the members hold. */
  *destroy(object: Thing, owner: ClassSymbol | undefined, caller?: Frame): Steps {
    const { calls, system } = this.run;
    const { onDestroy } = object;
    object.holder = object.onDestroy = undefined;
    if (onDestroy) {
      system.journal.origin = {
        ...system.journal.origin,
        scopeObject: caller?.scopeObject ?? object.whole ?? object,
      };
      yield* onDestroy();
    }
    for (const alternatives of this.destructorsOf(owner)) {
      const body = this.run.dispatch.linked(alternatives);
      if (body && calls.follows(body)) {
        yield* calls.invoke(body, { self: object, caller, scopeObject: object.whole ?? object });
      } else this.run.approximate();
    }
    for (const cell of [...object.fields.values()].reverse()) {
      const part = objectIn(cell.value);
      if (part?.holder !== cell) continue;
      part.whole = object.whole ?? object;
      yield* this.destroy(part, part.owner, caller);
    }
  }

  private *build(
    invocation: Invocation,
    typed: Typed,
    owner: ClassSymbol,
    signature: Signature | undefined,
  ): Steps<Thing> {
    const { args, values, frame, call } = invocation;
    const [first] = values;
    const isCopy = !signature && values.length === 1 && invocation.typeOf(0)?.type.name === owner.name;
    if (isCopy && first instanceof Thing) return first;
    const isAggregate = !signature && values.length > 0;
    const object = isAggregate
      ? this.run.evaluator.aggregate(typed, values)
      : this.blank(owner, call.result.name || owner.name);
    if (!isAggregate) yield* this.runConstructor(object, owner, signature, args, frame);
    object.isCopied =
      !signature &&
      owner.methods.length === 0 &&
      ![...object.fields.values()].some((cell) => this.holdsObject(cell));
    return object;
  }

  private destructorsOf(owner: ClassSymbol | undefined): (readonly FunctionRef[])[] {
    const { classes, definitions } = this.run.program;
    const hierarchy = owner ? classes.hierarchyOf(owner) : [];
    return hierarchy
      .map((ancestor) => definitions.destructorsOf(ancestor))
      .filter((bodies) => bodies.length > 0);
  }

  private noteFreed(cell: Cell, isDeleted = false): void {
    const object = cell.value instanceof Thing && (isDeleted || cell.value.exists) ? cell.value : undefined;
    const cells = [cell, ...(object?.fields.values() ?? [])];
    this.run.system.infoQueue.noteFreed((written) => {
      const context = written as Value;
      if (isKind(context, 'address') && cells.includes(context.cell)) return true;
      return object !== undefined && objectIn(context) === object;
    });
  }
}

/** Scalars and arrays have no `destroy` instruction, so they are taken to live until their function returns. */
function variableDeclaredBy(instruction: Instruction): Local[] {
  if (
    instruction.kind !== 'assign' ||
    instruction.form !== 'declare' ||
    instruction.target.kind !== 'local'
  ) {
    return [];
  }
  const { local } = instruction.target;
  return local.isStatic || local.type.isReference ? [] : [local];
}

function defaultConstructorOf({ methods, name }: ClassSymbol): Signature | undefined {
  return methods.find(
    (method) =>
      method.name === name && method.parameters.every(({ defaultValue }) => defaultValue !== undefined),
  );
}
