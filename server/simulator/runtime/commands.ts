/** Queues, lists and fences. The GPU is as late as it may be: it runs only what the CPU waits for. */
import { type Device, DeviceChild } from './device';
import { EventStack, type MarkerAction } from './event-stack';
import type { Origin } from './journal';
import type { Payload, Result } from './system';

export type ListType = 'direct' | 'compute' | 'copy' | 'bundle' | 'video';

export interface Command {
  readonly name: string;
  readonly execute?: () => void;
}

export class Allocator extends DeviceChild {
  /** By EventID. */
  readonly markerData = new Map<number, Payload>();

  constructor(device: Device) {
    super(device, 'allocator');
  }

  reset(): void {
    this.markerData.clear();
  }
}

/** A list or a queue. */
export abstract class MarkerTarget extends DeviceChild {
  readonly events = new EventStack('pix', this.kind);
  protected abstract readonly markerData: Map<number, Payload>;

  annotate(entry: MarkerAction, payload?: Payload): void {
    if (!this.reachesDriver) return;
    const eventId = this.system.newEventId();
    if (payload) this.markerData.set(eventId, payload);
    this.system.driverCalls.push({ entry, object: this, eventId, payload });
  }
}

export class CommandList extends MarkerTarget {
  isOpen = true;
  commands: Command[] = [];
  /** By heap and index. */
  readonly openQueries = new Map<string, Origin>();
  /** What the runtime itself records at `Close`. */
  readonly closingCommands: Command[] = [];

  constructor(
    device: Device,
    private allocator = new Allocator(device),
    readonly type: ListType = 'direct',
  ) {
    super(device, 'list');
  }

  protected get markerData(): Map<number, Payload> {
    return this.allocator.markerData;
  }

  override annotate(entry: MarkerAction, payload?: Payload): void {
    if (this.isOpen) {
      super.annotate(entry, payload);
      return;
    }
    this.system.journal.report(
      'recorded-on-closed-list',
      `${this.events.label} was closed when the marker came`,
    );
    this.system.infoQueue.emit('COMMAND_LIST_CLOSED');
  }

  executeBundle(bundle: CommandList): void {
    this.commands.push(...bundle.commands);
  }

  close(): Result {
    const { journal, infoQueue } = this.system;
    const innermost = this.events.open.at(-1);
    if (innermost) journal.report('event-open-at-close', `"${innermost.text}" was open at Close`);
    this.commands.push(...this.closingCommands.splice(0));
    this.isOpen = false;
    if (this.openQueries.size === 0) return 'S_OK';
    journal.report('query-open-at-close', 'the query was open at Close', [...this.openQueries.values()]);
    this.openQueries.clear();
    infoQueue.emit('CLOSE_COMMAND_LIST_OPEN_QUERY');
    return 'E_FAIL';
  }

  /** Not a creation: the list keeps its mode. Its open events stay open, to be ended in a later recording. */
  reset(allocator = this.allocator): void {
    this.allocator = allocator;
    this.commands = [];
    this.isOpen = true;
  }
}

export class Fence extends DeviceChild {
  /** Signals that the GPU has not reached yet. */
  readonly pending: { readonly queue: Queue; readonly value: number }[] = [];

  constructor(
    device: Device,
    public completedValue = 0,
  ) {
    super(device, 'fence');
  }

  /** Runs the GPU just far enough. False if nothing submitted so far gets the fence there. */
  waitFor(value: number): boolean {
    while (this.completedValue < value) {
      const signal = this.pending.find((candidate) => candidate.value >= value);
      if (!signal?.queue.runNext()) return false;
    }
    return true;
  }

  catchUp(): void {
    this.waitFor(Math.max(...this.pending.map(({ value }) => value)));
  }
}

export class Queue extends MarkerTarget {
  readonly markerData = new Map<number, Payload>();
  private readonly work: Command[] = [];
  /** The lists submitted so far that had events open, in order. */
  private readonly unfinished: EventStack[] = [];

  constructor(
    device: Device,
    readonly type: ListType = 'direct',
  ) {
    super(device, 'queue');
  }

  execute(lists: readonly CommandList[]): void {
    for (const listener of this.system.submitListeners) listener();
    for (const list of lists) {
      this.work.push(...list.commands);
      this.joinStream(list.events);
    }
  }

  signal(fence: Fence, value: number): void {
    const signal = { queue: this, value };
    fence.pending.push(signal);
    const execute = (): void => {
      fence.pending.splice(fence.pending.indexOf(signal), 1);
      fence.completedValue = value;
    };
    this.work.push({ name: 'Signal', execute });
  }

  /** Holds up this queue's later work, and never the CPU. */
  wait(fence: Fence, value: number): void {
    this.work.push({ name: 'Wait', execute: () => fence.waitFor(value) });
  }

  runNext(): boolean {
    const command = this.work.shift();
    command?.execute?.();
    return command !== undefined;
  }

  /** The queue sees its lists as one stream, so an End may close an event of an earlier list. */
  private joinStream(events: EventStack): void {
    for (const end of events.strayEnds.splice(0)) {
      const earlier = this.unfinished.findLast((other) => other !== events && other.open.length > 0);
      if (!earlier?.closeWith(end)) events.strayEnds.push(end);
    }
    if (events.open.length > 0) this.unfinished.push(events);
  }
}
