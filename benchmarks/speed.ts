/**
 * Measures the built command line, side by side with ripgrep, Cppcheck and bare Node.js, and prints Markdown.
 *
 *     npm run bench:speed -- FOLDER_OF_ENGINES [--only SECTION...]
 *
 * A cold run is a new process, with the sources in the system's file cache.
 */
import { Command, Option } from 'commander';
import { type Engine, enginesIn } from './speed/engines';
import { SECTIONS } from './speed/sections';
import { existingFolder, positiveInteger } from './support/command';

/** Large enough to outweigh start-up, and small enough to copy. */
const MID_SIZED_LINES = 110_000;

type SectionName = keyof typeof SECTIONS;

interface Options {
  readonly only?: readonly SectionName[];
  readonly specimen?: string;
  readonly rounds: number;
}

const sectionNames = Object.keys(SECTIONS) as SectionName[];
const command: Command = new Command('npm run bench:speed --')
  .argument('<folder>', 'a folder with one engine in each subfolder', existingFolder)
  .addOption(new Option('--only <section...>', 'the sections to run').choices(sectionNames))
  .option('--specimen <name>', 'the engine to copy for scaling (default: a mid-sized one)')
  .option('--rounds <count>', 'how often to run whole and scaling', positiveInteger, 3)
  .action(measure);
command.parse();

function measure(folder: string, { only = sectionNames, specimen: named, rounds }: Options): void {
  const engines = enginesIn(folder);
  const specimen = named === undefined ? midSized(engines) : engines.find(({ name }) => name === named);
  if (!specimen) command.error(`error: ${folder} has no C or C++ sources in ${named ?? 'any subfolder'}`);
  for (const name of only) SECTIONS[name]({ folder, engines, specimen, rounds });
}

function midSized(engines: readonly Engine[]): Engine | undefined {
  const distance = ({ lines }: Engine): number => Math.abs(lines - MID_SIZED_LINES);
  return engines.toSorted((left, right) => distance(left) - distance(right))[0];
}
