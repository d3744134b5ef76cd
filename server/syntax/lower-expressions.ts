import type { TypeRef } from '../../rules/model/code';
import { namedType, readType } from '../index/declarators';
import { DIRECTIVE_TEST } from './conditional-arms';
import type { Fork } from './forks';
import { type Call, type Expression, type FlowGraph, type ListItem, localExpression, UNKNOWN } from './graph';
import { type GraphBuilder, newLabel } from './graph-builder';
import { literalOf } from './literals';
import { lowerCall, lowerConstruction, typeAsCallee } from './lower-calls';
import { hasEffects, lowerAssignment, lowerBinary, lowerConditional, lowerUnary } from './lower-operators';
import { child, type Node } from './tree';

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
        return lowerCall(this, node, use);
      case 'compound_literal_expression':
      case 'new_expression':
        return lowerConstruction(this, node, use);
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
        return literalOf(node, this.builder.text.tokensOf(node)) ?? UNKNOWN;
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

  typeOf(node: Node | undefined): TypeRef {
    if (node) this.builder.text.markUnderstood(node.first, node.last);
    return node ? readType(this.builder.text.tokensOf(node)) : namedType('auto');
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

  private sizeof(node: Node): Expression {
    this.builder.text.markUnderstood(node.first, node.last);
    const value = child(node, 'value');
    if (!value) return { kind: 'sizeof', operand: undefined, type: this.typeOf(child(node, 'type')) };
    return { kind: 'sizeof', operand: hasEffects(value) ? UNKNOWN : this.lower(value), type: undefined };
  }
}
