import type { Exit, Run } from '../model/family';
import { type Operation, type Trait, withTrait } from '../model/operation';
import { append, groupBy, isDefined } from '../support/collections';
import { ALWAYS, atomsOf, type Condition } from '../symbolic/condition';
import { nullTestSubjectOf } from '../symbolic/obscurity';
import { isSameObject, ONE, type Term, term, variableNamesIn } from '../symbolic/terms';
import { contextOf, differInKind, isOnThread, stackOf } from './contexts';
import { endsItsRound } from './doubt';
import { outcomesOf, withOutcome } from './outcomes';
import { idOf, type PairingState } from './state';
import type { Fault, Half } from './verdict';

/** A call that one exit leaves to the function's callers. */
export interface Handover {
  readonly operation: Operation;
  readonly exit: Exit<PairingState>;
  readonly ifAlone: Fault | undefined;
}

/** These say something of one function's own call, and nothing of its callers'. */
const OWN_TRAITS: readonly Trait[] = ['told-by-result', 'queued', 'ended-by-destructor'];

/** Only the context and a name that the caller gives outlive the function, so callers track no colours or buffers. */
export function asEffect(operation: Operation, changes: Partial<Operation> = {}): Operation {
  const { context, text, forwardsArguments } = operation.operands;
  const operands: Record<string, Term> = context ? { context } : {};
  const isNamedByCaller = text?.kind === 'parameter';
  if (isNamedByCaller) operands.text = text;
  if (isNamedByCaller && (operation.rest.length > 0 || forwardsArguments)) operands.forwardsArguments = ONE;
  return {
    ...operation,
    operands,
    rest: isNamedByCaller ? operation.rest : [],
    scopeObject: undefined,
    ...changes,
  };
}

/** What callers are told of a call whose effect on their events cannot be told. */
export function asUnknown(operation: Operation): Operation {
  return asEffect(operation, { action: 'unknown', when: ALWAYS, operands: {} });
}

/** Folds what all exits hand over into one guarded list. Alternatives, as under `#if` and `#else`, become one half. */
export function halvesOf(
  run: Run,
  handovers: readonly Handover[],
  exits: readonly Exit<PairingState>[],
): Half[] {
  const slots = new Map<string, Handover[]>();
  const repeatedCalls = new Set<string>();
  const byExit = [...groupBy(handovers, ({ exit }) => exit).values()];
  // A wrapper that takes the CPU or the GPU form as the case may be is one half, whose form is not known.
  const choosesForm = !byExit.some(hasBothForms);
  for (const atExit of byExit) {
    for (const [sort, sameSort] of groupBy(atExit, ({ operation }) => sortOf(operation, choosesForm))) {
      for (const [position, [call, executions]] of [
        ...groupBy(sameSort, ({ operation }) => idOf(operation)),
      ].entries()) {
        if (executions.length > 1) repeatedCalls.add(call);
        for (const execution of executions) append(slots, `${sort} ${position}`, execution);
      }
    }
  }
  const { logic } = run.algebra;
  const judged = exits.filter(({ kind, state }) => kind !== 'endless' && !state.isConjectured);
  const reachable = logic.or(...judged.map(({ path }) => path));
  const simplify = (conditions: Condition[]): Condition => logic.given(logic.or(...conditions), reachable);

  return [...slots].map(([slot, alternatives]) => {
    const [{ operation, ifAlone }] = alternatives as [Handover];
    const guard = simplify(alternatives.map(({ exit }) => exit.path));
    const when = simplify(alternatives.map((other) => logic.and(other.exit.path, other.operation.when)));
    const merged = standInFor(operation, alternatives);
    const isRepeated = alternatives.some((other) => repeatedCalls.has(idOf(other.operation)));
    const isCounted = isRepeated && operation.action === 'end' && !endsItsRound(operation, run);
    const position = Number(slot.split(' ').at(-1));
    let effect = effectOf(run, { ...merged, when }, guard, operation);
    effect = withOutcome(effect, guard, outcomesOf(new Set(alternatives.map(({ exit }) => exit)), judged));
    if (isLazyGetter(run, alternatives, judged, guard)) effect = withTrait(effect, 'lazy');
    return { operation: effect, guard, reachable, position, isRepeated, isCounted, ifAlone };
  });
}

function hasBothForms(handovers: readonly Handover[]): boolean {
  return new Set(handovers.map(({ operation }) => isOnThread(operation))).size > 1;
}

/** The first of the alternatives, without what they differ in. */
function standInFor(first: Operation, alternatives: readonly Handover[]): Operation {
  const contexts = new Set(alternatives.map(({ operation }) => contextOf(operation)?.key));
  if (contexts.size === 1) return first;
  const types = alternatives.some(({ operation }) => differInKind(first, operation)) ? {} : first.types;
  return { ...first, types, operands: { context: term.unknown(idOf(first)) } };
}

/** It returns a member that is set already, or else makes one and begins an event that lasts as long as that does. */
function isLazyGetter(
  run: Run,
  alternatives: readonly Handover[],
  exits: readonly Exit<PairingState>[],
  guard: Condition,
): boolean {
  if (alternatives[0]?.operation.action !== 'begin') return false;
  const isAssigned = (subject: Term): boolean =>
    [...variableNamesIn(subject)].some((name) => run.assignedNames().has(name));
  const tested = atomsOf(guard).map(nullTestSubjectOf).filter(isDefined).filter(isAssigned);
  const skipping = exits.filter((exit) => !alternatives.some((other) => other.exit === exit));
  return skipping.some(({ returned }) => tested.some((subject) => isSameObject(subject, returned)));
}

function sortOf(operation: Operation, ignoresForm: boolean): string {
  return [
    operation.action,
    stackOf(operation),
    ignoresForm || isOnThread(operation),
    operation.api?.build === 'retail',
  ].join();
}

function effectOf(run: Run, merged: Operation, guard: Condition, original: Operation): Operation {
  let effect = asEffect({ ...merged, traits: merged.traits?.filter((trait) => !OWN_TRAITS.includes(trait)) });

  if (run.function.kind === 'macro') {
    effect = { ...effect, operands: { ...effect.operands, guard: term.formula(guard) } };
  }

  const isBegin = effect.action === 'begin';
  const recorded = isBegin ? run.flagNames() : run.assignedNames();
  if ([...variableNamesIn(term.formula(guard))].some((name) => recorded.has(name))) {
    effect = withTrait(effect, 'if-due');
  }
  if (isBegin && run.assignedNames().size > 0) effect = withTrait(effect, 'recorded');
  const isOfMember = run.function.kind === 'constructor' && original.traits?.includes('ended-by-destructor');
  const hasOwner = original.scopeObject !== undefined || isOfMember;
  return isBegin && hasOwner ? withTrait(effect, 'ends-with-object') : effect;
}
