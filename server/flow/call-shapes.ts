/** What the syntax alone says about a call or an assignment. */
import { ADDRESS_METHODS, IDENTITY_FUNCTIONS, VIEW_METHODS } from '../../rules/catalogue/platform';
import type { Call, Expression, FlowGraph, Instruction, Local } from '../syntax/graph';
import { calleeNameOf, withNested, withoutCasts } from '../syntax/graph-queries';

/** `pointer.Get()`, `pointer.GetAddressOf()`, `std::move(value)`: calls that only give another view of a value. */
export function isViewCall({ callee, args }: Call): boolean {
  if (callee.kind === 'name') return args.length === 1 && IDENTITY_FUNCTIONS.has(callee.name);
  return (
    callee.kind === 'member' &&
    args.length === 0 &&
    (VIEW_METHODS.has(callee.name) || ADDRESS_METHODS.has(callee.name))
  );
}

/** `x` in an argument `&x` or `x.GetAddressOf()`. */
export function addressedBy(argument: Expression): Expression | undefined {
  const written = withoutCasts(argument);
  if (written.kind === 'unary' && written.operator === '&') return written.operand;
  const source = written.kind === 'local' ? written.local.source : undefined;
  const callee = source?.kind === 'call' ? source.callee : undefined;
  return callee?.kind === 'member' && ADDRESS_METHODS.has(callee.name) ? callee.object : undefined;
}

export function isThroughPointer(target: Expression): boolean {
  if (target.kind === 'member') {
    return (target.arrow && target.object.kind !== 'this') || isThroughPointer(target.object);
  }
  if (target.kind === 'local') {
    return (
      target.local.type.isReference || (target.local.source?.kind === 'call' && target.local.name === '')
    );
  }
  return target.kind === 'index' || target.kind === 'unary';
}

/** The name of the pointer that a call goes through, which it may first have copied to a local. */
export function pointerNameOf(call: Call): string {
  const { callee } = call;
  const source = callee.kind === 'local' ? callee.local.source : undefined;
  return source?.kind === 'member' || source?.kind === 'name' ? source.name : calleeNameOf(call);
}

export function lambdaIn(expression: Expression): FlowGraph | undefined {
  if (expression.kind === 'lambda') return expression.graph;
  return expression.kind === 'local' ? expression.local.lambda : undefined;
}

/** Everything that a lambda evaluates, and so all that it may have captured. */
export function expressionsIn(lambda: FlowGraph): Expression[] {
  return withNested(lambda).flatMap(({ blocks }) =>
    blocks.flatMap(({ instructions, exit }) => {
      const used = instructions.flatMap((instruction) => {
        if (instruction.kind === 'call') return [instruction.callee, ...instruction.args];
        return instruction.kind === 'assign' ? [instruction.value, instruction.target] : [];
      });
      return exit.kind === 'branch' ? [...used, exit.test] : used;
    }),
  );
}

const MUTATING_METHOD =
  /^((push|pop|emplace)(_back|_front)?|insert|append|erase|clear|assign|Add|Push|Pop|Remove\w*)$/;

export function containerChangedBy({ callee }: Call): Expression | undefined {
  return callee.kind === 'member' && !callee.arrow && MUTATING_METHOD.test(callee.name)
    ? callee.object
    : undefined;
}

/** Whether a local is returned or moved from, so that what it owns outlives it. */
export function isHandedOn(local: Local, { blocks }: FlowGraph): boolean {
  const isIt = (given: Expression | Call | undefined): boolean =>
    given?.kind === 'local' &&
    (given.local === local || (given.local.name === '' && isIt(given.local.source)));
  const isMoved = (instruction: Instruction): boolean =>
    instruction.kind === 'call' &&
    /^(move|release)$/.test(calleeNameOf(instruction)) &&
    isIt(instruction.callee.kind === 'member' ? instruction.callee.object : instruction.args[0]);
  return blocks.some(
    ({ instructions, exit }) => instructions.some(isMoved) || (exit.kind === 'return' && isIt(exit.value)),
  );
}

/** The callee's name, and those of functions that the call may be handing over to run. */
export function namesUsedBy(call: Call): string[] {
  const handed = call.args.map((argument) => addressedBy(argument) ?? argument);
  return [
    calleeNameOf(call),
    pointerNameOf(call),
    ...handed.flatMap((argument) => (argument.kind === 'name' ? [argument.name] : [])),
  ];
}
