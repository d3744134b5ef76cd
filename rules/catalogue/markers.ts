import type { ApiFunction, MarkerBuild } from './schema';

type Operands = ApiFunction['operands'];

export const PIX_STACK = 'pix';

const FORMATTED = { operands: { context: 0, text: 2 }, restFrom: 3 };

function pixOptions(build: MarkerBuild): Pick<ApiFunction, 'stack' | 'build' | 'optionalContext'> {
  return { stack: PIX_STACK, build, optionalContext: build === 'ordinary' };
}

function pixFamily(
  build: MarkerBuild,
  begin: string,
  end: string,
  marker: string,
  scope: string,
): ApiFunction[] {
  const common = pixOptions(build);
  const formatted = { ...common, ...FORMATTED };
  return [
    { ...formatted, name: begin, action: 'begin' },
    { ...formatted, name: marker, action: 'marker' },
    { ...common, name: end, action: 'end', operands: { context: 0 } },
    { ...formatted, name: scope, action: 'begin', scoped: 'class' },
  ];
}

function pair(stack: string, begins: string[], ends: string[], operands: Operands = {}): ApiFunction[] {
  const endOperands: Operands = operands.context === undefined ? {} : { context: operands.context };
  return [
    ...begins.map((name): ApiFunction => ({ name, action: 'begin', stack, operands })),
    ...ends.map((name): ApiFunction => ({ name, action: 'end', stack, operands: endOperands })),
  ];
}

function pixExports(target: string, operands: Operands): ApiFunction[] {
  return [
    ...pair(PIX_STACK, [`PIXBeginEventOn${target}`], [`PIXEndEventOn${target}`], operands),
    { name: `PIXSetMarkerOn${target}`, action: 'marker', stack: PIX_STACK, operands },
  ];
}

function methods(receiver: ApiFunction['receiver'], entries: ApiFunction[]): ApiFunction[] {
  return entries.map((entry) => ({
    ...entry,
    receiver,
    operands: { ...entry.operands, context: 'receiver' },
  }));
}

function vulkanHpp(className: string, stack: string, begin: string, end: string): ApiFunction[] {
  return methods(className, pair(stack, [begin], [end])).map((entry) => ({ ...entry, distinctive: true }));
}

const PIX_EXPORT_TARGETS = [
  'CommandList',
  'CommandQueue',
  'VideoDecodeCommandList',
  'VideoProcessCommandList',
  'VideoEncodeCommandList',
];

const RAW_PAYLOAD: Operands = { metadata: 0, text: 1, size: 2 };

export const MARKER_FUNCTIONS: readonly ApiFunction[] = [
  ...pixFamily('ordinary', 'PIXBeginEvent', 'PIXEndEvent', 'PIXSetMarker', 'PIXScopedEventObject'),
  { ...pixOptions('ordinary'), ...FORMATTED, name: 'PIXScopedEvent', action: 'begin', scoped: 'macro' },
  ...pixFamily(
    'retail',
    'PIXBeginRetailEvent',
    'PIXEndRetailEvent',
    'PIXSetRetailMarker',
    'PIXScopedRetailEventObject',
  ),
  ...PIX_EXPORT_TARGETS.flatMap((target) => pixExports(target, { context: 0, text: 2 })),
  ...pixExports('Thread', { text: 1 }),

  ...methods(
    ['list', 'queue'],
    [
      { name: 'BeginEvent', action: 'begin', stack: PIX_STACK, argumentCount: 3, operands: RAW_PAYLOAD },
      { name: 'SetMarker', action: 'marker', stack: PIX_STACK, argumentCount: 3, operands: RAW_PAYLOAD },
      { name: 'EndEvent', action: 'end', stack: PIX_STACK },
    ],
  ),
  ...methods(
    ['annotation', 'd3d11-context'],
    [
      ...pair('d3d11', ['BeginEvent', 'BeginEventInt'], ['EndEvent'], { text: 0 }),
      { name: 'SetMarker', action: 'marker', stack: 'd3d11', operands: { text: 0 } },
      { name: 'SetMarkerInt', action: 'marker', stack: 'd3d11', operands: { text: 0 } },
    ],
  ),
  ...pair('d3dperf', ['D3DPERF_BeginEvent'], ['D3DPERF_EndEvent'], { text: 1 }),
  { name: 'D3DPERF_SetMarker', action: 'marker', stack: 'd3dperf', operands: { text: 1 } },

  ...pair('vulkan', ['vkCmdBeginDebugUtilsLabelEXT'], ['vkCmdEndDebugUtilsLabelEXT'], { context: 0 }),
  ...pair('vulkan', ['vkQueueBeginDebugUtilsLabelEXT'], ['vkQueueEndDebugUtilsLabelEXT'], { context: 0 }),
  ...pair('vulkan-marker', ['vkCmdDebugMarkerBeginEXT'], ['vkCmdDebugMarkerEndEXT'], { context: 0 }),
  ...vulkanHpp('CommandBuffer', 'vulkan', 'beginDebugUtilsLabelEXT', 'endDebugUtilsLabelEXT'),
  ...vulkanHpp('CommandBuffer', 'vulkan-marker', 'debugMarkerBeginEXT', 'debugMarkerEndEXT'),

  ...pair('opengl', ['glPushDebugGroup', 'glPushDebugGroupKHR'], ['glPopDebugGroup', 'glPopDebugGroupKHR'], {
    text: 3,
  }),
  ...pair('opengl-marker', ['glPushGroupMarkerEXT'], ['glPopGroupMarkerEXT'], { text: 1 }),
  ...pair(
    'nvtx',
    ['nvtxRangePush', 'nvtxRangePushA', 'nvtxRangePushW', 'nvtxRangePushEx'],
    ['nvtxRangePop'],
    {
      text: 0,
    },
  ),
  ...pair('nvtx-domain', ['nvtxDomainRangePushEx'], ['nvtxDomainRangePop'], { context: 0 }),
  ...pair('ags', ['agsDriverExtensionsDX12_PushMarker'], ['agsDriverExtensionsDX12_PopMarker'], {
    context: 1,
    text: 2,
  }),
  ...pair(
    'superluminal',
    ['', '_N', '_Wide', '_Wide_N'].map((suffix) => `PerformanceAPI_BeginEvent${suffix}`),
    ['PerformanceAPI_EndEvent'],
    { text: 0 },
  ),
  ...pair('itt', ['__itt_task_begin', '__itt_task_begin_fn'], ['__itt_task_end'], { context: 0 }),
];
