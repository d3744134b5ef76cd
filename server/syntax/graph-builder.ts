import type { FunctionRef, Region, RegionKind, Site, TypeRef } from '../../rules/model/code';
import { namedType } from '../index/declarators';
import type { FunctionText } from './function-text';
import type {
  Block,
  Branch,
  Call,
  Expression,
  FlowGraph,
  Instruction,
  Label,
  Local,
  Terminator,
} from './graph';
import { invokedGraphOf } from './graph-queries';
import type { Node } from './tree';

type Cleanup = Call | (() => void);

/** A C++ scope: its names, and what must run when control leaves it. */
export interface Scope {
  readonly node: Node;
  readonly locals: Map<string, Local>;
  /** Declarations of objects to destroy, and `__finally` blocks. */
  readonly cleanups: Cleanup[];
}

export interface JumpTarget {
  readonly label: Label;
  /** How many scopes are still open at the target. */
  readonly depth: number;
}

export const AUTO = namedType('auto');

export function newLabel(): Label {
  return { index: -1 };
}

/** Collects the blocks of one function in source order, and tracks its scopes. */
export class GraphBuilder {
  readonly nested: FlowGraph[] = [];
  readonly scopes: Scope[] = [];
  /** The constructs whose regions are `isOverLocal`. */
  readonly loopsOverLocals = new Set<number>();
  region: Region;
  /** Set while a loop's condition is lowered. */
  isPolling = false;
  private readonly blocks: Block[] = [];
  private current: Block | undefined;

  constructor(
    readonly owner: FunctionRef,
    readonly text: FunctionText,
    private readonly enclosing: GraphBuilder | undefined,
  ) {
    this.region = { kind: 'function', construct: text.nextId(), hidden: false };
    this.place(newLabel());
  }

  finish(parameters: readonly Local[]): FlowGraph {
    return { function: this.owner, parameters, blocks: this.blocks, nested: this.nested, isInvoked: false };
  }

  siteOf(node: Pick<Node, 'first' | 'last'>, anchor?: number): Site {
    const { start, end, macro } = this.text.spanOf(node, anchor);
    return { start, end, macro, function: this.owner, region: this.region, id: this.text.nextId() };
  }

  /** Starts a new block at the label; control falls into it. */
  place(label: Label): Block {
    this.jump(label);
    label.index = this.blocks.length;
    this.current = { instructions: [], exit: { kind: 'unreachable' } };
    this.blocks.push(this.current);
    return this.current;
  }

  emit(instruction: Instruction): void {
    (this.current ?? this.place(newLabel())).instructions.push(instruction);
  }

  terminate(exit: Terminator): void {
    if (this.current) this.current.exit = exit;
    this.current = undefined;
  }

  jump(target: Label): void {
    this.terminate({ kind: 'goto', target });
  }

  branch(branch: Omit<Branch, 'kind'>): void {
    if (branch.test.kind === 'number') {
      this.jump(branch.test.value === 0 ? branch.whenFalse : branch.whenTrue);
    } else this.terminate({ kind: 'branch', ...branch });
  }

  assign(
    target: Expression,
    value: Expression,
    node: Node,
    form: 'declare' | 'plain' | 'update' = 'plain',
  ): void {
    this.emit({ kind: 'assign', target, value, form, site: this.siteOf(node) });
  }

  call(parts: Omit<Call, 'kind' | 'isPolled'>): Call {
    // Spelled out, so that all calls have one shape and the engine reads them fast.
    const { callee, args, result, use, constructs, isUnbraced, site } = parts;
    const isPolled = this.isPolling;
    const call: Call = { kind: 'call', callee, args, result, use, constructs, isUnbraced, isPolled, site };
    const invoked = invokedGraphOf(call);
    if (invoked) invoked.isInvoked = true;
    result.source = call;
    this.emit(call);
    return call;
  }

  temporary(source?: Expression): Local {
    return { id: this.text.nextId(), name: '', owner: this.owner, type: AUTO, isStatic: false, source };
  }

  /** A name declared twice in one scope comes from two arms of an `#if`, and is one variable. */
  declare(name: string, type: TypeRef, isStatic = false): Local {
    const locals = this.scopes.at(-1)?.locals;
    const earlier = name === '' ? undefined : locals?.get(name);
    const local = { id: earlier?.id ?? this.text.nextId(), name, owner: this.owner, type, isStatic };
    locals?.set(name, local);
    return local;
  }

  find(name: string): Local | undefined {
    return (
      this.scopes.findLast((scope) => scope.locals.has(name))?.locals.get(name) ?? this.enclosing?.find(name)
    );
  }

  addCleanup(cleanup: Cleanup): void {
    this.scopes.at(-1)?.cleanups.push(cleanup);
  }

  inScope(node: Node, lower: () => void): void {
    this.scopes.push({ node, locals: new Map(), cleanups: [] });
    lower();
    this.leaveScopes(this.scopes.length - 1, { first: node.last, last: node.last });
    this.scopes.pop();
  }

  inRegion(kind: RegionKind, construct: number, node: Node, lower: () => void): void {
    const parent = this.region;
    const hidden = this.text.token(node.first).macro !== undefined;
    this.region = { kind, parent, construct, hidden, isOverLocal: this.loopsOverLocals.has(construct) };
    lower();
    this.region = parent;
  }

  targetHere(label: Label): JumpTarget {
    return { label, depth: this.scopes.length };
  }

  jumpOut({ label, depth }: JumpTarget, node: Node): void {
    this.leaveScopes(depth, node);
    this.jump(label);
  }

  hasCleanups(): boolean {
    return this.scopes.some((scope) => scope.cleanups.length > 0);
  }

  /** Runs the cleanups of all scopes deeper than `depth`, innermost first. */
  leaveScopes(depth: number, at: Pick<Node, 'first' | 'last'>): void {
    if (!this.current) return;
    for (const cleanup of this.scopes
      .slice(depth)
      .flatMap((scope) => scope.cleanups)
      .reverse()) {
      if (typeof cleanup === 'function') cleanup();
      else this.emit({ kind: 'destroy', local: cleanup.result, declaration: cleanup, site: this.siteOf(at) });
    }
  }
}
