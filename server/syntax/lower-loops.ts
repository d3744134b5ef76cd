import type { RegionKind } from '../../rules/model/code';
import { asksForSize, asksIfEmpty } from '../../rules/support/words';
import type { Token } from '../index/lexer';
import { RUN_ONCE } from './dialects';
import { type Fork, newFork } from './forks';
import { type Expression, type Label, localExpression, negated, numberExpression, UNKNOWN } from './graph';
import { type GraphBuilder, newLabel } from './graph-builder';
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
    const rangeNode = child(node, 'right') ?? node;
    const range = node.type === 'for_range_loop' ? statements.expressions.lower(rangeNode) : undefined;
    const isRoundDue = range && dueRoundOf(builder, range, rangeNode);
    if (namesLocalContainer(builder, range ? rangeNode : child(node, 'condition'))) {
      builder.loopsOverLocals.add(fork.construct);
    }

    const head = newLabel();
    builder.place(head).loopBody = fork.whenTrue;
    if (range) {
      const test: Expression = isRoundDue
        ? { kind: 'binary', operator: '||', left: isRoundDue, right: UNKNOWN }
        : UNKNOWN;
      builder.branch({ ...fork, test, site: builder.siteOf(rangeNode) });
    } else pollCondition(statements, child(node, 'condition'), fork);
    builder.place(fork.whenTrue);
    if (isRoundDue) builder.assign(isRoundDue, numberExpression(0), rangeNode);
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

function namesLocalContainer(builder: GraphBuilder, clause: Node | undefined): boolean {
  const tokens = clause ? builder.text.tokensOf(clause) : [];
  return tokens.some(({ text }, index) => {
    const isMeasured = tokens[index + 1]?.text === '.' && asksForSize(tokens[index + 2]?.text ?? '');
    const local = tokens.length === 1 || isMeasured ? builder.find(text) : undefined;
    return local?.source?.kind === 'call';
  });
}

/** Where the function has asked whether the range is empty, a flag that says that its first round must run. */
function dueRoundOf(builder: GraphBuilder, range: Expression, node: Node): Expression | undefined {
  const { tokens } = builder.text;
  const written = builder.text.tokensOf(node);
  const isQuestion = ({ text }: Token, index: number): boolean =>
    index < node.first &&
    tokens[index - 1]?.text === '.' &&
    (asksForSize(text) || asksIfEmpty(text)) &&
    written.every((part, at) => part.text === tokens[index - 1 - written.length + at]?.text);
  const name = tokens.find(isQuestion)?.text;
  if (name === undefined) return undefined;

  const { result } = builder.call({
    callee: { kind: 'member', object: range, name, arrow: false },
    args: [],
    result: builder.temporary(),
    use: 'value',
    site: builder.siteOf(node),
  });
  const answer = localExpression(result);
  const flag = localExpression(builder.temporary());
  builder.assign(flag, asksIfEmpty(name) ? negated(answer) : answer, node, 'declare');
  return flag;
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
