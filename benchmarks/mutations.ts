/**
 * Plants marker bugs in real engines, one at a time and in memory only, and counts how many the linter reports.
 *
 *     npm run bench:mutations -- ENGINE_FOLDER... [--sample COUNT] [--seed TEXT] [--match PATTERN]
 *
 * Sites come from a text search for known spellings, never from what the linter infers. A mutant is caught if its
 * function gets a pairing finding, after the simulator's check, that is new in its message or in a line that it
 * points at.
 *
 * The only mutants left out are those that cannot be a bug: in a comment or under `#if 0`, and a return that skips no
 * End, as it only leaves a lambda that has none after the Begin.
 */
import { createHash } from 'node:crypto';
import { basename } from 'node:path';
import { Command } from 'commander';
import type { RuleId } from '../rules/registry';
import type { Diagnostic } from '../server/findings/diagnostic';
import { relativePath } from '../server/host/discovery';
import { readText } from '../server/host/reading';
import { openWorkspace } from '../server/host/workspace';
import { lintProject } from '../server/project/lint';
import type { Project } from '../server/project/project';
import { type Mutant, mutantsOf, MUTATIONS } from './mutations/mutants';
import { spellingsOf } from './mutations/spellings';
import { existingFolder, positiveInteger } from './support/command';
import { type Cell, printTable } from './support/markdown';

const PAIRING_RULES: readonly RuleId[] = ['unclosed-event', 'unmatched-end', 'context-mismatch'];

interface Options {
  readonly sample: number;
  readonly seed: string;
  readonly match?: RegExp;
}

type Outcome = 'caught' | 'refuted by the simulator' | 'analysis incomplete' | 'reported before' | 'silent';

interface Trial {
  readonly mutant: Mutant;
  readonly outcome: Outcome;
}

interface EngineResult {
  readonly folder: string;
  readonly sites: number;
  readonly trials: readonly Trial[];
}

await new Command('npm run bench:mutations --')
  .argument('<folder...>', 'the root of each engine', addFolder)
  .option('--sample <count>', 'how many sites to take for each engine and mutation', positiveInteger, 16)
  .option('--seed <text>', 'picks the sample', '1')
  .option('--match <pattern>', 'take only sites whose PATH:LINE matches', (text) => new RegExp(text))
  .action(async (folders: string[], options: Options) => {
    const results: EngineResult[] = [];
    for (const folder of folders) results.push(await mutateEngine(folder, options));
    printResults(results, options);
  })
  .parseAsync();

function addFolder(written: string, folders: string[] = []): string[] {
  return [...folders, existingFolder(written)];
}

async function mutateEngine(folder: string, options: Options): Promise<EngineResult> {
  const start = performance.now();
  const { project, sources, isReported } = await openWorkspace({ paths: [folder], workingFolder: folder });
  const mutants = sources
    .filter(isReported)
    .flatMap((path) => mutantsOf(path, readText(path), spellingsOf(basename(folder), path)))
    .filter(({ path, line }) => options.match?.test(`${path}:${line}`) ?? true);
  const sample = sampleOf(mutants, folder, options);
  const known = new Set(sample.length > 0 ? lintProject(project).diagnostics.flatMap(placesOf) : []);
  const trials = sample.map((mutant) => ({ mutant, outcome: outcomeOf(mutant, project, known) }));
  console.error(
    `${basename(folder)}: ${score(trials)} in ${((performance.now() - start) / 1000).toFixed(0)} s`,
  );
  return { folder, sites: mutants.length, trials };
}

/** Ranks sites by a hash of the seed and their place, so a larger sample holds every smaller one. */
function sampleOf(mutants: readonly Mutant[], folder: string, { sample, seed }: Options): Mutant[] {
  const rankOf = ({ path, line }: Mutant): number =>
    createHash('sha256')
      .update(`${seed} ${relativePath(path, folder)}:${line}`)
      .digest()
      .readUInt32BE();
  const ranked = mutants.toSorted((left, right) => rankOf(left) - rankOf(right));
  return MUTATIONS.flatMap((kind) => ranked.filter(({ mutation }) => mutation === kind).slice(0, sample));
}

/** Every exit that leaves one Begin open is a note of the same finding, so the notes count too. */
function placesOf(found: Diagnostic): string[] {
  const own = `${found.file}:${found.line} ${found.message}`;
  return [own, ...found.related.map(({ file, line }) => `${own} ${file}:${line}`)];
}

function outcomeOf(mutant: Mutant, project: Project, known: ReadonlySet<string>): Outcome {
  const { path, firstLine, lastLine } = mutant;
  project.setText(path, mutant.mutatedText());
  const { diagnostics, withheld } = lintProject(project, { isReported: (file) => file === path });
  project.setText(path, readText(path));

  const isInFunction = ({ line }: Diagnostic): boolean => firstLine <= line && line <= lastLine;
  const isPairing = (found: Diagnostic): boolean => PAIRING_RULES.includes(found.rule) && isInFunction(found);
  const isNew = (found: Diagnostic): boolean => placesOf(found).some((place) => !known.has(place));
  if (diagnostics.filter(isPairing).some(isNew)) return 'caught';
  if (withheld.some(isPairing)) return 'refuted by the simulator';
  if (diagnostics.some(isPairing)) return 'reported before';
  const isIncomplete = diagnostics.some((note) => note.rule === 'analysis-incomplete' && isInFunction(note));
  return isIncomplete ? 'analysis incomplete' : 'silent';
}

function score(trials: readonly Trial[]): string {
  const caught = trials.filter(({ outcome }) => outcome === 'caught').length;
  return trials.length === 0
    ? '-'
    : `${caught}/${trials.length} (${((100 * caught) / trials.length).toFixed(1)}%)`;
}

function printResults(results: readonly EngineResult[], { sample, seed }: Options): void {
  const rowOf = (name: string, parts: readonly EngineResult[]): Cell[] => {
    const sites = parts.reduce((sum, part) => sum + part.sites, 0);
    const trials = parts.flatMap((part) => part.trials);
    const scores = MUTATIONS.map((kind) => score(trials.filter(({ mutant }) => mutant.mutation === kind)));
    return [name, sites, ...scores, score(trials)];
  };
  printTable(
    `Mutants caught, of at most ${sample} for each engine and mutation, seed ${seed}`,
    ['Engine', 'Sites', ...MUTATIONS, 'Both'],
    [...results.map((result) => rowOf(basename(result.folder), [result])), rowOf('Total', results)],
  );

  const misses = results.flatMap(({ folder, trials }) =>
    trials
      .filter(({ outcome }) => outcome !== 'caught')
      .map(({ mutant: { path, line, mutation }, outcome }) => {
        return [`${basename(folder)}/${relativePath(path, folder)}:${line}`, mutation, outcome];
      }),
  );
  if (misses.length > 0) printTable('Misses', ['Site', 'Mutation', 'Outcome'], misses);
}
