import { type FunctionRef, type Site, type Spelling, type TypeRef } from '../model/code';
import { atomsOf, type Condition } from './condition';

/**
 * A symbolic value. A term that names a place (`local`, `global`, `field`, `element`, `pointee`) stands for what
 * the place held when the function was entered. Terms with equal keys are the same value.
 */
export type Term = Shape & { readonly key: string };

type Shape =
  | { readonly kind: 'number'; readonly value: number }
  | { readonly kind: 'string'; readonly value: string; readonly wide: boolean }
  /** An enumerator or other constant known only by name. Two different names are different values. */
  | { readonly kind: 'constant'; readonly name: string; readonly spelling?: Spelling }
  /** Whether a preprocessor symbol is set. */
  | { readonly kind: 'symbol'; readonly name: string }
  | { readonly kind: 'parameter'; readonly index: number; readonly name: string }
  | { readonly kind: 'this' }
  | { readonly kind: 'local'; readonly name: string; readonly owner: FunctionRef }
  | { readonly kind: 'global'; readonly name: string }
  | { readonly kind: 'field'; readonly base: Term; readonly name: string; readonly className?: string }
  | { readonly kind: 'element'; readonly base: Term; readonly index: Term }
  | { readonly kind: 'pointee'; readonly base: Term }
  | { readonly kind: 'address'; readonly base: Term }
  | { readonly kind: 'operator'; readonly operator: string; readonly operands: readonly Term[] }
  /** The result of a function that was not looked into; equal calls are taken to give equal results. */
  | { readonly kind: 'call'; readonly name: string; readonly operands: readonly Term[] }
  | {
      readonly kind: 'aggregate';
      readonly id: string;
      readonly type?: TypeRef;
      readonly items: readonly Item[];
    }
  /** What a catalogued call produced: a created object, a mapped pointer, a fence value. */
  | { readonly kind: 'result'; readonly id: string; readonly origin: ResultOrigin }
  | { readonly kind: 'function'; readonly target: FunctionRef }
  | { readonly kind: 'formula'; readonly condition: Condition }
  | {
      readonly kind: 'choice';
      readonly condition: Condition;
      readonly negation: Condition;
      readonly then: Term;
      readonly otherwise: Term;
    }
  | { readonly kind: 'unknown'; readonly id: string };

export type TermOf<Kind extends Term['kind']> = Extract<Term, { kind: Kind }>;

export interface Item {
  readonly name?: string;
  readonly value: Term;
}

export interface ResultOrigin {
  readonly api: string;
  readonly site: Site;
  readonly operands: Readonly<Record<string, Term>>;
}

/** Keys of nested terms can double with each step; past this length a key is replaced by its hash. */
const LONGEST_KEY = 200;

export function hashText(text: string): number {
  let low = 0x811c9dc5;
  let high = 0x1b873593;
  for (let index = 0; index < text.length; index++) {
    low = Math.imul(low ^ text.charCodeAt(index), 0x01000193);
    high = Math.imul(high ^ low, 0x85ebca6b) ^ (high >>> 13);
  }
  return (high >>> 12) * 2 ** 32 + (low >>> 0);
}

function bounded(key: string): string {
  return key.length > LONGEST_KEY ? `#${hashText(key)}` : key;
}

function keysOf(terms: readonly Term[]): string {
  return terms.map((term) => term.key).join();
}

export const term = {
  number: (value: number): Term => ({ kind: 'number', value, key: String(value) }),
  string: (value: string, wide: boolean): Term => ({
    kind: 'string',
    value,
    wide,
    key: bounded(`${wide ? 'L' : ''}"${value}"`),
  }),
  constant: (name: string, spelling?: Spelling): Term => ({
    kind: 'constant',
    name,
    spelling,
    key: `=${name}`,
  }),
  symbol: (name: string): Term => ({ kind: 'symbol', name, key: `?${name}` }),
  parameter: (index: number, name: string): Term => ({ kind: 'parameter', index, name, key: `$${index}` }),
  local: (owner: FunctionRef, id: number, name: string): Term => ({
    kind: 'local',
    name,
    owner,
    key: `%${owner.id}.${id}`,
  }),
  global: (name: string): Term => ({ kind: 'global', name, key: `::${name}` }),
  field: (base: Term, name: string, className?: string): Term => ({
    kind: 'field',
    base,
    name,
    className,
    key: bounded(`${base.key}.${name}`),
  }),
  element: (base: Term, index: Term): Term => ({
    kind: 'element',
    base,
    index,
    key: bounded(`${base.key}[${index.key}]`),
  }),
  pointee: (base: Term): Term => ({ kind: 'pointee', base, key: `*(${base.key})` }),
  address: (base: Term): Term => ({ kind: 'address', base, key: `&(${base.key})` }),
  operator: (operator: string, ...operands: Term[]): Term => ({
    kind: 'operator',
    operator,
    operands,
    key: bounded(`${operator}(${keysOf(operands)})`),
  }),
  call: (name: string, operands: readonly Term[]): Term => ({
    kind: 'call',
    name,
    operands,
    key: bounded(`${name}(${keysOf(operands)})`),
  }),
  aggregate: (id: string, items: readonly Item[], type?: TypeRef): Term => ({
    kind: 'aggregate',
    id,
    items,
    type,
    key: bounded(`{${id}:${keysOf(items.map((item) => item.value))}}`),
  }),
  result: (id: string, origin: ResultOrigin): Term => ({
    kind: 'result',
    id,
    origin,
    key: bounded(`@${id}`),
  }),
  function: (target: FunctionRef): Term => ({ kind: 'function', target, key: `fn${target.id}` }),
  formula: (condition: Condition): Term => ({ kind: 'formula', condition, key: `<${condition.hash}>` }),
  choice: (condition: Condition, negation: Condition, then: Term, otherwise: Term): Term => ({
    kind: 'choice',
    condition,
    negation,
    then,
    otherwise,
    key: bounded(`(<${condition.hash}>?${then.key}:${otherwise.key})`),
  }),
  unknown: (id: string): Term => ({ kind: 'unknown', id, key: bounded(`~${id}`) }),
};

export const THIS: Term = { kind: 'this', key: 'this' };
export const ZERO = term.number(0);
export const ONE = term.number(1);

export function partsOf(whole: Term): readonly Term[] {
  switch (whole.kind) {
    case 'field':
    case 'pointee':
    case 'address':
      return [whole.base];
    case 'element':
      return [whole.base, whole.index];
    case 'operator':
    case 'call':
      return whole.operands;
    case 'aggregate':
      return whole.items.map((item) => item.value);
    case 'formula':
      return atomsOf(whole.condition);
    case 'choice':
      return [whole.then, whole.otherwise, ...atomsOf(whole.condition)];
    default:
      return [];
  }
}

/** The given terms and everything they are built from, each once. */
export function subtermsOf(...wholes: Term[]): Term[] {
  const found = new Map(wholes.map((whole) => [whole.key, whole]));
  for (const current of found.values()) {
    for (const part of partsOf(current)) found.set(part.key, part);
  }
  return [...found.values()];
}

/** The object that a chain of fields, elements and pointers starts from. */
export function rootOf(path: Term): Term {
  return 'base' in path ? rootOf(path.base) : path;
}

/** A pointer and the object it points at have one identity. */
export function identityOf(value: Term): Term {
  return value.kind === 'pointee' || value.kind === 'address' ? identityOf(value.base) : value;
}

/** Names of the members and globals that the terms read. */
export function variableNamesIn(...wholes: Term[]): Set<string> {
  const variables = subtermsOf(...wholes).filter((part) => part.kind === 'field' || part.kind === 'global');
  return new Set(variables.map((variable) => variable.name));
}

/** Pointers start out null or empty; that is no second origin. */
export function isEmpty(value: Term): boolean {
  return value.key === ZERO.key || (value.kind === 'aggregate' && value.items.length === 0);
}

export function isLiteral({ kind }: Term): boolean {
  return kind === 'number' || kind === 'constant';
}

export function isSameObject(first: Term | undefined, second: Term | undefined): boolean {
  return first !== undefined && second !== undefined && identityOf(first).key === identityOf(second).key;
}
