/** What callers replay of a half that has turned out to be a wrapper. */
import { type Operation, withTrait } from '../model/operation';
import { ALWAYS } from '../symbolic/condition';
import { term, variableNamesIn } from '../symbolic/terms';
import { isOnOwnList } from './contexts';
import { asUnknown } from './halves';
import type { Standing } from './matching';
import { isBegin, isPlainlyHalf, type OwnedHalf } from './partners';

export function effectOfWrapper(half: OwnedHalf, standing: Standing): Operation {
  const { guard, isRepeated, operation } = half;
  const isIncidental = !isPlainlyHalf(half) && (guard !== ALWAYS || operation.when !== ALWAYS);
  // Handed on twice, it would make wrappers of all that lies above, under conditions that only grow.
  const isFarFetched = isIncidental && operation.traits?.includes('incidental');
  if (isRepeated || isFarFetched) return asUnknown(operation);
  const effect = isIncidental ? withTrait(operation, 'incidental') : operation;
  return isBegin(half) ? asBegin(effect, half, standing) : asEnd(effect, half, standing);
}

function asBegin(effect: Operation, { owner }: OwnedHalf, { isLeftToDestructor }: Standing): Operation {
  // An event on a list that the object has made for itself cannot outlast the object.
  if (owner.kind === 'constructor' && isOnOwnList(effect)) return withTrait(effect, 'ends-with-object');
  return owner.kind === 'function' && isLeftToDestructor ? withTrait(effect, 'ended-by-destructor') : effect;
}

function asEnd(operation: Operation, { guard }: OwnedHalf, { matches }: Standing): Operation {
  const tested = [...variableNamesIn(term.formula(guard))];
  const partners = matches.map(({ begin }) => begin);
  const testsRecord = partners.some(({ verdict }) => tested.some((name) => verdict.assignedNames.has(name)));
  const effect = testsRecord ? withTrait(operation, 'if-due') : operation;
  const isOfObject = partners.some(({ owner }) => owner.kind === 'constructor');
  return isOfObject ? withTrait(effect, 'ends-with-object') : effect;
}
