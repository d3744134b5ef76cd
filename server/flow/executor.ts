import type { Site } from '../../rules/model/code';
import type { Machine } from '../../rules/model/family';
import type { Operation } from '../../rules/model/operation';
import { ALWAYS } from '../../rules/symbolic/condition';
import type { Term } from '../../rules/symbolic/terms';
import type { Assign, Instruction } from '../syntax/graph';
import { offsetOfPlace } from './byte-offsets';
import { CallExecutor } from './call-executor';
import type { CallPlans } from './call-plans';
import { isThroughPointer } from './call-shapes';
import { type EvaluationScope, Evaluator, placeOfLocal } from './evaluator';
import type { HelperCalls } from './helper-calls';
import { Memory } from './memory';
import { ObjectExecutor } from './object-executor';
import { type Path, withStore } from './path';
import { withStartedTasks } from './replay';
import type { RunRecord } from './run-record';
import type { Slice } from './slice';

export function languageOperation(
  action: Operation['action'],
  site: Site,
  operands: Record<string, Term> = {},
): Operation {
  return { action, operands, types: {}, rest: [], site, through: [], when: ALWAYS };
}

/** Carries out single instructions on a path, and feeds their operations to the family's machine. */
export class Executor<State> {
  readonly calls: CallExecutor<State> = new CallExecutor(this);
  readonly objects: ObjectExecutor<State> = new ObjectExecutor(this);

  constructor(
    readonly scope: EvaluationScope,
    readonly plans: CallPlans,
    readonly helpers: HelperCalls,
    readonly slice: Slice,
    readonly record: RunRecord,
    readonly machine: Machine<State, unknown>,
    private readonly handlesGuards: boolean,
  ) {}

  evaluatorAt(site: Site, { stores }: Path<State>, round: string): Evaluator {
    return new Evaluator(this.scope, new Memory(this.record.algebra, stores), `${site.id}${round}`, site);
  }

  execute(instruction: Instruction, path: Path<State>, round: string): Path<State>[] {
    const { site } = instruction;
    const evaluator = this.evaluatorAt(site, path, round);
    switch (instruction.kind) {
      case 'assign':
        return this.assign(instruction, path, evaluator);
      case 'call':
        return this.calls.call(instruction, path, evaluator);
      case 'destroy':
        return this.objects.destroy(instruction, path, evaluator);
      case 'delete':
        return this.perform(
          [path],
          languageOperation('release', site, { object: evaluator.value(instruction.operand) }),
        );
      case 'conjecture': {
        const [first, after] = instruction.skipped;
        const skipsEffects = this.slice.hasEffectsIn(first.index, after.index);
        return skipsEffects ? this.perform([path], languageOperation('conjecture', site)) : [path];
      }
    }
  }

  /** For instructions outside the slice. */
  passOver(instructions: readonly Instruction[], start: Path<State>, round: string): Path<State> {
    let path = start;
    for (const instruction of this.machine.watchesCalls?.(path.state) ? instructions : []) {
      if (instruction.kind !== 'call') continue;
      [path = start] = this.calls.escape(instruction, path, this.evaluatorAt(instruction.site, path, round));
    }
    return path;
  }

  throwAt(site: Site, path: Path<State>): void {
    if (this.plans.isCaught(site)) return;
    this.record.mayThrow = true;
    this.perform([path], languageOperation('throw', site));
  }

  perform(paths: readonly Path<State>[], operation: Operation): Path<State>[] {
    if (!this.plans.environment.actions.has(operation.action)) return [...paths];
    if (operation.operands.task === undefined) return this.step(paths, operation);
    return paths.flatMap((path) => {
      const operations = withStartedTasks(
        operation,
        this.plans.environment,
        new Memory(this.record.algebra, path.stores),
      );
      return operations.reduce((current, next) => this.step(current, next), [path]);
    });
  }

  private step(paths: readonly Path<State>[], operation: Operation): Path<State>[] {
    const { logic } = this.record.algebra;
    const step = (path: Path<State>, performed: Operation): Path<State> => ({
      ...path,
      state: this.machine.step(path.state, performed, path.condition),
    });
    const { guard } = operation.operands;
    const isTold = guard !== undefined && operation.traits?.includes('told-by-result') === true;
    const own = this.handlesGuards ? ALWAYS : operation.when;
    const happens = isTold ? this.record.algebra.truthOf(guard) : own;
    const performed = this.handlesGuards ? operation : { ...operation, when: ALWAYS };
    if (happens === ALWAYS) return paths.map((path) => step(path, performed));
    return paths.flatMap((path) => {
      const skipped = logic.not(happens);
      if (!logic.isPossible(path.condition, happens)) return [path];
      if (!logic.isPossible(path.condition, skipped)) return [step(path, performed)];
      return [
        step({ ...path, condition: logic.and(path.condition, happens) }, performed),
        { ...path, condition: logic.and(path.condition, skipped) },
      ];
    });
  }

  store(path: Path<State>, place: Term, value: Term): Path<State> {
    const isPlace = 'base' in place || ['local', 'global', 'unknown'].includes(place.kind);
    return isPlace ? { ...path, stores: withStore(path.stores, place, value) } : path;
  }

  private assign(
    { target, value: source, form, site }: Assign,
    path: Path<State>,
    evaluator: Evaluator,
  ): Path<State>[] {
    if (form === 'declare' && target.kind === 'local') {
      const value = target.local.type.isReference ? evaluator.address(source) : evaluator.value(source);
      return [this.store(path, placeOfLocal(target.local), value)];
    }
    const place = evaluator.place(target);
    const value = evaluator.value(source);
    const stored = this.store(path, place, value);
    if (!isThroughPointer(target) || !this.plans.environment.actions.has('write')) return [stored];
    const size = evaluator.value({ kind: 'sizeof', operand: target, type: undefined });
    const operands = { place, value, size, ...offsetOfPlace(target, evaluator) };
    return this.perform([stored], languageOperation('write', site, operands));
  }
}
