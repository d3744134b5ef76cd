import { isAssertion, isUnreachableMark } from '../../rules/catalogue/platform';
import { BudgetExceeded, BUDGETS } from '../../rules/model/budgets';
import type { RegionKind } from '../../rules/model/code';
import { DIRECTIVE_TEST } from './conditional-arms';
import { UNBRACED } from './dialects';
import { type Fork, newFork } from './forks';
import { type Expression, localExpression, UNKNOWN } from './graph';
import type { GraphBuilder } from './graph-builder';
import type { DeclarationLowering } from './lower-declarations';
import type { ExpressionLowering } from './lower-expressions';
import { JumpLowering } from './lower-jumps';
import { lowerDo, lowerLoop } from './lower-loops';
import { lowerSwitch } from './lower-switch';
import { lowerTry } from './lower-try';
import { child, type Node } from './tree';

const TYPE_ONLY_STATEMENTS =
  /^(struct|class|union|enum)_specifier$|^(type_definition|static_assert_declaration)$/;

/** Lowers blocks, conditions and plain statements, and hands each other kind to the module for it. */
export class StatementLowering {
  readonly jumps: JumpLowering;
  /** The construct that each `case` is an arm of. */
  readonly switchOfCase = new Map<Node, number>();
  private copiedTokens = 0;

  constructor(
    readonly builder: GraphBuilder,
    readonly expressions: ExpressionLowering,
    readonly declarations: DeclarationLowering,
    body: Node,
    /** Returns true if it has lowered the statement as the body of a macro. */
    private readonly lowerAsMacro: (node: Node) => boolean,
  ) {
    this.jumps = new JumpLowering(builder, expressions, body);
  }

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
        lowerLoop(this, node);
        break;
      case 'do_statement':
        lowerDo(this, node);
        break;
      case 'switch_statement':
        lowerSwitch(this, node);
        break;
      case 'try_statement':
      case 'seh_try_statement':
        lowerTry(this, node);
        break;
      case 'case_statement':
        builder.inRegion('branch', this.switchOfCase.get(node) ?? builder.region.construct, node, () => {
          this.lowerLabeled(node);
        });
        break;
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
        else this.jumps.lower(node);
    }
  }

  lowerAll(parent: Node | undefined): void {
    for (const statement of parent?.children ?? []) this.lower(statement);
  }

  /** For a block that is lowered once per path into it. Such blocks multiply when they nest. */
  lowerCopyOf(block: Node): void {
    this.copiedTokens += block.last - block.first;
    if (this.copiedTokens > BUDGETS.blockVisits) throw new BudgetExceeded('blockVisits');
    this.lower(block);
  }

  /** Some assertions take a severity or a category first, and their condition is then not known. */
  private assertedBy([first, second]: readonly Node[]): Node | undefined {
    const isName = first?.type === 'identifier' || first?.type === 'qualified_identifier';
    const isConstant = isName && /^[A-Z]/.test(this.builder.text.token(first.last).text);
    return isConstant && second && !second.type.includes('string') ? undefined : first;
  }

  lowerExpression(node: Node | undefined): void {
    const { builder } = this;
    const name = node ? builder.text.token(node.first).text : '';
    const condition = this.assertedBy(child(node, 'arguments')?.children ?? []);
    const isPlainName = node && (child(node, 'function') ?? node).last === node.first;
    if (isPlainName && isUnreachableMark(name)) {
      builder.terminate({ kind: 'unreachable' });
    } else if (isPlainName && condition && isAssertion(name)) {
      const fork = newFork(builder);
      this.expressions.branchOn(condition, { ...fork, whenTrue: fork.join });
      builder.place(fork.whenFalse);
      builder.terminate({ kind: 'unreachable' });
      builder.place(fork.join);
    } else {
      this.expressions.lower(node, 'statement');
    }
  }

  lowerInRegion(kind: RegionKind, construct: number, body: Node | undefined, opensScope = true): void {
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
  openCondition(clause: Node | undefined): Node | Expression | undefined {
    if (clause?.type !== 'condition_clause') return clause;
    this.lower(child(clause, 'initializer'));
    const value = child(clause, 'value');
    if (value?.type !== 'declaration') return value ?? UNKNOWN;
    const local = this.declarations.lower(value);
    return local ? localExpression(local) : UNKNOWN;
  }

  branchOnClause(clause: Node | undefined, fork: Fork): void {
    const condition = this.openCondition(clause);
    if (!clause || !condition || !('kind' in condition)) {
      this.expressions.branchOn(condition as Node | undefined, fork);
    } else this.builder.branch({ ...fork, test: condition, site: this.builder.siteOf(clause) });
  }

  private lowerLabeled(node: Node): void {
    this.jumps.placeLabelOf(node);
    for (const statement of node.children) {
      if (statement.field === undefined) this.lower(statement);
    }
  }

  private lowerIf(node: Node): void {
    const { builder } = this;
    const isDirective = builder.text.token(node.first + 2).text.startsWith(DIRECTIVE_TEST);
    const clause = child(node, 'condition');
    const fork = newFork(builder);
    const lowerArm = (body: Node | undefined, side: boolean): void => {
      const earlier = builder.scopes.at(-1)?.cleanups.length ?? 0;
      // What an arm of an `#if` declares lives on after it.
      this.lowerInRegion('branch', fork.construct, body, !isDirective);
      if (isDirective) this.limitScopeGuards(earlier, clause, side);
    };
    const lowerArms = (): void => {
      this.branchOnClause(clause, fork);
      builder.place(fork.whenTrue);
      lowerArm(child(node, 'consequence'), true);
      builder.jump(fork.join);
      builder.place(fork.whenFalse);
      lowerArm(child(node, 'alternative')?.children[0], false);
      builder.place(fork.join);
    };
    if (isDirective) lowerArms();
    else builder.inScope(node, lowerArms);
  }

  /** The scope guards from position `first` on run only in the builds that take that side of the `#if`. */
  private limitScopeGuards(first: number, clause: Node | undefined, side: boolean): void {
    const { builder } = this;
    const cleanups = builder.scopes.at(-1)?.cleanups ?? [];
    for (const [position, cleanup] of cleanups.entries()) {
      if (position < first || typeof cleanup !== 'function') continue;
      cleanups[position] = () => {
        const fork = newFork(builder);
        this.branchOnClause(clause, fork);
        builder.place(fork.whenTrue);
        if (side) cleanup();
        builder.jump(fork.join);
        builder.place(fork.whenFalse);
        if (!side) cleanup();
        builder.place(fork.join);
      };
    }
  }
}
