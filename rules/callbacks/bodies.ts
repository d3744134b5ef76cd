/** What a message callback does, itself and through its helpers. */
import { displayName, type FunctionRef, type Site } from '../model/code';
import type { Finding, Note } from '../model/finding';
import type { Operation } from '../model/operation';
import type { CallFact, ProjectView } from '../model/project-view';
import { ALWAYS } from '../symbolic/condition';

const DEEPEST_HELPER = 8;

export interface Registration {
  readonly callback: FunctionRef;
  readonly call: Operation;
}

/** The calls from `start` down to the nearest Direct3D call. */
function chainToDirect3d(project: ProjectView, start: CallFact): CallFact[] | undefined {
  const visited = new Set<FunctionRef>();
  const chains = [[start]];
  for (const chain of chains) {
    const last = chain.at(-1) ?? start;
    if (last.isDirect3d) return chain;
    for (const callee of chain.length <= DEEPEST_HELPER ? last.callees() : []) {
      if (visited.has(callee)) continue;
      visited.add(callee);
      const isSwitchedOff = (next: CallFact): boolean =>
        next.decidingParameters.some((index) => last.zeroArguments.includes(index));
      chains.push(
        ...project
          .callsIn(callee)
          .filter((next) => !isSwitchedOff(next))
          .map((next) => [...chain, next]),
      );
    }
  }
  return undefined;
}

function findingIn(
  { callback, call }: Registration,
  rule: Finding['rule'],
  site: Site,
  message: string,
  notes: Note[],
): Finding {
  const registered = { site: call.through.at(-1) ?? call.site, message: 'the callback is registered here' };
  return {
    rule,
    message,
    site,
    notes: [...notes, registered],
    counterpart: call,
    witness: { entry: callback, choices: [], condition: ALWAYS },
  };
}

export function direct3dCallsIn(project: ProjectView, registration: Registration): Finding[] {
  return project.callsIn(registration.callback).flatMap((call) => {
    const chain = chainToDirect3d(project, call);
    const last = chain?.at(-1);
    if (!chain || !last) return [];
    const route = last === call ? '' : ` through ${call.site.macro ?? call.name}`;
    const message = `message callback ${displayName(registration.callback)} calls ${last.name}${route}; a Direct3D call from a callback can deadlock or crash`;
    const notes = chain
      .slice(1)
      .map((step): Note => ({ site: step.site, role: 'call', message: `calls ${step.name || 'this'}` }));
    return [findingIn(registration, 'd3d-call-in-callback', call.site, message, notes)];
  });
}

/** Writes that no lock precedes, in the callback and in the helpers that it calls before taking one. */
export function unguardedWritesIn(project: ProjectView, registration: Registration): Finding[] {
  const writes: Site[] = [];
  const visited = new Set([registration.callback]);
  for (const subject of visited) {
    const calls = project.callsIn(subject);
    const lock = calls.find(({ action, name }) => action === 'lock' || /lock|guard/i.test(name));
    const isBeforeLock = ({ start }: Site): boolean => lock === undefined || start < lock.site.start;
    writes.push(...project.sharedWritesIn(subject).filter(isBeforeLock));
    for (const callee of calls.filter(({ site }) => isBeforeLock(site)).flatMap((call) => call.callees())) {
      if (visited.size < DEEPEST_HELPER) visited.add(callee);
    }
  }
  const message =
    'a message callback changes shared state with no lock or atomic, and callbacks can run on any thread';
  return writes.map((site) => findingIn(registration, 'callback-data-race', site, message, []));
}
