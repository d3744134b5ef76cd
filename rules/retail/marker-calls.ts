import type { MarkerBuild } from '../catalogue/schema';
import { outermostFunction } from '../model/code';
import type { Finding } from '../model/finding';
import type { Operation } from '../model/operation';
import type { ProjectView } from '../model/project-view';
import { compareText } from '../support/collections';
import { ALWAYS } from '../symbolic/condition';

/** The direct calls that begin an event or set a marker in one family, in the order of files and lines. */
export function callsOf(
  build: MarkerBuild,
  markers: readonly Operation[],
  project: ProjectView,
): Operation[] {
  const calls = markers.filter(
    ({ api, through, action }) => api?.build === build && through.length === 0 && action !== 'end',
  );
  const located = calls.map((call) => ({ call, ...project.locate(call.site) }));
  return located
    .sort((left, right) => compareText(left.file, right.file) || left.line - right.line)
    .map(({ call }) => call);
}

/** A witness for a finding that needs no more than to reach the call. */
export function reaching(
  { site }: Operation,
  setup: NonNullable<Finding['witness']>['setup'] = [],
): Finding['witness'] {
  const entry = site.function.kind === 'macro' ? outermostFunction(site.function) : site.function;
  return { entry, choices: [], condition: ALWAYS, setup };
}
