import { DRIVER_RETAIL, takesMarkers } from '../catalogue/runtime';
import type { Finding } from '../model/finding';
import { apiSiteOf } from '../model/operation';
import type { ProjectView } from '../model/project-view';
import { uniqueBy } from '../support/collections';
import { isObscure } from '../symbolic/obscurity';
import { isSameObject } from '../symbolic/terms';
import { noteAt, type Step, type Trace } from '../trace/trace';
import type { Devices } from './devices';
import { whenSelects } from './modes';
import { Threads } from './threads';

export interface ModeContext {
  readonly project: ProjectView;
  readonly devices: Devices;
  /** Whether the object that a step creates is ever given a name. */
  isNamed(creation: Step): boolean;
}

export function lateSelections(context: ModeContext, trace: Trace): Finding[] {
  const { project, devices } = context;
  const threads = new Threads(trace);
  const refOf = ({ operands }: Step): Parameters<Devices['areSame']>[0] => ({
    device: operands.device,
    within: trace.function,
  });

  return trace.with('set-mode').flatMap((call) => {
    const selects = { when: whenSelects(project, trace, call, DRIVER_RETAIL) };
    const earlier = trace.between(undefined, call, 'create').filter((creation) => {
      const matters = takesMarkers(creation.api?.name ?? '') || context.isNamed(creation);
      return matters && devices.areSame(refOf(creation), refOf(call));
    });
    const stale = earlier.flatMap((creation) => {
      const chosen = trace
        .between(undefined, creation, 'set-mode')
        .filter((other) => devices.mayBeSame(refOf(other), refOf(creation)));
      const repeated = trace.between(call, undefined, 'create').filter((again) => replaces(again, creation));
      const concurrent = threads.whenConcurrent(creation, call);
      const condition = trace.without(
        trace.whenAll(creation, selects),
        [...[...chosen, ...repeated].map(({ when }) => when), concurrent],
        isObscure,
      );
      return trace.logic.isPossible(condition) ? [{ creation, condition }] : [];
    });
    const [first] = stale;
    if (!first) return [];
    const notes = uniqueBy(stale, ({ creation }) => apiSiteOf(creation)).map(({ creation }) =>
      noteAt(creation, 'created here, under the default mode'),
    );
    const message = `DRIVER_RETAIL is selected after ${first.creation.api?.name ?? 'a creation'}, so that object keeps the default mode and none of its annotations reach the driver`;
    return [
      trace.finding('mode-set-after-creation', call, message, {
        condition: first.condition,
        notes,
        counterpart: first.creation,
      }),
    ];
  });
}

function replaces(again: Step, creation: Step): boolean {
  return isSameObject(again.operands.output, creation.operands.output);
}
