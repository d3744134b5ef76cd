import { groupBy } from '../support/collections';
import { C_INTERFACE_NAMES, DIRECT3D_FUNCTIONS } from './direct3d';
import { MARKER_FUNCTIONS } from './markers';
import { PLATFORM_FUNCTIONS } from './platform';
import type { ApiFunction } from './schema';
import { CONCURRENCY_FUNCTIONS } from './concurrency';
import { RUNTIME_FUNCTIONS } from './runtime';

const BUILT_IN: readonly ApiFunction[] = [
  ...MARKER_FUNCTIONS,
  ...DIRECT3D_FUNCTIONS,
  ...RUNTIME_FUNCTIONS,
  ...CONCURRENCY_FUNCTIONS,
  ...PLATFORM_FUNCTIONS,
];

/** The calls that mean something to the rules: the built-in ones, and a studio's own. */
export class Catalogue {
  private readonly entries: readonly ApiFunction[];
  private readonly byName: Map<string, ApiFunction[]>;

  constructor(own: readonly ApiFunction[] = []) {
    this.entries = [...own.map((entry) => ({ ...entry, declaredByUser: true })), ...BUILT_IN];
    this.byName = groupBy(this.entries, (entry) => entry.name);
  }

  named(name: string): readonly ApiFunction[] {
    return this.byName.get(name) ?? [];
  }

  withAction(actions: ReadonlySet<string>): ApiFunction[] {
    return this.entries.filter((entry) => actions.has(entry.action));
  }

  /** Every identifier by which code can call an entry with one of the actions, C macros included. */
  spellingsOf(actions: ReadonlySet<string>): Set<string> {
    const spellings = new Set<string>();
    for (const { name, receiver } of this.withAction(actions)) {
      spellings.add(name);
      if (typeof receiver !== 'object') continue;
      for (const type of receiver.flatMap((kind) => C_INTERFACE_NAMES[kind] ?? [])) {
        spellings.add(`${type}_${name}`);
      }
    }
    return spellings;
  }
}

export const MARKER_ACTIONS: ReadonlySet<'begin' | 'end' | 'marker'> = new Set(['begin', 'end', 'marker']);
