import type { ApiFunction } from './schema';

const NEVER_RETURNING = [
  'abort',
  'exit',
  '_exit',
  '_Exit',
  'quick_exit',
  'terminate',
  'unreachable',
  '__builtin_unreachable',
  '__builtin_trap',
  '__fastfail',
  'longjmp',
  'rethrow_exception',
  'ExitProcess',
  'ExitThread',
  'FatalAppExit',
  'FatalAppExitA',
  'FatalAppExitW',
  'RaiseException',
  'RaiseFailFastException',
  '_endthread',
  '_endthreadex',
];

export const PLATFORM_FUNCTIONS: readonly ApiFunction[] = NEVER_RETURNING.map((name) => ({
  name,
  action: 'no-return',
}));

/** Assertions are taken to hold, so a constant false one marks code that is never reached. */
export function isAssertion(name: string): boolean {
  if (/static_?assert/i.test(name)) return false;
  return /assert(?!ion)/i.test(name) || /^(__assume|check|checkf|checkSlow)$/.test(name);
}

/** Macros such as `UNREACHABLE()` and `checkNoEntry()`, which say by their name alone that they are not reached. */
export function isUnreachableMark(name: string): boolean {
  return /unreachable|not_?reached|no_?entry/i.test(name);
}

/** Symbols that only documentation generators and editors define, so that they see code which no compiler does. */
export function isToolSymbol(name: string): boolean {
  return /doxygen|^(__INTELLISENSE__|__RESHARPER__|Q_QDOC|Q_MOC_RUN|SWIG)$/i.test(name);
}

/** Functions and macros whose name says that something has gone wrong. */
export function isComplaint(name: string): boolean {
  return /error|fatal|panic|fail|unhandled|unsupported|unexpected/i.test(name);
}

/** Methods that give another view of their object: smart pointers and strings. */
export const VIEW_METHODS: ReadonlySet<string> = new Set([
  'Get',
  'get',
  'Ptr',
  'GetReference',
  'c_str',
  'data',
]);

/** Methods of smart pointers that give the address of the pointer inside. */
export const ADDRESS_METHODS: ReadonlySet<string> = new Set([
  'GetAddressOf',
  'ReleaseAndGetAddressOf',
  'GetInitReference',
  'put',
  'put_void',
]);

/** Functions that return their only argument. */
export const IDENTITY_FUNCTIONS: ReadonlySet<string> = new Set([
  'move',
  'forward',
  'as_const',
  'ref',
  'cref',
]);

/** Methods that add their only argument to a container. */
export const APPEND_METHODS: ReadonlySet<string> = new Set(['push_back', 'emplace_back', 'Add']);
