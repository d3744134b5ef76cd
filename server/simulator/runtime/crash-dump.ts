import { DeviceChild } from './device';
import type { MarkerCall } from './event-stack';
import type { Markers } from './markers';
import type { System } from './system';

export interface CrashDump {
  /** For each list or queue, its open events, outermost first. */
  readonly stacks: readonly { readonly context: string; readonly events: readonly MarkerCall[] }[];
  readonly names: readonly { readonly kind: string; readonly name: string }[];
}

/** A dump holds what the driver was told, and nothing else. */
export function crashDumpOf(system: System, markers: Markers): CrashDump {
  const stacks = markers.stacks.map(({ label, open }) => ({
    context: label,
    events: open.filter(({ fate }) => fate === 'driver'),
  }));
  const names = new Map<DeviceChild, string>();
  for (const { object, name } of system.driverCalls) {
    if (name !== undefined && object instanceof DeviceChild) names.set(object, name);
  }
  return {
    stacks: stacks.filter(({ events }) => events.length > 0),
    names: [...names].map(([{ kind }, name]) => ({ kind, name })),
  };
}
