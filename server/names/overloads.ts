import type { Parameter, TypeRef } from '../../rules/model/code';
import { bestBy } from '../../rules/support/collections';
import { isScalarType } from '../index/declarators';
import type { Signature } from '../index/symbols';
import type { Call, Expression } from '../syntax/graph';
import type { ExpressionTypes } from './expression-types';

export function acceptsCount({ parameters }: Pick<Signature, 'parameters'>, count: number): boolean {
  const isVariadic = parameters.at(-1)?.type.name === '...';
  const required = parameters.filter(
    ({ defaultValue, type }) => defaultValue === undefined && type.name !== '...',
  );
  return count >= required.length && (isVariadic || count <= parameters.length);
}

/** The overload that fits best. Types are asked for only if the count leaves a choice. */
export function chooseOverload(
  overloads: readonly Signature[],
  args: readonly Expression[],
  typeOf: (argument: Expression) => TypeRef | undefined,
): Signature | undefined {
  const fitting = overloads.filter((overload) => acceptsCount(overload, args.length));
  if (fitting.length <= 1) return fitting[0];
  const types = args.map(typeOf);
  const scoreOf = ({ parameters }: Signature): number =>
    types.reduce((score, type, index) => score + fitOf(type, parameters[index]), 0);
  return bestBy(fitting, scoreOf)[0];
}

export function overloadFor(
  types: ExpressionTypes,
  { args, site }: Call,
  overloads: readonly Signature[],
): Signature | undefined {
  return chooseOverload(overloads, args, (argument) => types.typeOf(argument, site.function)?.type);
}

export function isTextType({ name }: TypeRef): boolean {
  return /char|str/i.test(name);
}

function fitOf(argument: TypeRef | undefined, parameter: Parameter | undefined): number {
  if (!argument || !parameter) return 0;
  const { type } = parameter;
  if (argument.name === type.name) return 3;
  if (isTextType(argument) !== isTextType(type)) return -2;
  const isNumber = (candidate: TypeRef): boolean => candidate.pointers === 0 && isScalarType(candidate);
  return Number(isNumber(argument) === isNumber(type));
}

/** The definitions that implement a declaration: those with its parameter types, or at least their number. */
export function matchingDefinitions<Definition extends Signature>(
  definitions: readonly Definition[],
  { parameters }: Signature,
): Definition[] {
  const sameCount = definitions.filter((definition) => definition.parameters.length === parameters.length);
  return bestBy(
    sameCount,
    (definition) =>
      definition.parameters.filter(({ type }, index) => type.name === parameters[index]?.type.name).length,
  );
}
