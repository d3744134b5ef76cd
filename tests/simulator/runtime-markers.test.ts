import { describe, expect, test } from 'vitest';
import { isCompiledIn } from '../../server/simulator/runtime/build';
import { Allocator, CommandList, Queue } from '../../server/simulator/runtime/commands';
import { crashDumpOf } from '../../server/simulator/runtime/crash-dump';
import { Device, DeviceChild } from '../../server/simulator/runtime/device';
import { checkRecordSize, formatText, readPayload } from '../../server/simulator/runtime/marker-text';
import { Markers } from '../../server/simulator/runtime/markers';
import { System } from '../../server/simulator/runtime/system';

const definesOf = (text) => new Map(text.split(' ').map((define) => [...define.split('='), '1'].slice(0, 2)));

function start({ mode = 'DRIVER_RETAIL', defines = 'USE_PIX', ...environment } = {}) {
  const system = new System({ defines: definesOf(defines), ...environment });
  const device = new Device(system);
  if (mode) device.setMode(mode);
  const markers = new Markers(system);
  const faults = () => system.journal.faults.map(({ kind }) => kind);
  return { system, device, markers, faults, driver: system.driverCalls };
}

function recordAll(markers, context, payload) {
  for (const action of ['begin', 'marker', 'end']) markers.call({ action, context, text: 'Sky', payload });
}

const TARGETS = [
  ...['direct', 'compute', 'copy', 'bundle', 'video'].map((type) => [
    `${type} list`,
    (device) => new CommandList(device, undefined, type),
  ]),
  ...['direct', 'compute', 'copy'].map((type) => [`${type} queue`, (device) => new Queue(device, type)]),
];

describe.each(TARGETS)('markers on a %s', (_, create) => {
  const payload = { metadata: 1, text: 'Sky', size: 4 };

  test('each makes one driver call with its data under DRIVER_RETAIL', () => {
    const { device, markers, driver } = start();
    const object = create(device);
    recordAll(markers, object, payload);
    expect(driver).toEqual([
      { entry: 'begin', object, eventId: 1, payload },
      { entry: 'marker', object, eventId: 2, payload },
      { entry: 'end', object, eventId: 3, payload: undefined },
    ]);
  });

  test.each([{ mode: 'RUNTIME_ONLY' }, { mode: null }, { driverTakesAnnotations: false }])(
    'none makes one with %o',
    (options) => {
      const { device, markers, driver, faults } = start(options);
      const object = create(device);
      recordAll(markers, object, payload);
      expect(object.setName('Main')).toBe('S_OK');
      expect([driver, faults()]).toEqual([[], []]);
    },
  );
});

describe('the four builds', () => {
  test.each([
    ['development', 'USE_PIX', 'DRIVER_RETAIL', ['driver', 'driver']],
    ['retail with PIX on', 'PROFILE', 'DRIVER_RETAIL', ['driver', 'driver']],
    ['retail, runtime only', 'USE_PIX_RETAIL', 'RUNTIME_ONLY', ['compiled-out', 'runtime']],
    ['retail, forwarded', 'USE_PIX_RETAIL', 'DRIVER_RETAIL', ['compiled-out', 'driver']],
  ])('%s', (_, defines, mode, fates) => {
    const { device, markers } = start({ defines, mode });
    const context = new Queue(device);
    expect(
      ['ordinary', 'retail'].map((build) => markers.call({ action: 'marker', build, context }).fate),
    ).toEqual(fates);
  });

  test.each([
    ['NDEBUG', false, false],
    ['USE_PIX=0', true, true],
    ['USE_PIX USE_PIX_RETAIL', true, true],
    ['_DEBUG USE_PIX_RETAIL', true, true],
    ['PROFILE_BUILD', true, true],
    ['DBG=1', true, true],
    ['DBG=0', false, false],
    ['_DEBUG _PREFAST_', false, false],
  ])('as the header has them with %s', (defines, ordinary, retail) => {
    const live = ['ordinary', 'retail', 'always'].map((build) => isCompiledIn(build, definesOf(defines)));
    expect(live).toEqual([ordinary, retail, true]);
  });
});

describe('the annotation mode', () => {
  test('a child keeps the mode of its creation, also over a Reset', () => {
    const { device, faults } = start({ mode: null });
    const early = new CommandList(device);
    device.setMode('DRIVER_RETAIL');
    const late = new CommandList(device);
    early.close();
    early.reset();
    expect([early.mode, late.mode, device.mode]).toEqual(['RUNTIME_ONLY', 'DRIVER_RETAIL', 'DRIVER_RETAIL']);
    expect(faults()).toEqual(['stale-mode']);
  });

  test('an invalid mode is rejected with a message', () => {
    const { device, system } = start({ mode: 1 });
    expect(device.setMode(2)).toBe('E_INVALIDARG');
    expect(device.mode).toBe('DRIVER_RETAIL');
    expect(system.infoQueue.stored).toEqual([{ id: 'SET_USER_DEFINED_ANNOTATION_MODE_INVALID_ARGUMENT' }]);
  });

  test('the override starts in DRIVER_RETAIL, and accepts and ignores the setter', () => {
    const { device } = start({ mode: null, forcesDriverRetail: true });
    expect(device.mode).toBe('DRIVER_RETAIL');
    expect(device.setMode('RUNTIME_ONLY')).toBe('S_OK');
    expect([device.mode, new Queue(device).mode]).toEqual(['DRIVER_RETAIL', 'DRIVER_RETAIL']);
  });

  test('a mode set during a creation on another thread is the one that the child gets', () => {
    const { device, system, faults } = start();
    device.startCreation();
    system.journal.origin = { sites: [], thread: 1 };
    device.setMode('RUNTIME_ONLY');
    system.journal.origin = { sites: [], thread: 0 };
    device.finishCreation(() => false);
    expect(new Queue(device).mode).toBe('RUNTIME_ONLY');
    expect(faults()).toEqual(['mode-race', 'mode-race']);
  });

  test.each(['Depth', '影', 'x'.repeat(5000)])('only a child hands its name to the driver', (name) => {
    const { device, driver } = start();
    const object = new DeviceChild(device, 'resource');
    device.setName('Device');
    object.setName(name);
    expect(driver).toEqual([{ entry: 'set-name', object, name }]);
  });
});

describe('marker data', () => {
  test('lives until the allocator is reset, or with the queue', () => {
    const { device, markers } = start();
    const allocator = new Allocator(device);
    const [list, queue] = [new CommandList(device, allocator), new Queue(device)];
    for (const context of [list, queue]) markers.call({ action: 'marker', context, text: 'Sky' });
    list.close();
    list.reset();
    expect([...allocator.markerData.keys()]).toEqual([1]);
    allocator.reset();
    expect([allocator.markerData.size, queue.markerData.get(2).text]).toEqual([0, 'Sky']);
  });

  test('is not kept under RUNTIME_ONLY', () => {
    const { device, markers } = start({ mode: 'RUNTIME_ONLY' });
    const context = new Queue(device);
    markers.call({ action: 'marker', context });
    expect(context.markerData.size).toBe(0);
  });

  test('a dump holds the open events and names that reached the driver', () => {
    const { device, markers, system } = start({ mode: 'RUNTIME_ONLY' });
    const hidden = new Queue(device);
    device.setMode('DRIVER_RETAIL');
    const context = new Queue(device);
    for (const object of [hidden, context]) {
      object.setName(object === hidden ? 'Hidden' : 'Direct');
      markers.call({ action: 'begin', context: object, text: 'Frame' });
      recordAll(markers, object);
    }
    const { stacks, names } = crashDumpOf(system, markers);
    expect(stacks.map(({ events }) => events.map(({ text }) => text))).toEqual([['Frame']]);
    expect(names).toEqual([{ kind: 'queue', name: 'Direct' }]);
  });
});

describe('pairing', () => {
  test('CPU events belong to their thread, and no CPU End closes a GPU event', () => {
    const { device, markers, system } = start();
    const gpu = markers.call({ action: 'begin', context: new Queue(device) });
    const cpu = markers.call({ action: 'begin' });
    system.journal.origin = { sites: [], thread: 1 };
    const end = markers.call({ action: 'end' });
    expect([gpu.partner, cpu.partner, end.stack.strayEnds]).toEqual([undefined, undefined, [end]]);
  });

  test('a queue balances its lists in the order of submission', () => {
    const { device, markers } = start();
    const pairOver = (order) => {
      const lists = [new CommandList(device), new CommandList(device)];
      const begin = markers.call({ action: 'begin', context: lists[0] });
      markers.call({ action: 'end', context: lists[1] });
      new Queue(device).execute(order.map((index) => lists[index]));
      return begin.partner !== undefined;
    };
    expect([pairOver([0, 1]), pairOver([1, 0])]).toEqual([true, false]);
  });

  test('a marker on a closed list is an error and reaches no driver', () => {
    const { device, markers, faults, driver } = start();
    const context = new CommandList(device);
    context.close();
    markers.call({ action: 'marker', context });
    expect([faults(), driver]).toEqual([['recorded-on-closed-list'], []]);
  });

  test.each([
    [true, [0, 1, 1, 0]],
    [false, [-1, -1, -1, -1]],
  ])('D3D11 annotations nest strictly; with a tool: %s', (hasTool, results) => {
    const { markers } = start({ hasCaptureTool: () => hasTool });
    const context = {};
    const returned = ['begin', 'begin', 'end', 'end'].map((action) =>
      markers.resultOf(markers.call({ action, family: 'd3d11', context })),
    );
    expect(returned).toEqual(results);
    expect(markers.calls[2].partner).toBe(markers.calls[1]);
  });
});

describe('marker text', () => {
  const narrow = (text) => ({ text, wide: false });
  const seven = { kind: 'integer', shown: '7' };

  test.each([
    ['100%', [], '100%', 0],
    ['%d%%', [], '%d%%', 0],
    ['Mip %I64u, 5%%', [seven], 'Mip 7, 5%', 0],
    ['%.*s', [seven, { kind: 'narrow', shown: 'Sky' }], 'Sky', 0],
    ['%d of %d', [seven], '7 of %d', 1],
    ['%d', [seven, seven], '7', 1],
    ['%s', [{ kind: 'wide' }], '%s', 1],
    ['%s', [{ kind: 'object' }], '%s', 1],
    ['%f', [seven], '7', 1],
  ])('%s with %j', (format, args, text, faults) => {
    const { journal } = new System();
    expect([formatText(narrow(format), args, journal), journal.faults.length]).toEqual([text, faults]);
  });

  test.each([
    [471, false, 0],
    [472, false, 1],
    [235, true, 0],
    [236, true, 1],
  ])('%i characters, wide: %s', (length, wide, faults) => {
    const { journal } = new System();
    checkRecordSize({ text: 'x'.repeat(length), wide }, journal);
    expect(journal.faults).toHaveLength(faults);
  });

  test('a raw size in characters cuts wide text in half', () => {
    expect(readPayload({ text: 'Shadow', wide: true }, 6, new System().journal)).toBe('Sha');
  });
});
