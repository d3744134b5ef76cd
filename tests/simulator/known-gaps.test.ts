import { expect, test } from 'vitest';
import { compare } from './generator/families';
import { PARAMETERS } from './generator/pairing-writer';
import { WRAPPERS } from './generator/pairing-programs';

// These are today's wrong answers of the linter. When one is put right, let the generator make its shape again.
test.each([
  [
    'a pair on a local object that crosses a scope is missed',
    'Recorder recorder(list); recorder.Open("A"); { Zone zone(list, "B"); recorder.Shut(); }',
    { faults: ['overlap'], reported: [] },
  ],
  [
    'a retail pair that crosses an ordinary scope is missed',
    'PIXBeginRetailEvent(list, 0, "A"); { Zone zone(list, "B"); PIXEndRetailEvent(list); }',
    { faults: ['overlap'], reported: [] },
  ],
  [
    'a write through a cast outside the tracked range is missed',
    `ComPtr<ID3D12Device> device; ComPtr<ID3D12Resource> buffer; ComPtr<ID3D12ManualWriteTrackingResource> tracker;
     CD3DX12FeatureSupport features; uint8_t* bytes; const D3D12_RANGE range = { 0, 16 };
     D3D12CreateDevice(nullptr, 0, IID_PPV_ARGS(&device));
     if (!features.ManualWriteTrackingResourceSupported()) return;
     device->CreateCommittedResource(
       nullptr, D3D12_HEAP_FLAG_TOOLS_USE_MANUAL_WRITE_TRACKING, nullptr, 0, nullptr, IID_PPV_ARGS(&buffer));
     buffer->Map(0, nullptr, reinterpret_cast<void**>(&bytes)); buffer.As(&tracker);
     *reinterpret_cast<UINT*>(bytes + 44) = 1;
     tracker->TrackWrite(0, &range); queue->ExecuteCommandLists(1, &list);`,
    { faults: ['partly-tracked-write'], reported: [] },
  ],
])('%s', (_, body, expected) => {
  const code = `void Run(${PARAMETERS}) {\n${body}\n}`;
  const files = { 'wrappers.h': WRAPPERS, 'game.cpp': `#include "wrappers.h"\n${code}` };
  expect(compare({ code, files, entries: ['Run'] })).toMatchObject({ ...expected, agrees: false });
});
