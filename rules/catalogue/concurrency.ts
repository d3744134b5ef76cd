/** Threads, locks and copies of the C++ library and of Windows. */
import type { Action, ApiFunction } from './schema';

type Shape = Omit<ApiFunction, 'name' | 'action'>;

function each(names: string, action: Action, shape: Shape = {}): ApiFunction[] {
  return names.split(/\s+/).map((name) => ({ name, action, ...shape }));
}

function methodsOf(classes: string, names: string, action: Action, role: string): ApiFunction[] {
  return classes
    .split(' ')
    .flatMap((receiver) => each(names, action, { receiver, operands: { [role]: 'receiver' } }));
}

const HANDLE = { output: { to: 'return', value: 'result' } } as const;
const STANDARD_TASK = { ...HANDLE, namespace: 'std', operands: { task: 0 }, restFrom: 1 };
const LOCKABLE = 'mutex recursive_mutex timed_mutex shared_mutex unique_lock';

/** WRL's locks return an object that holds them. */
function returningGuard(entry: ApiFunction): ApiFunction {
  return { ...entry, ...HANDLE, scoped: 'class', namespace: 'Wrappers' };
}

export const CONCURRENCY_FUNCTIONS: readonly ApiFunction[] = [
  ...each('thread', 'start-thread', STANDARD_TASK),
  // Their destructors wait. The task of `async` follows the launch policy, if there is one.
  ...each('jthread async', 'start-thread', { ...STANDARD_TASK, scoped: 'class' }),
  ...each('CreateThread _beginthreadex', 'start-thread', { ...HANDLE, operands: { task: 2 }, restFrom: 3 }),
  ...each('_beginthread', 'start-thread', { ...HANDLE, operands: { task: 0 }, restFrom: 2 }),
  ...each('parallel_for parallel_for_each ParallelFor', 'run-parallel', { operands: { task: 'last' } }),
  ...each('for_each for_each_n', 'run-parallel', {
    namespace: 'std',
    argumentCount: 4,
    operands: { task: 'last' },
  }),
  ...methodsOf('thread jthread', 'join', 'join', 'thread'),
  ...methodsOf('future shared_future async', 'get wait', 'join', 'thread'),
  ...each('WaitForSingleObject WaitForSingleObjectEx', 'join', { operands: { thread: 0 } }),
  ...each('WaitForMultipleObjects WaitForMultipleObjectsEx MsgWaitForMultipleObjects', 'join'),

  ...each('lock_guard unique_lock scoped_lock', 'lock', {
    ...HANDLE,
    namespace: 'std',
    scoped: 'class',
    operands: { mutex: 0 },
    restFrom: 1,
  }),
  ...each('shared_lock', 'lock-shared', {
    ...HANDLE,
    namespace: 'std',
    scoped: 'class',
    operands: { mutex: 0 },
  }),
  ...methodsOf(LOCKABLE, 'lock', 'lock', 'mutex'),
  ...methodsOf('shared_mutex', 'lock_shared', 'lock-shared', 'mutex'),
  ...methodsOf(`${LOCKABLE} shared_lock`, 'unlock unlock_shared', 'unlock', 'mutex'),
  ...methodsOf('SRWLock CriticalSection', 'LockExclusive Lock', 'lock', 'mutex').map(returningGuard),
  ...methodsOf('SRWLock', 'LockShared', 'lock-shared', 'mutex').map(returningGuard),
  ...each('EnterCriticalSection AcquireSRWLockExclusive', 'lock', { operands: { mutex: 0 } }),
  ...each('AcquireSRWLockShared', 'lock-shared', { operands: { mutex: 0 } }),
  ...each('LeaveCriticalSection ReleaseSRWLockExclusive ReleaseSRWLockShared', 'unlock', {
    operands: { mutex: 0 },
  }),

  ...each('memcpy memmove memset CopyMemory MoveMemory RtlCopyMemory', 'copy', {
    operands: { destination: 0, size: 2 },
  }),
  ...each('memcpy_s memmove_s', 'copy', { operands: { destination: 0, size: 3 } }),
  ...each('ZeroMemory FillMemory SecureZeroMemory', 'copy', { operands: { destination: 0, size: 1 } }),
  ...each('strcpy strncpy wcscpy wmemcpy', 'copy', { operands: { destination: 0 } }),
  ...each('XMStoreFloat2 XMStoreFloat3 XMStoreFloat4 XMStoreFloat3x4 XMStoreFloat4x4', 'copy', {
    operands: { destination: 0 },
  }),
  ...each('copy copy_n uninitialized_copy', 'copy', { namespace: 'std', operands: { destination: 'last' } }),
  ...each('transform', 'copy', { namespace: 'std', argumentCount: 4, operands: { destination: 2 } }),
  ...each('fill fill_n', 'copy', { namespace: 'std', operands: { destination: 0 } }),
];
