/** Manual write tracking: what a capture would miss of the CPU's writes. */
import { type Device, DeviceChild } from './device';
import type { Origin } from './journal';

/** From `begin` up to but not including `end`. */
export interface ByteRange {
  readonly begin: number;
  readonly end: number;
}

interface Write {
  readonly subresource: number;
  /** Undefined where the run does not know which bytes were written. */
  missed: ByteRange[] | undefined;
  readonly origin: Origin;
  /** The last `TrackWrite` since, which did not cover it. */
  lastTrack?: Origin;
}

export class Heap extends DeviceChild {
  constructor(
    device: Device,
    readonly isTrackedManually: boolean,
  ) {
    super(device, 'heap');
  }
}

/** Only a capture tool makes the flag legal. */
export function acceptsTrackingFlag({ system }: Device): boolean {
  if (system.environment.hasCaptureTool()) return true;
  system.journal.report(
    'tracking-unsupported',
    'with no capture tool attached, the runtime rejected the flag',
  );
  return false;
}

function without(range: ByteRange, tracked: ByteRange): ByteRange[] {
  if (tracked.end <= tracked.begin) return [range];
  return [
    { begin: range.begin, end: Math.min(range.end, tracked.begin) },
    { begin: Math.max(range.begin, tracked.end), end: range.end },
  ].filter(({ begin, end }) => begin < end);
}

export class Resource extends DeviceChild {
  private writes: Write[] = [];

  constructor(
    device: Device,
    readonly isTrackedManually: boolean,
  ) {
    super(device, 'resource');
    if (!isTrackedManually) return;
    this.system.submitListeners.push(() => {
      this.capture();
    });
  }

  /** A write through a mapped pointer. Without the flag, the tool sees it by itself. */
  write(subresource: number, range: ByteRange | undefined): void {
    if (!this.isTrackedManually || (range && range.end <= range.begin)) return;
    this.writes.push({ subresource, missed: range && [range], origin: this.system.journal.origin });
  }

  /** No range means the whole subresource. */
  trackWrite(subresource: number, range: ByteRange | undefined): void {
    for (const write of this.writes) {
      write.lastTrack = this.system.journal.origin;
      if (write.subresource !== subresource) continue;
      write.missed = range && write.missed ? write.missed.flatMap((part) => without(part, range)) : [];
    }
    this.writes = this.writes.filter(({ missed }) => missed?.length !== 0);
  }

  private capture(): void {
    const { journal } = this.system;
    for (const { missed, origin, lastTrack } of this.writes.splice(0)) {
      const ranges = missed?.map(({ begin, end }) => `${begin} to ${end - 1}`).join(' and ');
      const description = `at the next submit, a capture missed ${ranges ? `bytes ${ranges}` : 'the write'}`;
      if (lastTrack) journal.report('partly-tracked-write', description, [lastTrack, origin]);
      else journal.report('untracked-write', description, [origin]);
    }
  }
}
