import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import { plural } from '../../../rules/support/words';
import { closestName } from '../../config/suggestions';
import { CONFIG_FILE_NAME } from '../../config/types';
import type { Diagnostic } from '../../findings/diagnostic';
import { writeOutput } from '../../host/atomic-write';
import { absolutePath } from '../../host/discovery';
import { UsageError } from '../../host/errors';
import type { Workspace } from '../../host/workspace';
import { lintProject, type LintResult, withFixes } from '../../project/lint';
import { decode } from '../../sources/decode';
import { isSourcePath } from '../../sources/paths';
import { EXIT_STATUS } from '../exit-status';
import { FORMATS, holdsFixes } from '../formats';
import { countOf, summaryLine } from '../formats/wording';
import { analyseWithProgress, openFromOptions } from '../project-options';
import { coloursFor, note, print, printAside, readStandardInput, shownPath } from '../terminal';
import { noteDetails } from '../verbose';
import { addLintOptions, checkCombination, type LintOptions } from './lint-options';

const FEWEST_FILES_OF_ENGINE = 50;

export function registerLint(program: Command): void {
  addLintOptions(program)
    .usage('[options] [paths... | @list]\n       marker-lint <command> [options]')
    .argument(
      '[paths...]',
      'files and folders to check; @list names a file with one on each line (default: .)',
    )
    .action(async (paths: string[], options: LintOptions) => {
      rejectMistypedCommand(paths[0], program);
      checkCombination(paths, options);
      await lint(paths, options);
    });
}

function rejectMistypedCommand(first: string | undefined, { commands }: Command): void {
  if (first === undefined || !/^[a-z]+$/.test(first) || existsSync(first)) return;
  const meant = closestName(
    first,
    commands.map((command) => command.name()),
  );
  if (meant !== undefined) {
    throw new UsageError(`${first} is neither a path nor a command; did you mean "${meant}"?`);
  }
}

async function lint(paths: readonly string[], options: LintOptions): Promise<void> {
  const { stdinFilename, outputFile } = options;
  if (outputFile !== undefined && isSourcePath(outputFile)) {
    throw new UsageError(`--output-file would overwrite the source file ${outputFile}`);
  }
  const input = stdinFilename === undefined ? undefined : await readStandardInput();
  const workspace = await open(paths, options, input);
  const { project, isReported } = workspace;
  const narrow = await changeFilter(workspace, options);
  analyseWithProgress(project);

  let { baseline } = workspace;
  if (options.writeBaseline ?? options.pruneBaseline) {
    baseline = await (await import('../baselines')).updateBaseline(workspace, options);
  }
  const currentResult = (): LintResult => {
    const result = lintProject(project, { isReported, baseline });
    return { ...result, diagnostics: narrow(result.diagnostics) };
  };
  const shownOf = ({ diagnostics }: LintResult): readonly Diagnostic[] =>
    diagnostics.filter(({ severity }) => !options.quiet || severity === 'error');

  if (options.fix ?? options.diff) {
    const { fix } = await import('../fixing');
    await fix(workspace, { ...options, input, diagnostics: () => shownOf(currentResult()) });
  }
  const result = currentResult();
  noteLackOfMarkers(workspace);
  if (options.verbose) noteDetails(workspace, result);
  await report({ ...result, diagnostics: shownOf(result) }, workspace, options);
  process.exitCode = statusOf(result, options);
}

/** In a project of some size, no marker at all more likely means blindness than a clean bill. */
function noteLackOfMarkers({ project, sources }: Workspace): void {
  if (sources.length < FEWEST_FILES_OF_ENGINE || project.analysis.pairing.verdicts.size > 0) return;
  note(
    'found no marker call in the project; if its wrappers are in a library that is not checked out, ' +
      `add that or declare them under "markerApis" in ${CONFIG_FILE_NAME}`,
  );
}

function open(paths: readonly string[], options: LintOptions, input: Buffer | undefined): Promise<Workspace> {
  const { stdinFilename: name, rule: rules, writeBaseline, pruneBaseline } = options;
  const common = {
    config: { rules },
    baselineFile: (writeBaseline ?? pruneBaseline) ? false : options.baseline,
  };
  if (name === undefined || !input) return openFromOptions(paths, options, common);
  // An editor pipes in whatever file is open, excluded or not.
  const texts = new Map([[name, decode(input).text]]);
  return openFromOptions([name], { ...options, allowEmpty: true }, { ...common, texts });
}

async function changeFilter(
  workspace: Workspace,
  options: LintOptions,
): Promise<(diagnostics: readonly Diagnostic[]) => readonly Diagnostic[]> {
  if (options.changedSince === undefined && options.changedIn === undefined) return (all) => all;
  const changes = await (await import('../changed-code')).changesFrom(workspace, options);
  return (all) => changes.broughtIn(all);
}

async function report(
  result: LintResult,
  { project, leftOutCount }: Workspace,
  options: LintOptions,
): Promise<void> {
  const { format, outputFile } = options;
  // Standard output then holds the diff or the fixed text.
  const isAside = options.diff === true || (options.fix === true && options.stdinFilename !== undefined);
  const diagnostics = holdsFixes(format) ? withFixes(project, result.diagnostics, note) : result.diagnostics;
  const context = {
    sources: project,
    colours: coloursFor(options.color, outputFile !== undefined || isAside),
    workingFolder: process.cwd(),
    show: shownPath,
    leftOutCount,
    isAdvisory: options.exitZero === true,
  };
  const output = options.diff
    ? `${summaryLine(result, context)}\n`
    : await FORMATS[format]({ ...result, diagnostics }, context);
  if (outputFile === undefined) {
    (isAside ? printAside : print)(output);
    return;
  }
  writeOutput(absolutePath(outputFile, process.cwd()), output, outputFile);
  printAside(`${summaryLine(result, context)}\n`);
}

function statusOf({ diagnostics }: LintResult, { exitZero, maxWarnings, quiet }: LintOptions): number {
  const warnings = countOf(diagnostics, 'warning');
  // Warnings that were asked not to be shown fail a run only past a limit that was asked for too.
  const isOverLimit = warnings > (maxWarnings ?? (quiet ? Infinity : 0));
  if (isOverLimit && maxWarnings !== undefined) {
    note(`found ${plural(warnings, 'warning')}, and --max-warnings allows ${maxWarnings}`);
  }
  const fails = isOverLimit || countOf(diagnostics, 'error') > 0;
  return fails && !exitZero ? EXIT_STATUS.findings : EXIT_STATUS.clean;
}
