/** The Direct3D 12 calls behind the runtime rules. */
import type { ApiFunction, OperandSource } from './schema';

export const DRIVER_RETAIL = 'D3D12_USER_DEFINED_ANNOTATION_MODE_DRIVER_RETAIL';
export const RUNTIME_ONLY = 'D3D12_USER_DEFINED_ANNOTATION_MODE_RUNTIME_ONLY';
export const TRACKING_FLAG = 'D3D12_HEAP_FLAG_TOOLS_USE_MANUAL_WRITE_TRACKING';
export const TRACKING_SUPPORT = 'ManualWriteTrackingResourceSupported';
export const CPU_RESOLVE_FLAG = 'D3D12_QUERY_HEAP_FLAG_CPU_RESOLVE';

const NEW_OBJECT = { to: 'last', value: 'result' } as const;

/** `name`, `name1` and so on up to the newest version. */
function versions(name: string, newest = 0): string[] {
  return Array.from({ length: newest + 1 }, (_, version) => `${name}${version || ''}`);
}

function creations(names: string[], operands: Record<string, OperandSource> = {}): ApiFunction[] {
  return names.map((name) => ({
    name,
    action: 'create',
    receiver: ['device'],
    operands: { device: 'receiver', ...operands },
    output: NEW_OBJECT,
  }));
}

const QUERY_HEAP = { type: { argument: 0, field: 'Type' }, count: { argument: 0, field: 'Count' } };

/** Views and samplers are no device children, so they are not here. */
const DEVICE_CHILDREN: readonly ApiFunction[] = [
  ...creations([...versions('CreateCommandQueue', 1), ...versions('CreateCommandList', 1)]),
  ...creations(versions('CreateCommittedResource', 4), { flags: 1 }),
  ...creations(versions('CreateHeap', 1), { flags: { argument: 0, field: 'Flags' } }),
  ...creations(versions('CreatePlacedResource', 2), { heap: 0 }),
  ...creations(['CreateQueryHeap'], QUERY_HEAP),
  ...creations(['CreateQueryHeap1'], { ...QUERY_HEAP, flags: 1 }),
  ...creations([
    ...versions('CreateReservedResource', 2),
    ...versions('OpenExistingHeapFromAddress', 1),
    ...versions('CreateProtectedResourceSession', 1),
    ...versions('CreateVideoDecoder', 1),
    ...versions('CreateVideoDecoderHeap', 1),
    ...versions('CreateVideoProcessor', 2),
    ...versions('CreateVideoEncoderHeap', 1),
    ...`OpenExistingHeapFromFileMapping CreateGraphicsPipelineState CreateComputePipelineState CreatePipelineState
        CreatePipelineLibrary CreateStateObject AddToStateObject CreateCommandAllocator CreateDescriptorHeap
        CreateRootSignature CreateRootSignatureFromSubobjectInLibrary CreateFence CreateCommandSignature
        CreateLifetimeTracker CreateMetaCommand CreateShaderCacheSession OpenSharedHandle CreateVideoMotionEstimator
        CreateVideoMotionVectorHeap CreateVideoExtensionCommand CreateVideoEncoder`.split(/\s+/),
  ]),
  ...creations(['LoadGraphicsPipeline', 'LoadComputePipeline', 'LoadPipeline']).map((entry): ApiFunction => ({
    ...entry,
    receiver: ['other'],
  })),
];

const QUERY = { context: 'receiver', heap: 0, type: 1, index: 2 } as const;
const RESOLVE = { heap: 0, type: 1, index: 2, count: 3, destination: 4 };

export const RUNTIME_FUNCTIONS: readonly ApiFunction[] = [
  ...DEVICE_CHILDREN,
  { name: 'D3D12CreateDevice', action: 'create-device', output: NEW_OBJECT },
  {
    name: 'SetUserDefinedAnnotationMode',
    action: 'set-mode',
    receiver: ['device'],
    distinctive: true,
    operands: { device: 'receiver', mode: 0 },
  },
  {
    name: 'SetName',
    action: 'set-name',
    receiver: ['list', 'queue', 'other'],
    operands: { object: 'receiver' },
  },

  {
    name: 'Map',
    action: 'map',
    receiver: ['other'],
    argumentCount: 3,
    operands: { resource: 'receiver', subresource: 0 },
    output: NEW_OBJECT,
  },
  {
    name: 'TrackWrite',
    action: 'track-write',
    receiver: ['other'],
    argumentCount: 2,
    operands: {
      resource: 'receiver',
      subresource: 0,
      range: 1,
      begin: { argument: 1, field: 'Begin' },
      end: { argument: 1, field: 'End' },
    },
  },

  { name: 'BeginQuery', action: 'begin-query', receiver: ['list'], argumentCount: 3, operands: QUERY },
  { name: 'EndQuery', action: 'end-query', receiver: ['list'], argumentCount: 3, operands: QUERY },
  {
    name: 'ResolveQueryData',
    action: 'resolve-on-gpu',
    receiver: ['list'],
    argumentCount: 6,
    operands: RESOLVE,
  },
  {
    name: 'ResolveQueryData',
    action: 'resolve-on-cpu',
    receiver: ['device'],
    argumentCount: 5,
    operands: RESOLVE,
  },
  {
    name: 'Signal',
    action: 'signal',
    receiver: ['queue'],
    operands: { queue: 'receiver', fence: 0, value: 1 },
  },
  {
    name: 'SetEventOnCompletion',
    action: 'await-fence',
    receiver: ['other'],
    distinctive: true,
    operands: { fence: 'receiver', value: 0, event: 1 },
  },
  {
    name: 'SetEventOnMultipleFenceCompletion',
    action: 'await-fence',
    receiver: ['device'],
    operands: { event: 4 },
  },
  {
    name: 'GetCompletedValue',
    action: 'poll-fence',
    receiver: ['other'],
    operands: { fence: 'receiver' },
    output: { to: 'return', value: 'result' },
  },

  {
    name: 'RegisterMessageCallback',
    action: 'register-callback',
    receiver: ['other'],
    argumentCount: 4,
    operands: { callback: 0, context: 2 },
    output: NEW_OBJECT,
  },
  {
    name: 'UnregisterMessageCallback',
    action: 'unregister-callback',
    receiver: ['other'],
    argumentCount: 1,
    operands: { cookie: 0 },
  },
];

/** Queues and lists take markers; other children only have names. */
export function takesMarkers(creation: string): boolean {
  return /^CreateCommand(Queue|List)\d*$/.test(creation);
}
