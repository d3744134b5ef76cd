import type { FunctionRef } from '../../../rules/model/code';
import type { Program } from '../../names/program';
import type { Typed, Vantage } from '../../names/type-finder';
import type { Expression } from '../../syntax/graph';

const POINTER_BYTES = 8;
const DEEPEST_STRUCTURE = 6;

/** As on 64-bit Windows. */
const BYTES_BY_NAME: readonly (readonly [RegExp, number])[] = [
  [/^((un)?signed )?char$|^(bool|BYTE|byte|CHAR|U?INT8|u?int8(_t)?)$/, 1],
  [/^(unsigned )?short$|^(wchar_t|WCHAR|WORD|U?INT16|u?int16(_t)?)$/, 2],
  [/^(unsigned )?(int|long)$|^(unsigned|float|FLOAT|BOOL|DWORD|U?LONG|U?INT(32)?|u?int32(_t)?)$/, 4],
  [/^(unsigned )?(long long|__int64)$|^(double|size_t|SIZE_T|U?INT64|u?int64(_t)?)$/, 8],
  [/^D3D12_QUERY_DATA_SO_STATISTICS$/, 16],
  [/^D3D12_QUERY_DATA_VIDEO_DECODE_STATISTICS$/, 32],
  [/^D3D12_QUERY_DATA_PIPELINE_STATISTICS$/, 88],
  [/^D3D12_QUERY_DATA_PIPELINE_STATISTICS1$/, 112],
];

interface Layout {
  readonly size: number;
  readonly alignment: number;
  readonly offsets?: ReadonlyMap<string, number>;
}

function alignUp(offset: number, alignment: number): number {
  return Math.ceil(offset / alignment) * alignment;
}

/** Sizes and offsets in bytes; undefined where a type is not fully known. */
export class Sizes {
  constructor(
    private readonly program: Program,
    private readonly evaluate: (text: string, at: Vantage) => number | undefined,
  ) {}

  of(typed: Typed | undefined): number | undefined {
    return typed && this.layoutOf(typed, 0)?.size;
  }

  ofExpression(expression: Expression, within: FunctionRef): number | undefined {
    if (expression.kind === 'string') return (expression.value.length + 1) * (expression.wide ? 2 : 1);
    return this.of(this.program.types.typeOf(expression, within));
  }

  offsetOf(typed: Typed | undefined, field: string): number | undefined {
    return typed && this.layoutOf(typed, 0)?.offsets?.get(field);
  }

  private layoutOf(written: Typed, depth: number): Layout | undefined {
    const { type, at } = this.program.classes.canonical(written);
    const [dimension, ...inner] = type.dimensions;
    if (dimension !== undefined) {
      const element = this.layoutOf({ type: { ...type, dimensions: inner }, at }, depth);
      const count = dimension === '' ? undefined : this.evaluate(dimension, written.at);
      return element && count !== undefined ? { ...element, size: element.size * count } : undefined;
    }
    const size =
      type.pointers > 0 ? POINTER_BYTES : BYTES_BY_NAME.find(([name]) => name.test(type.name))?.[1];
    if (size !== undefined) return { size, alignment: Math.min(size, POINTER_BYTES) };
    return depth < DEEPEST_STRUCTURE ? this.structureLayout({ type, at }, depth) : undefined;
  }

  private structureLayout(typed: Typed, depth: number): Layout | undefined {
    const owner = this.program.classes.classOf(typed);
    if (!owner || owner.bases.length > 0 || owner.methods.some(({ isVirtual }) => isVirtual)) {
      return undefined;
    }
    const offsets = new Map<string, number>();
    let [end, alignment] = [0, 1];
    for (const field of owner.fields.filter(({ isStatic, isEnumerator }) => !isStatic && !isEnumerator)) {
      const layout = this.layoutOf({ type: field.type, at: field }, depth + 1);
      if (!layout) return undefined;
      offsets.set(field.name, alignUp(end, layout.alignment));
      end = alignUp(end, layout.alignment) + layout.size;
      alignment = Math.max(alignment, layout.alignment);
    }
    return end === 0 ? undefined : { size: alignUp(end, alignment), alignment, offsets };
  }
}
