import type { ApiFunction } from '../../rules/catalogue/schema';
import type { Config, JobApi, MarkerApi } from './types';

/** The config's declarations as entries of the catalogue. */
export function apisOf({ markerApis = [], noReturn = [], jobSystems = [] }: Config): ApiFunction[] {
  return [...markerApis.map(markerEntry), ...noReturn.flatMap(noReturnEntries), ...jobSystems.map(jobEntry)];
}

function markerEntry(api: MarkerApi): ApiFunction {
  return { stack: 'studio', ...api, operands: { ...api.operands } };
}

/** The qualifier may be a namespace or a class. */
function noReturnEntries(qualifiedName: string): ApiFunction[] {
  const [name = '', qualifier] = qualifiedName.replace(/\(.*/, '').trim().split('::').reverse();
  const free: ApiFunction = { name, action: 'no-return' };
  return qualifier ? [free, { ...free, receiver: qualifier }] : [free];
}

function jobEntry(api: JobApi): ApiFunction {
  const defaults: ApiFunction['operands'] = api.action === 'join' ? {} : { task: 'last' };
  return { ...api, operands: { ...defaults, ...api.operands } };
}
