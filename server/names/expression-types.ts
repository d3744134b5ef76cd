import { interfaceKindOf } from '../../rules/catalogue/direct3d';
import { IDENTITY_FUNCTIONS, VIEW_METHODS } from '../../rules/catalogue/platform';
import type { FunctionRef, TypeRef } from '../../rules/model/code';
import { isScalarType, namedType } from '../index/declarators';
import type { ClassSymbol, VariableSymbol } from '../index/symbols';
import type { Call, Expression, ExpressionOf, Local } from '../syntax/graph';
import { type Classes, insideOf, type Member } from './classes';
import type { Globals, QualifiedName } from './globals';
import type { Target } from './targets';
import type { Typed } from './type-finder';

const ELEMENT_METHODS = new Set(['at', 'front', 'back', 'top', 'value', 'Last', 'First', 'lock', 'load']);
const POINTER_ENDINGS = [/_?(Ptr|Ref|Handle)$/, /([A-Z]|Shared|Unique|Weak|Const|Ref)Ptr$/];
/** One `operator->` may return a class with another. */
const MOST_ARROWS = 4;
const MAKERS = new Set(['make_unique', 'make_shared', 'static_pointer_cast', 'dynamic_pointer_cast']);

/** Tells the declared type of an expression, or honestly nothing. */
export class ExpressionTypes {
  private readonly localTypes = new WeakMap<Local, Typed | undefined>();

  constructor(
    private readonly classes: Classes,
    private readonly globals: Globals,
    private readonly targetOf: (call: Call) => Target,
  ) {}

  /** A member of the function's class, of a class around it, or of the class that qualifies the name. */
  memberNamed({ name, qualifier }: QualifiedName, within: FunctionRef): Member<VariableSymbol> | undefined {
    const className = qualifier.at(-1);
    if (className === undefined) {
      const owner = this.classes.ownerOf(within);
      return owner && this.classes.fieldOf(owner, name);
    }
    const named = this.classes.classOf({
      type: { ...namedType(className), qualifier: qualifier.slice(0, -1) },
      at: within,
    });
    return named && this.classes.fieldOf(named, name);
  }

  variableNamed(name: QualifiedName, within: FunctionRef): VariableSymbol | undefined {
    return this.memberNamed(name, within)?.symbol ?? this.globals.variableNamed(name, within);
  }

  typeOf(expression: Expression, within: FunctionRef): Typed | undefined {
    const here = (type: TypeRef | undefined): Typed | undefined => type && { type, at: within };
    switch (expression.kind) {
      case 'number':
        return here(namedType(expression.isReal ? 'double' : 'int'));
      case 'string':
        return here(namedType(expression.wide ? 'wchar_t' : 'char', 1));
      case 'local':
        return this.typeOfLocal(expression.local);
      case 'name': {
        const variable = this.variableNamed(expression, within);
        return variable && { type: variable.type, at: variable };
      }
      case 'this': {
        const owner = this.classes.ownerOf(within);
        return owner && { type: namedType(owner.name, 1), at: insideOf(owner) };
      }
      case 'member':
        return this.typeOfMember(
          this.objectTypeOf(expression.object, expression.arrow, within),
          expression.name,
        );
      case 'index':
        return this.elementOf(this.typeOf(expression.object, within));
      case 'unary':
        return this.typeOfUnary(expression.operator, this.typeOf(expression.operand, within));
      case 'binary': {
        const left = ['+', '-'].includes(expression.operator)
          ? this.typeOf(expression.left, within)
          : undefined;
        return left && left.type.pointers > 0 ? left : undefined;
      }
      case 'conditional':
        return this.commonTypeOf(expression, within);
      case 'cast':
      case 'list':
      case 'unknown':
        return here(expression.type);
      default:
        return undefined;
    }
  }

  /** The type whose members `object.` or `object->` reaches. */
  objectTypeOf(object: Expression, arrow: boolean, within: FunctionRef): Typed | undefined {
    const typed = this.typeOf(object, within);
    return typed && (arrow ? this.pointeeOf(typed) : this.classes.canonical(typed));
  }

  /** Sees through raw pointers, and through smart pointers and iterators of any make. */
  pointeeOf(pointer: Typed, arrowsLeft = MOST_ARROWS): Typed | undefined {
    const { type, at } = this.classes.canonical(pointer);
    if (type.pointers > 0) return { type: { ...type, pointers: type.pointers - 1 }, at };
    if (type.dimensions.length > 0) return this.elementOf(pointer);
    const [inner] = type.typeArguments;
    if (inner) return this.classes.canonical({ type: { ...inner, pointers: 0 }, at });
    const owner = this.classes.classOf(pointer);
    if (!owner) return this.pointeeByName({ type, at });
    const arrow = this.classes.methodsOf(owner, 'operator->')?.symbol[0];
    if (!arrow) return { type, at };
    return arrowsLeft > 0 ? this.pointeeOf({ type: arrow.returnType, at: arrow }, arrowsLeft - 1) : undefined;
  }

  /** A macro such as `_COM_SMARTPTR_TYPEDEF(Texture)` declares `TexturePtr`, which the index does not see. */
  private pointeeByName({ type, at }: Typed): Typed | undefined {
    const names = POINTER_ENDINGS.map((ending) => type.name.replace(ending, ''));
    return names
      .filter((name) => name !== type.name)
      .map((name): Typed => ({ type: { ...type, name }, at }))
      .find((held) => interfaceKindOf(held.type.name) ?? this.classes.classOf(held));
  }

  /** A literal takes the type of the other arm, and an integer gives way to a real number. */
  private commonTypeOf(
    { then, otherwise }: ExpressionOf<'conditional'>,
    within: FunctionRef,
  ): Typed | undefined {
    const arms = then.kind === 'number' ? [otherwise, then] : [then, otherwise];
    const [first, second] = arms.map((arm) => this.typeOf(arm, within));
    const isNumber = first?.type.pointers === 0 && isScalarType(first.type);
    const mayBeReal = second === undefined || /^(float|double|FLOAT)$/.test(second.type.name);
    return isNumber && mayBeReal ? second : first;
  }

  private typeOfLocal(local: Local): Typed | undefined {
    if (local.type.name !== 'auto') return { type: local.type, at: local.owner };
    if (this.localTypes.has(local)) return this.localTypes.get(local);
    this.localTypes.set(local, undefined);
    const { source, owner } = local;
    const typed = source?.kind === 'call' ? this.typeOfCall(source) : source && this.typeOf(source, owner);
    this.localTypes.set(local, typed);
    return typed;
  }

  private typeOfCall(call: Call): Typed | undefined {
    const { callee, args, site } = call;
    if (callee.kind !== 'name' && callee.kind !== 'member') return undefined;
    const [explicit] = callee.typeArguments ?? [];
    if (explicit && MAKERS.has(callee.name)) return { type: { ...explicit, pointers: 1 }, at: site.function };
    if (args[0] && IDENTITY_FUNCTIONS.has(callee.name)) return this.typeOf(args[0], site.function);

    const object =
      callee.kind === 'member' ? this.objectTypeOf(callee.object, callee.arrow, site.function) : undefined;
    const [inner] = object?.type.typeArguments ?? [];
    if (object && inner && VIEW_METHODS.has(callee.name)) {
      return { type: { ...inner, pointers: 1 }, at: object.at };
    }
    if (object && inner && ELEMENT_METHODS.has(callee.name)) return this.elementOf(object);
    if (callee.kind === 'name' && /^to_w?string$/.test(callee.name) && callee.qualifier.at(-1) === 'std') {
      return { type: namedType(callee.name.slice('to_'.length)), at: site.function };
    }
    if (object && callee.name === 'c_str' && /^w?string$/.test(object.type.name)) {
      return { type: namedType(object.type.name.startsWith('w') ? 'wchar_t' : 'char', 1), at: object.at };
    }

    const target = this.targetOf(call);
    if (target.kind === 'api' && target.api.namespace) {
      return { type: namedType(target.api.name), at: site.function };
    }
    if (target.kind === 'construction') {
      return call.use === 'new'
        ? { ...target.typed, type: { ...target.typed.type, pointers: 1 } }
        : target.typed;
    }
    if (target.kind !== 'function') return undefined;
    const declarer = this.asBaseOf(target.receiverClass, target.owner) ?? object;
    const returned = this.instantiate({ type: target.signature.returnType, at: target.signature }, declarer);
    // `As<T>()` and its kin return their template argument, whatever the parameter is called.
    const returnsArgument =
      explicit && !this.classes.classOf(returned) && returned.type.typeArguments.length === 0;
    if (returnsArgument) {
      return {
        type: { ...explicit, pointers: explicit.pointers + returned.type.pointers },
        at: site.function,
      };
    }
    return returned.type.name === 'auto' || returned.type.name === '' ? undefined : returned;
  }

  private typeOfMember(object: Typed | undefined, name: string): Typed | undefined {
    const owner = this.classes.classOf(object);
    const field = owner && this.classes.fieldOf(owner, name);
    if (field) {
      const declarer = this.asBaseOf(owner, field.owner) ?? object;
      return this.instantiate({ type: field.symbol.type, at: field.symbol }, declarer);
    }
    const [first, second] = object?.type.typeArguments ?? [];
    if (object && first && name === 'p') return { type: { ...first, pointers: 1 }, at: object.at };
    return object && second && name === 'second' ? { type: second, at: object.at } : undefined;
  }

  /** A class template with the arguments that a derived class gives it, as in `Profiler : Singleton<Profiler>`. */
  private asBaseOf(derived: ClassSymbol | undefined, base: ClassSymbol | undefined): Typed | undefined {
    if (!derived || !base || base === derived || base.templateParameters.length === 0) return undefined;
    for (const heir of this.classes.hierarchyOf(derived)) {
      const type = heir.bases.find(({ name }) => name === base.name);
      if (type) return { type, at: insideOf(heir) };
    }
    return undefined;
  }

  /** Replaces a template parameter of the object's class by its argument. */
  private instantiate(member: Typed, object: Typed | undefined): Typed {
    const position = this.classes.classOf(object)?.templateParameters.indexOf(member.type.name) ?? -1;
    const argument = object?.type.typeArguments[position];
    if (!object || !argument) return member;
    return { type: { ...argument, pointers: argument.pointers + member.type.pointers }, at: object.at };
  }

  private elementOf(container: Typed | undefined): Typed | undefined {
    if (!container) return undefined;
    const { type, at } = this.classes.canonical(container);
    if (type.dimensions.length > 0) return { type: { ...type, dimensions: type.dimensions.slice(1) }, at };
    if (type.pointers > 0) return { type: { ...type, pointers: type.pointers - 1 }, at };
    const element = type.typeArguments[/map|dictionary/i.test(type.name) ? 1 : 0];
    return element && { type: element, at };
  }

  private typeOfUnary(operator: string, operand: Typed | undefined): Typed | undefined {
    if (!operand) return undefined;
    if (operator === '*') return this.pointeeOf(operand);
    if (operator === '&') {
      return { ...operand, type: { ...operand.type, pointers: operand.type.pointers + 1 } };
    }
    return operator === '!' ? { ...operand, type: namedType('bool') } : operand;
  }
}
