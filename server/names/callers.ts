import { type FunctionRef, usageNameOf } from '../../rules/model/code';
import { remember } from '../../rules/support/collections';
import type { FunctionSymbol } from '../index/symbols';
import type { Call } from '../syntax/graph';
import { calleeNameOf, callsIn, withNested } from '../syntax/graph-queries';
import { NameFrontier } from './name-frontier';
import type { Program } from './program';
import type { Target } from './targets';

interface Search {
  readonly frontier: NameFrontier;
  readonly functions: readonly FunctionSymbol[];
}

/** Finds the users of a name or a function: first by their text, and only then by parsing them. */
export class Callers {
  private readonly searches = new Map<FunctionRef, Search>();

  constructor(private readonly program: Program) {}

  /** A lambda counts as called by the function that it is written in. */
  of(callee: FunctionRef): FunctionRef[] {
    const { classes, definitions } = this.program;
    if (callee.parent) return [callee.parent];
    return this.among(this.candidatesFor(callee), usageNameOf(callee), (target) => {
      if (callee.kind !== 'destructor') return definitions.bodiesOf(target).includes(callee);
      return target.kind === 'construction' && target.owner === classes.ownerOf(callee);
    });
  }

  /** The functions whose text looks as if they call it. None is parsed. */
  candidatesFor(callee: FunctionRef): readonly FunctionSymbol[] {
    const search = (): Search => this.search((frontier) => frontier.spreadToCallersOf(callee));
    return remember(this.searches, callee, search).functions;
  }

  /** The functions whose text names it, directly or through macros. */
  naming(name: string): readonly FunctionSymbol[] {
    return this.search((frontier) => frontier.spreadFrom(name, 'variable')).functions;
  }

  /** The functions with a call of this name whose target is the one meant. */
  calling(name: string, isMeant: (target: Target) => boolean): FunctionRef[] {
    return this.among(this.search((frontier) => frontier.spreadFrom(name)).functions, name, isMeant);
  }

  /** `words` are those of the text that an edit changed, before and after. */
  edited(words: readonly string[]): void {
    for (const [callee, { frontier }] of this.searches) {
      if (words.some((word) => frontier.isActive(word))) this.searches.delete(callee);
    }
  }

  private search(spread: (frontier: NameFrontier) => FunctionSymbol[]): Search {
    const frontier = new NameFrontier(this.program.index, this.program.classes);
    return { frontier, functions: [...new Set(spread(frontier))] };
  }

  private among(
    candidates: readonly FunctionSymbol[],
    name: string,
    isMeant: (target: Target) => boolean,
  ): FunctionRef[] {
    const { syntax, calls } = this.program;
    const graphs = candidates.flatMap((symbol) => withNested(syntax.lower(symbol).graph));
    const isWanted = (call: Call): boolean =>
      calleeNameOf(call) === name && isMeant(calls.targetOf(call, true));
    return graphs.filter((graph) => callsIn(graph).some(isWanted)).map((graph) => graph.function);
  }
}
