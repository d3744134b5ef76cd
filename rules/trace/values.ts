/** Questions about values that may have come from anywhere in the project. */
import type { FunctionRef } from '../model/code';
import type { Note } from '../model/finding';
import type { Guard, ProjectView, Source } from '../model/project-view';
import { foldBinary } from '../symbolic/arithmetic';
import { identityOf, isEmpty, subtermsOf, type Term, type TermOf } from '../symbolic/terms';

export interface Creation extends Source {
  readonly value: TermOf<'result'>;
}

export function isCreation(source: Source): source is Creation {
  return source.value.kind === 'result';
}

/** The calls that made an object. Empty unless every way for it to get its value is known. */
export function creationsOf(project: ProjectView, object: Term | undefined, within: FunctionRef): Creation[] {
  const sources = object
    ? project.sourcesOf(identityOf(object), within).filter(({ value }) => !isEmpty(value))
    : [];
  return sources.every(isCreation) ? sources : [];
}

/** One call of a factory is seen with a longer id from each caller further out. */
export function isSameCreation({ value: first }: Creation, { value: second }: Creation): boolean {
  if (first.origin.site !== second.origin.site) return false;
  return `/${first.id}`.endsWith(`/${second.id}`) || `/${second.id}`.endsWith(`/${first.id}`);
}

export function creationNotes(creations: readonly Creation[], message: string): Note[] {
  return [...new Set(creations.map(({ value }) => value.origin.site))].map((site) => ({ site, message }));
}

/** The functions that have to run before `entry` for the objects to exist. */
export function setupFor(sources: readonly Source[], entry: FunctionRef): FunctionRef[] {
  return [...new Set(sources.flatMap(({ route }) => route.toReversed()))].filter((step) => step !== entry);
}

/** The number that a term always is, if there is one. */
export function numberOf(
  project: ProjectView,
  value: Term | undefined,
  within: FunctionRef,
): number | undefined {
  if (value?.kind === 'number') return value.value;
  if (value?.kind === 'operator') {
    const [left, right] = value.operands.map((operand) => numberOf(project, operand, within));
    return left === undefined || right === undefined ? undefined : foldBinary(value.operator, left, right);
  }
  // A member that is assigned is a run-time value, even if every assignment is a constant.
  const sources =
    value?.kind === 'parameter' || value?.kind === 'global' ? project.sourcesOf(value, within) : [];
  const numbers = new Set(
    sources.map((source) => (source.value.kind === 'number' ? source.value.value : undefined)),
  );
  return numbers.size === 1 ? [...numbers][0] : undefined;
}

/** The named constants that a term can be. Empty if it can be anything else. */
export function constantsOf(project: ProjectView, value: Term | undefined, within: FunctionRef): string[] {
  const sources = value ? project.sourcesOf(value, within) : [];
  const names = sources.flatMap((source) => (source.value.kind === 'constant' ? [source.value.name] : []));
  return names.length === sources.length ? [...new Set(names)] : [];
}

/** One way in which a set of flags comes out. */
export interface FlagCase {
  /** The flag where it is named; `absent`; or `unknown` for a run-time value. */
  readonly flag: TermOf<'constant'> | 'absent' | 'unknown';
  readonly guards: readonly Guard[];
  readonly route: readonly FunctionRef[];
}

const DEEPEST_FLAG_EXPRESSION = 8;

/** Follows flags through `|`, `&`, choices, variables and parameters. */
export function flagCasesOf(
  project: ProjectView,
  flags: Term,
  within: FunctionRef,
  name: string,
  depth = 0,
): FlagCase[] {
  return project.sourcesOf(flags, within).flatMap(({ value, within: inner, guards, route }) => {
    const casesIn = (part: Term): FlagCase[] =>
      flagCasesOf(project, part, inner, name, depth + 1).map((found) => ({
        flag: found.flag,
        guards: [...guards, ...found.guards],
        route: [...route, ...found.route],
      }));
    const only = (flag: FlagCase['flag']): FlagCase[] => [{ flag, guards, route }];
    if (value.kind === 'constant') return only(value.name === name ? value : 'absent');
    if (isEmpty(value)) return only('absent');
    if (value.kind !== 'operator' || depth > DEEPEST_FLAG_EXPRESSION) return only('unknown');

    const [left, right] = value.operands;
    if (value.operator === '&' && left && right?.kind === 'operator' && right.operator === '~') {
      return subtermsOf(right).some((part) => part.kind === 'constant' && part.name === name)
        ? only('absent')
        : casesIn(left);
    }
    if (value.operator !== '|') return only('unknown');
    const sides = value.operands.map(casesIn);
    const telling = sides.filter((cases) => cases.some(({ flag }) => flag !== 'absent'));
    return telling.length > 0 ? telling.flat() : only('absent');
  });
}
