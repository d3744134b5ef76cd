import { displayName, type FunctionRef } from '../../../rules/model/code';
import type { ClassSymbol } from '../../index/symbols';
import type { Execution } from './execution';
import type { Thing } from './values';

/** Picks the body that a call runs, where several may. */
export class Dispatch {
  /** Of several definitions in different files, the one that this program was linked with. */
  private readonly linkedFiles = new Set<string>();

  constructor(private readonly run: Execution) {}

  /** Chooses among alternative definitions, the same way each time. */
  linked(bodies: readonly FunctionRef[]): FunctionRef | undefined {
    const inLinkedFiles = bodies.filter(({ file }) => this.linkedFiles.has(file));
    const body = this.choose(inLinkedFiles.length > 0 ? inLinkedFiles : bodies);
    if (body && bodies.length > 1) this.linkedFiles.add(body.file);
    return body;
  }

  /** The first virtual call on an unknown object decides its class. */
  overrideFor(bodies: readonly FunctionRef[], self: Thing): FunctionRef | undefined {
    const { classes } = this.run.program;
    const lineage = (owner: ClassSymbol | undefined): readonly ClassSymbol[] =>
      owner ? classes.hierarchyOf(owner) : [];
    const known = self.owner;
    const inherited = lineage(known).flatMap((owner) =>
      bodies.filter((body) => classes.ownerOf(body) === owner),
    );
    const derived = bodies.filter(
      (body) => !known || lineage(classes.ownerOf(body)).slice(1).includes(known),
    );
    if (known && self.exists) return inherited[0];
    const body = this.choose([...inherited.slice(0, 1), ...derived]);
    if (!body || !derived.includes(body)) return body;
    self.owner = classes.ownerOf(body);
    if (bodies.length > 1 && this.run.options.guide.relevance.matters(body)) {
      this.run.assume(
        `the virtual call runs ${displayName(body)}`,
        this.run.system.journal.origin.sites.at(-1),
      );
    }
    return body;
  }

  private choose(bodies: readonly FunctionRef[]): FunctionRef | undefined {
    const { relevance } = this.run.options.guide;
    const rankOf = (body: FunctionRef): number =>
      4 * Number(relevance.isOnChain(body)) +
      2 * Number(relevance.isInFileOnChain(body)) +
      Number(relevance.matters(body));
    const [first, ...others] =
      bodies.length > 1 ? bodies.toSorted((left, right) => rankOf(right) - rankOf(left)) : bodies;
    return first && this.run.trail.choose([first, ...others]);
  }
}
