/** Carries an outline over to the edited text. What did not change keeps its identity, and so all that rests on it. */
import { groupBy } from '../../rules/support/collections';
import { outlineOf } from './outline-tables';
import type { Pending } from './symbol-table';
import { type ClassSymbol, type FunctionSymbol, type MacroSymbol, type Outline, pathOf } from './symbols';

/** What only one of the two versions holds. */
export interface Differences {
  readonly declarations: readonly Pending[];
  /** With those whose members changed after they were listed as a whole. */
  readonly classes: readonly ClassSymbol[];
  readonly macros: readonly MacroSymbol[];
}

/** The symbols of `old` are changed in place, so only the result may be used afterwards. */
export function mergeOutlines(old: Outline, fresh: Outline): { outline: Outline; differences: Differences } {
  const declarations = new Counterparts<object>(declarationsIn(old), declarationsIn(fresh), identityOf);
  const kept = <Item extends object>(item: Item): Item => declarations.keptFor(item) as Item;
  for (const symbol of fresh.functions) kept(symbol).extent = symbol.extent;

  const macros = new Counterparts(macrosIn(old), macrosIn(fresh), identityOfMacro);
  for (const macro of macrosIn(fresh)) macros.keptFor(macro).start = macro.start;

  const classes = new Counterparts(classesIn(old), classesIn(fresh), identityOfClass);
  const reshaped: ClassSymbol[] = [];
  for (const symbol of classesIn(fresh)) {
    const owner = classes.keptFor(symbol);
    const members = symbol.members.map(kept);
    if (areSame(members, owner.members)) continue;
    // Alternatives under `#if` are merged into a copy.
    if (owner.wasListed || fresh.classes.get(owner.name)?.length !== 1) reshaped.push(owner);
    owner.replaceMembers(members);
  }

  const outline = outlineOf({
    functions: fresh.functions.map(kept),
    globals: fresh.globals.map(kept),
    nestedTypes: fresh.nestedTypes.map(kept),
    classes: groupBy(
      classesIn(fresh).map((symbol) => classes.keptFor(symbol)),
      ({ name }) => name,
    ),
    macros: groupBy(
      macrosIn(fresh).map((macro) => macros.keptFor(macro)),
      ({ name }) => name,
    ),
  });
  const differences = {
    declarations: declarations.unmatched.filter(isPending),
    classes: [...classes.unmatched, ...reshaped],
    macros: macros.unmatched,
  };
  return { outline, differences };
}

/** Pairs the items of two versions that are written alike. */
class Counterparts<Item> {
  readonly unmatched: readonly Item[];
  private readonly oldByFresh = new Map<Item, Item>();

  constructor(old: readonly Item[], fresh: readonly Item[], keyOf: (item: Item) => unknown) {
    const waiting = groupBy(old.toReversed(), keyOf);
    const added: Item[] = [];
    for (const item of fresh) {
      const counterpart = waiting.get(keyOf(item))?.pop();
      if (counterpart === undefined) added.push(item);
      else this.oldByFresh.set(item, counterpart);
    }
    this.unmatched = [...added, ...[...waiting.values()].flat()];
  }

  keptFor(fresh: Item): Item {
    return this.oldByFresh.get(fresh) ?? fresh;
  }
}

function classesIn({ classes }: Outline): ClassSymbol[] {
  return [...classes.values()].flat();
}

function macrosIn({ macros }: Outline): MacroSymbol[] {
  return [...macros.values()].flat();
}

function declarationsIn(outline: Outline): (Pending | FunctionSymbol)[] {
  const members = classesIn(outline).flatMap((symbol) => symbol.members);
  return [...new Set([...outline.functions, ...outline.globals, ...outline.nestedTypes, ...members])];
}

function isPending(declaration: object): declaration is Pending {
  return 'identity' in declaration;
}

/** Text that could not be read is like no other. */
function identityOf(declaration: object): unknown {
  return isPending(declaration) ? declaration.identity() : declaration;
}

function identityOfMacro({ text, conditions, isWithdrawn }: MacroSymbol): string {
  return JSON.stringify([text, conditions, isWithdrawn]);
}

function identityOfClass(symbol: ClassSymbol): string {
  return JSON.stringify([pathOf(symbol), symbol.bases, symbol.templateParameters, symbol.isPlainStructure]);
}

function areSame(first: readonly Pending[], second: readonly Pending[]): boolean {
  return first.length === second.length && first.every((member, index) => member === second[index]);
}
