import type { ApiFunction, InterfaceKind } from './schema';

const INTERFACE_PATTERNS: readonly (readonly [RegExp, InterfaceKind])[] = [
  [/^ID3D12(Graphics|Video(Decode|Process|Encode))?CommandList\w*$/, 'list'],
  [/^ID3D12CommandQueue\d*$/, 'queue'],
  [/^ID3D12(Video)?Device(Tools)?\d*$/, 'device'],
  [/^ID3DUserDefinedAnnotation$/, 'annotation'],
  [/^ID3D11DeviceContext\w?$/, 'd3d11-context'],
  [/^(ID3D1[0-2]|IDXGI)[A-Z]\w*$/, 'other'],
];

export function interfaceKindOf(typeName: string): InterfaceKind | undefined {
  if (!typeName.startsWith('ID')) return undefined;
  return INTERFACE_PATTERNS.find(([pattern]) => pattern.test(typeName))?.[1];
}

export function isSdkEnumeration(typeName: string): boolean {
  return /^D3D12_\w+_(FLAGS|TYPE|MODE)$/.test(typeName);
}

const ANY_INTERFACE: InterfaceKind[] = ['list', 'queue', 'device', 'annotation', 'd3d11-context', 'other'];

export const DIRECT3D_FUNCTIONS: readonly ApiFunction[] = [
  {
    name: 'Close',
    action: 'close-list',
    receiver: ['list'],
    argumentCount: 0,
    operands: { context: 'receiver' },
  },
  {
    name: 'Reset',
    action: 'reset-list',
    receiver: ['list'],
    operands: { context: 'receiver', allocator: 0 },
  },
  {
    name: 'ExecuteCommandLists',
    action: 'submit',
    receiver: ['queue'],
    distinctive: true,
    argumentCount: 2,
    operands: { queue: 'receiver', lists: 1 },
  },
  ...['QueryInterface', 'As'].map((name): ApiFunction => ({
    name,
    action: 'query-interface',
    receiver: ANY_INTERFACE,
    output: { to: 'last', value: 'receiver' },
  })),
  ...['as', 'try_as'].map((name): ApiFunction => ({
    name,
    action: 'query-interface',
    receiver: ANY_INTERFACE,
    argumentCount: 0,
    output: { to: 'return', value: 'receiver' },
  })),
];

/** Fields in declaration order, for reading positional initialisers. */
export const STRUCTURE_FIELDS: Readonly<Record<string, readonly string[]>> = {
  D3D12_RANGE: ['Begin', 'End'],
  CD3DX12_RANGE: ['Begin', 'End'],
  D3D12_QUERY_HEAP_DESC: ['Type', 'Count', 'NodeMask'],
  D3D12_HEAP_DESC: ['SizeInBytes', 'Properties', 'Alignment', 'Flags'],
};

/** Its constructors take the flags last, after two to four other arguments. */
export const HEAP_DESCRIPTION_HELPER = 'CD3DX12_HEAP_DESC';

/** Names that the SDKs define as constants. They are never looked up in the project. */
export function isSdkConstant(name: string): boolean {
  return /^(D3D\d*|DXGI|PIX_COLOR|WINPIX|VK|GL)_[A-Z0-9_]+$/.test(name);
}

export function valueOfSdkConstant(name: string): number | undefined {
  if (name === 'S_OK' || /^D3D12_\w+_FLAGS?_NONE$/.test(name)) return 0;
  return /^E_(FAIL|INVALIDARG|OUTOFMEMORY|NOTIMPL|POINTER|UNEXPECTED|ABORT)$/.test(name) ? -1 : undefined;
}

/** Macros that only the SDKs' own headers define. A header that defines one is a vendored copy, whatever its name. */
export const SDK_HEADER_MACROS: readonly string[] = [
  '__REQUIRED_RPCNDR_H_VERSION__',
  '_PIX_H_',
  '_PIX_WIN_H_',
  '_PIX3_H_',
  '_PIX3_WIN_H_',
  '_PIXEvents_H_',
  '_PIXEventsCommon_H_',
  '_PIXEventsGenerated_H_',
  '_PIXEventsLegacy_H_',
  'VULKAN_CORE_H_',
  'VULKAN_HPP',
  'VULKAN_FUNCS_HPP',
  'VULKAN_HANDLES_HPP',
  'VULKAN_RAII_HPP',
  'NVTX_DECLSPEC',
  'NVTX_CPP_DEFINITIONS_V1_0',
  'AMD_AGS_API',
  '_ITTNOTIFY_H_',
];
