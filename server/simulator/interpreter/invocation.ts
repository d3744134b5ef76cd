import type { Target } from '../../names/targets';
import type { Typed } from '../../names/type-finder';
import type { Call, Expression } from '../../syntax/graph';
import { calleeNameOf, withoutCasts } from '../../syntax/graph-queries';
import type { Execution } from './execution';
import { type Cell, type Frame, Thing, type Value } from './values';

export interface Argument {
  readonly value: Value;
  /** Undefined for one that came out of a parameter pack. */
  readonly expression?: Expression;
}

const C_METHOD = /^ID3D[A-Za-z\d]+_(\w+)$/;

/** The method that a C macro such as `ID3D12CommandQueue_Signal` calls; any other name as it is. */
export function withoutInterface(name: string): string {
  return C_METHOD.exec(name)?.[1] ?? name;
}

/** A call that is being made. Its arguments are evaluated only if something asks for them. */
export class Invocation {
  /** Without the interface's name that C macros put first. */
  readonly name: string;
  readonly receiver: Expression | undefined;
  readonly written: readonly Expression[];
  private evaluated: Argument[] | undefined;

  constructor(
    readonly run: Execution,
    readonly call: Call,
    readonly frame: Frame,
    readonly target: Target,
  ) {
    const callee = withoutCasts(call.callee);
    const name = calleeNameOf(call);
    const isThroughTable =
      callee.kind === 'member' && callee.object.kind === 'member' && callee.object.name === 'lpVtbl';
    const isC = isThroughTable || C_METHOD.test(name);
    this.name = withoutInterface(name);
    this.written = isC ? call.args.slice(1) : call.args;
    if (isC) this.receiver = call.args[0];
    else if (callee.kind === 'member') this.receiver = callee.object;
  }

  get args(): readonly Argument[] {
    return (this.evaluated ??= this.written.flatMap((expression): Argument[] => {
      const value = this.run.evaluator.value(expression, this.frame);
      const pack = value instanceof Thing ? value.pack : undefined;
      return pack ? pack.map((item) => ({ value: item })) : [{ value, expression }];
    }));
  }

  get values(): Value[] {
    return this.args.map(({ value }) => value);
  }

  /** A method of the variable itself, as opposed to one of what it points to. */
  get isDotCall(): boolean {
    return this.call.callee.kind === 'member' && !this.call.callee.arrow;
  }

  get receiverValue(): Value {
    return this.receiver ? this.run.evaluator.value(this.receiver, this.frame) : this.frame.self;
  }

  get receiverCell(): Cell {
    return this.run.evaluator.place(this.receiver ?? { kind: 'this' }, this.frame);
  }

  get receiverObject(): Thing {
    return this.run.inputs.objectOf(this.receiverValue);
  }

  get receiverType(): Typed | undefined {
    return this.receiver && this.run.evaluator.typeOf(this.receiver, this.frame);
  }

  /** A negative index counts from the end. */
  value(index: number): Value {
    return this.run.inputs.settle(this.args.at(index)?.value ?? new Thing());
  }

  object(index: number): Thing {
    return this.run.inputs.objectOf(this.value(index));
  }

  number(index: number): number | undefined {
    return this.run.inputs.numberOf(this.value(index));
  }

  /** A field of the structure that the argument is or points to. */
  field(index: number, name: string): Value {
    return this.run.variables.field(this.object(index), name).value;
  }

  typeOf(index: number): Typed | undefined {
    const expression = this.args.at(index)?.expression;
    return expression && this.run.evaluator.typeOf(expression, this.frame);
  }

  /** Stores a value where an output argument points. */
  output(index: number, value: Value): void {
    if (this.value(index) !== 0) {
      this.run.evaluator.store(this.run.evaluator.pointee(this.value(index)), value);
    }
  }
}
