import type { Catalogue } from '../../rules/catalogue/catalogue';
import { interfaceKindOf } from '../../rules/catalogue/direct3d';
import type { FunctionRef } from '../../rules/model/code';
import { namedType } from '../index/declarators';
import type { ProjectIndex } from '../index/project-index';
import type { ClassSymbol, Signature } from '../index/symbols';
import type { Call, Expression, ExpressionOf } from '../syntax/graph';
import { calleeNameOf, invokedGraphOf, typeMadeBy, withoutCasts } from '../syntax/graph-queries';
import { freeApiOf } from './api-calls';
import type { Classes } from './classes';
import { ExpressionTypes } from './expression-types';
import type { Globals } from './globals';
import { isKnownEverywhere, type LoadedPointer } from './loaded-pointers';
import { MethodResolver, templateParametersOf } from './method-resolver';
import { overloadFor } from './overloads';
import { type ApiTarget, type ConstructionTarget, EXTERNAL, type Target, UNRESOLVED } from './targets';
import type { Typed } from './type-finder';

const THIS: Expression = { kind: 'this' };

/** Tells which function a call means. */
export class CallResolver {
  readonly types: ExpressionTypes;
  readonly methods: MethodResolver;
  private readonly targets = new WeakMap<Call, Target>();
  private readonly searchedTargets = new WeakMap<Call, Target>();

  constructor(
    private readonly index: ProjectIndex,
    private readonly catalogue: Catalogue,
    private readonly classes: Classes,
    private readonly globals: Globals,
    private readonly pointers: ReadonlyMap<string, readonly LoadedPointer[]>,
  ) {
    this.types = new ExpressionTypes(classes, globals, (call) => this.targetOf(call));
    this.methods = new MethodResolver(index, catalogue, classes, this.types);
  }

  /** `searchAll` is for names that matter to a rule: it looks through the whole project before it gives up. */
  targetOf(call: Call, searchAll = false): Target {
    const cache = searchAll ? this.searchedTargets : this.targets;
    const known = cache.get(call);
    if (known) return known;
    // The type of an argument can depend on the call that declares it.
    cache.set(call, UNRESOLVED);
    const target = this.resolve(call, searchAll);
    cache.set(call, target);
    return target;
  }

  private resolve(call: Call, searchAll: boolean): Target {
    const nested = invokedGraphOf(call);
    if (nested) return { kind: 'nested', function: nested.function };
    const within = call.site.function;
    if (call.constructs) return this.construction(call, { type: call.constructs, at: within });

    const written = withoutCasts(call.callee);
    const callee = written.kind === 'unary' ? written.operand : written;
    if (callee.kind === 'name' && call.use === 'initializer') return this.initializer(call, callee);
    const made = callee.kind === 'name' ? typeMadeBy(callee) : undefined;
    const making = made && this.construction(call, { type: made, at: within });
    if (making) return making.kind === 'construction' ? { ...making, isOnHeap: true } : EXTERNAL;
    const pointer = this.loadedPointer(call, callee);
    if (pointer) return pointer;
    if (callee.kind === 'name') return this.resolveName(call, callee, searchAll);
    if (callee.kind !== 'member') return freeApiOf(call, this.catalogue) ?? EXTERNAL;

    const { object, name } = callee;
    const [first, ...others] = call.args;
    if (object.kind === 'member' && object.name === 'lpVtbl' && first) {
      return this.methods.resolve(
        call,
        name,
        object.object,
        this.types.objectTypeOf(object.object, true, within),
        others,
      );
    }
    const typed = this.types.objectTypeOf(object, callee.arrow, within);
    const [element] = name === 'emplace_back' ? (typed?.type.typeArguments ?? []) : [];
    const emplaced =
      element && this.catalogue.named(element.name).find(({ action }) => action === 'start-thread');
    if (emplaced) {
      return { kind: 'api', api: { ...emplaced, scoped: undefined }, receiver: undefined, args: call.args };
    }
    const target = this.methods.resolve(call, name, object, typed, call.args);
    if (!searchAll || (target.kind !== 'unresolved' && target.kind !== 'external')) return target;
    const owner = this.classes.classOf(typed);
    const defined = owner && this.methods.definedFor(call, name, owner, object);
    return defined ?? (target.kind === 'unresolved' ? this.methods.onlyOneNamed(call, callee) : target);
  }

  private loadedPointer(call: Call, callee: Expression): ApiTarget | undefined {
    const loaded = this.pointers.get(calleeNameOf(call));
    const within = call.site.function;
    if (!loaded) return undefined;
    const owner =
      callee.kind === 'member'
        ? this.classes.classOf(this.types.objectTypeOf(callee.object, callee.arrow, within))
        : this.classes.ownerOf(within);
    if (owner && this.classes.methodsOf(owner, calleeNameOf(call))) return undefined;
    const [nearest] = this.index.nearest(loaded, within.file, (pointer) => pointer.file);
    const isSeenVariable = isKnownEverywhere(calleeNameOf(call)) || nearest?.file === within.file;
    if (!nearest || !isSeenVariable) return undefined;
    return { kind: 'api', api: nearest.api, receiver: undefined, args: call.args };
  }

  private resolveName(call: Call, callee: ExpressionOf<'name'>, searchAll: boolean): Target {
    const within = call.site.function;
    const { name, qualifier } = callee;
    const [, interfaceName = '', method = ''] = /^(ID3D[A-Za-z\d]+)_(\w+)$/.exec(name) ?? [];
    const [first, ...others] = call.args;
    if (first && interfaceKindOf(interfaceName)) {
      return this.methods.resolve(
        call,
        method,
        first,
        { type: namedType(interfaceName), at: within },
        others,
      );
    }

    const own = this.classes.ownerOf(within);
    const className = qualifier.at(-1);
    const type = { ...namedType(className ?? ''), qualifier: qualifier.slice(0, -1) };
    const holder = className === undefined ? own : this.classes.classOf({ type, at: within });
    const isOwn = holder !== undefined && own !== undefined && this.classes.hierarchyOf(own).includes(holder);
    const member =
      holder && name !== holder.name
        ? this.methods.declaredIn(call, name, holder, isOwn ? THIS : undefined)
        : undefined;
    if (member) {
      return member.kind === 'function' && className !== undefined
        ? { ...member, isDispatched: false }
        : member;
    }

    const api = freeApiOf(call, this.catalogue);
    if (api?.api.declaredByUser) return api;
    const typed = {
      type: { ...namedType(name), qualifier, typeArguments: callee.typeArguments ?? [] },
      at: within,
    };
    const overloads = this.globals.functionsNamed(callee, within, searchAll && !api);
    // A global function with an API's name is a copy of the SDK's; one in a namespace is the project's own.
    const signature = overloadFor(
      this.types,
      call,
      api ? overloads.filter(({ scope }) => scope.length > 0) : overloads,
    );
    if (signature) {
      return {
        kind: 'function',
        signature,
        owner: undefined,
        receiverClass: undefined,
        receiver: undefined,
        isDispatched: false,
      };
    }
    if (api) return api;
    if (this.classes.classOf(typed)) return this.construction(call, typed);
    // A function of this name is in sight, but with other parameters: what the call does cannot be told.
    if (overloads.length > 0) return UNRESOLVED;
    if (!searchAll) return EXTERNAL;
    const defined = holder && this.methods.definedFor(call, name, holder, isOwn ? THIS : undefined);
    if (defined) return { ...defined, isDispatched: className === undefined };
    const isDependent =
      className === undefined ? Boolean(own?.bases.length) : templateParametersOf(within).includes(className);
    return isDependent ? this.methods.onlyOneNamed(call, { object: THIS, name }) : EXTERNAL;
  }

  private initializer(call: Call, callee: ExpressionOf<'name'>): Target {
    const within: FunctionRef = call.site.function;
    const field = this.types.memberNamed(callee, within)?.symbol;
    const typed = field ? { type: field.type, at: field } : { type: namedType(callee.name), at: within };
    if (!field && !this.classes.classOf(typed)) return EXTERNAL;
    const target = this.construction(call, typed);
    return target.kind === 'construction' ? { ...target, member: field?.name } : target;
  }

  private construction(call: Call, written: Typed): ApiTarget | ConstructionTarget {
    const typed = this.classes.canonical(written);
    const isObject = typed.type.pointers === 0 && !written.type.isReference;
    const entries = isObject ? [written, typed].flatMap(({ type }) => this.catalogue.named(type.name)) : [];
    const isOwnClass = this.classes.classOf(typed) !== undefined;
    const api = entries.find(
      (entry) => entry.receiver === undefined && (entry.namespace === undefined || !isOwnClass),
    );
    if (api) return { kind: 'api', api, receiver: undefined, args: call.args };

    const owner = isObject ? this.classes.classOf(typed) : undefined;
    const constructorsOf = ({ methodTable, name }: ClassSymbol): Signature[] => methodTable.get(name);
    const inherited =
      owner && this.classes.hierarchyOf(owner).find((ancestor) => constructorsOf(ancestor).length > 0);
    const signature = inherited && overloadFor(this.types, call, constructorsOf(inherited));
    return {
      kind: 'construction',
      typed: { ...typed, type: { ...typed.type, isReference: written.type.isReference } },
      owner,
      signature,
      fitsNoConstructor: inherited !== undefined && signature === undefined,
    };
  }
}
