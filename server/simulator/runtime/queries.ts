import type { CommandList } from './commands';
import { type Device, DeviceChild } from './device';
import type { FaultKind } from './journal';
import type { Result } from './system';

export interface QueryType {
  readonly value: number;
  readonly heaps: readonly (keyof typeof HEAP_TYPES)[];
  readonly bytes: number;
  readonly hasBegin: boolean;
}

export const HEAP_TYPES = {
  OCCLUSION: 0,
  TIMESTAMP: 1,
  PIPELINE_STATISTICS: 2,
  SO_STATISTICS: 3,
  VIDEO_DECODE_STATISTICS: 4,
  COPY_QUEUE_TIMESTAMP: 5,
  PIPELINE_STATISTICS1: 7,
};

export const QUERY_TYPES: Readonly<Record<string, QueryType>> = {
  OCCLUSION: { value: 0, heaps: ['OCCLUSION'], bytes: 8, hasBegin: true },
  BINARY_OCCLUSION: { value: 1, heaps: ['OCCLUSION'], bytes: 8, hasBegin: true },
  TIMESTAMP: { value: 2, heaps: ['TIMESTAMP', 'COPY_QUEUE_TIMESTAMP'], bytes: 8, hasBegin: false },
  PIPELINE_STATISTICS: { value: 3, heaps: ['PIPELINE_STATISTICS'], bytes: 88, hasBegin: true },
  SO_STATISTICS_STREAM0: { value: 4, heaps: ['SO_STATISTICS'], bytes: 16, hasBegin: true },
  SO_STATISTICS_STREAM1: { value: 5, heaps: ['SO_STATISTICS'], bytes: 16, hasBegin: true },
  SO_STATISTICS_STREAM2: { value: 6, heaps: ['SO_STATISTICS'], bytes: 16, hasBegin: true },
  SO_STATISTICS_STREAM3: { value: 7, heaps: ['SO_STATISTICS'], bytes: 16, hasBegin: true },
  VIDEO_DECODE_STATISTICS: { value: 8, heaps: ['VIDEO_DECODE_STATISTICS'], bytes: 32, hasBegin: false },
  PIPELINE_STATISTICS1: { value: 10, heaps: ['PIPELINE_STATISTICS1'], bytes: 112, hasBegin: true },
};

/** What is left out is unknown, as for a heap made elsewhere, and is not checked. */
export interface HeapDescription {
  readonly type?: number;
  readonly count?: number;
  readonly resolvesOnCpu?: boolean;
}

export interface Slots {
  readonly type: QueryType | undefined;
  readonly start: number;
  readonly count: number;
}

export class QueryHeap extends DeviceChild {
  /** The last `EndQuery` recorded for each index. */
  private readonly results = new Map<number, { isWritten: boolean }>();
  private readonly serial = this.device.children.length;

  constructor(
    device: Device,
    readonly description: HeapDescription,
  ) {
    super(device, 'query heap');
  }

  begin(list: CommandList, type: QueryType | undefined, index: number): void {
    this.accepts({ type, start: index, count: 1 });
    if (type?.hasBegin === false) {
      this.reject('wrong-query-type', 'BeginQuery was given a type that only has an End');
    } else list.openQueries.set(`${this.serial} ${index}`, this.system.journal.origin);
  }

  end(list: CommandList, type: QueryType | undefined, index: number): void {
    this.accepts({ type, start: index, count: 1 });
    list.openQueries.delete(`${this.serial} ${index}`);
    const result = { isWritten: false };
    this.results.set(index, result);
    const execute = (): void => {
      result.isWritten = true;
    };
    if (this.description.resolvesOnCpu && !this.system.environment.driverResolvesOnCpu) {
      // The runtime stands in for the driver: it resolves into a buffer of its own, and the CPU reads that.
      list.commands.push({ name: 'EndQuery' });
      list.closingCommands.push({ name: 'ResolveQueryData', execute });
    } else list.commands.push({ name: 'EndQuery', execute });
  }

  resolveOnGpu(list: CommandList, slots: Slots): void {
    this.accepts(slots);
    if (this.description.resolvesOnCpu) {
      this.reject('wrong-resolve', 'the list was refused a heap that has CPU_RESOLVE');
    } else list.commands.push({ name: 'ResolveQueryData' });
  }

  /** Never waits for the GPU. */
  resolveOnCpu(slots: Slots, destinationBytes = Infinity): Result {
    const { journal } = this.system;
    const isAccepted = this.accepts(slots);
    const bytes = slots.count * (slots.type?.bytes ?? 0);
    if (bytes > destinationBytes) {
      journal.report(
        'query-out-of-range',
        `${bytes} bytes were written to a destination of ${destinationBytes}`,
      );
    }
    if (this.description.resolvesOnCpu === false) {
      this.reject('wrong-resolve', 'the heap lacked CPU_RESOLVE, so the device gave E_INVALIDARG');
      return 'E_INVALIDARG';
    }
    const isRead = (index: number): boolean => index >= slots.start && index < slots.start + slots.count;
    const [early] = [...this.results].find(([index, { isWritten }]) => isRead(index) && !isWritten) ?? [];
    if (early !== undefined) {
      journal.report('early-resolve', `query ${early} was read before the GPU had written it`);
    }
    return isAccepted ? 'S_OK' : 'E_INVALIDARG';
  }

  private accepts({ type, start, count }: Slots): boolean {
    const { type: heapType, count: capacity = Infinity } = this.description;
    const fits = heapType === undefined || !type || type.heaps.some((name) => HEAP_TYPES[name] === heapType);
    if (!fits) this.reject('wrong-query-type', 'the heap was made for another type of query');
    const isInside = start >= 0 && start + count <= capacity;
    if (!isInside) {
      this.reject(
        'query-out-of-range',
        `index ${start + count - 1} was used in a heap of ${capacity} queries`,
      );
    }
    return fits && isInside;
  }

  private reject(kind: FaultKind, description: string): void {
    this.system.journal.report(kind, description);
    if (kind === 'wrong-resolve') this.system.infoQueue.emit('RESOLVEQUERYDATA_INVALID_QUERYHEAP');
  }
}
