import { interfaceKindOf } from '../../rules/catalogue/direct3d';
import type { OperandSource } from '../../rules/catalogue/schema';
import { type FunctionRef, isPack, type TypeRef } from '../../rules/model/code';
import { isScalarType } from '../index/declarators';
import { isTextType } from '../names/overloads';
import type { Program } from '../names/program';
import type { ApiTarget } from '../names/targets';
import { type Expression, UNKNOWN } from '../syntax/graph';
import { withoutCasts } from '../syntax/graph-queries';

export interface WrittenOperand {
  readonly expression: Expression;
  /** The field of that structure which is meant. */
  readonly field?: string;
}

/** The arguments of a catalogued call, sorted by their roles. */
export interface ApiArguments {
  readonly roles: ReadonlyMap<string, WrittenOperand>;
  readonly rest: readonly Expression[];
  /** The argument that receives the call's output. */
  readonly output: Expression | undefined;
}

export function canonicalTypeOf(
  program: Program,
  expression: Expression,
  within: FunctionRef,
): TypeRef | undefined {
  const typed = program.types.typeOf(expression, within);
  return typed && program.classes.canonical(typed).type;
}

export function argumentsByRole(program: Program, target: ApiTarget, within: FunctionRef): ApiArguments {
  const { api, receiver, args } = target;
  const hasContext = api.optionalContext ? startsWithContext(program, target, within) : true;
  const policy = api.operands?.task === undefined ? undefined : policyOf(args[0]);
  const shift = Number(hasContext === false) - Number(policy !== undefined && api.operands?.task === 0);
  const at = (source: OperandSource): Expression | undefined => {
    if (source === 'receiver') return receiver ?? { kind: 'this' };
    if (source === 'last') return args.at(-1);
    return args[(typeof source === 'number' ? source : source.argument) - shift];
  };

  const roles = new Map<string, WrittenOperand>();
  for (const [role, source] of Object.entries(api.operands ?? {})) {
    const expression = hasContext === undefined ? UNKNOWN : at(source);
    if (expression) {
      roles.set(role, { expression, field: typeof source === 'object' ? source.field : undefined });
    }
  }
  if (policy === 'deferred' || policy === 'seq') roles.delete('task');
  const to = api.output?.to;
  return {
    roles,
    rest: api.restFrom === undefined || hasContext === undefined ? [] : args.slice(api.restFrom - shift),
    output: to === undefined || to === 'return' ? undefined : at(to),
  };
}

/** `async` in `std::launch::async`, `par` in `std::execution::par`. */
function policyOf(argument: Expression | undefined): string | undefined {
  if (argument?.kind === 'binary') return policyOf(argument.left);
  const isPolicy =
    argument?.kind === 'name' && ['launch', 'execution'].includes(argument.qualifier.at(-1) ?? '');
  return isPolicy ? argument.name : undefined;
}

/** PIX's CPU and GPU forms differ only in their first argument. Undefined where that cannot be told. */
function startsWithContext(
  program: Program,
  { api, args }: ApiTarget,
  within: FunctionRef,
): boolean | undefined {
  const [first, second, third] = args.map(withoutCasts);
  const isPackName = (argument: Expression): boolean =>
    argument.kind === 'local' && isPack(argument.local.type);
  if (api.action === 'end') return first && isPackName(first) ? undefined : first !== undefined;
  if (second?.kind === 'string' || first?.kind === 'number') return false;
  if (args.slice(0, 3).some(isPackName)) return undefined;
  if (!first || !second || !third) return false;
  if (second.kind === 'number' || isColour(second)) return true;
  if (isColour(first)) return false;

  const firstType = canonicalTypeOf(program, args[0] ?? first, within);
  if (firstType && (firstType.pointers > 0 || interfaceKindOf(firstType.name))) return true;
  if (firstType && isScalarType(firstType)) return false;
  const secondType = canonicalTypeOf(program, second, within);
  if (secondType) return !isTextType(secondType);
  return third.kind === 'string' ? true : undefined;
}

function isColour(argument: Expression): boolean {
  const source = argument.kind === 'local' ? argument.local.source : undefined;
  const named = source?.kind === 'call' ? source.callee : argument;
  return named.kind === 'name' && named.name.startsWith('PIX_COLOR');
}
