import { BudgetExceeded, BUDGETS } from '../../rules/model/budgets';
import type { FunctionKind } from '../../rules/model/code';
import { namedType } from './declarators';
import type { FunctionSymbol, Signature } from './symbols';
import type { UnreadText } from './unread-text';

type Body = Pick<FunctionSymbol, 'conditions' | 'extent'> & Partial<FunctionSymbol>;

let nextFunctionId = 1;

export function newFunctionId(): number {
  return nextFunctionId++;
}

/** Collects the functions of one file, in its order. */
export class FunctionList {
  readonly symbols: FunctionSymbol[] = [];

  constructor(private readonly file: string) {}

  add(signature: Signature, body: Body): void {
    const isTooDeep = body.conditions.length > BUDGETS.syntaxDepth;
    const defaults = {
      id: newFunctionId(),
      kind: kindOf(signature),
      templateParameters: [],
      isUnterminated: false,
      problem: isTooDeep ? new BudgetExceeded('syntaxDepth').message : undefined,
    };
    // Assigned, not spread, so that the signature's parameters stay unread.
    this.symbols.push(Object.assign(signature, defaults, body));
  }

  /** Unread text stands in the list as a function, so that it gets a note only if it holds a name that matters. */
  addUnread({ start, problem }: UnreadText, end: number): void {
    const last = this.symbols.at(-1);
    if (last && last.extent.bodyStart >= start) return;
    if (last && last.extent.end > start) last.extent = { ...last.extent, end: start };
    const signature: Signature = {
      name: 'the code that follows',
      scope: [],
      file: this.file,
      parameters: [],
      returnType: namedType('void'),
      isVirtual: false,
      isStatic: true,
      neverReturns: false,
    };
    this.add(signature, {
      conditions: [],
      extent: { start, bodyStart: start, end },
      isUnterminated: true,
      problem,
    });
  }
}

function kindOf({ name, scope }: Signature): FunctionKind {
  if (name.startsWith('~')) return 'destructor';
  return name === scope.at(-1) ? 'constructor' : 'function';
}
