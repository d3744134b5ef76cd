import { describe, expect, test } from 'vitest';
import { CommandList, Fence, Queue } from '../../server/simulator/runtime/commands';
import { Device } from '../../server/simulator/runtime/device';
import { HEAP_TYPES, QUERY_TYPES, QueryHeap } from '../../server/simulator/runtime/queries';
import { acceptsTrackingFlag, Resource } from '../../server/simulator/runtime/resources';
import { System } from '../../server/simulator/runtime/system';

function start(environment = {}) {
  const system = new System(environment);
  const device = new Device(system);
  const faults = () => system.journal.faults.map(({ kind }) => kind);
  return {
    system,
    device,
    faults,
    queue: new Queue(device),
    list: new CommandList(device),
    fence: new Fence(device),
  };
}

describe('manual write tracking', () => {
  function missedAfter(act, isTracked = true) {
    const { device, queue, system } = start({ hasCaptureTool: () => true });
    const resource = new Resource(device, isTracked);
    resource.write(0, { begin: 16, end: 48 });
    act(resource, queue);
    queue.execute([]);
    return system.journal.faults.map(({ description }) => description.replace(/.*missed /, ''));
  }

  test.each([
    ['nothing', [], ['bytes 16 to 47']],
    ['a null range', [[0]], []],
    ['too much', [[0, 0, 64]], []],
    [
      'two halves',
      [
        [0, 16, 32],
        [0, 32, 48],
      ],
      [],
    ],
    ['the middle', [[0, 20, 40]], ['bytes 16 to 19 and 40 to 47']],
    ['an empty range', [[0, 48, 16]], ['bytes 16 to 47']],
    ['another subresource', [[1]], ['bytes 16 to 47']],
  ])('tracking %s', (_, calls, missed) => {
    const track = (resource) =>
      calls.forEach(([subresource, begin, end]) => resource.trackWrite(subresource, end && { begin, end }));
    expect(missedAfter(track)).toEqual(missed);
  });

  test('tracking counts only between the write and the submit', () => {
    const late = (resource, queue) => {
      queue.execute([]);
      resource.trackWrite(0, undefined);
    };
    const early = (resource) => {
      resource.trackWrite(0, undefined);
      resource.write(0, { begin: 0, end: 4 });
    };
    expect([missedAfter(late), missedAfter(early)]).toEqual([['bytes 16 to 47'], ['bytes 0 to 3']]);
  });

  test('without the flag the tool sees every write', () => {
    expect(missedAfter(() => undefined, false)).toEqual([]);
  });

  test.each([true, false])('the flag is accepted only under a capture tool (%s)', (hasTool) => {
    const { device, faults } = start({ hasCaptureTool: () => hasTool });
    expect(acceptsTrackingFlag(device)).toBe(hasTool);
    expect(faults()).toEqual(hasTool ? [] : ['tracking-unsupported']);
  });
});

describe('queries', () => {
  const { TIMESTAMP, OCCLUSION } = QUERY_TYPES;
  const first = { type: TIMESTAMP, start: 0, count: 1 };
  const timestamps = (device, resolvesOnCpu = true) =>
    new QueryHeap(device, { type: HEAP_TYPES.TIMESTAMP, count: 4, resolvesOnCpu });

  describe.each([true, false])('a CPU resolve, native: %s', (driverResolvesOnCpu) => {
    test.each([
      ['submit signal wait', []],
      ['submit signal', ['early-resolve']],
      ['submit signal queueWait', ['early-resolve']],
      ['signal submit wait', ['early-resolve']],
      ['signal wait', ['early-resolve']],
    ])('after %s', (steps, expected) => {
      const { device, queue, list, fence, faults } = start({ driverResolvesOnCpu });
      const heap = timestamps(device);
      heap.end(list, TIMESTAMP, 0);
      list.close();
      const actions = {
        submit: () => queue.execute([list]),
        signal: () => queue.signal(fence, 1),
        wait: () => fence.waitFor(1),
        queueWait: () => queue.wait(fence, 1),
      };
      for (const step of steps.split(' ')) actions[step]();
      expect([heap.resolveOnCpu(first), faults()]).toEqual(['S_OK', expected]);
    });
  });

  test('the fallback adds a GPU resolve at Close', () => {
    const { device, list } = start({ driverResolvesOnCpu: false });
    timestamps(device).end(list, TIMESTAMP, 0);
    const names = () => list.commands.map(({ name }) => name);
    expect(names()).toEqual(['EndQuery']);
    list.close();
    expect(names()).toEqual(['EndQuery', 'ResolveQueryData']);
  });

  test('a wait on one queue runs the queue that it waits for', () => {
    const { device, queue, fence } = start();
    const [other, done] = [new Queue(device), new Fence(device)];
    queue.signal(fence, 1);
    queue.signal(fence, 2);
    other.wait(fence, 1);
    other.signal(done, 1);
    expect([done.waitFor(1), fence.completedValue, done.waitFor(2)]).toEqual([true, 1, false]);
  });

  test('each heap has one way to be resolved', () => {
    const { device, list, faults, system } = start();
    timestamps(device, false).resolveOnGpu(list, first);
    expect(faults()).toEqual([]);
    timestamps(device, true).resolveOnGpu(list, first);
    expect(timestamps(device, false).resolveOnCpu(first)).toBe('E_INVALIDARG');
    expect(faults()).toEqual(['wrong-resolve', 'wrong-resolve']);
    expect(system.infoQueue.stored[0].id).toBe('RESOLVEQUERYDATA_INVALID_QUERYHEAP');
  });

  test.each([
    ['a Begin of a timestamp', (heap, list) => heap.begin(list, TIMESTAMP, 0), ['wrong-query-type']],
    ['another type', (heap, list) => heap.end(list, OCCLUSION, 0), ['wrong-query-type']],
    ['the last index', (heap, list) => heap.end(list, TIMESTAMP, 3), []],
    ['one past it', (heap, list) => heap.end(list, TIMESTAMP, 4), ['query-out-of-range']],
    [
      'a range past it',
      (heap) => heap.resolveOnCpu({ ...first, start: 2, count: 3 }),
      ['query-out-of-range'],
    ],
    ['a small destination', (heap) => heap.resolveOnCpu({ ...first, count: 2 }, 8), ['query-out-of-range']],
  ])('%s', (_, act, expected) => {
    const { device, list, faults } = start();
    act(timestamps(device), list);
    expect(faults()).toEqual(expected);
  });

  test('a query must end before its list is closed', () => {
    const { device, list, faults } = start();
    const heap = new QueryHeap(device, {});
    heap.begin(list, OCCLUSION, 0);
    heap.begin(list, OCCLUSION, 1);
    heap.end(list, OCCLUSION, 0);
    expect([list.close(), faults()]).toEqual(['E_FAIL', ['query-open-at-close']]);
  });
});

describe('the info queue', () => {
  test('calls back in the order of registration, filtered unless asked otherwise', () => {
    const { infoQueue } = new System();
    const heard = [];
    const listen = (name, ignoresFilters) =>
      infoQueue.register({ callback: ({ id }) => heard.push(`${name} ${id}`), ignoresFilters });
    const cookies = [listen('first', false), listen('second', true)];
    infoQueue.deniedIds.add('NOISE');
    infoQueue.emit('NEWS');
    infoQueue.emit('NOISE');
    infoQueue.unregister(cookies[1]);
    infoQueue.emit('MORE');
    expect(heard).toEqual(['first NEWS', 'second NEWS', 'second NOISE', 'first MORE']);
  });

  test('a cookie works once', () => {
    const { infoQueue } = new System();
    const cookie = infoQueue.register({ callback() {} });
    expect([0, cookie, cookie].map((given) => infoQueue.unregister(given))).toEqual([
      'E_INVALIDARG',
      'S_OK',
      'E_INVALIDARG',
    ]);
  });

  test('a Direct3D call is a fault inside a callback only', () => {
    const { system, faults } = start();
    system.infoQueue.register({ callback: () => system.infoQueue.noteCall('GetDesc') });
    system.infoQueue.noteCall('GetDesc');
    expect(faults()).toEqual([]);
    system.infoQueue.emit('NEWS');
    expect(faults()).toEqual(['call-in-callback']);
  });

  test('a context must outlive its registration', () => {
    const { system, faults } = start();
    const cookie = system.infoQueue.register({ callback() {}, context: 'log' });
    system.infoQueue.noteFreed((context) => context === 'log');
    system.infoQueue.unregister(cookie);
    system.infoQueue.noteFreed(() => true);
    expect(faults()).toEqual(['dead-callback-context']);
  });
});
