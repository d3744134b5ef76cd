import { asksForSize } from '../../../rules/support/words';
import { isScalarType } from '../../index/declarators';
import type { Signature } from '../../index/symbols';
import { type Call, type Expression, localExpression } from '../../syntax/graph';
import {
  awaitsValue,
  capturedWritesOf,
  lambdasHandedBy,
  spell,
  withoutCasts,
} from '../../syntax/graph-queries';
import type { Execution } from './execution';
import type { Invocation } from './invocation';
import { isKind, Thing, type Value } from './values';

interface Answer {
  readonly result: Thing;
  readonly askers: Set<Call>;
}

/** Stands in for code that is not run: it may change what it is handed, and equal calls give equal results. */
export class SkippedCalls {
  private readonly answers = new Map<string, Answer>();

  constructor(private readonly run: Execution) {}

  standIn(invocation: Invocation, signature?: Signature): Value {
    const { call, receiver, target, written } = invocation;
    // Code that is not run may change whatever it can reach, by a reference that the call does not show.
    const reachesNothing = !receiver && written.every(({ kind }) => kind === 'number' || kind === 'string');
    if (target.kind !== 'direct3d' && !reachesNothing) this.run.approximate();
    const result = call.use === 'statement' ? new Thing() : this.answerTo(invocation);
    if (call.use === 'statement' && receiver && invocation.isDotCall) {
      const object = this.run.inputs.peek(invocation.receiverValue);
      if (object instanceof Thing) object.version++;
      else invocation.receiverCell.value = new Thing(spell(receiver));
    }
    this.forgetOutputs(invocation, signature);
    this.forgetCaptures(invocation);
    return result;
  }

  private answerTo(invocation: Invocation): Thing {
    const { inputs } = this.run;
    const { call, receiver, name, target } = invocation;
    const fresh = (): Thing => new Thing(spell(localExpression({ ...call.result, name: '', source: call })));
    if (call.isPolled && !asksForSize(name)) return fresh();

    const hasObject = receiver !== undefined || (target.kind === 'function' && target.receiver !== undefined);
    const object = hasObject ? inputs.peek(invocation.receiverValue) : 0;
    const operands = [object, ...invocation.values].map((value) => inputs.keyOf(value));
    const key = `${name} ${object instanceof Thing ? object.version : 0} ${operands.join()}`;
    let answer = this.answers.get(key);
    // A test that a loop comes round to again is asked afresh, or `while (true)` could never be left.
    const isAskedAgain =
      answer?.askers.has(call) && inputs.wasTested(answer.result) && answer.result.isUntouched;
    if (!answer || isAskedAgain) {
      answer = { result: fresh(), askers: new Set() };
      this.answers.set(key, answer);
    } else this.run.approximate();
    answer.askers.add(call);
    return answer.result;
  }

  private forgetOutputs(
    { written, frame, call, name, target }: Invocation,
    signature: Signature | undefined,
  ): void {
    const { evaluator } = this.run;
    const isUnseen = target.kind === 'external' || target.kind === 'unresolved';
    written.map(withoutCasts).forEach((argument, index) => {
      const type = signature?.parameters[index]?.type;
      const isAddress = argument.kind === 'unary' && argument.operator === '&';
      if (argument.kind === 'lambda') this.noteLostLambda(argument.graph.function, name, call);
      if (type?.isConst || !(isAddress || argument.kind === 'local' || type?.isReference)) return;

      const cell = evaluator.place(isAddress ? argument.operand : argument, frame);
      const { value } = cell;
      const mayBeFilled = isUnseen && value === 0 && this.awaitsValue(argument);
      const isWritable = isAddress || mayBeFilled || (type?.isReference === true && isScalarType(type));
      if (isKind(value, 'callable')) this.noteLostLambda(value.function, name, call);
      else if (isWritable && !(value instanceof Thing && value.exists)) {
        cell.value = new Thing(spell(argument));
      } else if (
        isKind(value, 'address') ||
        isKind(value, 'mapped') ||
        (value instanceof Thing && value.isCopied)
      ) {
        this.run.approximate();
        if (isAddress && value instanceof Thing) cell.value = new Thing(spell(argument));
      }
    });
  }

  /** The callee may have run the lambdas that it was handed. */
  private forgetCaptures({ call, frame }: Invocation): void {
    for (const { target } of lambdasHandedBy(call).flatMap(capturedWritesOf)) {
      const cell = this.run.evaluator.place(target, frame);
      if (typeof cell.value === 'number') cell.value = new Thing(spell(target));
    }
  }

  private awaitsValue(argument: Expression): boolean {
    const { syntax } = this.run.program;
    return argument.kind === 'local' && awaitsValue(argument.local, syntax.graphOf(argument.local.owner));
  }

  private noteLostLambda(lambda: Call['site']['function'], name: string, call: Call): void {
    const { relevance } = this.run.options.guide;
    const { blocks } = this.run.program.syntax.graphOf(lambda);
    const matters = blocks.some(({ instructions }) =>
      instructions.some((instruction) => instruction.kind === 'call' && relevance.callMatters(instruction)),
    );
    this.run.approximate(matters ? `the function handed to ${name} was not run` : undefined, call.site);
  }
}
