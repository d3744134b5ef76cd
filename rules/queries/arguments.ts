/** Checks one query call against the heap that it names. */
import { CPU_RESOLVE_FLAG } from '../catalogue/runtime';
import type { Finding } from '../model/finding';
import type { ProjectView } from '../model/project-view';
import { isDefined } from '../support/collections';
import { atomsOf, type Condition } from '../symbolic/condition';
import { isObscure } from '../symbolic/obscurity';
import { subtermsOf, type Term } from '../symbolic/terms';
import type { Step, Trace } from '../trace/trace';
import {
  constantsOf,
  type Creation,
  creationNotes,
  creationsOf,
  type FlagCase,
  flagCasesOf,
  numberOf,
  setupFor,
} from '../trace/values';
import { asQueryType, queryTypeNamed, shortName, ZERO_HEAP_TYPE } from './query-types';

const MOST_DELIBERATE_TYPES = 2;

export class QueryCall {
  readonly heaps: Creation[];

  constructor(
    private readonly project: ProjectView,
    readonly trace: Trace,
    readonly step: Step,
  ) {
    const isOnHeap = ({ value }: Creation): boolean => value.origin.api.startsWith('CreateQueryHeap');
    const creations = creationsOf(project, step.operands.heap, trace.function);
    this.heaps = creations.every(isOnHeap) ? creations : [];
  }

  typeMismatch(): Finding | undefined {
    const { project, step, trace, heaps } = this;
    const heapTypes = heaps.map(({ value: { origin }, within }) =>
      origin.operands.unsetType ? [ZERO_HEAP_TYPE] : constantsOf(project, origin.operands.type, within),
    );
    const areHeapsKnown =
      heaps.length > 0 && heapTypes.every((names) => names.length > 0) && !this.mayBeOneHeapPerType();
    for (const { name: written, condition } of this.types()) {
      const name = asQueryType(written);
      const type = queryTypeNamed(name);
      if (type?.isEndOnly && step.action === 'begin-query') {
        const message = `BeginQuery is called for a ${shortName(name)} query, which takes only EndQuery`;
        return trace.finding('query-type-mismatch', step, message, { condition });
      }
      if (type && areHeapsKnown && !heapTypes.flat().some((heapType) => type.heapTypes.includes(heapType))) {
        const heapType = shortName(heapTypes.flat()[0] ?? '');
        const causes = [
          ...(name === written ? [] : [`${written} has the value of ${name}`]),
          ...(heaps[0]?.value.origin.operands.unsetType ? ['its description never sets Type'] : []),
        ];
        const mismatch = `a ${shortName(name)} query does not fit this ${heapType} heap`;
        return this.finding('query-type-mismatch', [mismatch, ...causes].join('; '), condition);
      }
    }
    return undefined;
  }

  outOfRange(): Finding | undefined {
    const { project, step, trace, heaps } = this;
    const index = this.highestIndex();
    const written = numberOf(project, step.operands.count, trace.function);
    const count = step.operands.count ? written : 1;
    const sizes = heaps.map(({ value, within }) => numberOf(project, value.origin.operands.count, within));
    const size = heaps.length > 0 && sizes.every(isDefined) ? Math.max(...sizes) : Infinity;
    if ((index ?? 0) + (count ?? 0) > size) {
      const last = (index ?? 0) + (count ?? 0) - 1;
      return this.finding(
        'query-out-of-range',
        `query ${last} is out of range: the heap holds ${size}`,
        step.when,
      );
    }
    const capacity = numberOf(project, step.operands.capacity, trace.function);
    const bytes = Math.min(...this.types().map(({ name }) => queryTypeNamed(name)?.bytes ?? 0));
    if (
      step.action !== 'resolve-on-cpu' ||
      capacity === undefined ||
      count === undefined ||
      !Number.isFinite(bytes)
    ) {
      return undefined;
    }
    const message = `the resolve writes ${count * bytes} bytes into a destination of ${capacity}`;
    return count * bytes > capacity ? this.finding('query-out-of-range', message, step.when) : undefined;
  }

  /** `hasOtherResolve`: the same heap is resolved on the other timeline somewhere, so callers may choose between them. */
  resolveMismatch(hasOtherResolve: boolean): Finding | undefined {
    const { project, step, heaps } = this;
    const isOnCpu = step.action === 'resolve-on-cpu';
    const cases = heaps.flatMap((heap) => {
      const { flags } = heap.value.origin.operands;
      const found = flags ? flagCasesOf(project, flags, heap.within, CPU_RESOLVE_FLAG) : [WITHOUT_FLAGS];
      return found.map((flagCase) => ({ heap, ...flagCase, guards: [...heap.guards, ...flagCase.guards] }));
    });
    if (cases.some(({ flag }) => flag === 'unknown')) return undefined;
    const wrong = cases.filter(({ flag }) => (flag === 'absent') === isOnCpu);
    const isCertain = wrong.length > 0 && wrong.length === cases.length;
    if (!isCertain && !wrong.some((flagCase) => this.canMeet(flagCase.heap, flagCase, hasOtherResolve))) {
      return undefined;
    }
    const message = isOnCpu
      ? 'the device resolves a heap that was created without CPU_RESOLVE, so the call fails with E_INVALIDARG'
      : 'a command list resolves a heap that was created with CPU_RESOLVE, which only the device may resolve';
    return this.finding('query-resolve-mismatch', message, step.when);
  }

  /** Of a loop that fills an array only some rounds are seen, so types that are looked up may be incomplete. */
  private mayBeOneHeapPerType(): boolean {
    const { heap } = this.step.operands;
    const isInArray = heap !== undefined && subtermsOf(heap).some(({ kind }) => kind === 'element');
    const isLookedUp = ({ value: { origin }, within }: Creation): boolean => {
      const spelling = origin.operands.type?.kind === 'constant' ? origin.operands.type.spelling : undefined;
      return (
        !spelling || !('function' in spelling) || ![within, origin.site.function].includes(spelling.function)
      );
    };
    return isInArray && this.heaps.some(isLookedUp);
  }

  /** Whether the resolve is reached with this one of several ways to create the heap. */
  private canMeet(heap: Creation, { guards }: FlagCase, hasOtherResolve: boolean): boolean {
    const { trace, step } = this;
    const own = guards.filter(({ within }) => within === heap.within).map(({ condition }) => condition);
    if (own.length < guards.length) return !hasOtherResolve && step.when.atom === undefined;
    if (heap.within === trace.function && !heap.frame) {
      const together = trace.logic.and(step.when, ...own);
      return trace.logic.isPossible(together) && !own.flatMap(atomsOf).some(isObscure);
    }
    if (!heap.frame) return false;
    const { logic } = heap.frame;
    const reached = heap.frame.afterwards(step.when);
    const created = logic.and(...own);
    const deciding = new Set(atomsOf(created).map(({ key }) => key));
    const isTied = atomsOf(reached).some(({ key }) => deciding.has(key));
    return isTied ? logic.isPossible(reached, created) : !hasOtherResolve && reached.atom === undefined;
  }

  /** The highest constant that reaches the call untested: a test of it may be the very check that keeps it out. */
  private highestIndex(): number | undefined {
    const { project, step, trace } = this;
    const { index } = step.operands;
    if (index?.kind !== 'parameter') {
      return index && subtermsOf(index).some(({ kind }) => kind === 'parameter') && step.when.atom
        ? undefined
        : numberOf(project, index, trace.function);
    }
    const testsParameter = (condition: Condition): boolean =>
      subtermsOf(...atomsOf(condition)).some(({ kind }) => kind === 'parameter');
    const sources = testsParameter(step.when) ? [] : project.sourcesOf(index, trace.function);
    const untested = sources.filter(
      ({ guards }) => !guards.some(({ condition }) => testsParameter(condition)),
    );
    const numbers = untested.flatMap(({ value }) => (value.kind === 'number' ? [value.value] : []));
    return numbers.length > 0 ? Math.max(...numbers) : undefined;
  }

  private types(): { name: string; condition: Condition }[] {
    const { project, trace, step } = this;
    const { type } = step.operands;
    // Callers see the call with their own arguments, and with its guard settled.
    if (type?.kind === 'parameter') return [];
    const alternatives = type ? trace.run.algebra.alternativesOf(type, step.when) : [];
    // A table that converts an engine's own query types says nothing of which ones come this way.
    if (alternatives.length > MOST_DELIBERATE_TYPES) return [];
    return alternatives.flatMap(({ value, when }) => {
      const [name, ...others] =
        value.kind === 'field' && (!value.className || this.isConverted(value))
          ? []
          : constantsOf(project, value, trace.function);
      // A choice that may be tied to the heap's own type is not evidence.
      const isTied = type?.kind === 'choice' && this.heaps.length !== 1;
      return name === undefined || others.length > 0 || isTied ? [] : [{ name, condition: when }];
    });
  }

  /** A member that holds the translation of an engine's own type, which the engine may well check first. */
  private isConverted(member: Term): boolean {
    return this.project.sourcesOf(member, this.trace.function).some(({ value, within }) => {
      const spelling = value.kind === 'constant' ? value.spelling : undefined;
      const speller = spelling && 'function' in spelling ? spelling.function : within;
      return speller !== within && speller.kind === 'function' && speller.parameters.length > 0;
    });
  }

  private finding(rule: Finding['rule'], message: string, condition: Condition): Finding {
    const { trace, step, heaps } = this;
    const notes = creationNotes(heaps, 'the heap is created here');
    return trace.finding(rule, step, message, {
      condition,
      notes,
      setup: setupFor(heaps.slice(0, 1), trace.function),
    });
  }
}

const WITHOUT_FLAGS: FlagCase = { flag: 'absent', guards: [], route: [] };
