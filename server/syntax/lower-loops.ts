import type { RegionKind } from '../../rules/model/code';
import { RUN_ONCE } from './dialects';
import { type Fork, newFork } from './forks';
import { type Label, localExpression, UNKNOWN } from './graph';
import { newLabel } from './graph-builder';
import type { StatementLowering } from './lower-statements';
import { child, type Node } from './tree';

export function lowerLoop(statements: StatementLowering, node: Node): void {
  const { builder } = statements;
  const join = newLabel();
  const fork = { ...newFork(builder), whenFalse: join, join };
  if (builder.text.token(node.first + 2).text === RUN_ONCE) {
    statements.expressions.lower(child(node, 'condition'));
    lowerLoopBody(statements, node, fork.construct, join, 'block');
    builder.place(join);
    return;
  }
  builder.inScope(node, () => {
    const initializer = child(node, 'initializer');
    if (initializer?.type.endsWith('_expression')) statements.lowerExpression(initializer);
    else statements.lower(initializer);
    const range =
      node.type === 'for_range_loop' ? statements.expressions.lower(child(node, 'right')) : undefined;

    const head = newLabel();
    builder.place(head).loopBody = fork.whenTrue;
    if (range) {
      builder.branch({ ...fork, test: UNKNOWN, site: builder.siteOf(child(node, 'right') ?? node) });
    } else pollCondition(statements, child(node, 'condition'), fork);
    builder.place(fork.whenTrue);
    const element = range && statements.declarations.declare(node, child(node, 'declarator'));
    if (element) {
      element.source = { kind: 'index', object: range, index: UNKNOWN };
      builder.assign(localExpression(element), element.source, node, 'declare');
    }
    lowerLoopBody(statements, node, fork.construct, join);
    statements.expressions.lower(child(node, 'update'), 'statement');
    builder.jump(head);
    builder.place(join);
  });
}

export function lowerDo(statements: StatementLowering, node: Node): void {
  const { builder } = statements;
  const condition = child(node, 'condition');
  const runsOnce = condition?.children.every((test) =>
    /^(0|false)$/.test(builder.text.token(test.first).text),
  );
  const join = newLabel();
  const fork = { ...newFork(builder), whenFalse: join, join };
  if (condition) builder.text.markUnderstood(condition.first - 1);
  builder.place(fork.whenTrue);
  lowerLoopBody(statements, node, fork.construct, join, runsOnce ? 'block' : 'loop');
  pollCondition(statements, condition, fork);
  builder.place(join);
}

function lowerLoopBody(
  statements: StatementLowering,
  node: Node,
  construct: number,
  exit: Label,
  kind: RegionKind = 'loop',
): void {
  const next = newLabel();
  statements.jumps.withTargets(
    { break: statements.builder.targetHere(exit), continue: statements.builder.targetHere(next) },
    () => {
      statements.lowerInRegion(kind, construct, child(node, 'body'));
    },
  );
  statements.builder.place(next);
}

function pollCondition(statements: StatementLowering, clause: Node | undefined, fork: Fork): void {
  statements.builder.isPolling = true;
  statements.branchOnClause(clause, fork);
  statements.builder.isPolling = false;
}
