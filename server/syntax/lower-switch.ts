import { isComplaint } from '../../rules/catalogue/platform';
import { textOf } from '../index/token-lists';
import { newFork } from './forks';
import { type Expression, type Label, localExpression, UNKNOWN } from './graph';
import { newLabel } from './graph-builder';
import type { StatementLowering } from './lower-statements';
import { child, type Node } from './tree';

export function lowerSwitch(statements: StatementLowering, node: Node): void {
  const { builder } = statements;
  builder.inScope(node, () => {
    const condition = statements.openCondition(child(node, 'condition')) ?? UNKNOWN;
    const subject = localExpression(builder.temporary());
    builder.assign(subject, 'kind' in condition ? condition : statements.expressions.lower(condition), node);

    const { join, construct, whenTrue: bodyStart } = newFork(builder);
    let fallback: Label | undefined;
    let expectsOthers = false;
    let isEnumeration = false;
    for (const option of casesOf(child(node, 'body'))) {
      const label = newLabel();
      statements.jumps.caseLabels.set(option, label);
      statements.switchOfCase.set(option, construct);
      const valueNode = child(option, 'value');
      if (!valueNode) {
        fallback = label;
        expectsOthers = !onlyComplains(statements, option);
        continue;
      }
      const value = labelValueOf(statements, valueNode);
      isEnumeration ||= value.kind !== 'number';
      const test: Expression = { kind: 'binary', operator: '==', left: subject, right: value };
      const whenFalse = newLabel();
      const site = builder.siteOf({ first: option.first, last: valueNode.last });
      builder.branch({ test, whenTrue: label, whenFalse, join, construct, site });
      builder.place(whenFalse);
    }
    if (isEnumeration && !expectsOthers) {
      builder.emit({ kind: 'conjecture', skipped: [bodyStart, join], site: builder.siteOf(node) });
    }
    builder.jump(fallback ?? join);
    builder.place(bodyStart);
    statements.jumps.withTargets({ break: builder.targetHere(join) }, () => {
      statements.lowerInRegion('branch', construct, child(node, 'body'));
    });
    builder.place(join);
  });
}

/** As in `default: LogError("unhandled"); break;`, which says that no such value is expected. */
function onlyComplains({ builder }: StatementLowering, { children }: Node): boolean {
  const [first, ...others] = children.flatMap((part) =>
    part.type === 'compound_statement' ? part.children : [part],
  );
  const { macro, text } = first ? builder.text.token(first.first) : { macro: undefined, text: '' };
  const isIdle = (part: Node): boolean => part.type === 'break_statement' || part.first === part.last;
  return isComplaint(macro ?? text) && others.every(isIdle);
}

/** Calls such as `Push::Id()` and `Pop::Id()` would count as equal, but as labels they are two constants. */
function labelValueOf({ builder, expressions }: StatementLowering, node: Node): Expression {
  const value = expressions.lower(node);
  const isComputed = value.kind === 'local' && value.local.name === '';
  return isComputed ? { kind: 'name', name: textOf(builder.text.tokensOf(node)), qualifier: [] } : value;
}

function casesOf(node: Node | undefined): Node[] {
  if (!node || node.type === 'switch_statement' || node.type.endsWith('_expression')) return [];
  const nested = node.children.flatMap(casesOf);
  return node.type === 'case_statement' ? [node, ...nested] : nested;
}
