/** Threads and locks of the standard library and of Windows, and a studio's own job systems. */
import type { ApiFunction } from '../../../rules/catalogue/schema';
import type { Argument, Invocation } from './invocation';
import type { Thread } from './threads';
import { isKind, newObject, type Steps, Thing, type Value } from './values';

const THREAD_TYPES = ['thread', 'jthread', 'async'];
const GUARD_TYPES = ['lock_guard', 'unique_lock', 'scoped_lock', 'shared_lock'];
/** By the index of the function; its argument comes next. */
const WINDOWS_STARTS: Readonly<Record<string, number>> = { CreateThread: 2, _beginthreadex: 2 };
const PARALLEL_LOOPS = ['parallel_for', 'parallel_for_each', 'parallel_invoke', 'ParallelFor'];
const LOCKS = [
  'lock',
  'lock_shared',
  'EnterCriticalSection',
  'AcquireSRWLockExclusive',
  'AcquireSRWLockShared',
];
const UNLOCKS = [
  'unlock',
  'unlock_shared',
  'LeaveCriticalSection',
  'ReleaseSRWLockExclusive',
  'ReleaseSRWLockShared',
];
const WAITS = ['WaitForSingleObject', 'WaitForSingleObjectEx', 'WaitForMultipleObjects'];

export const THREAD_WORDS = [
  ...THREAD_TYPES,
  ...GUARD_TYPES,
  ...Object.keys(WINDOWS_STARTS),
  ...PARALLEL_LOOPS,
  ...LOCKS,
  ...UNLOCKS,
  ...WAITS,
  'join',
];

const threadsByHandle = new WeakMap<Thing, Thread>();
const mutexesByGuard = new WeakMap<Thing, readonly Thing[]>();

/** Undefined if the call has nothing to do with threads. */
export function callThreading(invocation: Invocation): Steps<Value> | undefined {
  const { target, name, receiver, written, call } = invocation;
  if (target.kind === 'api' && target.api.declaredByUser) return callJobSystem(invocation, target.api);
  if (target.kind === 'function' || (target.kind === 'construction' && target.owner)) return undefined;

  const typeName = typeNameOf(invocation);
  if (THREAD_TYPES.includes(typeName) && written.length > 0) return startThread(invocation, typeName);
  if (GUARD_TYPES.includes(typeName)) return guard(invocation, typeName === 'shared_lock');
  if (
    name === 'emplace_back' &&
    THREAD_TYPES.includes(invocation.receiverType?.type.typeArguments[0]?.name ?? '')
  ) {
    return startThread(invocation, 'thread');
  }
  if (Object.hasOwn(WINDOWS_STARTS, name)) return startThread(invocation, name, WINDOWS_STARTS[name]);
  const isParallelAlgorithm = written[0]?.kind === 'name' && /^par(_unseq)?$/.test(written[0].name);
  if (PARALLEL_LOOPS.includes(name) || isParallelAlgorithm) return runParallel(invocation);
  if (WAITS.includes(name)) return wait(invocation);
  if (
    receiver &&
    (name === 'join' || (/^(get|wait)$/.test(name) && threadsByHandle.has(invocation.receiverObject)))
  ) {
    return join(invocation, invocation.receiverObject);
  }
  const isLocking = call.use === 'statement' && (LOCKS.includes(name) || UNLOCKS.includes(name));
  return isLocking ? lockOrUnlock(invocation) : undefined;
}

/** In an initialiser list the call is spelled with the member's name. */
function typeNameOf({ target, name }: Invocation): string {
  if (target.kind === 'construction') return target.typed.type.name;
  return target.kind === 'api' ? target.api.name : name;
}

function callJobSystem(invocation: Invocation, { action, operands }: ApiFunction): Steps<Value> | undefined {
  if (action === 'start-thread') {
    return startThread(invocation, 'job', typeof operands?.task === 'number' ? operands.task : undefined);
  }
  if (action === 'run-parallel') return runParallel(invocation);
  if (action !== 'join') return undefined;
  return join(
    invocation,
    typeof operands?.thread === 'number' ? invocation.object(operands.thread) : undefined,
  );
}

function spawn({ run }: Invocation, task: Value, args: readonly Argument[]): Thread {
  function* body(): Steps {
    if (isKind(task, 'callable')) {
      yield* run.calls.invokeCallable(
        task,
        args.map(({ value }) => ({ value })),
      );
    } else run.approximate();
  }
  return run.threads.start(body());
}

function* startThread(invocation: Invocation, kind: string, position?: number): Steps<Value> {
  const { run, args, values } = invocation;
  const [moved] = values;
  if (args.length === 1 && moved instanceof Thing && threadsByHandle.has(moved)) return moved;
  const index = position ?? values.findIndex((value) => isKind(run.inputs.peek(value), 'callable'));
  const end = Object.hasOwn(WINDOWS_STARTS, kind) ? index + 2 : undefined;
  const thread = spawn(invocation, invocation.value(index), args.slice(index + 1, end));
  const handle = newObject(kind);
  threadsByHandle.set(handle, thread);
  if (kind === 'jthread' || kind === 'async') {
    handle.onDestroy = () => run.threads.join([thread]);
    run.lifetimes.made(handle);
  }
  yield* run.threads.pause('synchronizing');
  return handle;
}

/** Two threads are enough for any two calls to meet. */
function* runParallel(invocation: Invocation): Steps<Value> {
  const tasks = invocation.values.filter((value) => isKind(value, 'callable'));
  invocation.run.approximate();
  const copies = tasks.length === 1 ? [...tasks, ...tasks] : tasks;
  yield* invocation.run.threads.join(copies.map((task) => spawn(invocation, task, [])));
  return new Thing();
}

/** A handle that the run has lost track of, as in a container, stands for all threads. */
function* join({ run }: Invocation, handle: Thing | undefined): Steps<Value> {
  const thread = handle && threadsByHandle.get(handle);
  if (handle && !thread) run.approximate();
  yield* run.threads.join(thread ? [thread] : run.threads.started);
  return new Thing();
}

function* wait(invocation: Invocation): Steps<Value> {
  const { run, name } = invocation;
  const handles =
    name === 'WaitForMultipleObjects'
      ? [...invocation.object(1).fields.values()].map(({ value }) => run.inputs.objectOf(value))
      : [invocation.object(0)];
  for (const handle of handles) {
    if (threadsByHandle.has(handle)) yield* join(invocation, handle);
    else run.models.waitForEvent(handle);
  }
  return new Thing();
}

function* guard(invocation: Invocation, isShared: boolean): Steps<Value> {
  const { run, written } = invocation;
  const tags = written.map((argument) =>
    argument.kind === 'name' && /_lock$/.test(argument.name) && argument.qualifier.includes('std')
      ? argument.name
      : '',
  );
  const mutexes = tags.flatMap((tag, index) => (tag === '' ? [invocation.object(index)] : []));
  if (!tags.includes('defer_lock') && !tags.includes('adopt_lock')) {
    for (const mutex of mutexes) yield* run.threads.lock(mutex, isShared);
  }
  const object = newObject('lock');
  mutexesByGuard.set(object, mutexes);
  object.onDestroy = function* (): Steps {
    for (const mutex of mutexes) run.threads.unlock(mutex);
    yield* run.threads.pause('synchronizing');
  };
  return run.lifetimes.made(object);
}

function* lockOrUnlock(invocation: Invocation): Steps<Value> {
  const { run, name, receiver } = invocation;
  const object = receiver ? invocation.receiverObject : invocation.object(0);
  for (const mutex of mutexesByGuard.get(object) ?? [object]) {
    if (LOCKS.includes(name)) yield* run.threads.lock(mutex, /shared/i.test(name));
    else run.threads.unlock(mutex);
  }
  return new Thing();
}
