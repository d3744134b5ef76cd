import type { FunctionRef } from '../../rules/model/code';
import type { Source } from '../../rules/model/project-view';
import { remember } from '../../rules/support/collections';
import { Algebra } from '../../rules/symbolic/algebra';
import { Logic } from '../../rules/symbolic/logic';
import { identityOf, rootOf, type Term, term, type TermOf } from '../../rules/symbolic/terms';
import { namedType } from '../index/declarators';
import type { SourceFile } from '../index/source-file';
import type { VariableSymbol } from '../index/symbols';
import { looksWritten } from '../names/name-uses';
import { type Program, symbolOf } from '../names/program';
import { folderOf, stemOf } from '../sources/paths';
import { Evaluator } from './evaluator';
import { Memory } from './memory';
import { Probes } from './probes';
import type { ValueSummaries } from './value-summaries';

type Variable = TermOf<'field' | 'global'>;

const MOST_HOPS = 6;
/** A variable with more writers, or a function with more callers, is taken to get any value. */
const MOST_FUNCTIONS = 16;
const MOST_SOURCES = 64;

/**
 * Where values come from, across the whole project: a member from the functions that assign it, a parameter from
 * the callers. All objects of a class count as one, and the order of the functions is not considered.
 */
export class Origins {
  private readonly probes: Probes;
  private readonly hops = new Map<string, readonly Source[] | undefined>();
  private readonly searchedNames = new Set<string>();

  constructor(
    private readonly program: Program,
    values: ValueSummaries,
  ) {
    this.probes = new Probes(program, values);
  }

  /** `words` are those of the text that an edit changed, before and after. A helper may lie on any route. */
  edited(words: readonly string[], changedHelper: boolean): void {
    if (changedHelper || words.some((word) => this.searchedNames.has(word))) this.hops.clear();
  }

  /** A variable named `stopAt` is not followed further. */
  sourcesOf(value: Term, within: FunctionRef, stopAt?: string): Source[] {
    const found: Source[] = [];
    const follow = (source: Source, visited: readonly string[]): void => {
      const { value: current, guards } = source;
      if (current.kind === 'choice') {
        follow(
          {
            ...source,
            value: current.then,
            guards: [...guards, { condition: current.condition, within: source.within }],
          },
          visited,
        );
        follow(
          {
            ...source,
            value: current.otherwise,
            guards: [...guards, { condition: current.negation, within: source.within }],
          },
          visited,
        );
        return;
      }
      const key = this.keyOf(current, source.within);
      if (key !== undefined && visited.includes(key)) return;
      const mayGoOn =
        key !== undefined &&
        visited.length < MOST_HOPS &&
        found.length < MOST_SOURCES &&
        variableIn(current)?.name !== stopAt;
      const hops =
        key !== undefined && (mayGoOn || current.kind === 'parameter') && visited.length < MOST_HOPS
          ? this.hopsFrom(key, current, source.within)
          : undefined;
      if (!hops || hops.length === 0) found.push({ ...source, isUnassigned: hops?.length === 0 });
      for (const hop of hops ?? []) {
        const route = [...source.route, ...hop.route];
        follow(
          {
            ...hop,
            guards: [...guards, ...hop.guards],
            route,
            frame: source.route.length === 0 ? hop.frame : undefined,
          },
          [...visited, key ?? ''],
        );
      }
    };
    follow({ value, within, guards: [], route: [] }, []);
    return found;
  }

  constantNamed(name: string, within: FunctionRef): Term {
    return this.evaluatorIn(within).value({ kind: 'name', name, qualifier: [] });
  }

  /** For expressions outside any path. */
  evaluatorIn(within: FunctionRef): Evaluator {
    const memory = new Memory(new Algebra(new Logic()), new Map());
    return new Evaluator({ program: this.program, within, isThorough: true }, memory, 'constant');
  }

  private keyOf(value: Term, within: FunctionRef): string | undefined {
    if (this.comesFromCallers(value, within)) return `${within.id} ${value.key}`;
    const variable = variableIn(value);
    if (!variable) return undefined;
    return variable.kind === 'global'
      ? `${within.file} ${variable.name}`
      : `${holderOf(variable)?.key ?? ''} ${variable.className ?? within.id} ${variable.name}`;
  }

  /** A parameter, or a field of a description that is passed in. */
  private comesFromCallers(value: Term, within: FunctionRef): boolean {
    const root = rootOf(value);
    if (root.kind !== 'parameter' || value.kind === 'address') return false;
    const type = within.parameters[root.index]?.type;
    const owner = type && this.program.classes.classOf({ type, at: within });
    const isDescription =
      owner === undefined || (owner.methods.length === 0 && (type?.isConst === true || type?.pointers === 0));
    return identityOf(value) === root || isDescription;
  }

  /** Undefined where the value cannot be followed; empty for a variable that nothing assigns. */
  private hopsFrom(key: string, value: Term, within: FunctionRef): readonly Source[] | undefined {
    return remember(this.hops, key, () => {
      const variable = variableIn(value);
      if (this.comesFromCallers(value, within)) {
        return this.fromCallers(value, within) ?? (variable && this.fromWriters(variable, within));
      }
      return variable && (this.fromHolder(variable, within) ?? this.fromWriters(variable, within));
    });
  }

  private fromCallers(value: Term, callee: FunctionRef): Source[] | undefined {
    this.searchedNames.add(callee.name);
    if (callee.parent && !this.program.syntax.graphOf(callee).isInvoked) return undefined;
    const isTooCommon =
      !callee.parent && this.program.callers.candidatesFor(callee).length > 2 * MOST_FUNCTIONS;
    const callers = isTooCommon ? [] : this.program.callers.of(callee).filter((caller) => caller !== callee);
    if (callers.length === 0 || callers.length > MOST_FUNCTIONS) return undefined;
    return callers.flatMap((caller) => {
      const passed = this.probes.passedBy(caller, callee, value) ?? [];
      if (passed.length === 0) return [unknownIn(caller)];
      return passed.map((one) => ({
        value: one.value,
        within: caller,
        guards: [{ condition: one.path, within: caller }],
        route: [],
      }));
    });
  }

  /** In `m_first.heap` and `m_second.heap` the objects are told apart, if the functions that set them up show how. */
  private fromHolder(variable: Variable, within: FunctionRef): Source[] | undefined {
    const holder = holderOf(variable);
    const declared = holder && this.declarationOf(holder, within);
    if (!holder || declared?.type.pointers !== 0 || declared.type.typeArguments.length > 0) return undefined;
    const isIt = (place: Term): boolean => {
      const other = variableIn(place);
      return other?.name === variable.name && holderOf(other)?.name === holder.name;
    };
    const sources = this.assignmentsTo(declared, isIt);
    return sources?.length &&
      sources.every(({ value }) => value.kind !== 'unknown' && value.kind !== 'number')
      ? sources
      : undefined;
  }

  private assignmentsTo(variable: VariableSymbol, isIt: (place: Term) => boolean): Source[] | undefined {
    const { index } = this.program;
    this.searchedNames.add(variable.name);
    const home = index.file(variable.file);
    // A file that a unity build includes need not include its class's header itself.
    const canSee = (file: SourceFile): boolean =>
      (stemOf(file.path) === stemOf(home.path) && folderOf(file.path) === folderOf(home.path)) ||
      index.includes.sees(file, home);
    const mayWrite = (file: SourceFile, offset: number): boolean =>
      looksWritten(file, offset, variable.name) && canSee(file);
    const { functions, macros } = index.mentionsOf(variable.name, mayWrite);
    if (functions.length > MOST_FUNCTIONS || macros.length > 0) return undefined;

    return functions.flatMap((writer): Source[] => {
      const assignments = this.probes.assignmentsIn(writer, variable.name);
      if (!assignments) return [unknownIn(writer)];
      const { stores, frame } = assignments;
      return stores
        .filter(({ place }) => isIt(place))
        .map(({ value }) => ({ value, within: writer, guards: [], route: [writer], frame }));
    });
  }

  private fromWriters(variable: Variable, within: FunctionRef): Source[] | undefined {
    const isIt = (place: Term): boolean => {
      const other = variableIn(place);
      const classes = [variable, other].map((one) => (one?.kind === 'field' ? one.className : undefined));
      return (
        other?.kind === variable.kind &&
        other.name === variable.name &&
        (classes[1] === undefined || classes[0] === classes[1])
      );
    };
    const declared = this.declarationOf(variable, within);
    const assigned = declared && this.assignmentsTo(declared, isIt);
    if (!declared || !assigned) return undefined;
    const initial =
      declared.initializer === undefined
        ? []
        : [this.evaluatorIn(within).valueOfText(declared.initializer, declared)];
    return [
      ...initial.map((value) => ({ value, within: symbolOf(within), guards: [], route: [] })),
      ...assigned,
    ];
  }

  private declarationOf(variable: Variable, within: FunctionRef): VariableSymbol | undefined {
    const { classes, types } = this.program;
    if (variable.kind === 'global') {
      return types.variableNamed({ name: variable.name, qualifier: [] }, within);
    }
    const owner =
      variable.className === undefined
        ? undefined
        : classes.classOf({ type: namedType(variable.className), at: within });
    return owner && classes.fieldOf(owner, variable.name)?.symbol;
  }
}

function unknownIn(within: FunctionRef): Source {
  return { value: term.unknown(`in ${within.id}`), within, guards: [], route: [] };
}

/** An array stands for all of its elements. */
function variableIn(place: Term): Variable | undefined {
  if (place.kind === 'element') return variableIn(place.base);
  return place.kind === 'field' || place.kind === 'global' ? place : undefined;
}

function holderOf(variable: Variable): Variable | undefined {
  return variable.kind === 'field' ? variableIn(variable.base) : undefined;
}
