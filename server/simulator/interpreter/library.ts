/** The parts of the standard library and of Windows through which values reach the runtime. */
import { STRUCTURE_FIELDS } from '../../../rules/catalogue/direct3d';
import { ADDRESS_METHODS, IDENTITY_FUNCTIONS, VIEW_METHODS } from '../../../rules/catalogue/platform';
import { isScalarType } from '../../index/declarators';
import type { Typed } from '../../names/type-finder';
import type { Invocation } from './invocation';
import { addressOf, isKind, objectIn, type Steps, Thing, type Value } from './values';

/** The index of the destination, and of the size in bytes where there is one. */
const WRITERS = new Map<string, readonly [destination: number, size?: number]>([
  ['memcpy', [0, 2]],
  ['memmove', [0, 2]],
  ['memset', [0, 2]],
  ['CopyMemory', [0, 2]],
  ['MoveMemory', [0, 2]],
  ['RtlCopyMemory', [0, 2]],
  ['ZeroMemory', [0, 1]],
  ['SecureZeroMemory', [0, 1]],
  ['FillMemory', [0, 1]],
  ['strncpy', [0, 2]],
  ['wcscpy', [0]],
  ['wmemcpy', [0]],
  ['uninitialized_copy', [2]],
  ['memcpy_s', [0, 3]],
  ['memmove_s', [0, 3]],
  ['strcpy', [0]],
  ['fread', [0]],
  ['fill', [0]],
  ['fill_n', [0]],
  ['copy', [2]],
  ['copy_n', [2]],
  ['transform', [2]],
]);

export const WRITER_WORDS = [...WRITERS.keys()];

/** For a call that needs no other thread and no callee. */
// eslint-disable-next-line require-yield
export function* immediately(value: Value): Steps<Value> {
  return value;
}

/** Smart pointers of any make are the pointer that they hold, so their methods are never followed. */
export function callSmartPointer(invocation: Invocation): Steps<Value> | undefined {
  const { name, run, target, written } = invocation;
  if (!invocation.isDotCall) return undefined;
  const isView = (VIEW_METHODS.has(name) || name === 'value') && written.length === 0;
  if (!isView && !ADDRESS_METHODS.has(name) && !/^([Rr]eset|emplace|has_value|Attach)$/.test(name)) {
    return undefined;
  }
  // What `make_unique` gives has the type of a raw pointer, on which no `.` could stand.
  const { receiverType } = invocation;
  const isSmart = run.variables.isSmartPointer(receiverType) || Boolean(receiverType?.type.pointers);
  if (!isSmart && (target.kind === 'function' || /future/.test(receiverType?.type.name ?? ''))) {
    return undefined;
  }
  if (isView && (isSmart || !invocation.receiverObject.onDestroy)) {
    return immediately(invocation.receiverValue);
  }
  if (ADDRESS_METHODS.has(name)) return immediately(addressOf(invocation.receiverCell));
  if (!isSmart) return undefined;
  return name === 'has_value'
    ? immediately(run.inputs.apply('!=', invocation.receiverValue, 0))
    : replaceHeld(invocation);
}

function* replaceHeld(invocation: Invocation): Steps<Value> {
  const { run, receiverCell, receiverType, frame, name } = invocation;
  const [held] = receiverType?.type.typeArguments ?? [];
  if (run.lifetimes.holdsObject(receiverCell)) yield* run.lifetimes.release(receiverCell, frame);
  if (name === 'emplace' && receiverType && held) {
    receiverCell.value = yield* run.lifetimes.constructInside(invocation, { ...receiverType, type: held });
  } else {
    receiverCell.value = invocation.values[0] ?? 0;
    if (isKind(receiverCell.value, 'address')) run.lifetimes.made(invocation.object(0));
  }
  run.lifetimes.claim(receiverCell);
  return new Thing();
}

/** Constructs a type that the project does not define, or whose definition does not matter. */
export function plainValue(invocation: Invocation, typed: Typed): Value {
  const { type } = typed;
  const { run, values, call } = invocation;
  const [first] = values;
  if (type.isReference || isScalarType(type)) {
    return first ?? (call.use === 'declaration' ? new Thing() : 0);
  }
  if (run.variables.isSmartPointer(typed)) {
    const owned = type.name === 'unique_ptr' && first !== undefined ? objectIn(first) : undefined;
    if (owned && !owned.holder) run.lifetimes.made(owned);
    return first ?? 0;
  }
  if (type.name === 'CD3DX12_HEAP_DESC') {
    return run.evaluator.aggregate(typed, [values.length > 2 ? (values.at(-1) ?? 0) : 0], ['Flags']);
  }
  if (type.name in STRUCTURE_FIELDS) return run.evaluator.aggregate(typed, values);
  // A string, a `std::function` or an enumeration is the value that it is made from.
  if (first !== undefined && values.length === 1 && !/^(array|vector)$|_DESC/.test(type.name)) return first;
  return values.length > 0 ? run.evaluator.aggregate(typed, values) : new Thing(call.result.name);
}

/** Undefined for a function that the run knows nothing about. */
export function callLibrary(invocation: Invocation): Steps<Value> | undefined {
  const { name, run, receiver, call, frame } = invocation;
  const [made] = call.callee.kind === 'name' ? (call.callee.typeArguments ?? []) : [];
  if (made && /^make_(unique|shared|optional)$/.test(name)) {
    if (name === 'make_shared') run.approximate();
    return run.lifetimes.constructInside(invocation, { type: made, at: frame.graph.function });
  }
  const value = receiver ? callMethod(invocation) : callFunction(invocation);
  return value === undefined ? undefined : immediately(value);
}

function callMethod(invocation: Invocation): Value | undefined {
  const { name, run, written } = invocation;
  if (!invocation.isDotCall || !/^(empty|size|length|load|store|exchange|at)$/.test(name)) return undefined;
  const value = run.inputs.peek(invocation.receiverValue);
  if (name === 'load') return value;
  if (name === 'at') return run.evaluator.element(value, invocation.value(0)).value;
  if (written.length > 0) {
    invocation.receiverCell.value = invocation.value(0);
    return value;
  }
  const version = value instanceof Thing ? value.version : 0;
  const size = isKind(value, 'text') ? value.text.length : run.inputs.apply('size', value, version);
  return name === 'empty' ? run.inputs.apply('<=', size, 0) : size;
}

function callFunction(invocation: Invocation): Value | undefined {
  const { name, run, written, frame } = invocation;
  const { inputs, evaluator, sizes } = run;
  if (written.length === 1 && (IDENTITY_FUNCTIONS.has(name) || name === 'IID_PPV_ARGS_Helper')) {
    return evaluator.value(written[0] as (typeof written)[number], frame);
  }
  if (name.startsWith('PIX_COLOR')) return 0;
  if (name === 'exchange' && written[0]) {
    const cell = evaluator.place(written[0], frame);
    const before = cell.value;
    cell.value = invocation.value(1);
    return before;
  }
  if (/^(strlen|wcslen|lstrlen[AW]?)$/.test(name)) {
    const text = invocation.value(0);
    return isKind(text, 'text') ? text.text.length : inputs.apply('size', text, 0);
  }
  if (/^(_countof|ARRAYSIZE|size)$/.test(name) && written[0]) {
    const [dimension] = invocation.typeOf(0)?.type.dimensions ?? [];
    const array = invocation.value(0);
    if (dimension === '') {
      return isKind(array, 'text') ? array.text.length + 1 : inputs.objectOf(array).fields.size;
    }
    const whole = sizes.ofExpression(written[0], frame.graph.function);
    const element = sizes.ofExpression(
      { kind: 'index', object: written[0], index: { kind: 'unknown' } },
      frame.graph.function,
    );
    return whole && element ? whole / element : undefined;
  }
  return writeThroughPointer(invocation);
}

function writeThroughPointer(invocation: Invocation): Value | undefined {
  const { name, run } = invocation;
  const [destination, size] = WRITERS.get(name) ?? (name.startsWith('XMStore') ? [0] : []);
  const pointer = destination === undefined ? undefined : invocation.value(destination);
  if (!isKind(pointer, 'mapped')) return undefined;
  run.evaluator.writeBytes(pointer, size === undefined ? undefined : invocation.number(size));
  return pointer;
}
