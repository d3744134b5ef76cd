import type { TypeRef } from '../../rules/model/code';
import { isScalarType, namedType, readType } from '../index/declarators';
import { DIRECTIVE_TEST } from './conditional-arms';
import type { Fork } from './forks';
import {
  type Call,
  type Expression,
  type FlowGraph,
  type ListItem,
  localExpression,
  numberExpression,
  UNKNOWN,
} from './graph';
import { type GraphBuilder, newLabel } from './graph-builder';
import { invokedGraphOf } from './graph-queries';
import { readNumber, readQuoted } from './literals';
import { lowerLibraryCall } from './lower-library-calls';
import { hasEffects, lowerAssignment, lowerBinary, lowerConditional, lowerUnary } from './lower-operators';
import { child, childOfType, type Node } from './tree';

const CASTS = new Set([
  'static_cast',
  'reinterpret_cast',
  'const_cast',
  'dynamic_cast',
  'safe_cast',
  'bit_cast',
]);

export function typeAsCallee({ name, qualifier, typeArguments }: TypeRef): Expression {
  return { kind: 'name', name, qualifier, typeArguments };
}

/** Turns expressions into side-effect-free trees, emitting their calls, assignments and short circuits on the way. */
export class ExpressionLowering {
  constructor(
    readonly builder: GraphBuilder,
    private readonly lowerLambda: (node: Node) => FlowGraph,
  ) {}

  lower(node: Node | undefined, use: Call['use'] = 'value'): Expression {
    if (!node) return UNKNOWN;
    switch (node.type) {
      case 'parenthesized_expression':
      case 'condition_clause':
      case 'parameter_pack_expansion':
      case 'co_await_expression':
        return this.lower(node.children.at(-1), use);
      case 'comma_expression':
        // A temporary on the left lives on through the right.
        this.lower(
          child(node, 'left'),
          child(node, 'left')?.type === 'call_expression' ? 'value' : 'statement',
        );
        return this.lower(child(node, 'right'), use);
      case 'identifier':
      case 'qualified_identifier':
      case 'template_function':
        return this.name(node);
      case 'this':
        return { kind: 'this' };
      case 'field_expression':
        return this.member(node);
      case 'subscript_expression':
        return {
          kind: 'index',
          object: this.lower(child(node, 'argument')),
          index: this.lower(child(node, 'indices')?.children[0]),
        };
      case 'unary_expression':
      case 'pointer_expression':
        return lowerUnary(this, node);
      case 'binary_expression':
        return lowerBinary(this, node);
      case 'conditional_expression':
        return lowerConditional(this, node);
      case 'assignment_expression':
      case 'update_expression':
        return lowerAssignment(this, node, use);
      case 'cast_expression':
        return {
          kind: 'cast',
          type: this.typeOf(child(node, 'type')),
          operand: this.lower(child(node, 'value')),
        };
      case 'call_expression':
        return this.call(node, use);
      case 'compound_literal_expression':
      case 'new_expression':
        return this.construction(node, use);
      case 'initializer_list':
      case 'argument_list':
        return { kind: 'list', items: this.items(node) };
      case 'sizeof_expression':
        return this.sizeof(node);
      case 'lambda_expression':
        return { kind: 'lambda', graph: this.lowerLambda(node) };
      case 'delete_expression':
        this.builder.emit({
          kind: 'delete',
          operand: this.lower(node.children[0]),
          site: this.builder.siteOf(node),
        });
        return UNKNOWN;
      default:
        return this.literal(node) ?? UNKNOWN;
    }
  }

  /** Lowers a condition to jumps. */
  branchOn(node: Node | undefined, fork: Fork): void {
    if (!node) {
      this.builder.jump(fork.whenTrue);
      return;
    }
    const left = child(node, 'left');
    const operator = left && node.type === 'binary_expression' ? this.builder.text.textAfter(left) : '';
    if (node.type === 'parenthesized_expression') {
      this.branchOn(node.children.at(-1), fork);
    } else if ((operator === '&&' || operator === '||') && hasEffects(child(node, 'right'))) {
      const second = newLabel();
      this.branchOn(left, operator === '&&' ? { ...fork, whenTrue: second } : { ...fork, whenFalse: second });
      this.builder.place(second);
      this.branchOn(child(node, 'right'), fork);
    } else {
      this.builder.branch({ ...fork, test: this.lower(node), site: this.builder.siteOf(node) });
    }
  }

  items(list: Node | undefined): ListItem[] {
    return (list?.children ?? []).map((item) => {
      if (item.type !== 'initializer_pair') return { value: this.lower(item) };
      return { name: this.builder.text.token(item.first + 1).text, value: this.lower(child(item, 'value')) };
    });
  }

  argumentsOf(list: Node | undefined): Expression[] {
    return this.items(list).map((item) => item.value);
  }

  emitCall({
    callee,
    args,
    result,
    use,
    constructs,
    isUnbraced,
    site,
  }: Omit<Call, 'kind' | 'isPolled'>): Call {
    const isPolled = this.builder.isPolling;
    const instruction: Call = {
      kind: 'call',
      callee,
      args,
      result,
      use,
      constructs,
      isUnbraced,
      isPolled,
      site,
    };
    const invoked = invokedGraphOf(instruction);
    if (invoked) invoked.isInvoked = true;
    result.source = instruction;
    this.builder.emit(instruction);
    return instruction;
  }

  /** The parts of a call that a declaration needs to make it its own; undefined for a cast. */
  callParts(node: Node): Pick<Call, 'callee' | 'args' | 'site'> | undefined {
    const callee = child(node, 'function');
    if (node.type !== 'call_expression' || !callee || this.castTypeOf(callee)) return undefined;
    const target = this.lower(callee);
    this.builder.text.markUnderstood(callee.last);
    const args = this.argumentsOf(child(node, 'arguments'));
    return { callee: target, args, site: this.builder.siteOf(node, callee.last + 1) };
  }

  typeOf(node: Node | undefined): TypeRef {
    if (node) this.builder.text.markUnderstood(node.first, node.last);
    return node ? readType(this.builder.text.tokensOf(node)) : namedType('auto');
  }

  private literal(node: Node): Expression | undefined {
    const tokens = this.builder.text.tokensOf(node);
    const [first] = tokens;
    if (node.type === 'true' || node.type === 'false' || node.type === 'null') {
      return numberExpression(Number(node.type === 'true'));
    }
    if (node.type === 'number_literal' && first) {
      const value =
        first.kind === 'number' ? readNumber(first.text) : readQuoted(first.text).value.codePointAt(0);
      return value === undefined ? undefined : numberExpression(value);
    }
    if (!first || !tokens.every((token) => token.kind === 'string')) return undefined;
    const parts = tokens.map((token) => readQuoted(token.text));
    return {
      kind: 'string',
      value: parts.map((part) => part.value).join(''),
      wide: parts.some((part) => part.wide),
    };
  }

  private name(node: Node): Expression {
    const { text } = this.builder.text.token(node.first);
    if (node.first === node.last) {
      if (text.startsWith(DIRECTIVE_TEST)) {
        return this.builder.text.directiveTests[Number(text.slice(DIRECTIVE_TEST.length))] ?? UNKNOWN;
      }
      const local = this.builder.find(text);
      return local ? localExpression(local) : { kind: 'name', name: text, qualifier: [] };
    }
    const type = this.typeOf(node);
    return typeAsCallee(text === '::' ? { ...type, qualifier: ['', ...type.qualifier] } : type);
  }

  private member(node: Node): Expression {
    const objectNode = child(node, 'argument');
    const field = child(node, 'field');
    if (!objectNode || !field) return UNKNOWN;
    const object = this.lower(objectNode);
    const arrow = this.builder.text.textAfter(objectNode) === '->';
    if (field.first === field.last) {
      return { kind: 'member', object, name: this.builder.text.token(field.first).text, arrow };
    }
    const { name, typeArguments } = this.typeOf(field);
    return {
      kind: 'member',
      object,
      name: field.type === 'destructor_name' ? `~${name}` : name,
      arrow,
      typeArguments,
    };
  }

  private castTypeOf(callee: Node): TypeRef | undefined {
    if (
      !['primitive_type', 'identifier', 'template_function', 'qualified_identifier'].includes(callee.type)
    ) {
      return undefined;
    }
    const type = readType(this.builder.text.tokensOf(callee));
    if (CASTS.has(type.name)) return type.typeArguments[0];
    return isScalarType(type) || /^D3D12_\w+_(FLAGS|TYPE|MODE)$/.test(type.name) ? type : undefined;
  }

  private call(node: Node, use: Call['use']): Expression {
    const parts = this.callParts(node);
    const builtIn = parts && lowerLibraryCall(this.builder, parts, node);
    if (builtIn) return builtIn;
    if (parts) {
      const { callee, args, site } = parts;
      return localExpression(
        this.emitCall({ callee, args, site, use, result: this.builder.temporary() }).result,
      );
    }
    const callee = child(node, 'function');
    const type = callee && this.castTypeOf(callee);
    if (!callee || !type) return UNKNOWN;
    this.builder.text.markUnderstood(callee.first, callee.last);
    return {
      kind: 'cast',
      type,
      operand: this.argumentsOf(child(node, 'arguments'))[0] ?? numberExpression(0),
    };
  }

  private construction(node: Node, use: Call['use']): Expression {
    const type = this.typeOf(child(node, 'type'));
    const list = child(node, 'value') ?? child(node, 'arguments') ?? childOfType(node, 'initializer_list');
    const isNew = node.type === 'new_expression';
    const placement = child(node, 'placement')?.children[0];
    if (placement) {
      const address = this.lower(placement);
      this.builder.assign(
        {
          kind: 'unary',
          operator: '*',
          operand: { kind: 'cast', type: { ...type, pointers: 1 }, operand: address },
        },
        { kind: 'list', type, items: this.items(list) },
        node,
      );
      return address;
    }
    if (!isNew && use !== 'statement') return { kind: 'list', type, items: this.items(list) };
    const call = this.emitCall({
      callee: typeAsCallee(type),
      constructs: type,
      args: this.argumentsOf(list),
      result: this.builder.temporary(),
      use: isNew ? 'new' : use,
      site: this.builder.siteOf(node),
    });
    return localExpression(call.result);
  }

  private sizeof(node: Node): Expression {
    this.builder.text.markUnderstood(node.first, node.last);
    const value = child(node, 'value');
    if (!value) return { kind: 'sizeof', operand: undefined, type: this.typeOf(child(node, 'type')) };
    return { kind: 'sizeof', operand: hasEffects(value) ? UNKNOWN : this.lower(value), type: undefined };
  }
}
