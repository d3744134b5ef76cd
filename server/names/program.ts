import type { Catalogue } from '../../rules/catalogue/catalogue';
import { type FunctionRef, type Location, outermostFunction, type Site } from '../../rules/model/code';
import type { Configuration } from '../../rules/model/configuration';
import { namedType } from '../index/declarators';
import type { ProjectIndex } from '../index/project-index';
import type { FunctionSymbol } from '../index/symbols';
import type { Call } from '../syntax/graph';
import { callsIn } from '../syntax/graph-queries';
import type { Parser } from '../syntax/parser';
import { Syntax } from '../syntax/syntax';
import { CallResolver } from './call-resolver';
import { Callers } from './callers';
import { Classes } from './classes';
import { Definitions } from './definitions';
import type { ExpressionTypes } from './expression-types';
import { Globals, type QualifiedName } from './globals';
import { findLoadedPointers, type LoadedPointer } from './loaded-pointers';
import type { Typed, Vantage } from './type-finder';

const DEEPEST_SEARCH = 3;

export function symbolOf(subject: FunctionRef): FunctionSymbol {
  return outermostFunction(subject) as FunctionSymbol;
}

export function sizeOf(subject: FunctionRef): number {
  const { extent } = symbolOf(subject);
  return extent.end - extent.bodyStart;
}

/** The project as code: graphs, types and call targets, all worked out on demand. */
export class Program {
  readonly syntax: Syntax;
  readonly classes: Classes;
  readonly globals: Globals;
  readonly calls: CallResolver;
  readonly types: ExpressionTypes;
  readonly definitions: Definitions;
  readonly callers = new Callers(this);
  readonly pointers: ReadonlyMap<string, readonly LoadedPointer[]>;
  /** Changes with the declarations. */
  revision = 0;
  private cMacros: readonly string[] | undefined;

  constructor(
    readonly index: ProjectIndex,
    readonly catalogue: Catalogue,
    parser: Parser,
    readonly configurationsOf: (file: string) => readonly Configuration[],
  ) {
    this.syntax = new Syntax(index, catalogue, parser, configurationsOf);
    this.classes = new Classes(index);
    this.globals = new Globals(index);
    this.pointers = findLoadedPointers(index, catalogue);
    this.calls = new CallResolver(index, catalogue, this.classes, this.globals, this.pointers);
    this.types = this.calls.types;
    this.definitions = new Definitions(index, this.classes);
  }

  /** Call after functions or variables were declared or removed. */
  declarationsChanged(): void {
    this.revision++;
    this.globals.forget();
    this.definitions.forget();
    this.calls.methods.forget();
  }

  locate(site: Pick<Site, 'function' | 'start' | 'end'>): Location {
    const { file, extent } = symbolOf(site.function);
    return this.index.file(file).locate({ start: extent.start + site.start, end: extent.start + site.end });
  }

  locateName({ file, extent, name }: FunctionSymbol): Location {
    const source = this.index.file(file);
    const head = source.text.slice(extent.start, extent.bodyStart);
    const start = extent.start + Math.max(head.lastIndexOf(name, head.indexOf('(', head.indexOf(name))), 0);
    return source.locate({ start, end: Math.min(start + name.length, extent.bodyStart) });
  }

  bodyOf(subject: FunctionRef): string {
    const symbol = symbolOf(subject);
    return this.index.file(symbol.file).bodyOf(symbol);
  }

  /** A global definition under an API's own name is a copy or stub of the SDK's. */
  isApiCopy({ name, scope, kind }: FunctionRef): boolean {
    const isGlobal = scope.length === (kind === 'function' ? 0 : 1);
    return this.catalogue.named(name.replace('~', '')).some((api) => {
      if (api.declaredByUser) return api.receiver === undefined || api.receiver === scope.at(-1);
      return isGlobal && api.receiver === undefined && api.namespace === undefined;
    });
  }

  /** Every identifier by which the project calls an entry with one of the actions, C macros included. */
  spellingsOf(actions: ReadonlySet<string>): Set<string> {
    const names = this.catalogue.namesOf(actions);
    this.cMacros ??= findCMacros(this.index);
    return new Set([
      ...names,
      ...this.cMacros.filter((macro) => names.has(macro.slice(macro.indexOf('_') + 1))),
    ]);
  }

  typeNamed({ name, qualifier }: QualifiedName, at: Vantage): Typed {
    return { type: { ...namedType(name), qualifier }, at };
  }

  /** The function that a name means when it is used as a value, as a callback is. */
  functionNamed(written: QualifiedName, within: FunctionRef): FunctionSymbol | undefined {
    const className = written.qualifier.at(-1);
    const named =
      className && this.typeNamed({ name: className, qualifier: written.qualifier.slice(0, -1) }, within);
    const owner = named ? this.classes.classOf(named) : this.classes.ownerOf(within);
    const methods = owner && this.classes.methodsOf(owner, written.name)?.symbol;
    const [signature] = methods ?? this.globals.functionsNamed(written, within, false);
    return signature && this.definitions.of(signature)[0];
  }

  /** Whether the body behind a call, or of a function that it calls, may match. True where that cannot be told. */
  mayReach(call: Call, pattern: RegExp, depth = DEEPEST_SEARCH): boolean {
    const target = this.calls.targetOf(call);
    if (target.kind === 'unresolved') return depth === DEEPEST_SEARCH;
    if (target.kind !== 'function' && target.kind !== 'nested') return false;
    const bodies = this.definitions.bodiesOf(target);
    if (bodies.length === 0 || depth === 0) return true;
    return bodies.some(
      (body) =>
        pattern.test(this.bodyOf(body)) ||
        callsIn(this.syntax.graphOf(body)).some(
          (inner) => this.staysWithinObject(inner) && this.mayReach(inner, pattern, depth - 1),
        ),
    );
  }

  /** Free functions, such as those for logging, are not taken to reach back into the caller's object. */
  private staysWithinObject(call: Call): boolean {
    const target = this.calls.targetOf(call);
    return (
      (target.kind === 'function' && target.owner !== undefined) ||
      call.args.some((arg) => arg.kind === 'this')
    );
  }
}

/** Calls such as `ID3D12CommandQueue_EndEvent(queue)`. */
function findCMacros(index: ProjectIndex): string[] {
  const files = index.files.filter(({ digest }) => digest.usesCMacros);
  return [...new Set(files.flatMap(({ text }) => text.match(/\bID3D[A-Za-z\d]+_\w+/g) ?? []))];
}
