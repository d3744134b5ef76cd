import { namedType } from './declarators';
import { newFunctionId } from './declared-function';
import type { FunctionSymbol } from './symbols';
import type { UnreadText } from './unread-text';

/** Collects the functions of one file, in its order. */
export class FunctionList {
  readonly symbols: FunctionSymbol[] = [];

  constructor(private readonly file: string) {}

  add(symbol: FunctionSymbol): void {
    this.symbols.push(symbol);
  }

  /** Unread text stands in the list as a function, so that it gets a note only if it holds a name that matters. */
  addUnread({ start, problem }: UnreadText, end: number): void {
    const last = this.symbols.at(-1);
    if (last && last.extent.bodyStart >= start) return;
    if (last && last.extent.end > start) last.extent = { ...last.extent, end: start };
    this.add({
      id: newFunctionId(),
      kind: 'function',
      name: 'the code that follows',
      scope: [],
      file: this.file,
      parameters: [],
      returnType: namedType('void'),
      isVirtual: false,
      isStatic: true,
      neverReturns: false,
      templateParameters: [],
      conditions: [],
      extent: { start, bodyStart: start, end },
      isUnterminated: true,
      problem,
    });
  }
}
