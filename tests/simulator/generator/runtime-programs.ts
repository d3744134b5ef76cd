/** A protocol for each family of runtime rules. */
import fc from 'fast-check';
import { fixed, mostly, movable, programs } from './protocols';

const SUBMIT = '{ ID3D12CommandList* lists[] = { list }; queue->ExecuteCommandLists(1, lists); }';
const RETAIL = 'D3D12_USER_DEFINED_ANNOTATION_MODE_DRIVER_RETAIL';
const CREATIONS = [
  (device) =>
    `{ D3D12_COMMAND_QUEUE_DESC desc = {}; ${device}->CreateCommandQueue(&desc, IID_PPV_ARGS(&made)); }`,
  (device) =>
    `${device}->CreateCommandList1(0, D3D12_COMMAND_LIST_TYPE_DIRECT, D3D12_COMMAND_LIST_FLAG_NONE, IID_PPV_ARGS(&madeList));`,
];
const MADE = [
  'ComPtr<ID3D12DeviceTools2> tools;',
  'ComPtr<ID3D12CommandQueue> made;',
  'ComPtr<ID3D12GraphicsCommandList> madeList;',
];

export const modePrograms = programs(
  {
    mode: mostly(RETAIL, 'static_cast<D3D12_USER_DEFINED_ANNOTATION_MODE>(2)'),
    create: fc.constantFrom(...CREATIONS),
    creator: mostly('first', 'second'),
    createsEarly: mostly(false, true),
  },
  ({ mode, create, creator, createsEarly }) => {
    const steps = [movable(`tools->SetUserDefinedAnnotationMode(${mode});`), movable(create(creator))];
    return {
      variables: ['ComPtr<ID3D12Device4> first;', 'ComPtr<ID3D12Device4> second;', ...MADE],
      steps: [
        ...['first', 'second'].map((name) =>
          fixed(`D3D12CreateDevice(nullptr, D3D_FEATURE_LEVEL_12_0, IID_PPV_ARGS(&${name}));`),
        ),
        fixed('first.As(&tools);'),
        ...(createsEarly ? steps.reverse() : steps),
      ],
    };
  },
);

const LOCKINGS = [
  (code) => code,
  (code) => `{ std::lock_guard<std::mutex> hold(one); ${code} }`,
  (code) => `{ std::scoped_lock hold(other); ${code} }`,
  (code) => `one.lock(); ${code} one.unlock();`,
  (code) => `one.lock(); one.unlock(); ${code}`,
];

export const racePrograms = programs(
  {
    position: fc.nat(2),
    create: fc.constantFrom(...CREATIONS, (device) => `${device}->CreateSampler(nullptr, {});`),
    lockCreation: fc.constantFrom(...LOCKINGS),
    lockMode: fc.constantFrom(...LOCKINGS),
    workerSetsMode: fc.boolean(),
  },
  ({ position, create, lockCreation, lockMode, workerSetsMode }) => {
    const tasks = [
      lockCreation(create('device')),
      lockMode(`tools->SetUserDefinedAnnotationMode(${RETAIL});`),
    ];
    const [inWorker, inMain] = workerSetsMode ? tasks.reverse() : tasks;
    const steps = [fixed(`worker = std::thread([&, device] { ${inWorker} });`), fixed('worker.join();')];
    return {
      variables: [...MADE, 'std::mutex one;', 'std::mutex other;', 'std::thread worker;'],
      steps: [
        fixed('device->QueryInterface(IID_PPV_ARGS(&tools));'),
        ...steps.toSpliced(position, 0, movable(inMain)),
      ],
    };
  },
);

const TRACKING_FLAG = 'D3D12_HEAP_FLAG_TOOLS_USE_MANUAL_WRITE_TRACKING';

export const writePrograms = programs(
  {
    test: mostly(
      'options.ManualWriteTrackingResourceSupported',
      'b',
      'b || options.ManualWriteTrackingResourceSupported',
      'a && options.ManualWriteTrackingResourceSupported',
      'false',
    ),
    write: fc.constantFrom(
      'memcpy(bytes + 16, &a, 32);',
      'memset(bytes, 0, 48);',
      'bytes[40] = 1;',
      '*(bytes + 44) = 1;',
      '*reinterpret_cast<UINT*>(bytes + 44) = 1;',
      '*reinterpret_cast<UINT*>(&bytes[28]) = 1;',
      '*(reinterpret_cast<UINT*>(bytes + 16) + 4) = 1;',
      '{ UINT* words = reinterpret_cast<UINT*>(bytes + 8); words[5] = 1; }',
    ),
    ranges: fc.constantFrom([], ['0, 64'], ['16, 32'], ['0, 32', '32, 48'], ['0, 16', '20, 48'], ['48, 0']),
  },
  ({ test, write, ranges }) => {
    const tracks = ranges.map(
      (range) => `{ const D3D12_RANGE range = { ${range} }; tracker->TrackWrite(0, &range); }`,
    );
    return {
      // A parameter may have been checked by a caller that is not in sight; a setting was not.
      before: ['bool b = false;', 'void TurnOn() { b = true; }'],
      variables: [
        'ComPtr<ID3D12Resource> buffer;',
        'ComPtr<ID3D12ManualWriteTrackingResource> tracker;',
        'uint8_t* bytes = nullptr;',
        'D3D12_FEATURE_DATA_D3D12_OPTIONS17 options = {};',
      ],
      steps: [
        fixed('device->CheckFeatureSupport(D3D12_FEATURE_D3D12_OPTIONS17, &options, sizeof(options));'),
        fixed(
          `device->CreateCommittedResource(nullptr, ${test} ? ${TRACKING_FLAG} : D3D12_HEAP_FLAG_NONE, nullptr, D3D12_RESOURCE_STATE_COMMON, nullptr, IID_PPV_ARGS(&buffer));`,
        ),
        fixed('buffer->Map(0, nullptr, reinterpret_cast<void**>(&bytes)); buffer.As(&tracker);'),
        movable(write),
        movable(`if (tracker) { ${tracks.join(' ') || 'tracker->TrackWrite(0, nullptr);'} }`),
        fixed(SUBMIT),
      ],
    };
  },
);

const WAITS = [
  'fence->SetEventOnCompletion(1, nullptr);',
  'fence->SetEventOnCompletion(1, event); WaitForSingleObject(event, INFINITE);',
  'while (fence->GetCompletedValue() < 1) {}',
  'queue->Wait(fence.Get(), 1);',
  'fence->SetEventOnCompletion(1, event);',
];

export const queryPrograms = programs(
  {
    type: fc.constantFrom('TIMESTAMP', 'OCCLUSION'),
    otherHeap: mostly(undefined, 'TIMESTAMP', 'PIPELINE_STATISTICS'),
    beginsAnyway: mostly(false, true),
    onCpu: fc.boolean(),
    flipsFlag: mostly(false, true),
    index: mostly(1, 3, 4),
    wait: fc.constantFrom(...WAITS),
  },
  ({ type, otherHeap, beginsAnyway, onCpu, flipsFlag, index, wait }) => {
    const slot = `heap.Get(), D3D12_QUERY_TYPE_${type}, ${index}`;
    const flag = onCpu === flipsFlag ? 'NONE' : 'CPU_RESOLVE';
    return {
      variables: [
        'ComPtr<ID3D12QueryHeap> heap;',
        'ComPtr<ID3D12Fence> fence;',
        'ComPtr<ID3D12Resource> readback;',
        'HANDLE event = CreateEvent(nullptr, FALSE, FALSE, nullptr);',
        'UINT64 result = 0;',
      ],
      steps: [
        fixed(
          `{ const D3D12_QUERY_HEAP_DESC desc = { D3D12_QUERY_HEAP_TYPE_${otherHeap ?? type}, 4, 0 }; device->CreateQueryHeap1(&desc, D3D12_QUERY_HEAP_FLAG_${flag}, IID_PPV_ARGS(&heap)); }`,
        ),
        fixed('device->CreateFence(0, D3D12_FENCE_FLAG_NONE, IID_PPV_ARGS(&fence));'),
        fixed((type === 'OCCLUSION' || beginsAnyway) && `list->BeginQuery(${slot});`),
        movable(`list->EndQuery(${slot});`),
        fixed(
          onCpu
            ? 'list->DrawInstanced(3, 1, 0, 0);'
            : `list->ResolveQueryData(${slot}, 1, readback.Get(), 0);`,
        ),
        fixed('list->Close();'),
        movable(SUBMIT),
        fixed('queue->Signal(fence.Get(), 1);'),
        movable(wait),
        fixed(onCpu && `device->ResolveQueryData(${slot}, 1, &result);`),
      ],
    };
  },
);

export const callbackPrograms = programs(
  {
    reaction: mostly(
      'puts(text);',
      'PIXSetMarker(0, text);',
      'PIXSetMarker(log->queue, 0, text);',
      'log->queue->GetDesc();',
    ),
    isInHelper: fc.boolean(),
    storage: fc.constantFrom('', 'static '),
    cookie: mostly('&cookie', '&spare', 'nullptr'),
    unregistersTwice: mostly(false, true),
  },
  ({ reaction, isInHelper, storage, cookie, unregistersTwice }) => {
    const unregister = 'info->UnregisterMessageCallback(cookie);';
    return {
      before: [
        'struct Log { ID3D12CommandQueue* queue; };',
        isInHelper && `static void React(Log* log, const char* text) { ${reaction} }`,
        'static void CALLBACK OnMessage(D3D12_MESSAGE_CATEGORY, D3D12_MESSAGE_SEVERITY, D3D12_MESSAGE_ID, LPCSTR text, void* context) {',
        'Log* log = static_cast<Log*>(context);',
        isInHelper ? 'React(log, text);' : reaction,
        '}',
      ],
      variables: ['ComPtr<ID3D12InfoQueue1> info;'],
      steps: [
        fixed(`${storage}Log log; log.queue = queue; DWORD cookie = 0; DWORD spare = 0;`),
        fixed('device->QueryInterface(IID_PPV_ARGS(&info));'),
        fixed(`info->RegisterMessageCallback(OnMessage, D3D12_MESSAGE_CALLBACK_FLAG_NONE, &log, ${cookie});`),
        movable(unregister),
        fixed(unregistersTwice && unregister),
      ],
      isInline: true,
    };
  },
);

const FORMAT_ARGUMENTS = { '%d': 'count', '%u': '7u', '%.2f': 'scale', '%s': 'name', '%ls': 'wideName' };
const conversion = fc.constantFrom(...Object.keys(FORMAT_ARGUMENTS));

export const argumentPrograms = programs(
  {
    conversions: fc.array(conversion, { minLength: 1, maxLength: 3 }),
    last: mostly('same', 'missing', 'extra', 'text', 'scale', 'name', 'count'),
    length: mostly(8, 471, 472),
    size: mostly('sizeof(L"Shadow")', '6', '14'),
  },
  ({ conversions, last, length, size }) => {
    const args = conversions.map((written) => FORMAT_ARGUMENTS[written]);
    if (last === 'missing') args.pop();
    else if (last === 'extra') args.push('count');
    else if (last !== 'same') args.splice(-1, 1, last);
    return {
      variables: [
        'int count = 3;',
        'float scale = 0.5f;',
        'const char* name = "Sky";',
        'const wchar_t* wideName = L"Sky";',
        'std::string text;',
      ],
      steps: [
        movable(
          `PIXSetMarker(list, 0, "${['Pass %d', ...conversions].join(' ')}", ${['count', ...args].join(', ')});`,
        ),
        movable(`PIXSetMarker(list, 0, "${'x'.repeat(length)}");`),
        movable(`list->SetMarker(0, L"Shadow", ${size});`),
      ],
    };
  },
);
