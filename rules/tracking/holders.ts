import type { WantedName } from '../model/family';
import { identityOf, type Term, type TermOf } from '../symbolic/terms';

/** The members and globals that hold a mapped pointer. Names such as `data` recur, so a member counts with its class. */
export class Holders {
  private readonly holders = new Map<string, WantedName>();

  get all(): WantedName[] {
    return [...this.holders.values()];
  }

  /** A function that returns one. */
  addGetter(name: string): void {
    this.holders.set(`${name}()`, { name });
  }

  /** An array stands for its elements. */
  addPlace(place: Term): void {
    const holder = identityOf(place);
    if (holder.kind === 'element') this.addPlace(holder.base);
    if (holder.kind !== 'field' && holder.kind !== 'global') return;
    const className = holder.kind === 'field' ? holder.className : undefined;
    // A field of a structure from outside the project, such as `pData`, could be told from no other of its name.
    if (holder.kind === 'field' && className === undefined) return;
    this.holders.set(keyOf(holder), { name: holder.name, className });
  }

  has(value: Term): boolean {
    return (value.kind === 'field' || value.kind === 'global') && this.holders.has(keyOf(value));
  }
}

function keyOf(variable: TermOf<'field' | 'global'>): string {
  return variable.kind === 'field' ? `${variable.className ?? ''}.${variable.name}` : variable.name;
}
