export interface QueryType {
  readonly heapTypes: readonly string[];
  readonly bytes: number;
  readonly isEndOnly: boolean;
}

const TYPE_PREFIX = 'D3D12_QUERY_TYPE_';
const HEAP_TYPE_PREFIX = 'D3D12_QUERY_HEAP_TYPE_';

function queryType(bytes: number, heapTypes: string[], isEndOnly = false): QueryType {
  return { bytes, heapTypes: heapTypes.map((name) => HEAP_TYPE_PREFIX + name), isEndOnly };
}

/** No source says whether the two generations of pipeline statistics may be mixed, so they are let pass. */
const STATISTICS_HEAPS = ['PIPELINE_STATISTICS', 'PIPELINE_STATISTICS1'];

const QUERY_TYPES: Readonly<Record<string, QueryType>> = {
  OCCLUSION: queryType(8, ['OCCLUSION']),
  BINARY_OCCLUSION: queryType(8, ['OCCLUSION']),
  TIMESTAMP: queryType(8, ['TIMESTAMP', 'COPY_QUEUE_TIMESTAMP'], true),
  PIPELINE_STATISTICS: queryType(88, STATISTICS_HEAPS),
  PIPELINE_STATISTICS1: queryType(112, STATISTICS_HEAPS),
  SO_STATISTICS_STREAM: queryType(16, ['SO_STATISTICS']),
  VIDEO_DECODE_STATISTICS: queryType(32, ['VIDEO_DECODE_STATISTICS'], true),
};

/** The two enumerations share their names, but not their numbers. */
const QUERY_TYPES_BY_HEAP_TYPE_VALUE: Readonly<Record<string, string>> = {
  OCCLUSION: 'OCCLUSION',
  TIMESTAMP: 'BINARY_OCCLUSION',
  PIPELINE_STATISTICS: 'TIMESTAMP',
  SO_STATISTICS: 'PIPELINE_STATISTICS',
  VIDEO_DECODE_STATISTICS: 'SO_STATISTICS_STREAM0',
  COPY_QUEUE_TIMESTAMP: 'SO_STATISTICS_STREAM1',
  PIPELINE_STATISTICS1: 'SO_STATISTICS_STREAM3',
};

export const ZERO_HEAP_TYPE = `${HEAP_TYPE_PREFIX}OCCLUSION`;

/** The query type that the runtime takes a constant for, even if it is a heap type that was cast. */
export function asQueryType(constant: string): string {
  const isHeapType = constant.startsWith(HEAP_TYPE_PREFIX);
  const sameValue = isHeapType ? QUERY_TYPES_BY_HEAP_TYPE_VALUE[shortName(constant)] : undefined;
  return sameValue === undefined ? constant : TYPE_PREFIX + sameValue;
}

export function queryTypeNamed(constant: string): QueryType | undefined {
  return QUERY_TYPES[constant.slice(TYPE_PREFIX.length).replace(/STREAM\d$/, 'STREAM')];
}

export function shortName(constant: string): string {
  return constant.replace(HEAP_TYPE_PREFIX, '').replace(TYPE_PREFIX, '');
}
