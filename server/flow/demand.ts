import { usageNameOf } from '../../rules/model/code';
import { remember } from '../../rules/support/collections';
import type { FunctionSymbol } from '../index/symbols';
import type { Program } from '../names/program';
import type { Call } from '../syntax/graph';
import { namesUsedBy } from './call-shapes';
import { isLikelyWrapper } from './work-order';

const CALLED_NAME = /\w+(?=\s*[(<])/g;

/**
 * Holds back the long callers of common operations, such as creations and waits. One is analysed only if it lies
 * within two calls of a function that has a family's rare operation.
 */
export class Demand {
  private readonly names = new Set<string>();
  private readonly waiting = new Map<string, Set<FunctionSymbol>>();

  constructor(private readonly program: Program) {}

  /** Returns those that need not wait. */
  offer(callers: readonly FunctionSymbol[]): FunctionSymbol[] {
    const isDue = (caller: FunctionSymbol): boolean =>
      isLikelyWrapper(caller) || this.names.has(usageNameOf(caller));
    for (const caller of callers.filter((other) => !isDue(other))) {
      remember(this.waiting, usageNameOf(caller), () => new Set()).add(caller);
    }
    return callers.filter(isDue);
  }

  /** Returns the functions that have waited for these calls. */
  raiseFor(calls: readonly Call[]): FunctionSymbol[] {
    const names = calls.flatMap((call) => [...namesUsedBy(call), ...this.namesBelow(call)]);
    return names.flatMap((name) => {
      const due = [...(this.waiting.get(name) ?? [])];
      this.names.add(name);
      this.waiting.delete(name);
      return due;
    });
  }

  withdraw(symbol: FunctionSymbol): void {
    this.waiting.get(usageNameOf(symbol))?.delete(symbol);
  }

  private namesBelow(call: Call): string[] {
    const { calls, definitions, index } = this.program;
    const { outline } = index.file(call.site.function.file);
    const handed = namesUsedBy(call).flatMap((name) => outline.functionsNamed(name));
    const callees = [...definitions.bodiesOf(calls.targetOf(call)), ...handed];
    return callees.flatMap((callee) => this.program.bodyOf(callee).match(CALLED_NAME) ?? []);
  }
}
