import type { Term } from '../../rules/symbolic/terms';
import { withoutComments } from '../index/comments';
import type { ClassSymbol } from '../index/symbols';
import type { Classes } from '../names/classes';
import type { Typed, Vantage } from '../names/type-finder';

interface Layout {
  readonly size: number;
  readonly alignment: number;
}

/** Sizes on 64-bit Windows. */
const SCALARS: readonly (readonly [RegExp, number])[] = [
  [/^((un)?signed )?char$|^(bool|BYTE|CHAR|U?INT8|u?int8(_t)?|byte)$/, 1],
  [/^(unsigned )?short$|^(wchar_t|WCHAR|WORD|char16_t|U?INT16|u?int16(_t)?)$/, 2],
  [/^(unsigned )?(int|long)$|^(unsigned|float|FLOAT|BOOL|DWORD|U?LONG|U?INT(32)?|u?int32(_t)?)$/, 4],
  [/^(unsigned )?(long long|__int64)$|^(double|size_t|SIZE_T|U?INT64|u?int64(_t)?|L?PC?W?STR)$/, 8],
];
const SDK_STRUCTURES: Readonly<Record<string, Layout>> = {
  D3D12_QUERY_DATA_SO_STATISTICS: { size: 16, alignment: 8 },
  D3D12_QUERY_DATA_PIPELINE_STATISTICS: { size: 88, alignment: 8 },
  D3D12_QUERY_DATA_PIPELINE_STATISTICS1: { size: 112, alignment: 8 },
  XMVECTOR: { size: 16, alignment: 16 },
  XMMATRIX: { size: 64, alignment: 16 },
};
const POINTER: Layout = { size: 8, alignment: 8 };
const DEEPEST_MEMBER = 4;

export class TypeSizes {
  constructor(
    private readonly classes: Classes,
    private readonly evaluate: (text: string, at: Vantage) => Term,
  ) {}

  /** `contents` gives the length of an array declared with `[]`. */
  sizeOf(typed: Typed, contents: Term | undefined): number | undefined {
    return this.layoutOf(typed, contents, 0)?.size;
  }

  private layoutOf(written: Typed, contents: Term | undefined, depth: number): Layout | undefined {
    const { type, at } = this.classes.canonical(written);
    let layout = type.pointers > 0 ? POINTER : this.layoutOfObject({ type, at }, depth);
    for (const dimension of type.dimensions) {
      const length = dimension === '' ? lengthOf(contents) : this.evaluate(dimension, at);
      const count = typeof length === 'object' && length.kind === 'number' ? length.value : length;
      layout = layout && typeof count === 'number' ? { ...layout, size: layout.size * count } : undefined;
    }
    return layout;
  }

  private layoutOfObject({ type, at }: Typed, depth: number): Layout | undefined {
    const scalar = SCALARS.find(([pattern]) => pattern.test(type.name))?.[1];
    if (scalar !== undefined) return { size: scalar, alignment: scalar };
    const [, rows, columns = '1'] = /^XM(?:FLOAT|U?INT)([234])(?:X([34]))?$/.exec(type.name) ?? [];
    if (rows !== undefined) return { size: 4 * Number(rows) * Number(columns), alignment: 4 };
    const [element, count] = type.name === 'array' ? type.typeArguments : [];
    if (element && count) {
      return this.layoutOf({ type: { ...element, dimensions: [count.name] }, at }, undefined, depth);
    }
    const owner = depth < DEEPEST_MEMBER ? this.classes.classOf({ type, at }) : undefined;
    return SDK_STRUCTURES[type.name] ?? (owner && this.layoutOfStructure(owner, depth));
  }

  /** Only plain structures: bases, virtual methods, unions, bit fields and chosen alignments make the size unknown. */
  private layoutOfStructure(owner: ClassSymbol, depth: number): Layout | undefined {
    const hasOddMember = owner.members.some(({ text }) => /(?<!:):\s*\d|align/i.test(withoutComments(text)));
    if (!owner.isPlainStructure || hasOddMember || owner.methods.some(({ isVirtual }) => isVirtual)) {
      return undefined;
    }
    let size = 0;
    let alignment = 1;
    for (const field of owner.fields.filter(({ isStatic }) => !isStatic)) {
      const member = this.layoutOf({ type: field.type, at: field }, undefined, depth + 1);
      if (!member) return undefined;
      size = roundUp(size, member.alignment) + member.size;
      alignment = Math.max(alignment, member.alignment);
    }
    return size === 0 ? undefined : { size: roundUp(size, alignment), alignment };
  }
}

function roundUp(size: number, alignment: number): number {
  return Math.ceil(size / alignment) * alignment;
}

function lengthOf(contents: Term | undefined): number | undefined {
  if (contents?.kind === 'string') return contents.value.length + 1;
  return contents?.kind === 'aggregate' && contents.items.length > 0 ? contents.items.length : undefined;
}
