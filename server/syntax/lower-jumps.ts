import { groupBy, remember } from '../../rules/support/collections';
import { type Label, localExpression } from './graph';
import { type GraphBuilder, type JumpTarget, newLabel } from './graph-builder';
import type { ExpressionLowering } from './lower-expressions';
import type { Node } from './tree';

/** Where the jump statements lead at some point of a function. */
interface Targets {
  readonly break?: JumpTarget;
  readonly continue?: JumpTarget;
  readonly throw?: JumpTarget;
  readonly leave?: JumpTarget;
}

/** Lowers the jumps of one function, and keeps the labels that they lead to. */
export class JumpLowering {
  readonly caseLabels = new Map<Node, Label>();
  private targets: Targets = {};
  private readonly namedLabels = new Map<string, Label>();
  private labeledStatements: Map<string, Node[]> | undefined;

  constructor(
    private readonly builder: GraphBuilder,
    private readonly expressions: ExpressionLowering,
    private readonly body: Node,
  ) {}

  withTargets(targets: Targets, lower: () => void): void {
    const outer = this.targets;
    this.targets = { ...outer, ...targets };
    lower();
    this.targets = outer;
  }

  placeLabelOf(node: Node): void {
    const name = this.builder.text.token(node.first).text;
    const label = node.type === 'case_statement' ? this.caseLabels.get(node) : this.labelNamed(name);
    // A `__finally` block is lowered once per exit, and its labels with it; jumps lead to the first copy.
    this.builder.place(label?.index === -1 ? label : newLabel());
  }

  lower(node: Node): void {
    const { builder, targets } = this;
    const jumps: Record<string, JumpTarget | undefined> = {
      break_statement: targets.break,
      continue_statement: targets.continue,
      seh_leave_statement: targets.leave,
      throw_statement: targets.throw,
    };
    const target = node.type === 'goto_statement' ? this.targetOfGoto(node) : jumps[node.type];
    if (node.type === 'throw_statement') this.expressions.lower(node.children[0]);

    if (target) builder.jumpOut(target, node);
    else if (node.type === 'throw_statement') {
      builder.terminate({ kind: 'throw', site: builder.siteOf(node) });
    } else if (node.type === 'return_statement' || node.type === 'co_return_statement') {
      this.lowerReturn(node);
    } else if (node.type in jumps || node.type === 'goto_statement') {
      builder.terminate({ kind: 'unreachable' });
    }
  }

  private labelNamed(name: string): Label {
    return remember(this.namedLabels, name, newLabel);
  }

  private targetOfGoto(node: Node): JumpTarget | undefined {
    const { text, scopes } = this.builder;
    const name = text.token(node.first + 1).text;
    this.labeledStatements ??= groupBy(labeledIn(this.body), ({ first }) => text.token(first).text);
    const labeled = this.labeledStatements.get(name)?.[0];
    if (!labeled) return undefined;
    const around = scopes.filter(
      (scope) => scope.node.first <= labeled.first && labeled.last <= scope.node.last,
    );
    return { label: this.labelNamed(name), depth: around.length };
  }

  private lowerReturn(node: Node): void {
    const { builder } = this;
    let value = node.children[0] && this.expressions.lower(node.children[0]);
    if (value && builder.hasCleanups()) {
      const saved = localExpression(builder.temporary(value));
      builder.assign(saved, value, node);
      value = saved;
    }
    builder.leaveScopes(0, node);
    builder.terminate({
      kind: 'return',
      value,
      isLast: node === this.body.children.at(-1),
      site: builder.siteOf(node),
    });
  }
}

function labeledIn(node: Node): Node[] {
  if (node.type.endsWith('_expression')) return [];
  const nested = node.children.flatMap(labeledIn);
  return node.type === 'labeled_statement' ? [node, ...nested] : nested;
}
