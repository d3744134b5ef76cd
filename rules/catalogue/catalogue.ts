import type { Operation } from '../model/operation';
import { groupBy } from '../support/collections';
import { CONCURRENCY_FUNCTIONS } from './concurrency';
import { DIRECT3D_FUNCTIONS } from './direct3d';
import { MARKER_FUNCTIONS } from './markers';
import { PLATFORM_FUNCTIONS } from './platform';
import { RUNTIME_FUNCTIONS } from './runtime';
import type { ApiFunction } from './schema';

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

  /** Whether some API of this name works on a stack of events. */
  isMarkerName(name: string): boolean {
    return this.named(name).some(({ stack }) => stack !== undefined);
  }

  namesOf(actions: ReadonlySet<string>): Set<string> {
    return new Set(this.withAction(actions).map(({ name }) => name));
  }
}

export const MARKER_ACTIONS: ReadonlySet<Operation['action']> = new Set(['begin', 'end', 'marker']);
