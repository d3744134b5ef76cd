import type { FunctionRef, Parameter } from '../../../rules/model/code';
import { remember } from '../../../rules/support/collections';
import { isScalarType } from '../../index/declarators';
import type { ClassSymbol } from '../../index/symbols';
import type { Execution } from './execution';
import { type Steps, Thing, type Value } from './values';

/** Lets the functions that a run starts by itself work on the same objects: one per class, and like arguments. */
export class SharedObjects {
  private readonly instances = new Map<ClassSymbol, Thing>();
  private readonly earlierArguments: (Parameter & { readonly value: Value })[] = [];
  private isFirstEntry = true;

  constructor(private readonly run: Execution) {}

  *runAsEntry(entry: FunctionRef): Steps {
    const { calls, lifetimes, program } = this.run;
    const owner = program.classes.ownerOf(entry);
    const args = entry.parameters.map((parameter) => ({ ...parameter, value: this.argumentFor(parameter) }));
    this.earlierArguments.push(...args);
    if (owner && entry.kind === 'constructor') {
      const self = lifetimes.blank(owner);
      this.instances.set(owner, self);
      yield* lifetimes.buildParts(self, owner, entry);
      yield* calls.invoke(entry, { self, args, scopeObject: self });
    } else if (owner && entry.kind === 'destructor') {
      yield* lifetimes.destroy(this.instanceOf(owner), owner);
    } else {
      yield* calls.invoke(entry, { self: owner ? this.instanceOf(owner) : new Thing(), args });
    }
    this.isFirstEntry = false;
  }

  /** An object of which nothing is known yet is the one that an earlier entry set up, if their classes agree. */
  adopt(object: Thing, classOf: () => ClassSymbol | undefined): Thing {
    if (!object.isUntouched || (this.isFirstEntry && !this.run.options.sharesObjects)) return object;
    const owner = classOf();
    if (!owner) return object;
    const shared = this.relatedTo(owner);
    if (!shared) {
      if (this.isFirstEntry) this.instances.set(owner, object);
      return object;
    }
    if (shared !== object) this.run.inputs.bind(object, shared);
    return shared;
  }

  private instanceOf(owner: ClassSymbol): Thing {
    const object = this.relatedTo(owner) ?? remember(this.instances, owner, () => new Thing('this'));
    const { classes } = this.run.program;
    if (!object.owner || classes.hierarchyOf(owner).includes(object.owner)) object.owner = owner;
    return object;
  }

  private relatedTo(owner: ClassSymbol): Thing | undefined {
    const { classes } = this.run.program;
    const isRelated = (other: ClassSymbol): boolean =>
      classes.hierarchyOf(other).includes(owner) || classes.hierarchyOf(owner).includes(other);
    return [...this.instances].find(([other]) => isRelated(other))?.[1];
  }

  private argumentFor({ name, type }: Parameter): Value {
    const alike = this.earlierArguments.filter((earlier) => earlier.type.name === type.name);
    const isObject = !isScalarType({ ...type, pointers: 0 });
    const earlier = alike.find((other) => other.name === name) ?? (isObject ? alike[0] : undefined);
    return earlier?.value ?? this.run.variables.input(name);
  }
}
