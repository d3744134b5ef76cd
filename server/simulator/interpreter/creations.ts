/** The device's methods that make a child. */
import { spell, withoutCasts } from '../../syntax/graph-queries';
import { Allocator, CommandList, Fence, Queue } from '../runtime/commands';
import { type Device, DeviceChild } from '../runtime/device';
import { QueryHeap } from '../runtime/queries';
import { acceptsTrackingFlag, Heap, Resource } from '../runtime/resources';
import type { Invocation } from './invocation';
import { type Steps, Thing, type Value } from './values';
import { CPU_RESOLVE_FLAG, MANUAL_TRACKING_FLAG } from './variables';

/** Gives nothing if the runtime rejects the call. */
type Maker = (device: Device, call: Invocation) => DeviceChild | undefined;

function withHeapFlags(
  device: Device,
  { run }: Invocation,
  flags: Value,
  kind: typeof Heap | typeof Resource,
): DeviceChild | undefined {
  const isTracked = run.inputs.hasBit(flags, MANUAL_TRACKING_FLAG);
  return !isTracked || acceptsTrackingFlag(device) ? new kind(device, isTracked) : undefined;
}

function makeList(device: Device, call: Invocation): CommandList {
  if (call.name === 'CreateCommandList') {
    return new CommandList(device, call.run.models.allocator(call.object(2)));
  }
  const list = new CommandList(device);
  list.close();
  return list;
}

function makeQueryHeap(device: Device, call: Invocation): QueryHeap {
  const { inputs } = call.run;
  const [type, count] = ['Type', 'Count'].map((field) => inputs.numberOf(call.field(0, field)));
  if (type === undefined || count === undefined) call.run.approximate();
  const resolvesOnCpu = call.name === 'CreateQueryHeap1' && inputs.hasBit(call.value(1), CPU_RESOLVE_FLAG);
  return new QueryHeap(device, { type, count, resolvesOnCpu });
}

function makePlacedResource(device: Device, call: Invocation): Resource {
  const heap = call.run.models.child(call.object(0));
  return new Resource(device, heap instanceof Heap && heap.isTrackedManually);
}

const OTHER_CHILDREN =
  `CreateGraphicsPipelineState CreateComputePipelineState CreatePipelineState CreatePipelineLibrary
  CreateStateObject AddToStateObject CreateDescriptorHeap CreateRootSignature CreateCommandSignature
  CreateReservedResource CreateProtectedResourceSession CreateLifetimeTracker CreateMetaCommand
  CreateShaderCacheSession OpenSharedHandle OpenExistingHeapFromAddress OpenExistingHeapFromFileMapping
  CreateVideoDecoder CreateVideoDecoderHeap CreateVideoProcessor CreateVideoEncoder CreateVideoEncoderHeap`.split(
    /\s+/,
  );

function plainMaker(name: string): [string, Maker] {
  const kind = name.replace(/^(Create|AddTo|OpenExisting|Open)/, '').replace(/\B[A-Z]/g, ' $&');
  return [name, (device) => new DeviceChild(device, kind.toLowerCase())];
}

/** By name, without the digit of a later version. */
const MAKERS = new Map<string, Maker>([
  ['CreateCommandQueue', (device) => new Queue(device)],
  ['CreateCommandAllocator', (device) => new Allocator(device)],
  ['CreateCommandList', makeList],
  ['CreateFence', (device, call) => new Fence(device, call.run.inputs.pin(call.value(0)))],
  ['CreateQueryHeap', makeQueryHeap],
  ['CreateHeap', (device, call) => withHeapFlags(device, call, call.field(0, 'Flags'), Heap)],
  ['CreateCommittedResource', (device, call) => withHeapFlags(device, call, call.value(1), Resource)],
  ['CreatePlacedResource', makePlacedResource],
  ...OTHER_CHILDREN.map(plainMaker),
]);

export const CREATION_WORDS = [...MAKERS.keys()].flatMap((name) =>
  ['', 1, 2, 3, 4].map((version) => `${name}${version}`),
);

/** How the variable that receives an object is spelled. */
export function outputLabel({ written }: Invocation): string {
  const last = written.at(-1);
  const text = last && spell(withoutCasts(last));
  return text?.replace(/^&|\.\w+\(\)$/g, '') ?? '';
}

export function create(call: Invocation): Steps<Value> | undefined {
  const make = MAKERS.get(call.name.replace(/\d$/, ''));
  return make && createWith(make, call);
}

function* createWith(make: Maker, call: Invocation): Steps<Value> {
  const { models, threads } = call.run;
  const device = models.device(call.receiverObject);
  device.startCreation();
  yield* threads.pause('finishing-creation');
  device.finishCreation((origin) => threads.wasJoined(origin));
  const child = make(device, call);
  call.output(-1, child ? models.pointerTo(child, outputLabel(call)) : 0);
  // Any creation may run out of memory, so the code's own checks may go either way.
  return child ? new Thing() : -1;
}
