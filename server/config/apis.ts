import type { ApiFunction } from '../../rules/catalogue/schema';
import type { Config, JobApi, MarkerApi } from './types';

/** The config's declarations as entries of the catalogue. */
export function apisOf({ markerApis = [], noReturn = [], jobSystems = [] }: Config): ApiFunction[] {
  return [...markerApis.map(markerEntry), ...noReturn.map(noReturnEntry), ...jobSystems.map(jobEntry)];
}

function markerEntry(api: MarkerApi): ApiFunction {
  return { stack: 'studio', ...api, operands: { ...api.operands } };
}

function noReturnEntry(qualifiedName: string): ApiFunction {
  return { name: qualifiedName.replace(/^.*::/, ''), action: 'no-return' };
}

function jobEntry(api: JobApi): ApiFunction {
  const defaults: ApiFunction['operands'] = api.action === 'join' ? {} : { task: 'last' };
  return { ...api, operands: { ...defaults, ...api.operands } };
}
