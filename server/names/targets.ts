import type { ApiFunction, InterfaceKind } from '../../rules/catalogue/schema';
import type { FunctionRef } from '../../rules/model/code';
import type { ClassSymbol, Signature } from '../index/symbols';
import { type Call, type Expression } from '../syntax/graph';
import type { Typed } from './type-finder';

export interface ApiTarget {
  readonly kind: 'api';
  readonly api: ApiFunction;
  readonly receiver: Expression | undefined;
  /** Without the object that C code passes first. */
  readonly args: readonly Expression[];
}

export interface FunctionTarget {
  readonly kind: 'function';
  readonly signature: Signature;
  /** The class in which the name was found. */
  readonly owner: ClassSymbol | undefined;
  /** The declared class of the object, which may be derived from `owner`. */
  readonly receiverClass: ClassSymbol | undefined;
  readonly receiver: Expression | undefined;
  readonly isDispatched: boolean;
}

export interface ConstructionTarget {
  readonly kind: 'construction';
  readonly typed: Typed;
  readonly owner: ClassSymbol | undefined;
  readonly signature: Signature | undefined;
  /** The class declares constructors, and none takes these arguments. */
  readonly fitsNoConstructor: boolean;
  /** In an initialiser list: the member. Undefined there for a base or a delegation. */
  readonly member?: string;
  /** Made by `make_unique` or `make_shared`. */
  readonly isOnHeap?: boolean;
}

/** What a call means. */
export type Target =
  | ApiTarget
  | FunctionTarget
  | ConstructionTarget
  | { readonly kind: 'nested'; readonly function: FunctionRef }
  /** A Direct3D method that no rule needs by name. */
  | { readonly kind: 'direct3d'; readonly interface: InterfaceKind; readonly receiver: Expression }
  /** Known to be outside the project, such as a method of a standard container. */
  | { readonly kind: 'external' }
  /** The receiver's type could not be told. */
  | { readonly kind: 'unresolved' };

export const EXTERNAL: Target = { kind: 'external' };
export const UNRESOLVED: Target = { kind: 'unresolved' };

/** What is made on the heap or handed on is no local of the function that makes it. */
export function outlivesStatement({ use }: Call, { isOnHeap }: ConstructionTarget): boolean {
  return use === 'new' || use === 'value' || isOnHeap === true;
}
