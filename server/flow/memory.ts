import type { Algebra } from '../../rules/symbolic/algebra';
import { type Term, term, ZERO } from '../../rules/symbolic/terms';
import type { Stores } from './path';

/** Reads places in one set of stores. Objects are known by identity: a pointer and its target have the same fields. */
export class Memory {
  constructor(
    readonly algebra: Algebra,
    readonly stores: Stores,
  ) {}

  load(place: Term): Term {
    const stored = this.stores.get(place.key);
    if (stored) return stored.value;
    if (place.kind !== 'field' && place.kind !== 'element') return place;
    const { base } = place;
    if (base.kind === 'choice') {
      return this.algebra.distribute(base, (object) =>
        this.load(
          place.kind === 'field'
            ? this.field(object, place.name, place.className)
            : this.element(object, place.index),
        ),
      );
    }
    if (base.kind !== 'aggregate') return place;
    if (place.kind === 'field') return base.items.find((item) => item.name === place.name)?.value ?? place;
    return (place.index.kind === 'number' ? base.items[place.index.value]?.value : undefined) ?? place;
  }

  objectOf(value: Term): Term {
    if (value.kind === 'pointee') return this.objectOf(value.base);
    if (value.kind !== 'address') return value;
    const held = this.load(value.base);
    return held.kind === 'address' ? held.base : this.objectOf(held);
  }

  field(object: Term, name: string, className?: string): Term {
    return term.field(this.objectOf(object), name, className);
  }

  element(array: Term, index: Term): Term {
    if (array.kind === 'address' && index.key === ZERO.key) return array.base;
    return term.element(array.kind === 'pointee' ? this.objectOf(array) : array, index);
  }

  pointee(pointer: Term): Term {
    return pointer.kind === 'address' ? pointer.base : term.pointee(pointer);
  }

  addressOf(place: Term): Term {
    return place.kind === 'pointee' ? place.base : term.address(place);
  }
}
