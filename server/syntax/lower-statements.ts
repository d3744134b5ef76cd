import { isAssertion, isUnreachableMark } from '../../rules/catalogue/platform';
import type { RegionKind } from '../../rules/model/code';
import { remember } from '../../rules/support/collections';
import { DIRECTIVE_TEST } from './conditional-arms';
import { RUN_ONCE, UNBRACED } from './dialects';
import { type Expression, type Label, localExpression, UNKNOWN } from './graph';
import { type GraphBuilder, type JumpTarget, newLabel } from './graph-builder';
import type { DeclarationLowering } from './lower-declarations';
import type { ExpressionLowering, Fork } from './lower-expressions';
import { child, childOfType, type Node } from './tree';

/** Where the jump statements lead at some point of a function. */
interface Targets {
  readonly break?: JumpTarget;
  readonly continue?: JumpTarget;
  readonly throw?: JumpTarget;
  readonly leave?: JumpTarget;
}

const TYPE_ONLY_STATEMENTS =
  /^(struct|class|union|enum)_specifier$|^(type_definition|static_assert_declaration)$/;

export class StatementLowering {
  private targets: Targets = {};
  private readonly namedLabels = new Map<string, Label>();
  private readonly caseLabels = new Map<Node, Label>();

  constructor(
    private readonly builder: GraphBuilder,
    private readonly expressions: ExpressionLowering,
    private readonly declarations: DeclarationLowering,
    private readonly body: Node,
    /** Returns true if it has lowered the statement as the body of a macro. */
    private readonly lowerAsMacro: (node: Node) => boolean,
  ) {}

  lower(node: Node | undefined): void {
    if (!node || this.lowerAsMacro(node)) return;
    const { builder } = this;
    if (node.type.endsWith('_statement') || node.type === 'for_range_loop') {
      if (node.type !== 'expression_statement') builder.text.markUnderstood(node.first);
    }
    switch (node.type) {
      case 'compound_statement':
        this.lowerInRegion('block', builder.text.nextId(), node);
        break;
      case 'expression_statement':
        this.lowerExpression(node.children[0]);
        break;
      case 'declaration':
        this.declarations.lower(node, builder.text.token(node.first - 2).text === UNBRACED);
        break;
      case 'if_statement':
        this.lowerIf(node);
        break;
      case 'while_statement':
      case 'for_statement':
      case 'for_range_loop':
        this.lowerLoop(node);
        break;
      case 'do_statement':
        this.lowerDo(node);
        break;
      case 'switch_statement':
        this.lowerSwitch(node);
        break;
      case 'try_statement':
      case 'seh_try_statement':
        this.lowerTry(node);
        break;
      case 'case_statement':
      case 'labeled_statement':
        this.lowerLabeled(node);
        break;
      case 'init_statement':
      case 'attributed_statement':
      case 'else_clause':
        this.lowerAll(node);
        break;
      default:
        if (TYPE_ONLY_STATEMENTS.test(node.type)) builder.text.markForeign(node);
        else this.lowerJump(node);
    }
  }

  lowerAll(parent: Node | undefined): void {
    for (const statement of parent?.children ?? []) this.lower(statement);
  }

  private lowerExpression(node: Node | undefined): void {
    const { builder } = this;
    const name = node ? builder.text.token(node.first).text : '';
    const condition = child(node, 'arguments')?.children[0];
    const isPlainName = node && (child(node, 'function') ?? node).last === node.first;
    if (isPlainName && isUnreachableMark(name)) {
      builder.terminate({ kind: 'unreachable' });
    } else if (isPlainName && condition && isAssertion(name)) {
      const fork = this.newFork();
      this.expressions.branchOn(condition, { ...fork, whenTrue: fork.join });
      builder.place(fork.whenFalse);
      builder.terminate({ kind: 'unreachable' });
      builder.place(fork.join);
    } else {
      this.expressions.lower(node, 'statement');
    }
  }

  private newFork(): Fork {
    return {
      whenTrue: newLabel(),
      whenFalse: newLabel(),
      join: newLabel(),
      construct: this.builder.text.nextId(),
    };
  }

  private withTargets(targets: Targets, lower: () => void): void {
    const outer = this.targets;
    this.targets = { ...outer, ...targets };
    lower();
    this.targets = outer;
  }

  private lowerInRegion(
    kind: RegionKind,
    construct: number,
    body: Node | undefined,
    opensScope = true,
  ): void {
    if (!body) return;
    const lowerBody = (): void => {
      if (body.type === 'compound_statement') this.lowerAll(body);
      else this.lower(body);
    };
    this.builder.inRegion(kind, construct, body, () => {
      if (opensScope) this.builder.inScope(body, lowerBody);
      else lowerBody();
    });
  }

  /** Lowers the initialiser of `(init; condition)`, and a condition that declares a variable. */
  private openCondition(clause: Node | undefined): Node | Expression | undefined {
    if (clause?.type !== 'condition_clause') return clause;
    this.lower(child(clause, 'initializer'));
    const value = child(clause, 'value');
    if (value?.type !== 'declaration') return value ?? UNKNOWN;
    const local = this.declarations.lower(value);
    return local ? localExpression(local) : UNKNOWN;
  }

  private branchOnClause(clause: Node | undefined, fork: Fork): void {
    const condition = this.openCondition(clause);
    if (!clause || !condition || !('kind' in condition)) {
      this.expressions.branchOn(condition as Node | undefined, fork);
    } else this.builder.branch({ ...fork, test: condition, site: this.builder.siteOf(clause) });
  }

  private lowerIf(node: Node): void {
    const { builder } = this;
    // What an arm of an `#if` declares lives on after it.
    const opensScope = !builder.text.token(node.first + 2).text.startsWith(DIRECTIVE_TEST);
    const fork = this.newFork();
    const lowerArms = (): void => {
      this.branchOnClause(child(node, 'condition'), fork);
      builder.place(fork.whenTrue);
      this.lowerInRegion('branch', fork.construct, child(node, 'consequence'), opensScope);
      builder.jump(fork.join);
      builder.place(fork.whenFalse);
      this.lowerInRegion('branch', fork.construct, child(node, 'alternative')?.children[0], opensScope);
      builder.place(fork.join);
    };
    if (opensScope) builder.inScope(node, lowerArms);
    else lowerArms();
  }

  private lowerLoopBody(node: Node, construct: number, exit: Label, kind: RegionKind = 'loop'): void {
    const next = newLabel();
    this.withTargets(
      { break: this.builder.targetHere(exit), continue: this.builder.targetHere(next) },
      () => {
        this.lowerInRegion(kind, construct, child(node, 'body'));
      },
    );
    this.builder.place(next);
  }

  private pollCondition(clause: Node | undefined, fork: Fork): void {
    this.builder.isPolling = true;
    this.branchOnClause(clause, fork);
    this.builder.isPolling = false;
  }

  private lowerLoop(node: Node): void {
    const { builder } = this;
    const join = newLabel();
    const fork = { ...this.newFork(), whenFalse: join, join };
    if (builder.text.token(node.first + 2).text === RUN_ONCE) {
      this.expressions.lower(child(node, 'condition'));
      this.lowerLoopBody(node, fork.construct, join, 'block');
      builder.place(join);
      return;
    }
    builder.inScope(node, () => {
      const initializer = child(node, 'initializer');
      if (initializer?.type.endsWith('_expression')) this.lowerExpression(initializer);
      else this.lower(initializer);
      const range = node.type === 'for_range_loop' ? this.expressions.lower(child(node, 'right')) : undefined;

      const head = newLabel();
      builder.place(head).loopBody = fork.whenTrue;
      if (range) {
        builder.branch({ ...fork, test: UNKNOWN, site: builder.siteOf(child(node, 'right') ?? node) });
      } else this.pollCondition(child(node, 'condition'), fork);
      builder.place(fork.whenTrue);
      const element = range && this.declarations.declare(node, child(node, 'declarator'));
      if (element) {
        element.source = { kind: 'index', object: range, index: UNKNOWN };
        builder.assign(localExpression(element), element.source, node, 'declare');
      }
      this.lowerLoopBody(node, fork.construct, join);
      this.expressions.lower(child(node, 'update'), 'statement');
      builder.jump(head);
      builder.place(join);
    });
  }

  private lowerDo(node: Node): void {
    const { builder } = this;
    const condition = child(node, 'condition');
    const runsOnce = condition?.children.every((test) =>
      /^(0|false)$/.test(builder.text.token(test.first).text),
    );
    const join = newLabel();
    const fork = { ...this.newFork(), whenFalse: join, join };
    if (condition) builder.text.markUnderstood(condition.first - 1);
    builder.place(fork.whenTrue);
    this.lowerLoopBody(node, fork.construct, join, runsOnce ? 'block' : 'loop');
    this.pollCondition(condition, fork);
    builder.place(join);
  }

  private lowerSwitch(node: Node): void {
    const { builder } = this;
    builder.inScope(node, () => {
      const condition = this.openCondition(child(node, 'condition')) ?? UNKNOWN;
      const subject = localExpression(builder.temporary());
      builder.assign(subject, 'kind' in condition ? condition : this.expressions.lower(condition), node);

      const { join, construct, whenTrue: bodyStart } = this.newFork();
      let fallback: Label | undefined;
      let isEnumeration = false;
      for (const option of casesOf(child(node, 'body'))) {
        const label = newLabel();
        this.caseLabels.set(option, label);
        const valueNode = child(option, 'value');
        if (!valueNode) {
          fallback = label;
          continue;
        }
        const value = this.expressions.lower(valueNode);
        isEnumeration ||= value.kind !== 'number';
        const test: Expression = { kind: 'binary', operator: '==', left: subject, right: value };
        const whenFalse = newLabel();
        const site = builder.siteOf({ first: option.first, last: valueNode.last });
        builder.branch({ test, whenTrue: label, whenFalse, join, construct, site });
        builder.place(whenFalse);
      }
      if (!fallback && isEnumeration) {
        builder.emit({ kind: 'conjecture', skipped: [bodyStart, join], site: builder.siteOf(node) });
      }
      builder.jump(fallback ?? join);
      builder.place(bodyStart);
      this.withTargets({ break: builder.targetHere(join) }, () => {
        this.lowerInRegion('branch', construct, child(node, 'body'));
      });
      builder.place(join);
    });
  }

  private lowerLabeled(node: Node): void {
    const name = this.builder.text.token(node.first).text;
    const label = node.type === 'case_statement' ? this.caseLabels.get(node) : this.labelNamed(name);
    // A `__finally` block is lowered once per exit, and its labels with it; jumps lead to the first copy.
    this.builder.place(label?.index === -1 ? label : newLabel());
    for (const statement of node.children) {
      if (statement.field === undefined) this.lower(statement);
    }
  }

  private labelNamed(name: string): Label {
    return remember(this.namedLabels, name, newLabel);
  }

  private lowerTry(node: Node): void {
    const { builder } = this;
    const body = child(node, 'body');
    const fork = this.newFork();
    const finalizer = child(childOfType(node, 'seh_finally_clause'), 'body');
    if (finalizer) {
      builder.inScope(node, () => {
        builder.addCleanup(this.finalizerOf(finalizer));
        this.withTargets({ leave: builder.targetHere(fork.join) }, () => {
          this.lower(body);
        });
        builder.place(fork.join);
      });
      return;
    }
    const site = builder.siteOf({ first: node.first, last: node.first });
    let handler = newLabel();
    builder.branch({ ...fork, test: UNKNOWN, site });
    builder.place(fork.whenTrue);
    this.withTargets({ throw: builder.targetHere(handler), leave: builder.targetHere(fork.join) }, () => {
      this.lower(body);
    });
    builder.jump(fork.join);
    builder.place(fork.whenFalse);
    builder.emit({ kind: 'conjecture', skipped: [fork.whenTrue, fork.whenFalse], site });

    const clauses = node.children.filter((part) => part.type.endsWith('_clause'));
    for (const clause of clauses) {
      builder.place(handler);
      handler = newLabel();
      const matches = newLabel();
      if (clause !== clauses.at(-1)) {
        builder.branch({ ...fork, whenTrue: matches, whenFalse: handler, test: UNKNOWN, site });
      }
      builder.place(matches);
      this.lowerInRegion('handler', fork.construct, child(clause, 'body'));
      builder.jump(fork.join);
    }
    builder.place(fork.join);
  }

  /** A jump out of the `__finally` block itself must not run it again. */
  private finalizerOf(block: Node): () => void {
    let isRunning = false;
    return () => {
      if (isRunning) return;
      isRunning = true;
      this.lower(block);
      isRunning = false;
    };
  }

  private lowerJump(node: Node): void {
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
    } else if (node.type in jumps || node.type === 'goto_statement')
      builder.terminate({ kind: 'unreachable' });
  }

  private targetOfGoto(node: Node): JumpTarget | undefined {
    const { text, scopes } = this.builder;
    const name = text.token(node.first + 1).text;
    const labeled = findLabel(this.body, (candidate) => text.token(candidate.first).text === name);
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

function casesOf(node: Node | undefined): Node[] {
  if (!node || node.type === 'switch_statement' || node.type.endsWith('_expression')) return [];
  const nested = node.children.flatMap(casesOf);
  return node.type === 'case_statement' ? [node, ...nested] : nested;
}

function findLabel(node: Node, matches: (labeled: Node) => boolean): Node | undefined {
  if (node.type === 'labeled_statement' && matches(node)) return node;
  if (node.type.endsWith('_expression')) return undefined;
  for (const part of node.children) {
    const found = findLabel(part, matches);
    if (found) return found;
  }
  return undefined;
}
