import type { TypeRef } from '../../rules/model/code';
import type { Operation } from '../../rules/model/operation';
import { ALWAYS } from '../../rules/symbolic/condition';
import { type Term, term } from '../../rules/symbolic/terms';
import type { ApiTarget } from '../names/targets';
import type { Call, Expression } from '../syntax/graph';
import { spell, withoutCasts } from '../syntax/graph-queries';
import { argumentsByRole, canonicalTypeOf } from './api-operands';
import type { EvaluationScope, Evaluator } from './evaluator';
import type { Stored } from './path';

/** The name that a call gives its event: its first string literal, unless that only passes on the next. */
export function labelOf(args: readonly Expression[]): string | undefined {
  const texts = args
    .map(withoutCasts)
    .flatMap((argument) => (argument.kind === 'string' ? [argument.value] : []));
  return texts.find((text) => !/^(%[hl]?[sS])?$/.test(text));
}

/** Lowers a catalogued call to its operation, and to what it leaves in an output argument. */
export function apiOperation(
  { program, within }: EvaluationScope,
  call: Call,
  target: ApiTarget,
  evaluator: Evaluator,
): { operation: Operation; output: Stored | undefined } {
  const { api, receiver, pointer } = target;
  const { memory } = evaluator;
  const written = argumentsByRole(program, target, within);
  const operands: Record<string, Term> = {};
  const types: Record<string, TypeRef | undefined> = {};
  for (const [role, { expression, field }] of written.roles) {
    const value = evaluator.value(expression);
    operands[role] = field === undefined ? value : memory.load(memory.field(value, field));
    types[role] = canonicalTypeOf(program, expression, within);
  }
  if (pointer && api.stack !== undefined) operands.pointer = evaluator.value(pointer);

  let result: Term | undefined;
  if (api.output?.value === 'receiver' && receiver) result = memory.objectOf(evaluator.value(receiver));
  else if (api.output) result = term.result(evaluator.instance, { api: api.name, site: call.site, operands });
  const destination = written.output && evaluator.value(written.output);
  if (destination) operands.output = destination;

  const context = written.roles.get('context')?.expression;
  const { text } = operands;
  const operation: Operation = {
    action: api.action,
    api,
    operands,
    types,
    rest: written.rest.map((argument) => ({
      value: evaluator.value(argument),
      type: canonicalTypeOf(program, argument, within),
    })),
    result,
    site: call.site,
    through: [],
    when: ALWAYS,
    label:
      labelOf(target.args) ?? (text?.kind === 'string' && !text.value.includes('%') ? text.value : undefined),
    contextText: context && spell(context),
  };
  const isFilled = result !== undefined && destination !== undefined && destination.kind !== 'number';
  return {
    operation,
    output: isFilled && result ? { place: memory.pointee(destination), value: result } : undefined,
  };
}
