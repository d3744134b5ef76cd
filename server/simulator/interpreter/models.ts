import type { InterfaceKind } from '../../../rules/catalogue/schema';
import { Allocator, CommandList, Fence, type MarkerTarget, Queue } from '../runtime/commands';
import { Device, DeviceChild } from '../runtime/device';
import { QueryHeap } from '../runtime/queries';
import { Resource } from '../runtime/resources';
import type { Execution } from './execution';
import { newObject, type Thing } from './values';

type Model = Device | DeviceChild;

/** The runtime's object behind each pointer. One that the run did not create is made up when it is first used. */
export class Models {
  /** Some object was made up, so what was done to it before is unknown. */
  usedForeignObjects = false;
  private readonly byPointer = new Map<Thing, Model[]>();
  private readonly events = new Map<Thing, () => void>();
  private readonly handedDevice: Device;
  /** Makes the made-up children, so that they are no part of the history of a device that the code sees. */
  private readonly foreignDevice: Device;

  constructor(private readonly run: Execution) {
    const { device, children } = run.options.foreignModes;
    this.handedDevice = new Device(run.system, device);
    this.foreignDevice = new Device(run.system, children);
  }

  pointerTo(model: Model, label: string): Thing {
    const pointer = newObject(label);
    this.byPointer.set(pointer, [model]);
    return pointer;
  }

  known(pointer: Thing): Model | undefined {
    return this.byPointer.get(pointer)?.[0];
  }

  /** All devices that the code is handed are taken to be one. */
  device(pointer: Thing): Device {
    return this.modelOf(pointer, Device, () => this.handedDevice);
  }

  list(pointer: Thing): CommandList {
    return this.modelOf(pointer, CommandList, (device) => new CommandList(device));
  }

  queue(pointer: Thing): Queue {
    return this.modelOf(pointer, Queue, (device) => new Queue(device));
  }

  allocator(pointer: Thing): Allocator {
    return this.modelOf(pointer, Allocator, (device) => new Allocator(device));
  }

  fence(pointer: Thing): Fence {
    return this.modelOf(pointer, Fence, (device) => new Fence(device));
  }

  queryHeap(pointer: Thing): QueryHeap {
    return this.modelOf(pointer, QueryHeap, (device) => new QueryHeap(device, {}));
  }

  resource(pointer: Thing): Resource {
    return this.modelOf(pointer, Resource, (device) => new Resource(device, false));
  }

  child(pointer: Thing): DeviceChild {
    return this.modelOf(pointer, DeviceChild, (device) => new DeviceChild(device, 'object'));
  }

  anyObject(pointer: Thing, kind: InterfaceKind | undefined): Model {
    const known = this.known(pointer);
    if (known) return known;
    if (kind === 'list' || kind === 'queue' || kind === 'device') return this[kind](pointer);
    return this.child(pointer);
  }

  markerTarget(pointer: Thing, isQueue: boolean): MarkerTarget {
    const known = this.byPointer
      .get(pointer)
      ?.find((model) => model instanceof Queue || model instanceof CommandList);
    return known ?? (isQueue ? this.queue(pointer) : this.list(pointer));
  }

  onEvent(event: Thing, wait: () => void): void {
    this.events.set(event, wait);
  }

  waitForEvent(event: Thing): void {
    const wait = this.events.get(event);
    if (wait) wait();
    else this.run.approximate();
  }

  private modelOf<Kind extends Model>(
    pointer: Thing,
    kind: abstract new (...args: never[]) => Kind,
    makeUp: (device: Device) => Kind,
  ): Kind {
    const models = this.byPointer.get(pointer) ?? [];
    const known = models.find((model): model is Kind => model instanceof kind);
    if (known) return known;
    this.usedForeignObjects = true;
    const model = makeUp(this.foreignDevice);
    this.byPointer.set(pointer, [...models, model]);
    return model;
  }
}
