import type { FunctionRef } from '../../rules/model/code';
import type { Operation } from '../../rules/model/operation';
import { remember } from '../../rules/support/collections';
import type { Condition } from '../../rules/symbolic/condition';
import { type Term, term } from '../../rules/symbolic/terms';
import type { Memory } from './memory';

export interface Binding {
  readonly callee: FunctionRef | undefined;
  readonly receiver: Term | undefined;
  readonly args: readonly Term[];
  /** Tells this call's unknown values from those of other calls of the same function. */
  readonly instance: string;
}

/** Translates a callee's terms into its caller's, as they are just before the call. */
export class Substitution {
  private readonly values = new Map<string, Term>();

  constructor(
    private readonly binding: Binding,
    private readonly memory: Memory,
  ) {}

  value(inner: Term): Term {
    if (inner.kind === 'constant' || inner.kind === 'number') return inner;
    return remember(this.values, inner.key, () => this.translate(inner));
  }

  place(inner: Term): Term {
    const { memory } = this;
    switch (inner.kind) {
      case 'field':
        return memory.field(this.value(inner.base), inner.name, inner.className);
      case 'element':
        return memory.element(this.value(inner.base), this.value(inner.index));
      case 'pointee':
        return memory.pointee(this.value(inner.base));
      case 'local':
        // The locals of an enclosing function are captured; the callee's own are private to this call.
        return inner.owner === this.binding.callee ? this.unknown(inner.key) : inner;
      case 'global':
        return inner;
      default:
        return this.value(inner);
    }
  }

  condition(inner: Condition): Condition {
    const { algebra } = this.memory;
    return algebra.logic.adopt(inner, (atom) => algebra.truthOf(this.value(atom)));
  }

  operation(inner: Operation): Operation {
    return {
      ...inner,
      operands: this.record(inner.operands),
      rest: inner.rest.map((argument) => ({ ...argument, value: this.value(argument.value) })),
      result: inner.result && this.value(inner.result),
      thread: inner.thread?.map((handle) => this.value(handle)),
      when: this.condition(inner.when),
    };
  }

  private record(operands: Readonly<Record<string, Term>>): Record<string, Term> {
    return Object.fromEntries(Object.entries(operands).map(([role, operand]) => [role, this.value(operand)]));
  }

  private unknown(id: string): Term {
    return term.unknown(`${this.binding.instance}/${id}`);
  }

  private translate(inner: Term): Term {
    const { memory, binding } = this;
    const { algebra } = memory;
    switch (inner.kind) {
      case 'parameter':
        return binding.args[inner.index] ?? this.unknown(inner.key);
      case 'this':
        return binding.receiver ?? inner;
      case 'local':
      case 'global':
      case 'field':
      case 'element':
      case 'pointee':
        return memory.load(this.place(inner));
      case 'address':
        return memory.addressOf(this.place(inner.base));
      case 'operator': {
        const [left, right] = inner.operands.map((operand) => this.value(operand));
        if (!left) return inner;
        return right ? algebra.binary(inner.operator, left, right) : algebra.unary(inner.operator, left);
      }
      case 'call':
        return algebra.call(
          inner.name,
          inner.operands.map((operand) => this.value(operand)),
        );
      case 'aggregate': {
        const items = inner.items.map((item) => ({ ...item, value: this.value(item.value) }));
        return term.aggregate(`${binding.instance}/${inner.id}`, items, inner.type);
      }
      case 'result':
        return term.result(`${binding.instance}/${inner.id}`, {
          ...inner.origin,
          operands: this.record(inner.origin.operands),
        });
      case 'formula':
        return algebra.valueOf(this.condition(inner.condition));
      case 'choice':
        return algebra.choose(
          this.condition(inner.condition),
          this.value(inner.then),
          this.value(inner.otherwise),
        );
      case 'unknown':
        return this.unknown(inner.id);
      default:
        return inner;
    }
  }
}
