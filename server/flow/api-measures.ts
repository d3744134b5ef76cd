import { ONE, type Term } from '../../rules/symbolic/terms';
import type { Expression } from '../syntax/graph';
import { spell, withoutCasts } from '../syntax/graph-queries';
import { type ApiArguments, canonicalTypeOf } from './api-operands';
import type { EvaluationScope, Evaluator } from './evaluator';
import { bytesOfFixedVector, leavesFieldUnset } from './local-objects';

/**
 * What only declarations tell: the `capacity` of a destination in bytes, whether a size is a pointer's, and whether a
 * description leaves its type unset.
 */
export function measuresOf(
  { program, within }: EvaluationScope,
  { roles }: ApiArguments,
  evaluator: Evaluator,
): Record<string, Term> {
  const measures: Record<string, Term> = {};
  const destination = roles.has('heap') ? roles.get('destination')?.expression : undefined;
  const buffer = destination && bufferBehind(withoutCasts(destination));
  const type = buffer && canonicalTypeOf(program, buffer.expression, within);
  if (buffer && type && type.pointers === 0 && (buffer.isAddressed || type.dimensions.length > 0)) {
    const sizeOf = (operand: Expression): Expression => ({ kind: 'sizeof', operand, type: undefined });
    const { expression } = buffer;
    const skipped: Expression | undefined =
      expression.kind === 'index'
        ? { kind: 'binary', operator: '*', left: expression.index, right: sizeOf(expression) }
        : undefined;
    const whole = expression.kind === 'index' ? expression.object : expression;
    const isArray = Boolean(canonicalTypeOf(program, whole, within)?.dimensions.length);
    // A row of a table, or one field, may be meant as the start of what follows it.
    const standsAlone = isArray ? whole.kind !== 'index' : whole === expression && whole.kind !== 'member';
    if (standsAlone || (whole === expression && type.name === 'array')) {
      measures.capacity = evaluator.value(
        skipped ? { kind: 'binary', operator: '-', left: sizeOf(whole), right: skipped } : sizeOf(whole),
      );
    }
  }

  const vectorBytes =
    buffer?.isAddressed && bytesOfFixedVector(buffer.expression, program.syntax.graphOf(within));
  if (vectorBytes) measures.capacity = evaluator.value(vectorBytes);

  const described = roles.get('type');
  if (
    described?.field &&
    leavesFieldUnset(described.expression, described.field, program.syntax.graphOf(within))
  ) {
    measures.unsetType = ONE;
  }

  const size = roles.get('size')?.expression;
  const measured = size && definitionOf(size);
  const operand = measured?.kind === 'sizeof' ? measured.operand : undefined;
  const text = roles.get('text')?.expression;
  const isText =
    operand !== undefined &&
    operand.kind !== 'string' &&
    text !== undefined &&
    spell(operand) === spell(text);
  const textType = isText ? canonicalTypeOf(program, operand, within) : undefined;
  const hasDecayed =
    operand?.kind === 'local' &&
    !operand.local.type.isReference &&
    within.parameters.some(({ name }) => name === operand.local.name);
  const isArray = textType !== undefined && textType.dimensions.length > 0;
  const isPointer = isArray
    ? hasDecayed
    : textType && (textType.pointers > 0 || textType.name.endsWith('STR'));
  if (isPointer) measures.pointerSize = ONE;
  return measures;
}

function bufferBehind(destination: Expression): { expression: Expression; isAddressed: boolean } | undefined {
  if (destination.kind === 'unary' && destination.operator === '&') {
    return { expression: destination.operand, isAddressed: true };
  }
  const source =
    destination.kind === 'local' && destination.local.name === '' ? destination.local.source : undefined;
  if (source?.kind === 'call' && source.callee.kind === 'member' && source.callee.name === 'data') {
    return { expression: source.callee.object, isAddressed: true };
  }
  return { expression: destination, isAddressed: false };
}

/** Sees through casts, and through a local to its initialiser. */
function definitionOf(written: Expression): Expression {
  const expression = withoutCasts(written);
  const source = expression.kind === 'local' ? expression.local.source : undefined;
  return source && source.kind !== 'call' ? withoutCasts(source) : expression;
}
