import type { FunctionRef, Site } from '../../../rules/model/code';
import type { ClassSymbol } from '../../index/symbols';
import type { FlowGraph } from '../../syntax/graph';
import type { Text } from '../runtime/marker-text';
import type { Resource } from '../runtime/resources';

export type Value = number | TextValue | Address | Mapped | Callable | Thing;

export interface TextValue extends Text {
  readonly kind: 'text';
}

export interface Address {
  readonly kind: 'address';
  readonly cell: Cell;
}

/** A pointer into a resource. Offset and stride are in bytes, and undefined where the run does not know them. */
export interface Mapped {
  readonly kind: 'mapped';
  readonly resource: Resource;
  readonly subresource: number;
  readonly offset: number | undefined;
  readonly stride: number | undefined;
}

export interface Callable {
  readonly kind: 'callable';
  readonly function: FunctionRef;
  /** Where a lambda was made. It captures everything by reference. */
  readonly home?: Frame;
}

/** A variable, field or element. */
export interface Cell {
  value: Value;
  /** Set if the cell lies in mapped memory. */
  readonly mapped?: Mapped;
}

export interface Derivation {
  readonly operator: string;
  readonly operands: readonly Value[];
}

let lastId = 0;

/**
 * An object, or an input of which nothing is known until the code looks at it. A smart pointer is the pointer that it
 * holds, and an unknown pointer is the object that it points to.
 */
export class Thing {
  readonly kind = 'thing';
  readonly id = ++lastId;
  /** Known to exist, so never null. */
  exists = false;
  /** What a field holds before it is first assigned. */
  fill: 'inputs' | 'zeros' | 'initializers' = 'inputs';
  /** A plain structure, which an assignment copies. */
  isCopied = false;
  /** The class that it really has. */
  owner: ClassSymbol | undefined;
  /** The name of the SDK constant that it is. */
  constant: string | undefined;
  /** How it was computed from other inputs. */
  derivation: Derivation | undefined;
  /** The arguments behind a parameter pack. */
  pack: readonly Value[] | undefined;
  /** The variable with which it dies. */
  holder: Cell | undefined;
  /** The outermost object of which it is a member. */
  whole: Thing | undefined;
  onDestroy: (() => Steps) | undefined;
  /** Goes up when a call that was not followed may have changed it. */
  version = 0;
  private knownFields: Map<string, Cell> | undefined;

  /** `label` is how the code first spelled it. */
  constructor(readonly label = '') {}

  get fields(): Map<string, Cell> {
    return (this.knownFields ??= new Map());
  }

  get isUntouched(): boolean {
    return !this.exists && this.knownFields === undefined;
  }
}

export function newObject(label: string, fill: Thing['fill'] = 'inputs'): Thing {
  const object = new Thing(label);
  object.exists = true;
  object.fill = fill;
  return object;
}

export function addressOf(cell: Cell): Value {
  return cell.mapped ?? { kind: 'address', cell };
}

export function isKind<Kind extends Exclude<Value, number>['kind']>(
  value: Value | undefined,
  kind: Kind,
): value is Extract<Value, { kind: Kind }> {
  return typeof value === 'object' && value.kind === kind;
}

/** The object that a value is or points straight at. */
export function objectIn(value: Value): Thing | undefined {
  const inner = isKind(value, 'address') ? value.cell.value : value;
  return inner instanceof Thing ? inner : undefined;
}

export function copyOf(value: Value): Value {
  if (!(value instanceof Thing) || !value.isCopied) return value;
  const copy = newObject(value.label, value.fill);
  copy.isCopied = true;
  copy.owner = value.owner;
  for (const [name, cell] of value.fields) copy.fields.set(name, { value: copyOf(cell.value) });
  return copy;
}

/** One activation of a function. */
export interface Frame {
  readonly graph: FlowGraph;
  readonly self: Thing;
  readonly locals: Map<number, Cell>;
  /** The frame of the function that a lambda is written in. */
  readonly home: Frame | undefined;
  /** The calls that led here, outermost first. */
  readonly callChain: readonly Site[];
  readonly scopeObject: Thing | undefined;
}

/** A point at which another thread may run. */
export interface Pause {
  readonly before: 'setting-mode' | 'finishing-creation' | 'synchronizing';
  readonly isReady?: () => boolean;
}

export type Steps<Result = void> = Generator<Pause, Result, void>;
