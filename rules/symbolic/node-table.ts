import type { Condition, Decision } from './condition';

const FIRST_SIZE = 64;

function slotOf(first: number, second: number, third: number, size: number): number {
  const mixed = Math.imul(first, 0x9e3779b1) ^ Math.imul(second, 0x85ebca6b) ^ Math.imul(third, 0xc2b2ae35);
  return (mixed ^ (mixed >>> 15)) & (size - 1);
}

/** The nodes of one `Logic`, and the results of recent operations on them. Both are hot, so no key is allocated. */
export class NodeTable {
  count = 0;
  private nodes = new Array<Decision | undefined>(FIRST_SIZE).fill(undefined);
  private operands = new Int32Array(3 * FIRST_SIZE);
  private results = new Array<Condition | undefined>(FIRST_SIZE).fill(undefined);

  find(rank: number, whenTrue: Condition, whenFalse: Condition): Decision | undefined {
    const { nodes } = this;
    for (
      let slot = slotOf(rank, whenTrue.id, whenFalse.id, nodes.length);
      ;
      slot = (slot + 1) % nodes.length
    ) {
      const node = nodes[slot];
      if (!node || (node.rank === rank && node.whenTrue === whenTrue && node.whenFalse === whenFalse)) {
        return node;
      }
    }
  }

  add(node: Decision): void {
    if (2 * ++this.count > this.nodes.length) this.grow();
    this.insert(node);
  }

  resultOf(test: Condition, then: Condition, otherwise: Condition): Condition | undefined {
    const { operands } = this;
    const slot = slotOf(test.id, then.id, otherwise.id, this.results.length);
    const isKnown =
      operands[3 * slot] === test.id &&
      operands[3 * slot + 1] === then.id &&
      operands[3 * slot + 2] === otherwise.id;
    return isKnown ? this.results[slot] : undefined;
  }

  /** Replaces whatever result had the slot. */
  keepResult(test: Condition, then: Condition, otherwise: Condition, result: Condition): void {
    const slot = slotOf(test.id, then.id, otherwise.id, this.results.length);
    this.operands[3 * slot] = test.id;
    this.operands[3 * slot + 1] = then.id;
    this.operands[3 * slot + 2] = otherwise.id;
    this.results[slot] = result;
  }

  private insert(node: Decision): void {
    const { nodes } = this;
    let slot = slotOf(node.rank, node.whenTrue.id, node.whenFalse.id, nodes.length);
    while (nodes[slot]) slot = (slot + 1) % nodes.length;
    nodes[slot] = node;
  }

  private grow(): void {
    const old = this.nodes;
    const size = 4 * old.length;
    this.nodes = new Array<Decision | undefined>(size).fill(undefined);
    this.operands = new Int32Array(3 * size);
    this.results = new Array<Condition | undefined>(size).fill(undefined);
    for (const node of old) {
      if (node) this.insert(node);
    }
  }
}
