/** Tells the declarations of objects that call a lambda at every exit of their scope. */
import { textOf } from '../index/token-lists';
import type { FunctionText } from './function-text';
import { child, type Node } from './tree';

const GUARD_WORDS = /exit|finally|defer|cleanup|scope_?guard|final_?action/i;
/** Such a guard runs at only some exits. */
const CHOOSY_WORDS = /fail|success|error|throw|except/i;

/** The lambda in `Guard name(lambda)`, `auto name = makeGuard(lambda)`, or the `Guard() + lambda` of most macros. */
export function guardedLambdaIn(
  text: FunctionText,
  declaration: Node,
  variable: string,
  value: Node,
): Node | undefined {
  const lambda = onlyOperandOf(value);
  if (lambda?.type !== 'lambda_expression') return undefined;
  const head = text.tokens.slice(declaration.first, lambda.first);
  const maker = textOf(head.filter((token) => token.text !== variable));
  if (!GUARD_WORDS.test(maker) || CHOOSY_WORDS.test(maker)) return undefined;
  // Another use of the variable may dismiss it.
  const uses = text.tokens.filter((token) => token.text === variable);
  return uses.length === 1 ? lambda : undefined;
}

function onlyOperandOf(value: Node): Node | undefined {
  if (value.type === 'lambda_expression') return value;
  if (value.type === 'binary_expression') return child(value, 'right');
  const isList = value.type === 'argument_list' || value.type === 'initializer_list';
  const list = isList ? value : (child(value, 'arguments') ?? child(value, 'value'));
  return list?.children.length === 1 ? list.children[0] : undefined;
}
