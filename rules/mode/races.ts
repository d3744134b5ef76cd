import type { Finding } from '../model/finding';
import { noteAt, type Step, type Trace } from '../trace/trace';
import type { Devices } from './devices';
import { areOnOneThread, Threads } from './threads';

export function modeRaces(devices: Devices, trace: Trace): Finding[] {
  const threads = new Threads(trace);
  const isOnDeviceOf = (call: Step, other: Step): boolean =>
    devices.areSame(
      { device: call.operands.device, within: trace.function },
      { device: other.operands.device, within: trace.function },
    );

  /** The creation's thread selects a mode of its own first, and lets go of the lock in between. */
  const interruptedSelection = (call: Step, creation: Step): Step | undefined => {
    const own = trace
      .between(undefined, creation, 'set-mode')
      .findLast((other) => areOnOneThread(other, creation));
    const heldThen = own ? threads.locksExcluding(own, call).map(({ acquisition }) => acquisition) : [];
    const isHeldThroughout = threads
      .locksExcluding(creation, call)
      .some(({ acquisition }) => heldThen.includes(acquisition));
    return isHeldThroughout ? undefined : own;
  };

  return trace.with('set-mode').flatMap((call) => {
    for (const creation of trace.with('create').filter((other) => !areOnOneThread(call, other))) {
      const condition = threads.whenConcurrent(call, creation);
      if (!trace.logic.isPossible(condition) || !isOnDeviceOf(call, creation)) continue;
      const isLocked = threads.locksExcluding(call, creation).length > 0;
      const selection = interruptedSelection(call, creation);
      if (isLocked && !selection) continue;

      const name = creation.api?.name ?? 'a creation';
      const message = isLocked
        ? `this mode call can run between another thread's mode call and its ${name}, because that thread releases the lock in between`
        : `this mode call can run at the same time as ${name} on another thread, so that object may get either mode`;
      const schedule = [...(selection ? [selection] : []), call, creation];
      const notes = [noteAt(creation, 'the creation on the other thread')];
      return [
        trace.finding('mode-race', call, message, { condition, notes, counterpart: creation, schedule }),
      ];
    }
    return [];
  });
}
