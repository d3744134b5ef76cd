/** Compares the conditions under which a Begin wrapper and its End wrapper emit. */
import type { FunctionRef } from '../model/code';
import type { Operation } from '../model/operation';
import { ALWAYS, atomsOf, type Condition, NEVER } from '../symbolic/condition';
import { Logic } from '../symbolic/logic';
import { nullTestSubjectOf, POINTERS_ARE_NULL } from '../symbolic/obscurity';
import { isSameObject, subtermsOf, type Term, term, variableNamesIn } from '../symbolic/terms';

export interface GuardedCall {
  readonly operation: Operation;
  readonly guard: Condition;
  readonly reachable?: Condition;
  /** The wrapper in whose terms the guard is written; undefined where both are in the same terms. */
  readonly wrapper?: FunctionRef;
}

export interface GuardDifference {
  /** The one that can be emitted without the other. */
  readonly alone: 'begin' | 'end';
  /** When that happens. */
  readonly condition: Condition;
}

/** `recorded` are the variables that either wrapper assigns: depth counters and flags keep the two in step. */
export function compareGuards(
  begin: GuardedCall,
  end: GuardedCall,
  recorded: ReadonlySet<string>,
): GuardDifference | undefined {
  const atoms = [...atomsOf(begin.guard), ...atomsOf(end.guard)];
  if ([...variableNamesIn(...atoms)].some((name) => recorded.has(name))) return undefined;
  // An End that tests a parameter of its own is told by its caller what to do.
  if (
    subtermsOf(...atomsOf(end.guard)).some(
      (part) => part.kind === 'parameter' && !counterpartOf(part.index, end, begin),
    )
  ) {
    return undefined;
  }

  const logic = new Logic();
  const pointers = [nullTestSubjectOf(POINTERS_ARE_NULL)];
  const translate = (
    call: GuardedCall,
    ignored: readonly (Term | undefined)[],
    condition = call.guard,
  ): Condition =>
    logic.adopt(condition, (atom) => {
      if (isNullTest(atom, ignored)) return NEVER;
      return logic.atom(call === end ? inBeginTerms(atom, end, begin) : atom);
    });
  const beginTestsContext = atomsOf(begin.guard).some((atom) => isNullTest(atom, contextPathOf(begin)));
  const beginGuard = translate(begin, pointers);
  // If the Begin would crash on a null context, the End's check of it is never what decides.
  const endGuard = translate(end, beginTestsContext ? pointers : [...pointers, ...contextPathOf(end)]);

  const reachable = logic.and(
    ...[begin, end].map((call) => translate(call, pointers, call.reachable ?? ALWAYS)),
  );
  const beginAlone = logic.and(reachable, beginGuard, logic.not(endGuard));
  const endAlone = logic.and(reachable, endGuard, logic.not(beginGuard));
  const [canBeginAlone, canEndAlone] = [logic.isPossible(beginAlone), logic.isPossible(endAlone)];
  if (!canBeginAlone && !canEndAlone) return undefined;
  // Each tests something that the other does not. Only plain flags are surely not two spellings of one test.
  if (canBeginAlone && canEndAlone && !atoms.every(isPlainFlag)) return undefined;
  return canEndAlone ? { alone: 'end', condition: endAlone } : { alone: 'begin', condition: beginAlone };
}

/** The guard that a macro carries as an operand, in its user's terms. */
export function macroGuardOf(operation: Operation): GuardedCall {
  const { guard } = operation.operands;
  return { operation, guard: guard?.kind === 'formula' ? guard.condition : ALWAYS };
}

function contextPathOf({ operation }: GuardedCall): Term[] {
  const { context } = operation.operands;
  return context ? subtermsOf(context) : [];
}

function isNullTest(atom: Term, subjects: readonly (Term | undefined)[]): boolean {
  const subject = nullTestSubjectOf(atom);
  return subjects.some((other) => isSameObject(other, subject));
}

function isPlainFlag(atom: Term): boolean {
  return subtermsOf(atom).every(({ kind }) =>
    ['operator', 'number', 'field', 'global', 'this', 'symbol'].includes(kind),
  );
}

/** The Begin wrapper's parameter that is given the same argument: the one of the same name, or else of the same type. */
function counterpartOf(index: number, end: GuardedCall, begin: GuardedCall): Term | undefined {
  if (!end.wrapper || !begin.wrapper) return term.parameter(index, '');
  const wanted = end.wrapper.parameters[index];
  const { parameters } = begin.wrapper;
  const byName = parameters.findIndex(({ name }) => name === wanted?.name);
  const match = byName >= 0 ? byName : parameters.findIndex(({ type }) => type.name === wanted?.type.name);
  return match < 0 ? undefined : term.parameter(match, parameters[match]?.name ?? '');
}

function inBeginTerms(inner: Term, end: GuardedCall, begin: GuardedCall): Term {
  const translate = (part: Term): Term => inBeginTerms(part, end, begin);
  switch (inner.kind) {
    case 'parameter':
      return end.wrapper ? (counterpartOf(inner.index, end, begin) ?? inner) : inner;
    case 'field':
      return term.field(translate(inner.base), inner.name);
    case 'element':
      return term.element(translate(inner.base), translate(inner.index));
    case 'pointee':
      return term.pointee(translate(inner.base));
    case 'operator':
      return term.operator(inner.operator, ...inner.operands.map(translate));
    case 'call':
      return term.call(inner.name, inner.operands.map(translate));
    default:
      return inner;
  }
}
