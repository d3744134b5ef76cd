import { readDefines } from '../defines';

const ARGUMENT = /(?:\\["\\]|"(?:\\.|[^"\\])*"|(?<=^|[\s=]|-D)'[^']*'|[^\s"])+/g;
const QUOTING = /(?<=^|=|^-D)'([^']*)'|\\(")|"/g;
/** A value must be a symbol, so that `/Users/me/a.cpp` is not taken for `/U`. */
const SYMBOL_FLAG = /^(?:[-/]clang:)?[-/]([DU])\s*([A-Za-z_]\w*(?:[=#].*)?)?$/s;
const LONG_FLAGS: Readonly<Record<string, string>> = { '--define-macro': '-D', '--undefine-macro': '-U' };
/** MSVC defines `_DEBUG` for the debug runtime, and with it the PIX header turns markers on. */
const DEBUG_RUNTIME = /^[-/](MDd|MTd|LDd)$/;

/** Splits a command line of either Windows or a POSIX shell. A backslash escapes only a quote, so paths survive. */
export function splitCommand(command: string): string[] {
  const written = command.match(ARGUMENT) ?? [];
  return written.map((argument) => argument.replace(QUOTING, '$1$2'));
}

/** The symbols that are defined after the flags, which act in order. */
export function definesAfter(
  flags: readonly string[],
  before: ReadonlyMap<string, string> = new Map(),
): Map<string, string> {
  const defines = new Map(before);
  const shortFlags = flags
    .filter((flag) => flag !== '-Xclang' && flag !== '-Xpreprocessor')
    .map((flag) => flag.replace(/^(--(?:un)?define-macro)=?/, (_, long: string) => LONG_FLAGS[long] ?? ''));
  for (const [index, flag] of shortFlags.entries()) {
    if (DEBUG_RUNTIME.test(flag)) defines.set('_DEBUG', '1');
    const [, action, operand = shortFlags[index + 1]] = SYMBOL_FLAG.exec(flag) ?? [];
    if (action === undefined || operand === undefined) continue;
    if (action === 'U') defines.delete(operand);
    else for (const [symbol, value] of readDefines([operand])) defines.set(symbol, value);
  }
  return defines;
}
