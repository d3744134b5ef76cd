import type { Action } from '../../rules/catalogue/schema';
import type { TypeRef } from '../../rules/model/code';
import type { Argument, Operation } from '../../rules/model/operation';
import { ALWAYS } from '../../rules/symbolic/condition';
import { ONE, type Term, term } from '../../rules/symbolic/terms';
import type { ApiTarget } from '../names/targets';
import type { Call, Expression } from '../syntax/graph';
import { spell, withoutCasts } from '../syntax/graph-queries';
import { measuresOf } from './api-measures';
import { argumentsByRole, canonicalTypeOf } from './api-operands';
import { offsetOfPointer } from './byte-offsets';
import type { EvaluationScope, Evaluator } from './evaluator';
import type { Stored } from './path';

/** These return an `HRESULT`, which becomes their `status` operand. */
const FALLIBLE: ReadonlySet<Action> = new Set([
  'close-list',
  'reset-list',
  'query-interface',
  'create',
  'create-device',
  'set-mode',
  'map',
  'signal',
  'await-fence',
  'register-callback',
  'unregister-callback',
]);

export interface ApiCall {
  readonly operation: Operation;
  /** What it leaves in an output argument. */
  readonly output: Stored | undefined;
  readonly returned: Term;
}

/** The name that a call gives its event: its first string literal, unless that only passes on the next. */
export function labelOf(args: readonly Expression[]): string | undefined {
  const texts = args
    .map(withoutCasts)
    .flatMap((argument) => (argument.kind === 'string' ? [argument.value] : []));
  return texts.find((text) => !/^(%[hl]?[sS])?$/.test(text));
}

export function argumentOf(
  { program, within }: EvaluationScope,
  written: Expression,
  evaluator: Evaluator,
): Argument {
  const typed = program.types.typeOf(written, within);
  const type = typed && program.classes.canonical(typed).type;
  return { value: evaluator.value(written), type, isObject: program.classes.classOf(typed) !== undefined };
}

export function apiOperation(
  scope: EvaluationScope,
  call: Call,
  target: ApiTarget,
  evaluator: Evaluator,
): ApiCall {
  const { program, within } = scope;
  const { api, receiver } = target;
  const { memory, instance } = evaluator;
  const written = argumentsByRole(program, target, within);
  const operands: Record<string, Term> = measuresOf(scope, written, evaluator);
  const types: Record<string, TypeRef | undefined> = {};
  for (const [role, { expression, field }] of written.roles) {
    const value = evaluator.value(expression);
    operands[role] = field === undefined ? value : memory.load(memory.field(value, field));
    const isTyped =
      role === 'context' || role === 'destination' || (role === 'text' && receiver !== undefined);
    if (isTyped) {
      types[role] = canonicalTypeOf(program, role === 'text' ? withoutCasts(expression) : expression, within);
    }
  }
  const copiedTo = api.action === 'copy' ? written.roles.get('destination')?.expression : undefined;
  if (copiedTo) Object.assign(operands, offsetOfPointer(copiedTo, evaluator));

  const isMade = api.output !== undefined || operands.task !== undefined;
  let result = isMade
    ? term.result(instance, { api: api.name, site: call.site, operands: { ...operands } })
    : undefined;
  if (api.output?.value === 'receiver' && receiver) result = memory.objectOf(evaluator.value(receiver));
  const destination = written.output && evaluator.value(written.output);
  if (destination) operands.output = destination;
  if (FALLIBLE.has(api.action)) {
    operands.status = term.result(`${instance}s`, { api: 'status', site: call.site, operands: {} });
  }

  const context = written.roles.get('context')?.expression;
  const { text } = operands;
  const operation: Operation = {
    action: api.action,
    api,
    operands,
    types,
    rest: written.rest.map((argument) => argumentOf(scope, argument, evaluator)),
    result,
    site: call.site,
    through: [],
    traits: call.isPolled ? ['polled'] : undefined,
    when: ALWAYS,
    label:
      labelOf(target.args) ?? (text?.kind === 'string' && !text.value.includes('%') ? text.value : undefined),
    contextText: context && spell(context),
  };
  const output =
    result && destination && destination.kind !== 'number'
      ? { place: memory.pointee(destination), value: result }
      : undefined;
  // A Begin that returns the nesting depth does so only with a tool attached, which is when it matters.
  const plain = api.action === 'begin' ? ONE : operands.status;
  const returned = api.output?.to === 'return' ? result : plain;
  return { operation, output, returned: returned ?? evaluator.unknown() };
}
