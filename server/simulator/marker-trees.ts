/** Runs one function as each build would, for `marker-lint simulate` and for the editor. */
import type { FunctionRef, Location, Site } from '../../rules/model/code';
import type { Configuration } from '../../rules/model/configuration';
import { isDefined, uniqueBy } from '../../rules/support/collections';
import type { FunctionSymbol } from '../index/symbols';
import { type Program, symbolOf } from '../names/program';
import type { Project } from '../project/project';
import { callsIn, withNested } from '../syntax/graph-queries';
import { DIRECT3D_WORDS } from './interpreter/direct3d-calls';
import { Execution, type ExecutionOptions, type Limits } from './interpreter/execution';
import { Guide, isAmong } from './interpreter/guide';
import type { Ending } from './interpreter/halt';
import { type Reach, Relevance } from './interpreter/relevance';
import { allTrails } from './interpreter/search';
import { type MarkerNode, nest, nodeOf } from './marker-nodes';
import { crashDumpOf } from './runtime/crash-dump';
import type { AnnotationMode } from './runtime/device';

export type { MarkerNode } from './marker-nodes';

export interface SourceLine {
  readonly file: string;
  readonly line: number;
}

export interface SimulationOptions {
  /** By name. The default is the first development configuration and the first shipping one. */
  readonly configurations?: readonly string[];
  /** Outcomes for the conditions that start on these lines. */
  readonly branches?: readonly (SourceLine & { readonly outcome: boolean })[];
  /** Values of parameters, members and globals, by name. */
  readonly values?: ReadonlyMap<string, number>;
  /** The mode of the objects that the function is handed. The default follows from whether the project selects one. */
  readonly mode?: AnnotationMode;
  readonly forceDriverRetail?: boolean;
  readonly driverLacksSupport?: boolean;
  /** Stops before this line runs for the first time. */
  readonly crashAt?: SourceLine;
}

export interface Remark {
  readonly message: string;
  readonly location?: Location;
}

export interface Dump {
  readonly stacks: readonly { readonly context: string; readonly events: readonly MarkerNode[] }[];
  readonly names: readonly { readonly kind: string; readonly name: string }[];
}

export interface MarkerTree {
  readonly configuration: string;
  readonly shipping: boolean;
  readonly ending: Ending;
  readonly nodes: readonly MarkerNode[];
  readonly assumptions: readonly Remark[];
  /** What the runtime objected to. */
  readonly faults: readonly Remark[];
  /** Present if the run came to `crashAt`. */
  readonly dump?: Dump;
}

const LIMITS: Limits = { steps: 200_000, knownRounds: 32, unknownRounds: 3, callDepth: 24, recursion: 2 };
const REACH: Reach = { helperSize: 500, wrapperSize: 20_000, wrapperDepth: 4, parsedFunctions: 600 };
/** For the search for a run that ends as it should. */
const MOST_STEPS = 150_000;
const MOST_RUNS = 300;
const DRIVER_RETAIL = 'D3D12_USER_DEFINED_ANNOTATION_MODE_DRIVER_RETAIL';

/** The function whose text holds the line. */
export function functionAt(project: Project, file: string, line: number): FunctionSymbol | undefined {
  const source = project.file(file);
  return source?.outline.functions.find(({ extent }) => {
    const { line: first, endLine: last } = source.locate(extent);
    return first <= line && line <= last;
  });
}

export function hasConditionAt(project: Project, { file, line }: SourceLine): boolean {
  const { program } = project.analysis;
  const symbol = functionAt(project, file, line);
  const blocks = symbol ? withNested(program.syntax.graphOf(symbol)).flatMap((graph) => graph.blocks) : [];
  return blocks.some(({ exit }) => exit.kind === 'branch' && program.locate(exit.site).line === line);
}

/** One tree for each configuration. */
export function markerTreesOf(
  project: Project,
  entry: FunctionRef,
  options: SimulationOptions = {},
): MarkerTree[] {
  const { program } = project.analysis;
  const all = program.configurationsOf(symbolOf(entry).file);
  const typical = [false, true]
    .map((shipping) => all.find((one) => one.shipping === shipping))
    .filter(isDefined);
  const chosen = options.configurations
    ? all.filter(({ name }) => options.configurations?.includes(name))
    : typical;
  const shared = executionOptions(project, entry, options);
  return uniqueBy(chosen, ({ name }) => name).map((configuration) => {
    const run = runUntil(options.crashAt ? 'stopped' : 'returned', entry, { ...shared, configuration });
    return treeOf(run, configuration, options.mode === undefined);
  });
}

function executionOptions(
  project: Project,
  entry: FunctionRef,
  options: SimulationOptions,
): Omit<ExecutionOptions, 'configuration'> {
  const { program } = project.analysis;
  const { crashAt, branches = [], values, mode } = options;
  const crashed = crashAt && functionAt(project, crashAt.file, crashAt.line);
  const stopsAt =
    crashAt && ((site: Site) => site.function.file === crashAt.file && covers(program, site, crashAt.line));
  const forcedAt = (site: Site): boolean | undefined =>
    branches.find(({ file, line }) => site.function.file === file && program.locate(site).line === line)
      ?.outcome;
  const relevance = new Relevance(
    program,
    DIRECT3D_WORDS.filter(isOnModeOrName),
    REACH,
    new Set(crashed ? [crashed] : []),
  );
  const selectsMode = program.index
    .filesMentioning(DRIVER_RETAIL)
    .some((file) => file.occurrencesOf(DRIVER_RETAIL).length > 0);
  const marking = callsIn(program.syntax.graphOf(entry)).filter((call) => relevance.callMatters(call));
  const isGoal = stopsAt ?? isAmong(marking.map(({ site }) => site));
  return {
    program,
    guide: new Guide(relevance, { isGoal, forcedAt }),
    notesBranches: true,
    limits: LIMITS,
    environment: {
      forcesDriverRetail: options.forceDriverRetail === true || project.settings.forceDriverRetailAnnotations,
      driverTakesAnnotations: options.driverLacksSupport !== true,
    },
    foreignModes: {
      device: mode ?? 'RUNTIME_ONLY',
      children: mode ?? (selectsMode ? 'DRIVER_RETAIL' : 'RUNTIME_ONLY'),
    },
    given: values,
    stopsAt,
  };
}

function isOnModeOrName(word: string): boolean {
  return /AnnotationMode$|^SetName$|^CreateCommand(List|Queue)|^D3D12CreateDevice$/.test(word);
}

function covers(program: Program, site: Site, line: number): boolean {
  const location = program.locate(site);
  return location.line <= line && line <= location.endLine;
}

/** The first run that ends in the wanted way, or else the first run. One that was kept from all markers is a last resort. */
function runUntil(ending: Ending, entry: FunctionRef, options: ExecutionOptions): Execution {
  let best: Execution | undefined;
  let [steps, runs] = [0, 0];
  for (const trail of allTrails()) {
    const run = new Execution(options, trail).execute([entry]);
    const missedMarkers =
      ending === 'returned' && run.markers.calls.length === 0 && trail.suspects !== undefined;
    if (run.ending === ending && !missedMarkers) return run;
    if (!best || (run.ending === ending && best.ending !== ending)) best = run;
    steps += run.steps;
    if (steps > MOST_STEPS || ++runs > MOST_RUNS) break;
  }
  return best as Execution;
}

function treeOf(run: Execution, { name, shipping }: Configuration, isModeAssumed: boolean): MarkerTree {
  const { program, markers, system, options } = run;
  const assumed = [...run.assumptions];
  if (isModeAssumed && run.models.usedForeignObjects && !system.environment.forcesDriverRetail) {
    assumed.unshift({
      message: `lists and queues that were created elsewhere are in ${options.foreignModes.children}`,
    });
  }
  if (options.guide.relevance.isExhausted) {
    assumed.push({ message: 'some callees were not searched for markers: there are too many' });
  }
  const faults = system.journal.faults.filter(
    ({ kind }) => kind !== 'marker-not-forwarded' && kind !== 'event-open-at-close',
  );
  const remarksOf = (remarks: readonly { message: string; site?: Site }[]): Remark[] =>
    uniqueBy(remarks, ({ message, site }) => `${site?.function.id ?? ''} ${site?.id ?? ''} ${message}`).map(
      ({ message, site }) => ({ message, location: site && program.locate(site) }),
    );
  return {
    configuration: name,
    shipping,
    ending: run.ending,
    nodes: nest(markers.calls, program),
    assumptions: remarksOf(assumed),
    faults: remarksOf(
      faults.map(({ description, origins }) => ({ message: description, site: origins[0]?.sites.at(-1) })),
    ),
    dump: run.ending === 'stopped' ? dumpOf(run) : undefined,
  };
}

function dumpOf({ system, markers, program }: Execution): Dump {
  const { stacks, names } = crashDumpOf(system, markers);
  return {
    stacks: stacks.map(({ context, events }) => ({
      context,
      events: events.map((event) => nodeOf(event, program)),
    })),
    names,
  };
}
