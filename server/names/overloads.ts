import { isPack, type Parameter, type TypeRef } from '../../rules/model/code';
import { bestBy } from '../../rules/support/collections';
import { isScalarType } from '../index/declarators';
import type { Signature } from '../index/symbols';
import type { Call, Expression } from '../syntax/graph';
import type { ExpressionTypes } from './expression-types';

export function acceptsCount({ parameters }: Pick<Signature, 'parameters'>, count: number): boolean {
  const isVariadic = isPack(parameters.at(-1)?.type);
  const required = parameters.filter(({ defaultValue, type }) => defaultValue === undefined && !isPack(type));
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
  // Text converts freely and an End takes none, so it must not lead a Begin to another kind of context.
  const best = bestBy(fitting, (overload) => scoreOf(overload, types, 0));
  const alike = best.filter((overload) => contextTypesOf(overload) === contextTypesOf(best[0] ?? overload));
  return bestBy(alike, (overload) => scoreOf(overload, types, 1))[0];
}

/** The overloads between which the types of the arguments, as far as they are known, do not decide. */
export function equallyFitting(
  types: ExpressionTypes,
  { args, site }: Call,
  overloads: readonly Signature[],
): Signature[] {
  const fitting = overloads.filter((overload) => acceptsCount(overload, args.length));
  if (fitting.length <= 1) return fitting;
  const given = args.map((argument) => types.typeOf(argument, site.function)?.type);
  return bestBy(fitting, (overload) => scoreOf(overload, given, 1));
}

function scoreOf(
  { parameters }: Signature,
  given: readonly (TypeRef | undefined)[],
  sameText: number,
): number {
  return given.reduce((score, type, index) => score + fitOf(type, parameters[index], sameText), 0);
}

function contextTypesOf({ parameters }: Signature): string {
  const others = parameters.filter(({ type }) => !isTextType(type));
  return others.map(({ type }) => `${type.name}<${heldBy(type) ?? ''}>`).join();
}

export function isSameType(first: TypeRef, second: TypeRef | undefined): boolean {
  return first.name === second?.name && heldBy(first) === heldBy(second);
}

function heldBy({ typeArguments }: TypeRef): string | undefined {
  return typeArguments[0]?.name;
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

function isCharacters({ name }: TypeRef): boolean {
  return /^w?char|string|STR$/i.test(name);
}

function fitOf(argument: TypeRef | undefined, parameter: Parameter | undefined, sameText: number): number {
  if (!argument || !parameter || isPack(argument) || isPack(parameter.type)) return 0;
  const { type } = parameter;
  if (isTextType(argument) !== isTextType(type)) return -2;
  if (argument.name === type.name) {
    if (isCharacters(type)) return 1 + sameText;
    return isSameType(argument, type) ? 3 : 2;
  }
  // A raw pointer seldom turns into a smart one by itself.
  if (argument.pointers > 0 && type.pointers === 0 && heldBy(type) !== undefined) return 0;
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
      definition.parameters.filter(({ type }, index) => isSameType(type, parameters[index]?.type)).length,
  );
}
