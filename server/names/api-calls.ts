/** Matches calls against the catalogue. */
import type { Catalogue } from '../../rules/catalogue/catalogue';
import type { ApiFunction } from '../../rules/catalogue/schema';
import type { Call, Expression } from '../syntax/graph';
import { calleeNameOf } from '../syntax/graph-queries';
import type { ApiTarget } from './targets';

export function takes({ argumentCount }: ApiFunction, args: readonly Expression[]): boolean {
  return argumentCount === undefined || argumentCount === args.length;
}

function isIn({ namespace }: ApiFunction, qualifier: readonly string[]): boolean {
  return namespace === undefined || qualifier.at(-1) === namespace;
}

export function freeApiOf(call: Call, catalogue: Catalogue): ApiTarget | undefined {
  const qualifier = call.callee.kind === 'name' ? call.callee.qualifier : [];
  const api = catalogue
    .named(calleeNameOf(call))
    .find((entry) => !entry.receiver && takes(entry, call.args) && isIn(entry, qualifier));
  return api && { kind: 'api', api, receiver: undefined, args: call.args };
}
