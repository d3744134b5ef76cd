/** Checks the linter's findings against the model of the runtime. */
import type { FunctionRef, Site } from '../../rules/model/code';
import type { Configuration } from '../../rules/model/configuration';
import type { Finding } from '../../rules/model/finding';
import { remember } from '../../rules/support/collections';
import type { Diagnostic } from '../findings/diagnostic';
import { type Program, symbolOf } from '../names/program';
import type { Project } from '../project/project';
import { EVIDENCE, type Evidence } from './evidence';
import { isCompiledIn } from './runtime/build';
import { Trial, type Verdict } from './trial';

export interface CheckedDiagnostics {
  readonly kept: Diagnostic[];
  /** Refuted: every execution was run, and none showed the fault. */
  readonly withheld: Diagnostic[];
}

interface Remembered {
  readonly verdict: Verdict;
  readonly revision: number;
  readonly consulted: ReadonlyMap<FunctionRef, string>;
}

/** A finding that holds in more configurations than this can be confirmed, but never refuted. */
const MOST_CONFIGURATIONS = 4;

/** A site lives as long as its function is unedited, and its verdicts go with it. */
const verdictsBySite = new WeakMap<Site, Map<string, Remembered>>();

/** `onError` hears of a replay that failed by a defect of the simulator. Its finding stays, undecided. */
export function checkDiagnostics(
  diagnostics: readonly Diagnostic[],
  project: Project,
  onError?: (error: unknown) => void,
): CheckedDiagnostics {
  const checked: CheckedDiagnostics = { kept: [], withheld: [] };
  for (const diagnostic of diagnostics) {
    const { finding } = diagnostic;
    const evidence = EVIDENCE[diagnostic.rule];
    if (!finding || !evidence) {
      checked.kept.push({ ...diagnostic, simulation: 'not-applicable' });
      continue;
    }
    let verdict: Verdict = { outcome: 'undecided' };
    try {
      verdict = verdictOf(finding, evidence, diagnostic.configurations, project.analysis.program);
    } catch (error) {
      onError?.(error);
    }
    if (verdict.outcome === 'confirmed') {
      checked.kept.push({ ...diagnostic, simulation: 'confirmed', observed: verdict.observed });
    } else if (verdict.outcome === 'refuted') checked.withheld.push(diagnostic);
    else checked.kept.push({ ...diagnostic, simulation: 'undecided' });
  }
  return checked;
}

function verdictOf(
  finding: Finding,
  evidence: Evidence,
  names: readonly string[],
  program: Program,
): Verdict {
  const { site, rule, witness } = finding;
  const verdicts = remember(verdictsBySite, site, () => new Map());
  const key = JSON.stringify([rule, witness?.entry.id, finding.counterpart?.site.id, names]);
  const known = verdicts.get(key);
  if (
    known?.revision === program.revision &&
    [...known.consulted].every(([subject, text]) => program.bodyOf(subject) === text)
  ) {
    return known.verdict;
  }

  const all = program.configurationsOf(symbolOf(witness?.entry ?? site.function).file);
  const configurations = all
    .filter(({ name }) => names.includes(name))
    .map((one) => withMarkersOn(one, finding));
  const trial = new Trial(program, finding, evidence);
  let verdict = trial.verdictIn(configurations.slice(0, MOST_CONFIGURATIONS));
  if (verdict.outcome === 'refuted' && configurations.length > MOST_CONFIGURATIONS) {
    verdict = { outcome: 'undecided' };
  }
  verdicts.set(key, { verdict, revision: program.revision, consulted: trial.consulted });
  return verdict;
}

/** A finding can name a configuration that compiles its markers out, if no known one turns them on. */
function withMarkersOn(configuration: Configuration, { rule, operation }: Finding): Configuration {
  const isAboutRetail = rule === 'retail-mismatch';
  const build = isAboutRetail ? 'retail' : (operation?.api?.build ?? 'always');
  if (isCompiledIn(build, configuration.defines)) return configuration;
  const symbol = isAboutRetail ? 'USE_PIX_RETAIL' : 'USE_PIX';
  return { ...configuration, defines: new Map(configuration.defines).set(symbol, '1') };
}
