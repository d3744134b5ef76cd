import type { Location } from '../../rules/model/code';
import { type Configuration, isLiveIn, mayHoldIn } from '../../rules/model/configuration';
import type { Finding } from '../../rules/model/finding';
import type { Level, RuleId } from '../../rules/registry';
import { compareText, uniqueBy } from '../../rules/support/collections';
import { ALWAYS } from '../../rules/symbolic/condition';
import { type Program, symbolOf } from '../names/program';
import type { Diagnostic } from './diagnostic';

export type LevelLookup = (rule: RuleId, file: string) => Level;

/** Places a finding in its file. Gives nothing if its rule is off, or if no configuration compiles its path. */
export function diagnosticOf(
  finding: Finding,
  program: Program,
  levelOf: LevelLookup,
): Diagnostic | undefined {
  const { rule, message, notes } = finding;
  const location = finding.location ?? locationOf(finding, program);
  const severity = levelOf(rule, location.file);
  const configurations =
    finding.configurations ?? configurationsShowing(finding, program).map(({ name }) => name);
  if (severity === 'off' || configurations.length === 0) return undefined;
  return {
    rule,
    severity,
    message,
    ...location,
    related: notes.map((note) => ({ ...program.locate(note.site), message: note.message, role: note.role })),
    configurations: [...new Set(configurations)],
    simulation: finding.witness ? 'undecided' : 'not-applicable',
    fixes: [],
    finding,
  };
}

export function incompleteNote(
  location: Location,
  message: string,
  levelOf: LevelLookup,
): Diagnostic | undefined {
  const rule = 'analysis-incomplete';
  const severity = levelOf(rule, location.file);
  if (severity === 'off') return undefined;
  return {
    rule,
    severity,
    message,
    ...location,
    related: [],
    configurations: [],
    simulation: 'not-applicable',
    fixes: [],
  };
}

/** One diagnostic per rule and place, by file and position. */
export function inStableOrder(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const sorted = diagnostics.toSorted(
    (left, right) =>
      compareText(left.file, right.file) ||
      left.line - right.line ||
      left.column - right.column ||
      compareText(left.rule, right.rule) ||
      compareText(left.message, right.message),
  );
  return uniqueBy(sorted, ({ rule, file, line, column }) => `${rule} ${line} ${column} ${file}`);
}

function locationOf({ site, atMacroDefinition }: Finding, program: Program): Location {
  const name = atMacroDefinition ? site.macro : undefined;
  const macro = name === undefined ? undefined : program.syntax.macrosOf(site.function.file).symbolOf(name);
  if (!macro) return program.locate(site);
  const start = macro.start + macro.text.indexOf(macro.name);
  return program.index.file(macro.file).locate({ start, end: start + macro.name.length });
}

/**
 * The analysis treats preprocessor symbols as unknowns, so one run covers all configurations. A finding holds in
 * those that allow its path and compile its markers in.
 */
function configurationsShowing(finding: Finding, program: Program): readonly Configuration[] {
  const { site, witness, operation, counterpart, rule } = finding;
  const { file, conditions } = symbolOf(witness?.entry ?? site.function);
  const all = program.configurationsOf(file);
  const compiling = program.syntax.macrosOf(file).configurationsAllowing(conditions);
  const allowing = (compiling.length > 0 ? compiling : all).filter((configuration) =>
    mayHoldIn(witness?.condition ?? ALWAYS, configuration),
  );

  const builds = [operation, counterpart].map((call) => call?.api?.build ?? 'always');
  const shows = (configuration: Configuration): boolean =>
    rule === 'retail-mismatch'
      ? isLiveIn('retail', configuration) && !isLiveIn('ordinary', configuration)
      : isLiveIn(builds[0] ?? 'always', configuration);
  // Where no known configuration turns the markers on, something that was not seen does.
  return all.some(shows) ? allowing.filter(shows) : allowing;
}
