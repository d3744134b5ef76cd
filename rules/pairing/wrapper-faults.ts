/** Mistakes in a pair of wrappers themselves. */
import type { ProjectView } from '../model/project-view';
import { groupBy, isDefined, uniqueBy } from '../support/collections';
import { looksLikeMacro } from '../support/words';
import { ALWAYS, atomsOf } from '../symbolic/condition';
import { nullTestSubjectOf } from '../symbolic/obscurity';
import { mixesBuilds } from './contexts';
import { compareGuards, type GuardedCall } from './guards';
import type { Match, OwnedHalf } from './partners';
import type { Fault } from './verdict';

export function misfitFault({ begin, end }: Match): Fault | undefined {
  const kind = mixesBuilds(begin.operation, end.operation) ? 'other-build' : 'other-context';
  return end.ifAlone && { ...end.ifAlone, kind, counterpart: begin.operation, sites: [] };
}

/** At most one for each Begin wrapper. */
export function guardFaultsOf(project: ProjectView, matches: readonly Match[]): Fault[] {
  const judged = [...groupBy(matches, ({ end }) => end.owner).values()].flatMap((ofOneEnd) => {
    // Any of an End wrapper's Begin wrappers may record what it tests.
    const wrappers = ofOneEnd.flatMap(({ begin, end }) => [begin, end]);
    const assigned = new Set(wrappers.flatMap(({ verdict }) => [...verdict.assignedNames]));
    return ofOneEnd.map((match) => ({ ...match, fault: guardFault(project, match, assigned) }));
  });
  // Where halves suit each other equally well, those with the same guards belong together.
  const inStep = new Set(judged.filter(({ fault }) => !fault).flatMap(({ begin, end }) => [begin, end]));
  const suspects = judged.filter(({ begin, end }) => !inStep.has(begin) || !inStep.has(end));
  const faults = suspects.map(({ fault }) => fault).filter(isDefined);
  return uniqueBy(faults, ({ operation }) => operation.site.function);
}

function guardFault(
  project: ProjectView,
  { begin, end }: Match,
  assigned: ReadonlySet<string>,
): Fault | undefined {
  if (!begin.ifAlone || !end.ifAlone || begin.isRepeated || end.isRepeated || begin.verdict.returnsOutcome) {
    return undefined;
  }
  // Bodies under a macro such as `TEST(…)` have no name to be called by.
  if (begin.owner.name === end.owner.name && looksLikeMacro(begin.owner.name)) return undefined;
  // What the destructor tests, the factory has given to the object.
  if (project.isFactoryFor(begin.owner, end.owner)) return undefined;
  const recorded = new Set(assigned);
  for (const name of optionsTestedBy(project, { begin, end })) recorded.delete(name);
  const difference = compareGuards(
    { ...begin, wrapper: begin.owner },
    { ...end, wrapper: end.owner },
    recorded,
  );
  // One may test itself what the other leaves to the wrapper that it calls.
  const withInnerGuards = ({ operation, owner, reachable }: OwnedHalf): GuardedCall => ({
    reachable,
    operation,
    guard: operation.when,
    wrapper: owner,
  });
  if (!difference) return undefined;
  const overall = compareGuards(withInnerGuards(begin), withInnerGuards(end), recorded);
  if (overall?.alone !== difference.alone) return undefined;
  const witness = { entry: begin.owner, choices: [], condition: difference.condition };
  return { kind: 'unequal-guards', operation: begin.operation, counterpart: end.operation, witness };
}

/** Members that only keep a `bool` argument of a constructor which begins regardless. They record nothing. */
function optionsTestedBy(project: ProjectView, { begin, end }: Match): string[] {
  const takesOption =
    begin.owner.kind === 'constructor' && begin.owner.parameters.some(({ type }) => type.name === 'bool');
  if (!takesOption || begin.operation.when !== ALWAYS) return [];
  return atomsOf(end.guard).flatMap((atom) => {
    const member = nullTestSubjectOf(atom);
    if (member?.kind !== 'field') return [];
    const assigned = project.sourcesOf(member, end.owner).filter(({ route }) => route.length > 0);
    const isArgument = assigned.every(({ route, within, value }) => {
      const isBool = value.kind === 'parameter' && within.parameters[value.index]?.type.name === 'bool';
      return route[0] === begin.owner && (isBool || (value.kind === 'number' && within !== begin.owner));
    });
    return assigned.length > 0 && isArgument && member.key !== end.operation.operands.context?.key
      ? [member.name]
      : [];
  });
}
