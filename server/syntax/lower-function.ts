import type { FunctionKind, FunctionRef, Parameter } from '../../rules/model/code';
import { readParameters } from '../index/declarators';
import { newFunctionId } from '../index/declared-function';
import type { Token } from '../index/lexer';
import type { FunctionText } from './function-text';
import { type FlowGraph, localExpression } from './graph';
import { AUTO, GraphBuilder } from './graph-builder';
import { DeclarationLowering } from './lower-declarations';
import { ExpressionLowering } from './lower-expressions';
import { StatementLowering } from './lower-statements';
import { child, childOfType, type Node } from './tree';

const MACRO_STATEMENTS = new Set([
  'if_statement',
  'do_statement',
  'compound_statement',
  'expression_statement',
]);
const GUARD_TOKENS = new Set(['if', '?', '&&']);
const ESCAPING_TOKENS = new Set(['return', 'goto', 'continue', 'throw', 'case', 'co_return', 'for']);

/** Lowers one function, lambda or macro body. */
export class FunctionLowering {
  private readonly builder: GraphBuilder;
  private readonly expressions: ExpressionLowering;

  constructor(
    private readonly owner: FunctionRef,
    private readonly text: FunctionText,
    enclosing?: GraphBuilder,
  ) {
    this.builder = new GraphBuilder(owner, text, enclosing);
    this.expressions = new ExpressionLowering(this.builder, (node) => this.lowerLambda(node));
  }

  lower(body: Node, initializers: readonly Node[] = []): FlowGraph {
    const { builder } = this;
    const declarations = new DeclarationLowering(builder, this.expressions);
    const statements = new StatementLowering(
      builder,
      this.expressions,
      declarations,
      body,
      (node) => this.owner.kind !== 'macro' && this.lowerAsMacro(node),
    );
    builder.scopes.push({ node: body, locals: new Map(), cleanups: [] });
    const parameters = this.owner.parameters.map(({ name, type }) => builder.declare(name, type));
    builder.inScope(body, () => {
      for (const initializer of initializers) declarations.lowerInitializer(initializer);
      if (body.type === 'compound_statement') statements.lowerAll(body);
      else statements.lower(body);
    });
    const site = builder.siteOf({ first: body.last, last: body.last });
    builder.terminate({ kind: 'return', value: undefined, isLast: true, site });
    return builder.finish(parameters);
  }

  private lowerNested(
    kind: FunctionKind,
    name: string,
    parameters: readonly Parameter[],
    body: Node,
  ): FlowGraph {
    const { scope, file } = this.owner;
    const nested = { id: newFunctionId(), kind, name, scope, file, parameters, parent: this.owner };
    const graph = new FunctionLowering(nested, this.text, this.builder).lower(body);
    this.builder.nested.push(graph);
    return graph;
  }

  private lowerLambda(node: Node): FlowGraph {
    const { builder, text } = this;
    const list = child(child(node, 'declarator'), 'parameters');
    if (list) text.markUnderstood(list.first, list.last);
    const parameters = list ? readParameters(text.tokensOf(list).slice(1, -1)) : [];

    builder.scopes.push({ node, locals: new Map(), cleanups: [] });
    for (const capture of child(node, 'captures')?.children ?? []) {
      const name = capture.type === 'lambda_capture_initializer' ? child(capture, 'left') : undefined;
      if (!name) continue;
      const value = this.expressions.lower(child(capture, 'right'));
      const local = builder.declare(text.token(name.first).text, AUTO);
      local.source = value;
      builder.assign(localExpression(local), value, capture, 'declare');
    }
    const graph = this.lowerNested('lambda', '', parameters, childOfType(node, 'compound_statement') ?? node);
    builder.scopes.pop();
    return graph;
  }

  /** A macro that guards its own calls is a wrapper like any other, so its conditions are kept out of its users. */
  private lowerAsMacro(node: Node): boolean {
    const first = this.text.token(node.first);
    if (first.macro === undefined || !MACRO_STATEMENTS.has(node.type)) return false;
    const tokens = this.text.tokensOf(node);
    const last = tokens.findLast((token) => token.text !== ';');
    const isOneUse = last !== undefined && last.start >= first.start && last.end <= first.end;
    const isGuarded = tokens.some((token) => token.macro !== undefined && GUARD_TOKENS.has(token.text));
    const breaksOut = node.type !== 'do_statement' && tokens.some((token) => token.text === 'break');
    if (!isOneUse || !isGuarded || breaksOut || tokens.some((token) => ESCAPING_TOKENS.has(token.text))) {
      return false;
    }
    if (this.callsObjectOfMacro(tokens)) return false;

    this.builder.call({
      callee: { kind: 'lambda', graph: this.lowerNested('macro', first.macro, [], node) },
      args: [],
      result: this.builder.temporary(),
      use: 'statement',
      site: this.builder.siteOf(node),
    });
    return true;
  }

  /** An event that such an object begins is its own, which a wrapper of the call would hide. */
  private callsObjectOfMacro(tokens: readonly Token[]): boolean {
    return tokens.some((token, index) => {
      const source = tokens[index + 1]?.text === '.' ? this.builder.find(token.text)?.source : undefined;
      return source?.kind === 'call' && source.constructs !== undefined && source.site.macro !== undefined;
    });
  }
}
