import { isSdkConstant, valueOfSdkConstant } from '../../../rules/catalogue/direct3d';
import { displayName, type FunctionRef, outermostFunction, type TypeRef } from '../../../rules/model/code';
import { remember } from '../../../rules/support/collections';
import { isScalarType } from '../../index/declarators';
import type { VariableSymbol } from '../../index/symbols';
import type { Typed, Vantage } from '../../names/type-finder';
import type { ExpressionOf, Local } from '../../syntax/graph';
import { usesPix } from '../runtime/build';
import { HEAP_TYPES, QUERY_TYPES } from '../runtime/queries';
import type { Execution } from './execution';
import { type Cell, type Frame, newObject, Thing, type Value } from './values';

export const MANUAL_TRACKING_FLAG = 0x2000;
export const CPU_RESOLVE_FLAG = 1;

const SDK_NUMBERS = new Map([
  ['D3D12_HEAP_FLAG_TOOLS_USE_MANUAL_WRITE_TRACKING', MANUAL_TRACKING_FLAG],
  ['D3D12_QUERY_HEAP_FLAG_CPU_RESOLVE', CPU_RESOLVE_FLAG],
  ['D3D12_MESSAGE_CALLBACK_IGNORE_FILTERS', 1],
  ...Object.entries(HEAP_TYPES).map(([name, value]) => [`D3D12_QUERY_HEAP_TYPE_${name}`, value] as const),
  ...Object.entries(QUERY_TYPES).map(([name, { value }]) => [`D3D12_QUERY_TYPE_${name}`, value] as const),
]);

const SMART_POINTERS = /^(C?ComPtr|com_ptr|unique_ptr|shared_ptr|optional|TRefCountPtr|TUniquePtr)$/;

/** Finds the cell behind a name, and gives it its first value. */
export class Variables {
  private readonly globals = new Map<VariableSymbol | Local | string, Cell>();

  constructor(private readonly run: Execution) {}

  local(local: Local, frame: Frame): Cell {
    const create = (): Cell => ({ value: new Thing(local.name) });
    if (local.isStatic && !local.type.isConst) return remember(this.globals, local, create);
    let owner = frame;
    while (owner.graph.function !== local.owner && owner.home) owner = owner.home;
    return remember(owner.locals, local.id, create);
  }

  named(written: ExpressionOf<'name'>, frame: Frame): Cell {
    const { name } = written;
    const number = SDK_NUMBERS.get(name) ?? valueOfSdkConstant(name);
    if (number !== undefined) return { value: number };
    if (isSdkConstant(name)) return remember(this.globals, name, () => ({ value: constantNamed(name) }));

    const { program } = this.run;
    const within = frame.graph.function;
    if (/^__(FUNCTION|func)__$/.test(name)) {
      return { value: { kind: 'text', text: displayName(outermostFunction(within)), wide: false } };
    }
    const member = program.types.memberNamed(written, within)?.symbol;
    if (member && !member.isStatic && !member.isEnumerator) return this.field(frame.self, name);
    const variable = member ?? program.globals.variableNamed(written, within);
    if (variable) return this.global(variable);
    const callee = program.functionNamed(written, within);
    if (callee) return { value: { kind: 'callable', function: callee } };
    return remember(this.globals, [...written.qualifier, name].join('::'), () => ({
      value: this.input(name),
    }));
  }

  field(object: Thing, name: string, label = name): Cell {
    return remember(object.fields, name, () => ({ value: this.firstValueOfField(object, name, label) }));
  }

  /** A preprocessor symbol that the configuration leaves open is an input like any other. */
  symbol(name: string): Value {
    const { defines, undefines } = this.run.options.configuration;
    if (name === 'USE_PIX' && usesPix(defines)) return 1;
    if (defines.has(name)) return Number(defines.get(name) !== '0');
    if (undefines.has(name)) return 0;
    return remember(this.globals, `#${name}`, () => ({ value: new Thing(name) })).value;
  }

  /** The value that the user gave the name, or else an unknown one. */
  input(name: string, label = name): Value {
    return this.run.options.given?.get(name) ?? new Thing(label);
  }

  /** Evaluates an initialiser, default argument or array bound. */
  fromText(text: string, at: Vantage, type?: TypeRef, self = new Thing()): Value {
    const within: FunctionRef = {
      ...at,
      id: -1,
      kind: 'function',
      name: '',
      parameters: [],
      parent: undefined,
    };
    const graph = { function: within, parameters: [], blocks: [], nested: [], isInvoked: false };
    const frame = { graph, self, locals: new Map(), home: undefined, callChain: [], scopeObject: undefined };
    let expression = this.run.program.syntax.expression(text, at.file);
    if (expression.kind === 'list' && type?.dimensions.length === 0) {
      const isSingle = isScalarType(type) || this.isSmartPointer({ type, at });
      if (isSingle && expression.items.length === 0) return 0;
      expression = (isSingle ? expression.items[0]?.value : undefined) ?? { ...expression, type };
    }
    return this.run.evaluator.value(expression, frame);
  }

  isSmartPointer(typed: Typed | undefined): boolean {
    if (!typed) return false;
    const { classes } = this.run.program;
    const { type } = classes.canonical(typed);
    if (type.pointers > 0 || type.dimensions.length > 0 || type.typeArguments.length === 0) return false;
    if (SMART_POINTERS.test(type.name)) return true;
    const owner = classes.classOf(typed);
    return owner !== undefined && classes.methodsOf(owner, 'operator->') !== undefined;
  }

  private global(variable: VariableSymbol): Cell {
    const known = this.globals.get(variable);
    if (known) return known;
    const { name, type, initializer, isEnumerator } = variable;
    const cell = { value: this.input(name) };
    this.globals.set(variable, cell);
    // Of a pointer, `const` mostly speaks of what it points to; one that starts at a literal is taken to stay.
    if (
      initializer !== undefined &&
      (isEnumerator || (type.isConst && (type.pointers === 0 || initializer.includes('"'))))
    ) {
      const value = this.fromText(initializer, variable, type);
      cell.value = isEnumerator && value instanceof Thing && !value.exists ? constantNamed(name) : value;
    }
    return cell;
  }

  private firstValueOfField(object: Thing, name: string, label: string): Value {
    const { classes } = this.run.program;
    const field = object.owner && classes.fieldOf(object.owner, name)?.symbol;
    if (field?.isStatic) return this.global(field).value;
    if (object.fill === 'inputs') return this.input(name, label);
    if (field?.initializer !== undefined) return this.fromText(field.initializer, field, field.type, object);
    const typed = field && { type: field.type, at: field };
    if (this.isSmartPointer(typed)) return 0;
    const isSingle = !field || (field.type.dimensions.length === 0 && isScalarType(field.type));
    if (isSingle) return object.fill === 'zeros' ? 0 : new Thing(label);

    const owner = field.type.dimensions.length === 0 ? classes.classOf(typed) : undefined;
    if (!owner || classes.methodsOf(owner, owner.name)) return new Thing(label);
    const part = newObject(label, object.fill);
    part.owner = owner;
    return part;
  }
}

function constantNamed(name: string): Thing {
  const constant = newObject(name);
  constant.constant = name;
  return constant;
}
