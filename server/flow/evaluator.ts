import {
  HEAP_DESCRIPTION_HELPER,
  isSdkConstant,
  STRUCTURE_FIELDS,
  valueOfSdkConstant,
} from '../../rules/catalogue/direct3d';
import { BUDGETS } from '../../rules/model/budgets';
import type { FunctionRef, Spelling, TypeRef } from '../../rules/model/code';
import { looksLikeMacro } from '../../rules/support/words';
import { type Item, type Term, term, THIS } from '../../rules/symbolic/terms';
import type { VariableSymbol } from '../index/symbols';
import type { Program } from '../names/program';
import type { Expression, ExpressionOf, Local } from '../syntax/graph';
import { staticNameOf } from './assigned-names';
import type { Memory } from './memory';
import { TypeSizes } from './type-sizes';

export interface EvaluationScope {
  readonly program: Program;
  readonly within: FunctionRef;
  /** Whether the project is searched for the values of constants. */
  readonly isThorough: boolean;
}

export function placeOfLocal({ owner, id, name, isStatic, type }: Local): Term {
  return isStatic && !type.isConst ? term.global(staticNameOf({ name, owner })) : term.local(owner, id, name);
}

/** Gives the values of the expressions of one instruction on one path. */
export class Evaluator {
  private unknowns = 0;

  constructor(
    private readonly scope: EvaluationScope,
    readonly memory: Memory,
    /** Names the instruction and the loop rounds, so that unknown values are the same in every run. */
    readonly instance: string,
    private readonly spelling?: Spelling,
    private readonly constantDepth = 0,
  ) {}

  unknown(): Term {
    return term.unknown(`${this.instance}#${this.unknowns++}`);
  }

  value(expression: Expression): Term {
    const { algebra } = this.memory;
    switch (expression.kind) {
      case 'number':
        return term.number(expression.value);
      case 'string':
        return term.string(expression.value, expression.wide);
      case 'symbol':
        return term.symbol(expression.name);
      case 'this':
        return THIS;
      case 'local':
      case 'name':
      case 'member':
      case 'index':
        return this.memory.load(this.place(expression));
      case 'unary':
        if (expression.operator === '*') return this.memory.load(this.place(expression));
        if (expression.operator === '&') return this.address(expression.operand);
        return algebra.unary(expression.operator, this.value(expression.operand));
      case 'binary':
        return this.binary(expression);
      case 'conditional': {
        const test = algebra.truthOf(this.value(expression.test));
        return algebra.choose(test, this.value(expression.then), this.value(expression.otherwise));
      }
      case 'cast': {
        const operand = this.value(expression.operand);
        const isTest = expression.type.name === 'bool' && expression.type.pointers === 0;
        return isTest ? algebra.valueOf(algebra.truthOf(operand)) : operand;
      }
      case 'list': {
        const items = expression.items.map(({ name, value }) => ({ name, value: this.value(value) }));
        return this.aggregate(items, expression.type);
      }
      case 'sizeof':
        return this.sizeof(expression);
      case 'lambda':
        return term.function(expression.graph.function);
      case 'unknown':
        return this.unknown();
    }
  }

  /** The place that an expression names; for one that names none, its value. */
  place(expression: Expression): Term {
    const { memory } = this;
    switch (expression.kind) {
      case 'local': {
        const place = placeOfLocal(expression.local);
        return expression.local.type.isReference ? memory.pointee(memory.load(place)) : place;
      }
      case 'name':
        return this.named(expression);
      case 'member':
        return this.member(expression);
      case 'index':
        return memory.element(this.value(expression.object), this.value(expression.index));
      case 'unary':
        return expression.operator === '*'
          ? memory.pointee(this.value(expression.operand))
          : this.value(expression);
      case 'cast':
        return this.place(expression.operand);
      default:
        return this.value(expression);
    }
  }

  address(expression: Expression): Term {
    const place = this.place(expression);
    return place.kind === 'function' ? place : this.memory.addressOf(place);
  }

  /** Gives positional items the names of the fields that they initialise. */
  aggregate(items: readonly Item[], type: TypeRef | undefined): Term {
    const { program, within } = this.scope;
    const last = items.at(-1);
    if (type?.name === HEAP_DESCRIPTION_HELPER && last) {
      return this.aggregate([{ name: 'Flags', value: last.value }], undefined);
    }
    const isStructure = type !== undefined && type.dimensions.length === 0 && items.length > 0;
    const declared = isStructure ? program.classes.classOf({ type, at: within })?.fields : undefined;
    const names =
      declared?.filter((field) => !field.isStatic).map((field) => field.name) ??
      STRUCTURE_FIELDS[type?.name ?? ''];
    const named = items.map((item, index) => ({
      ...item,
      name: item.name ?? (isStructure ? names?.[index] : undefined),
    }));
    return term.aggregate(`${this.instance}#${this.unknowns++}`, named, type);
  }

  /** The value of an initialiser or default argument, read where it is declared. */
  valueOfText(
    text: string,
    declared: Pick<VariableSymbol, 'file' | 'scope'> & Partial<VariableSymbol>,
  ): Term {
    if (this.constantDepth > BUDGETS.callDepth) return this.unknown();
    const { program, within } = this.scope;
    const { id, kind, name, parameters, parent } = within;
    const there = { id, kind, name, parameters, parent, file: declared.file, scope: declared.scope };
    const scope = { ...this.scope, within: there };
    const spelling =
      declared.type && declared.name !== undefined
        ? { file: declared.file, variable: declared.name }
        : this.spelling;
    const evaluator = new Evaluator(
      scope,
      this.memory,
      `${this.instance}c${this.unknowns++}`,
      spelling,
      this.constantDepth + 1,
    );
    const expression = program.syntax.expression(text, declared.file);
    if (expression.kind !== 'list') return evaluator.value(expression);
    if (expression.items.length > 1) {
      return evaluator.value({ ...expression, type: expression.type ?? declared.type });
    }
    return expression.items[0] ? evaluator.value(expression.items[0].value) : term.number(0);
  }

  private binary({ operator, left, right }: ExpressionOf<'binary'>): Term {
    const { algebra } = this.memory;
    const isBool = (operand: Expression): boolean =>
      operand.kind === 'local' && operand.local.type.name === 'bool' && operand.local.type.pointers === 0;
    const valueOf = (operand: Expression): Term =>
      isBool(left) && isBool(right)
        ? algebra.valueOf(algebra.truthOf(this.value(operand)))
        : this.value(operand);
    return algebra.binary(operator, valueOf(left), valueOf(right));
  }

  private member({ object, name, arrow }: ExpressionOf<'member'>): Term {
    const { program, within, isThorough } = this.scope;
    if (object.kind === 'this') return this.named({ kind: 'name', name, qualifier: [] });
    const owner = isThorough
      ? program.classes.classOf(program.types.objectTypeOf(object, arrow, within))
      : undefined;
    const field = owner && program.classes.fieldOf(owner, name);
    if (field?.symbol.isStatic) return this.variable(field.symbol);
    // The raw pointer inside a `CComPtr`.
    if (name === 'p' && !arrow && !field) return this.place(object);
    return this.referredTo(this.memory.field(this.value(object), name, field?.owner.name), field?.symbol);
  }

  /** A reference member holds an address, like a reference variable. */
  private referredTo(place: Term, field: VariableSymbol | undefined): Term {
    return field?.type.isReference ? this.memory.pointee(this.memory.load(place)) : place;
  }

  private named(written: ExpressionOf<'name'>): Term {
    const { program, within, isThorough } = this.scope;
    const { name, qualifier } = written;
    const fixed = valueOfSdkConstant(name);
    if (fixed !== undefined) return term.number(fixed);
    if (isSdkConstant(name)) return term.constant(name, this.spelling);

    const member = program.types.memberNamed(written, within);
    if (member && !member.symbol.isStatic) {
      return this.referredTo(term.field(THIS, name, member.owner.name), member.symbol);
    }
    if (!isThorough) return term.global(name);
    const variable = member?.symbol ?? program.globals.variableNamed(written, within);
    if (variable) return this.variable(variable);
    if (looksLikeMacro(name)) return term.constant(name);
    const target = program.functionNamed(written, within);
    if (target) return term.function(target);
    return qualifier.length > 0 && /^[A-Z]|^[ek][A-Z]/.test(name) ? term.constant(name) : term.global(name);
  }

  private variable(variable: VariableSymbol): Term {
    const { name, type, initializer, isEnumerator } = variable;
    const isConstant = type.isConst && (type.pointers === 0 || /^L?"/.test(initializer ?? ''));
    const value =
      isConstant && initializer !== undefined ? this.valueOfText(initializer, variable) : undefined;
    if (value && ['number', 'string', 'constant', 'aggregate'].includes(value.kind)) return value;
    if (value?.kind === 'operator' && !isEnumerator) return value;
    return isEnumerator ? term.constant(name) : term.global(name);
  }

  private sizeof({ operand, type }: ExpressionOf<'sizeof'>): Term {
    const { program, within, isThorough } = this.scope;
    if (!isThorough) return this.unknown();
    const declared = operand && program.types.typeOf(operand, within);
    const asType = operand?.kind === 'name' ? program.typeNamed(operand, within) : undefined;
    const typed = type ? { type, at: within } : (declared ?? asType);
    const contents = operand && declared ? this.value(operand) : undefined;
    if (operand?.kind === 'string') return term.number((operand.value.length + 1) * (operand.wide ? 2 : 1));
    const size =
      typed &&
      new TypeSizes(program.classes, (text, at) => this.valueOfText(text, at)).sizeOf(typed, contents);
    if (size !== undefined) return term.number(size);
    return typed ? term.call('sizeof', [term.constant(typed.type.name)]) : this.unknown();
  }
}
