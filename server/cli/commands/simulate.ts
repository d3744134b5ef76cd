import { type Command, InvalidArgumentError, Option } from 'commander';
import { displayName } from '../../../rules/model/code';
import { absolutePath } from '../../host/discovery';
import { UsageError } from '../../host/errors';
import { endsWith, type FunctionSymbol, pathOf } from '../../index/symbols';
import type { Project } from '../../project/project';
import {
  functionAt,
  hasConditionAt,
  markerTreesOf,
  type SimulationOptions,
  type SourceLine,
} from '../../simulator/marker-trees';
import { addProjectOptions, openFromOptions, type ProjectOptions } from '../project-options';
import { print, shownPath } from '../terminal';
import { listingFormatOption, type ListingOptions } from './listing-format';
import { simulationAsJson, simulationAsText } from './simulate-output';

/** A line as the user wrote it. Without a file, the simulated one is meant. */
interface WrittenLine {
  readonly file: string | undefined;
  readonly line: number;
}

interface SimulateOptions extends ProjectOptions, ListingOptions {
  readonly entry: string;
  readonly configuration?: readonly string[];
  readonly branch?: readonly (WrittenLine & { readonly outcome: boolean })[];
  readonly set?: readonly (readonly [string, number])[];
  readonly mode?: keyof typeof MODES;
  readonly forceDriverRetail?: boolean;
  readonly driverSupport: boolean;
  readonly crashAt?: WrittenLine;
}

const MODES = { 'runtime-only': 'RUNTIME_ONLY', 'driver-retail': 'DRIVER_RETAIL' } as const;
const MOST_NAMES_LISTED = 8;

export function registerSimulate(program: Command): void {
  addProjectOptions(program.command('simulate'))
    .description('run a function on a model of the runtime, and print its markers for each build')
    .argument('<file>', 'the file that defines the function')
    .requiredOption('--entry <name>', 'the function: Render, Scene::Render, or a line in it')
    .option('--configuration <name>', 'simulate this configuration (repeatable)', repeated(String))
    .option(
      '--branch <[file:]line=true|false>',
      'give the condition on a line this outcome (repeatable)',
      repeated(readBranch),
    )
    .option(
      '--set <name=value>',
      'give a parameter, member or global a value (repeatable)',
      repeated(readValue),
    )
    .addOption(
      new Option('--mode <mode>', 'the annotation mode of objects created elsewhere').choices(
        Object.keys(MODES),
      ),
    )
    .option('--force-driver-retail', 'turn on the D3DConfig override ForceDriverRetailAnnotations')
    .option('--no-driver-support', 'use a driver that takes no annotations')
    .option('--crash-at <[file:]line>', 'stop at this line, and print what a crash dump would hold', readLine)
    .addOption(listingFormatOption())
    .action(simulate);
}

function repeated<Value>(read: (text: string) => Value): (text: string, earlier?: Value[]) => Value[] {
  return (text, earlier = []) => [...earlier, read(text)];
}

function readLine(text: string): WrittenLine {
  const [, file, line] = /^(?:(.+):)?([1-9]\d*)$/.exec(text) ?? [];
  if (line === undefined) throw new InvalidArgumentError('Write LINE or FILE:LINE.');
  return { file, line: Number(line) };
}

function readBranch(text: string): WrittenLine & { outcome: boolean } {
  const [, place, outcome] = /^(.+)=(true|false)$/.exec(text) ?? [];
  if (place === undefined) throw new InvalidArgumentError('Write LINE=true or LINE=false.');
  return { ...readLine(place), outcome: outcome === 'true' };
}

function readValue(text: string): [string, number] {
  const [, name, value = ''] = /^([A-Za-z_]\w*)=(true|false|-?\d+(?:\.\d+)?|0x[\da-f]+)$/i.exec(text) ?? [];
  if (name === undefined) throw new InvalidArgumentError('Write NAME=NUMBER, NAME=true or NAME=false.');
  return [name, /^(true|false)$/i.test(value) ? Number(/^t/i.test(value)) : Number(value)];
}

async function simulate(written: string, options: SimulateOptions): Promise<void> {
  const { project, targets } = await openFromOptions([written], { ...options, allowEmpty: true });
  const [file = ''] = targets;
  if (!project.file(file)) throw new UsageError(`${written} is not a C or C++ file`);
  const entry = findEntry(project, file, options.entry);
  const { problem } = project.analysis.program.syntax.lower(entry);
  if (problem !== undefined) throw new UsageError(`${displayName(entry)} cannot be simulated: ${problem}`);

  const settings = simulationOptions(project, file, options);
  const trees = markerTreesOf(project, entry, settings);
  const { crashAt } = settings;
  if (crashAt && trees.every(({ dump }) => !dump)) {
    const place = `line ${crashAt.line} of ${shownPath(crashAt.file)}`;
    throw new UsageError(
      `no run of ${displayName(entry)} came to a call, assignment or condition on ${place}`,
    );
  }
  const simulation = {
    entry: displayName(entry),
    location: project.analysis.program.locateName(entry),
    trees,
    crashAt,
  };
  print(options.format === 'json' ? simulationAsJson(simulation) : await simulationAsText(simulation));
}

function findEntry(project: Project, file: string, name: string): FunctionSymbol {
  const functions = project.file(file)?.outline.functions ?? [];
  const atLine = /^\d+$/.test(name) ? functionAt(project, file, Number(name)) : undefined;
  const [entry, ...others] = atLine
    ? [atLine]
    : functions.filter((symbol) => endsWith(pathOf(symbol), name.split('::')));
  if (!entry) {
    const names = [...new Set(functions.map(displayName))];
    const listed =
      names.slice(0, MOST_NAMES_LISTED).join(', ') + (names.length > MOST_NAMES_LISTED ? ', ...' : '');
    throw new UsageError(`${shownPath(file)} defines no function ${name}${listed && ` (it has ${listed})`}`);
  }
  if (others.length === 0) return entry;
  const lines = [entry, ...others].map((symbol) => project.analysis.program.locateName(symbol).line);
  throw new UsageError(`${name} is defined on lines ${lines.join(', ')}: give --entry one of these numbers`);
}

function simulationOptions(project: Project, file: string, options: SimulateOptions): SimulationOptions {
  const known = project.settings.configurationsOf(file).map(({ name }) => name);
  const unknown = options.configuration?.find((name) => !known.includes(name));
  if (unknown !== undefined) {
    throw new UsageError(`there is no configuration ${unknown} (there are ${known.join(', ')})`);
  }
  const resolve = ({ file: written, line }: WrittenLine): SourceLine => {
    const path = written === undefined ? file : absolutePath(written, process.cwd());
    if (!project.file(path)) throw new UsageError(`${shownPath(path)} is not a source file of this project`);
    if (!functionAt(project, path, line)) {
      throw new UsageError(`line ${line} of ${shownPath(path)} is in no function`);
    }
    return { file: path, line };
  };
  return {
    configurations: options.configuration,
    branches: options.branch?.map((branch) => ({ ...branch, ...withCondition(project, resolve(branch)) })),
    values: new Map(options.set),
    mode: options.mode && MODES[options.mode],
    forceDriverRetail: options.forceDriverRetail,
    driverLacksSupport: !options.driverSupport,
    crashAt: options.crashAt && resolve(options.crashAt),
  };
}

function withCondition(project: Project, place: SourceLine): SourceLine {
  if (hasConditionAt(project, place)) return place;
  throw new UsageError(`no condition starts on line ${place.line} of ${shownPath(place.file)}`);
}
