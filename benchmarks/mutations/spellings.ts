/**
 * How engines spell Begin and End, model-labelled by reading their sources. A wrapper is listed if calling it reaches a
 * marker API and some function calls both its Begin and its End. Wrappers that only reach an engine's own profiler are
 * not, nor are those that only store a request as data. Of bgfx, only the Direct3D renderers are taken.
 */
export interface Spelling {
  readonly begins: readonly string[];
  readonly ends: readonly string[];
  /** Limits it to some files, where other functions have the same names. */
  readonly files?: RegExp;
}

/** Also the name of the wrapper methods in Microsoft's samples. */
const PIX: Spelling = { begins: ['PIXBeginEvent'], ends: ['PIXEndEvent'] };

const COMMAND_LIST: Spelling = { begins: ['BeginEvent'], ends: ['EndEvent'] };

const D3DPERF: Spelling = { begins: ['D3DPERF_BeginEvent'], ends: ['D3DPERF_EndEvent'] };

const NVRHI: Spelling = { begins: ['beginMarker'], ends: ['endMarker'] };

/** By the name of the repository's folder. */
const WRAPPERS: Readonly<Record<string, readonly Spelling[]>> = {
  Adria: [{ ...COMMAND_LIST, files: /\/RenderGraph\// }],
  'AOIT-Update': [D3DPERF],
  ArkoseRenderer: [{ begins: ['beginDebugLabel'], ends: ['endDebugLabel'] }],
  Beyond: [{ begins: ['BeginGPUPerfMarker'], ends: ['EndGPUPerfMarker'] }],
  CRYENGINE: [{ begins: ['PROFILE_LABEL_PUSH'], ends: ['PROFILE_LABEL_POP'] }],
  Cauldron: [{ begins: ['SetPerfMarkerBegin'], ends: ['SetPerfMarkerEnd'] }],
  ColumbusEngine: [{ begins: ['BeginDebugMarker'], ends: ['EndDebugMarker'] }],
  D3D12_Research: [{ ...COMMAND_LIST, files: /\/RenderGraph\// }],
  D3D12Samples: [{ begins: ['PushMarker'], ends: ['PopMarker'] }],
  DX12Lib: [{ begins: ['BEGIN_EVENT'], ends: ['END_EVENT'] }],
  DagorEngine: [{ begins: ['beginEvent'], ends: ['endEvent'] }],
  DiligentCore: [{ begins: ['BeginDebugGroup'], ends: ['EndDebugGroup'] }],
  Donut: [NVRHI],
  Eng: [{ begins: ['__itt_task_begin'], ends: ['__itt_task_end'] }],
  FaceMapping2: [D3DPERF],
  Granite: [{ begins: ['begin_region'], ends: ['end_region'] }],
  'Hades-Engine': [{ begins: ['begin_event'], ends: ['end_event'] }],
  Ilum: [{ begins: ['BeginMarker'], ends: ['EndMarker'] }],
  Kaleidoscope: [{ begins: ['PushMarker'], ends: ['PopMarker'] }],
  LLGL: [{ begins: ['PushDebugGroup'], ends: ['PopDebugGroup'] }],
  'Mastering-Graphics-Programming-with-Vulkan': [{ begins: ['push_marker'], ends: ['pop_marker'] }],
  MrQuake2: [{ begins: ['MRQ2_PUSH_GPU_MARKER'], ends: ['MRQ2_POP_GPU_MARKER'] }],
  'Multi-GPU-Render-DX12': [{ begins: ['StartPixEvent'], ends: ['EndPixEvent'] }],
  'RTXGI-DDGI': [{ begins: ['AddPerfMarker'], ends: ['vkCmdEndDebugUtilsLabelEXT'] }],
  NazaraEngine: [{ begins: ['BeginDebugRegion'], ends: ['EndDebugRegion'] }],
  Nix: [COMMAND_LIST],
  OpenUSD: [{ begins: ['PushDebugGroup'], ends: ['PopDebugGroup'] }],
  OutdoorLightScattering: [D3DPERF],
  Q2RTX: [{ begins: ['BEGIN_PERF_MARKER'], ends: ['END_PERF_MARKER'] }],
  'RBDOOM-3-BFG': [NVRHI, { begins: ['OpenBlock'], ends: ['CloseBlock'] }],
  RTXCR: [NVRHI],
  RTXDI: [NVRHI],
  RTXGI: [NVRHI],
  RTXMG: [NVRHI],
  RTXNTC: [NVRHI],
  RTXPT: [NVRHI],
  RavEngine: [{ begins: ['BeginComputeDebugMarker'], ends: ['EndComputeDebugMarker'] }],
  RealEngine: [{ ...COMMAND_LIST, files: /\/render_graph_pass\.cpp$/ }],
  Rtrc: [{ begins: ['BeginDebugEvent'], ends: ['EndDebugEvent'] }],
  RenderLab: [COMMAND_LIST],
  Seraph: [{ begins: ['PushMarker'], ends: ['PopMarker'] }],
  SpartanEngine: [{ begins: ['BeginTimeblock'], ends: ['EndTimeblock'] }],
  'Unheard-Engine': [{ begins: ['BeginCmdDebug'], ends: ['EndCmdDebug'] }],
  'VQEngine-Legacy': [COMMAND_LIST],
  Volt: [{ begins: ['BeginMarker'], ends: ['EndMarker'] }],
  Vulkan: [{ begins: ['cmdBeginLabel'], ends: ['cmdEndLabel'] }],
  WickedEngine: [{ begins: ['EventBegin'], ends: ['EventEnd'] }],
  bgfx: ['BGFX_D3D11_PROFILER', 'BGFX_D3D12_PROFILER'].map((prefix) => ({
    begins: [`${prefix}_BEGIN`, `${prefix}_BEGIN_LITERAL`],
    ends: [`${prefix}_END`],
  })),
  'cocos-engine': [{ begins: ['beginMarker'], ends: ['endMarker'] }],
  'directx-sdk-samples': [{ begins: ['DXUT_BeginPerfEvent'], ends: ['DXUT_EndPerfEvent'] }],
  flame: [{ begins: ['begin_debug_label'], ends: ['end_debug_label'] }],
  gzdoom: [{ begins: ['PushGroup'], ends: ['PopGroup'] }],
  lightweightvk: [{ begins: ['cmdPushDebugGroupLabel'], ends: ['cmdPopDebugGroupLabel'] }],
  lumberyard: [{ begins: ['PROFILE_LABEL_PUSH'], ends: ['PROFILE_LABEL_POP'] }],
  nebula: [{ begins: ['CmdBeginMarker'], ends: ['CmdEndMarker'] }],
  shadPS4: [{ begins: ['ScopeMarkerBegin'], ends: ['ScopeMarkerEnd'] }],
  'source-engine': [{ begins: ['BeginPIXEvent'], ends: ['EndPIXEvent'] }],
  unrimp: [
    { begins: ['beginDebugEvent'], ends: ['endDebugEvent'] },
    { begins: ['RHI_BEGIN_DEBUG_EVENT', 'RHI_BEGIN_DEBUG_EVENT_FUNCTION'], ends: ['RHI_END_DEBUG_EVENT'] },
  ],
  vkQuake: [{ begins: ['R_BeginDebugUtilsLabel'], ends: ['R_EndDebugUtilsLabel'] }],
  vkQuake2: [{ begins: ['QVk_DebugLabelBegin'], ends: ['QVk_DebugLabelEnd'] }],
  'vulkan-renderer': [{ begins: ['begin_debug_label_region'], ends: ['end_debug_label_region'] }],
};

export function spellingsOf(engine: string, path: string): Spelling[] {
  return [PIX, ...(WRAPPERS[engine] ?? [])].filter(({ files }) => files?.test(path) ?? true);
}
