import type { FunctionRef } from '../../rules/model/code';
import { append } from '../../rules/support/collections';
import { declaresPointer, holdersIn } from '../names/name-uses';
import { type Program, symbolOf } from '../names/program';
import { instructionsIn, withoutCasts } from '../syntax/graph-queries';

/** Function pointers and callbacks that hold one of the project's wrappers, by the name of the variable or member. */
export class Hooks {
  private readonly byName = new Map<string, FunctionRef[]>();
  private readonly holders = new WeakMap<FunctionRef, readonly string[]>();

  constructor(private readonly program: Program) {}

  named(name: string): readonly FunctionRef[] {
    return this.byName.get(name) ?? [];
  }

  /** Returns the names under which the wrapper is stored, the first time that it is asked about. */
  bind(wrapper: FunctionRef): string[] {
    if (this.holders.has(wrapper) || (wrapper.kind !== 'function' && wrapper.kind !== 'lambda')) return [];
    const names = [
      ...new Set(
        wrapper.parent ? this.holdersOfLambda(wrapper, wrapper.parent) : this.holdersOfFunction(wrapper),
      ),
    ];
    for (const name of names) append(this.byName, name, wrapper);
    this.holders.set(wrapper, names);
    return names;
  }

  holdersOf(wrapper: FunctionRef): readonly string[] {
    return this.holders.get(wrapper) ?? [];
  }

  private holdersOfLambda(lambda: FunctionRef, parent: FunctionRef): string[] {
    const instructions = instructionsIn(this.program.syntax.graphOf(parent));
    return instructions.flatMap((instruction) => {
      if (instruction.kind !== 'assign') return [];
      const { target } = instruction;
      const value = withoutCasts(instruction.value);
      return value.kind === 'lambda' && value.graph.function === lambda && 'name' in target
        ? [target.name]
        : [];
    });
  }

  /** A back end's table of functions is often filled in a file of its own. */
  private holdersOfFunction(wrapper: FunctionRef): string[] {
    const { index, classes } = this.program;
    const { name, file } = wrapper;
    const isExported = !symbolOf(wrapper).isStatic && !classes.ownerOf(wrapper) && !index.isCommon(name);
    const sources = isExported ? index.filesMentioning(name) : [index.file(file)];
    // A back end in a library of its own is loaded into pointers that bear its functions' names.
    const isLoadedByName = isExported && sources.some((source) => declaresPointer(source, name));
    return [...sources.flatMap((source) => holdersIn(source, name)), ...(isLoadedByName ? [name] : [])];
  }
}
