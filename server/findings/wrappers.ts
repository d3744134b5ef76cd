import { displayName, type FunctionRef, type Location } from '../../rules/model/code';
import type { Operation } from '../../rules/model/operation';
import type { PairingFamily } from '../../rules/pairing/family';
import { compareText, groupBy, isDefined, uniqueBy } from '../../rules/support/collections';
import { type Program, symbolOf } from '../names/program';

export type WrapperKind = 'begin' | 'end' | 'marker' | 'scope' | 'unknown';

/** Something of the project's own that the analysis treats as a marker call. */
export interface Wrapper extends Location {
  readonly name: string;
  readonly form: 'function' | 'class' | 'macro' | 'pointer';
  readonly kind: WrapperKind;
  /** The calls by which it reaches the API, ending with the API's name. */
  readonly chain: readonly string[];
  readonly partners: readonly string[];
}

export function wrappersOf(program: Program, pairing: PairingFamily): Wrapper[] {
  const functions = [...pairing.verdicts.keys()].map((subject) => functionWrapper(subject, program, pairing));
  const wrappers = [...functions, ...macroWrappers(program, pairing), ...pointerWrappers(program)].filter(
    isDefined,
  );
  return wrappers.sort(
    (left, right) =>
      compareText(left.file, right.file) || left.line - right.line || compareText(left.name, right.name),
  );
}

function kindOf({ action, scopeObject }: Operation): WrapperKind | undefined {
  if (scopeObject) return 'scope';
  return action === 'begin' || action === 'end' || action === 'marker' || action === 'unknown'
    ? action
    : undefined;
}

function chainOf({ through, api }: Operation): string[] {
  const callees = through.map((site) => site.function).filter(({ kind }) => kind !== 'macro');
  return [...callees.map(displayName), ...(api ? [api.name] : [])];
}

function functionWrapper(
  subject: FunctionRef,
  program: Program,
  pairing: PairingFamily,
): Wrapper | undefined {
  const effect = pairing.effectsOf(subject).find((operation) => kindOf(operation) !== undefined);
  const kind = effect && kindOf(effect);
  if (!effect || !kind) return undefined;
  const isPartOfMacro = subject.parent !== undefined && effect.site.macro !== undefined;
  if (isPartOfMacro || subject.kind === 'macro') return undefined;
  const partners = pairing.partnersOf(subject);
  const isScopeClass = subject.kind === 'constructor' && kind === 'begin';
  if (subject.kind === 'destructor' && partners.some((partner) => partner.kind === 'constructor')) {
    return undefined;
  }
  return {
    ...(subject.parent ? program.locate(effect.site) : program.locateName(symbolOf(subject))),
    name: isScopeClass ? subject.name : displayName(subject),
    form: isScopeClass ? 'class' : 'function',
    kind: isScopeClass ? 'scope' : kind,
    chain: chainOf(effect),
    partners: [...new Set(partners.map(displayName))],
  };
}

/** A macro is known by its uses: the marker calls that it was seen to produce. */
function macroWrappers(program: Program, pairing: PairingFamily): (Wrapper | undefined)[] {
  const markers = [...pairing.verdicts.values()].flatMap((verdict) => verdict.markers);
  const byDefinition = groupBy(markers, ({ site }) =>
    site.macro === undefined ? undefined : program.syntax.macrosOf(site.function.file).symbolOf(site.macro),
  );
  return [...byDefinition].map(([macro, [use]]) => {
    const kind = use && kindOf(use);
    if (!macro || !use || !kind) return undefined;
    const location = program.index.file(macro.file).locate({ start: macro.start, end: macro.start });
    return { ...location, name: macro.name, form: 'macro', kind, chain: chainOf(use), partners: [] };
  });
}

function pointerWrappers({ pointers, index }: Program): Wrapper[] {
  return [...pointers].flatMap(([name, loaded]) =>
    uniqueBy(loaded, ({ file }) => file).map(({ api, file, offset }): Wrapper => {
      const kind = api.action === 'begin' || api.action === 'end' ? api.action : 'marker';
      const location = index.file(file).locate({ start: offset, end: offset });
      return { ...location, name, form: 'pointer', kind, chain: [api.name], partners: [] };
    }),
  );
}
