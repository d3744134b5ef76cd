import { STRUCTURE_FIELDS } from '../../../rules/catalogue/direct3d';
import { isScalarType } from '../../index/declarators';
import type { Typed } from '../../names/type-finder';
import type { Expression, ExpressionOf } from '../../syntax/graph';
import { spell } from '../../syntax/graph-queries';
import type { Execution } from './execution';
import { advance, binary, cast, unary } from './operators';
import {
  addressOf,
  type Cell,
  copyOf,
  type Frame,
  isKind,
  type Mapped,
  newObject,
  Thing,
  type Value,
} from './values';

const POINTEE = '*';

function cellAt(mapped: Mapped): Cell {
  return { value: new Thing(), mapped };
}

/** Gives expressions their values and their cells. They have no side effects, so this never calls anything. */
export class Evaluator {
  constructor(private readonly run: Execution) {}

  value(expression: Expression, frame: Frame): Value {
    const value = this.compute(expression, frame);
    if (!isKind(value, 'mapped')) return value;
    const typed = this.typeOf(expression, frame);
    return typed ? { ...value, stride: this.run.sizes.of(this.run.program.types.pointeeOf(typed)) } : value;
  }

  place(expression: Expression, frame: Frame): Cell {
    switch (expression.kind) {
      case 'local':
        return this.run.variables.local(expression.local, frame);
      case 'name':
        return this.run.variables.named(expression, frame);
      case 'member':
        return this.member(expression, frame);
      case 'index':
        return this.indexed(expression, frame);
      case 'cast':
        return this.place(expression.operand, frame);
      default:
        if (expression.kind !== 'unary' || expression.operator !== '*') {
          return { value: this.value(expression, frame) };
        }
        return this.dereferenced(expression, frame);
    }
  }

  typeOf(expression: Expression, frame: Frame): Typed | undefined {
    const typed = this.run.program.types.typeOf(expression, frame.graph.function);
    return typed && this.run.program.classes.canonical(typed);
  }

  /** The cell that an output argument points to. */
  pointee(pointer: Value): Cell {
    const settled = this.run.inputs.settle(pointer);
    if (isKind(settled, 'address')) return settled.cell;
    if (isKind(settled, 'mapped')) return cellAt(settled);
    return this.run.variables.field(this.run.inputs.objectOf(settled), POINTEE);
  }

  element(array: Value, index: Value, label = ''): Cell {
    const { inputs, variables } = this.run;
    const settled = inputs.settle(array);
    const position = inputs.numberOf(index);
    if (isKind(settled, 'mapped')) return cellAt(advance(settled, position));
    if (isKind(settled, 'address') && position === 0) return settled.cell;
    if (isKind(settled, 'text') && position !== undefined) {
      return { value: settled.text.codePointAt(position) ?? 0 };
    }
    const object = inputs.objectOf(settled);
    // An unknown index may mean an element that is also known by another.
    if (position === undefined || isKind(settled, 'address')) this.run.approximate();
    const key = `[${inputs.keyOf(position ?? index)}]`;
    if (position === undefined && !object.fields.has(key)) {
      object.fields.set(key, { value: new Thing(label) });
    }
    return variables.field(object, key, label);
  }

  store(cell: Cell, value: Value): void {
    if (cell.mapped) this.writeBytes(cell.mapped, cell.mapped.stride);
    else cell.value = copyOf(value);
  }

  writeBytes({ resource, subresource, offset }: Mapped, size: number | undefined): void {
    const isKnown = offset !== undefined && size !== undefined;
    if (!isKnown) this.run.approximate();
    resource.write(subresource, isKnown ? { begin: offset, end: offset + size } : undefined);
  }

  /** A structure or array. `values` are in the order of `names`, or else of the type's fields. */
  aggregate(
    typed: Typed | undefined,
    values: readonly Value[],
    names: readonly (string | undefined)[] = [],
  ): Thing {
    const isArray =
      typed === undefined || typed.type.dimensions.length > 0 || /^(array|vector)$/.test(typed.type.name);
    const owner = isArray ? undefined : this.run.program.classes.classOf(typed);
    const declared = owner?.fields
      .filter((field) => !field.isStatic && !field.isEnumerator)
      .map(({ name }) => name);
    const fields = isArray ? [] : (STRUCTURE_FIELDS[typed.type.name] ?? declared ?? []);
    const isUnderstood = values.every((_, index) => (names[index] ?? fields[index]) !== undefined);
    const object = newObject(typed?.type.name ?? '', isUnderstood ? 'zeros' : 'inputs');
    object.owner = owner;
    object.isCopied = !isArray;
    values.forEach((value, index) => {
      object.fields.set(names[index] ?? fields[index] ?? `[${index}]`, { value: copyOf(value) });
    });
    return object;
  }

  private compute(expression: Expression, frame: Frame): Value {
    const { inputs, sizes } = this.run;
    switch (expression.kind) {
      case 'number':
        return expression.value;
      case 'string':
        return { kind: 'text', text: expression.value, wide: expression.wide };
      case 'this':
        return addressOf({ value: frame.self });
      case 'local':
      case 'name':
      case 'member':
      case 'index': {
        const cell = this.place(expression, frame);
        const isArray = cell.mapped && this.typeOf(expression, frame)?.type.dimensions.length;
        return isArray ? addressOf(cell) : cell.value;
      }
      case 'unary':
        return unary(this.run, expression, frame);
      case 'binary':
        return binary(this.run, expression, frame);
      case 'conditional': {
        const parts = [expression.test, expression.then, expression.otherwise];
        return inputs.apply('?', ...parts.map((part) => this.value(part, frame)));
      }
      case 'cast':
        return cast(this.run, expression, frame);
      case 'list':
        return this.list(expression, frame);
      case 'sizeof': {
        const { operand, type } = expression;
        const at = frame.graph.function;
        // `sizeof(Name)` parses as an expression even where the name is a type.
        const named =
          operand?.kind === 'name' ? this.run.program.typeNamed(operand, at) : type && { type, at };
        return (operand && sizes.ofExpression(operand, at)) ?? sizes.of(named) ?? new Thing();
      }
      case 'lambda':
        return { kind: 'callable', function: expression.graph.function, home: frame };
      case 'symbol':
        return this.run.variables.symbol(expression.name);
      case 'unknown':
        return new Thing();
    }
  }

  private list({ type, items }: ExpressionOf<'list'>, frame: Frame): Value {
    const { classes } = this.run.program;
    const typed = type && classes.canonical({ type, at: frame.graph.function });
    const values = items.map((item) => this.value(item.value, frame));
    if (this.run.variables.isSmartPointer(typed)) return values[0] ?? 0;
    const owner = typed?.type.dimensions.length === 0 ? classes.classOf(typed) : undefined;
    if (!owner || !classes.methodsOf(owner, owner.name) || owner.name in STRUCTURE_FIELDS) {
      return this.aggregate(
        typed,
        values,
        items.map((item) => item.name),
      );
    }
    this.run.approximate();
    return new Thing(owner.name);
  }

  private member(expression: ExpressionOf<'member'>, frame: Frame): Cell {
    const { object, name, arrow } = expression;
    const { inputs, program, sizes, variables } = this.run;
    const value = arrow ? this.value(object, frame) : this.contentOf(this.place(object, frame));
    const settled = inputs.settle(value);
    const typeOfObject = (): Typed | undefined =>
      program.types.objectTypeOf(object, arrow, frame.graph.function);
    if (isKind(settled, 'mapped')) {
      const inner = sizes.offsetOf(typeOfObject(), name);
      const offset = inner === undefined || settled.offset === undefined ? undefined : settled.offset + inner;
      return cellAt({ ...settled, offset, stride: sizes.of(this.typeOf(expression, frame)) });
    }
    const holder = this.run.objects.adopt(inputs.objectOf(settled), () =>
      program.classes.classOf(typeOfObject()),
    );
    return holder.fields.get(name) ?? variables.field(holder, name, spell(expression));
  }

  private contentOf(cell: Cell): Value {
    return cell.mapped ?? cell.value;
  }

  private indexed(expression: ExpressionOf<'index'>, frame: Frame): Cell {
    const { object, index } = expression;
    return this.element(this.value(object, frame), this.value(index, frame), spell(expression));
  }

  private dereferenced(expression: ExpressionOf<'unary'>, frame: Frame): Cell {
    const pointer = this.run.inputs.settle(this.value(expression.operand, frame));
    if (isKind(pointer, 'text')) return this.element(pointer, 0);
    if (!(pointer instanceof Thing)) return this.pointee(pointer);
    const typed = this.typeOf(expression, frame);
    const holdsValue =
      typed !== undefined && (isScalarType(typed.type) || this.run.variables.isSmartPointer(typed));
    return holdsValue || pointer.fields.has(POINTEE) ? this.pointee(pointer) : { value: pointer };
  }
}
