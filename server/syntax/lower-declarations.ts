import type { Site } from '../../rules/model/code';
import { isScalarType, readDeclarator, readType } from '../index/declarators';
import type { Token } from '../index/lexer';
import { type Call, type Expression, type Local, localExpression, numberExpression, UNKNOWN } from './graph';
import { AUTO, type GraphBuilder } from './graph-builder';
import { callPartsOf, typeAsCallee } from './lower-calls';
import type { ExpressionLowering } from './lower-expressions';
import { lowerLibraryCall } from './lower-library-calls';
import { guardedLambdaIn } from './scope-guards';
import { child, type Node } from './tree';

const DECLARATIONS = new Set(['declaration', 'for_range_loop']);

export class DeclarationLowering {
  constructor(
    private readonly builder: GraphBuilder,
    private readonly expressions: ExpressionLowering,
  ) {}

  /** Returns the last variable declared. */
  lower(node: Node, isUnbraced = false): Local | undefined {
    const type = child(node, 'type');
    if (type?.type.endsWith('_specifier') && /^(class|struct|union)/.test(type.type)) {
      this.builder.text.markForeign(type);
    }

    let local: Local | undefined;
    for (const declarator of node.children.filter((part) => part.field === 'declarator')) {
      const isInitialized = declarator.type === 'init_declarator';
      local = this.declare(node, isInitialized ? child(declarator, 'declarator') : declarator);
      const value = child(isInitialized ? declarator : node, 'value');
      const guarded =
        local && value && !local.isStatic && guardedLambdaIn(this.builder.text, node, local.name, value);
      if (guarded) this.addScopeGuard(guarded, node);
      else if (local && !(local.isStatic && !local.type.isConst)) {
        this.initialize(local, value, node, isUnbraced);
      } else this.expressions.lower(value);
    }
    return local;
  }

  /** Brings the declarator's name into scope. Structured bindings get unknown values, and give no variable. */
  declare(declaration: Node, declarator: Node | undefined): Local | undefined {
    const { builder } = this;
    if (!declarator || !DECLARATIONS.has(declaration.type)) return undefined;
    const own = builder.text.tokensOf(declarator);
    if (own.find((token) => !token.text.startsWith('&'))?.text === '[') {
      for (const { kind, text } of own) {
        if (kind === 'word') {
          builder.assign(localExpression(builder.declare(text, AUTO)), UNKNOWN, declarator);
        }
      }
      return undefined;
    }
    const specifiers = this.specifiersOf(declaration);
    const { name, type } = readDeclarator([...specifiers, ...own]);
    if (name === '') return undefined;
    return builder.declare(
      name,
      type,
      specifiers.some((token) => token.text === 'static'),
    );
  }

  /** A member or base in a constructor's initialiser list. */
  lowerInitializer(node: Node): void {
    const [target, list] = [node.children[0], node.children.at(-1)];
    if (!target || !list) return;
    this.builder.text.markUnderstood(target.first, target.last);
    this.builder.call({
      callee: typeAsCallee(readType(this.builder.text.tokensOf(target))),
      args: this.expressions.argumentsOf(list),
      result: this.builder.temporary(),
      use: 'initializer',
      site: this.builder.siteOf(node),
    });
  }

  private specifiersOf(declaration: Node): Token[] {
    const first = declaration.first + (declaration.type === 'for_range_loop' ? 2 : 0);
    return this.builder.text.tokens.slice(first, child(declaration, 'declarator')?.first);
  }

  private initialize(local: Local, value: Node | undefined, declaration: Node, isUnbraced: boolean): void {
    const { builder, expressions } = this;
    const { type } = local;
    const isDeduced = type.name === AUTO.name && type.pointers === 0;
    const mayBeObject =
      !type.isReference && type.dimensions.length === 0 && (isDeduced || !isScalarType(type));
    const isList = value?.type === 'initializer_list' || value?.type === 'argument_list';
    const isDesignated = isList && value.children[0]?.type === 'initializer_pair';

    const construct = (call: Pick<Call, 'callee' | 'args' | 'constructs'>): void => {
      const site = this.siteOfDeclaration(declaration);
      const instruction = builder.call({
        ...call,
        result: local,
        use: 'declaration',
        isUnbraced,
        site,
      });
      if (!local.isStatic) builder.addCleanup(instruction);
    };
    if (value) builder.text.markUnderstood(value.first - 1);
    if (mayBeObject && !isDeduced && (!value || isList) && !isDesignated) {
      construct({ callee: typeAsCallee(type), constructs: type, args: expressions.argumentsOf(value) });
    } else if (mayBeObject && value?.type === 'compound_literal_expression' && !hasDesignators(value)) {
      const named = expressions.typeOf(child(value, 'type'));
      construct({
        callee: typeAsCallee(named),
        constructs: named,
        args: expressions.argumentsOf(child(value, 'value')),
      });
    } else {
      const parts = mayBeObject && value ? callPartsOf(expressions, value) : undefined;
      const builtIn = parts && value && lowerLibraryCall(builder, parts, value);
      if (builtIn) builder.assign(localExpression(local), builtIn, declaration, 'declare');
      else if (parts) construct(parts);
      else this.assignFirstValue(local, value, declaration);
    }
  }

  private addScopeGuard(lambda: Node, declaration: Node): void {
    const { builder } = this;
    builder.text.markUnderstood(declaration.first, lambda.first - 1);
    const callee = this.expressions.lower(lambda);
    const site = this.siteOfDeclaration(declaration);
    builder.addCleanup(() =>
      builder.call({ callee, args: [], result: builder.temporary(), use: 'statement', site }),
    );
  }

  private siteOfDeclaration({ first, last }: Node): Site {
    const { builder } = this;
    return builder.siteOf({ first, last: last - Number(builder.text.token(last).text === ';') });
  }

  private assignFirstValue(local: Local, node: Node | undefined, declaration: Node): void {
    let value: Expression = node ? this.expressions.lower(node) : { kind: 'list', items: [] };
    if (value.kind === 'list' && local.type.dimensions.length === 0) {
      const isSingle = isScalarType(local.type) || local.type.isReference;
      if (!node) value = UNKNOWN;
      else if (isSingle && !value.type) value = value.items[0]?.value ?? numberExpression(0);
      else value = { ...value, type: value.type ?? local.type };
    }
    local.source = value;
    if (value.kind === 'lambda') local.lambda = value.graph;
    this.builder.assign(localExpression(local), value, declaration, 'declare');
  }
}

function hasDesignators(literal: Node): boolean {
  return child(literal, 'value')?.children[0]?.type === 'initializer_pair';
}
