import { readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, machine, totalmem, type } from 'node:os';
import { join } from 'node:path';
import { SOURCE_EXTENSIONS } from '../../server/sources/paths';
import { type Cell, printTable } from '../support/markdown';
import { copyFiles, type Engine, inTemporaryFolder, linesOf, type Source } from './engines';
import { lint, LINTER, type LintRun, median, run, sideBySide, type Timed } from './runs';

const RIPGREP_ROUNDS = 5;
const STARTUP_ROUNDS = 21;
const COPIES = 10;
const CPPCHECK_LINES = 20_000;
const SEARCHED_NAME = 'PIXBeginEvent';

const SMALL_FILE = `#include <pix3.h>

void Render(ID3D12GraphicsCommandList* list, bool hasShadows)
{
    PIXBeginEvent(list, 0, "Frame");
    if (hasShadows)
    {
        PIXScopedEvent(list, 0, "Shadows");
        DrawShadows(list);
    }
    PIXEndEvent(list);
}
`;

export interface Input {
  readonly folder: string;
  readonly engines: readonly Engine[];
  /** The engine that is copied to measure scaling. */
  readonly specimen: Engine;
  readonly rounds: number;
}

export const SECTIONS = { hardware, engines, whole, startup, scaling, cppcheck };

function time({ seconds }: Timed): string {
  return seconds < 1 ? `${(seconds * 1000).toFixed(0)} ms` : `${seconds.toFixed(2)} s`;
}

function ratio(measured: Timed, base: Timed): string {
  return (measured.seconds / base.seconds).toFixed(1);
}

function memory({ megabytes }: LintRun): string {
  return `${megabytes} MB`;
}

function versionOf(command: string): string {
  return run(command, ['--version']).stdout.split(/\r?\n/)[0] ?? command;
}

function hardware(): void {
  const processor = `${cpus()[0]?.model ?? 'Unknown processor'}, ${availableParallelism()} cores`;
  const system = `${type()} ${machine()}, Node.js ${process.versions.node}`;
  console.log(`\n## Hardware\n\n${processor}, ${(totalmem() / 2 ** 30).toFixed(0)} GB of memory, ${system}`);
}

function countsOf({ report: { summary, diagnostics } }: LintRun): number[] {
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  return [
    summary.markerSites,
    summary.functionsAnalyzed,
    summary.functionsIncomplete,
    errors.length,
    errors.filter(({ simulation }) => simulation === 'confirmed').length,
    diagnostics.filter(({ severity }) => severity === 'warning').length,
  ];
}

function engines(input: Input): void {
  const totals: number[] = [];
  const rows = input.engines.map(({ name, folder, lines }): Cell[] => {
    const result = lint(folder);
    const counts = [lines, ...countsOf(result)];
    for (const [column, count] of counts.entries()) totals[column] = (totals[column] ?? 0) + count;
    return [name, ...counts, time(result), memory(result)];
  });
  const counted = ['Lines', 'Marker sites', 'Functions analysed', 'Incomplete'];
  const found = ['Errors', 'Confirmed by the simulator', 'Warnings'];
  printTable(
    'Each engine, one run',
    ['Engine', ...counted, ...found, 'Time', 'Peak memory'],
    [...rows, ['Total', ...totals, '', '']],
  );
}

function whole({ folder, engines, rounds }: Input): void {
  const globs = [`*.{${SOURCE_EXTENSIONS.join()}}`, '!{.git,node_modules}'];
  const selection = ['-uu', ...globs.flatMap((glob) => ['--iglob', glob])];
  const search = (): Timed => run('rg', [...selection, '-c', SEARCHED_NAME, '.'], folder);
  const [searched, linted] = sideBySide(
    rounds,
    () => median(Array.from({ length: RIPGREP_ROUNDS }, search)),
    () => lint(folder),
  );
  const searchedFiles = run('rg', [...selection, '--files', '.'], folder).stdout.split('\n').length - 1;
  printTable(
    `All ${linesOf(engines).toLocaleString('en-US')} lines in one cold run, median of ${rounds}`,
    ['Program', 'Files', 'Time', 'Ratio', 'Peak memory'],
    [
      [`\`rg -uu -c\` (${versionOf('rg')})`, searchedFiles, time(searched), '1.0', ''],
      ['marker-lint', linted.report.summary.files, time(linted), ratio(linted, searched), memory(linted)],
    ],
  );
}

function startup(): void {
  inTemporaryFolder((folder) => {
    writeFileSync(join(folder, 'small.cpp'), SMALL_FILE);
    if (lint(folder).report.summary.markerSites === 0) throw new Error('the small file was not analysed');
    const [bare, linted] = sideBySide(
      STARTUP_ROUNDS,
      () => run(process.execPath, ['-e', '0'], folder),
      () => run(process.execPath, [LINTER, 'small.cpp'], folder),
    );
    printTable(
      `One small file with markers, median of ${STARTUP_ROUNDS}`,
      ['Command', 'Time', 'Ratio'],
      [
        ['`node -e 0`', time(bare), '1.0'],
        ['`marker-lint small.cpp`', time(linted), ratio(linted, bare)],
      ],
    );
  });
}

function scaling({ specimen, rounds }: Input): void {
  inTemporaryFolder((folder) => {
    const paths = [...specimen.sources.map(({ path }) => path), ...specimen.buildFiles];
    for (let copy = 0; copy < COPIES; copy++) copyFiles(paths, specimen.folder, join(folder, `copy${copy}`));
    const [one, many] = sideBySide(
      rounds,
      () => lint(join(folder, 'copy0')),
      () => lint(folder),
    );
    const row = (copies: number, result: LintRun): Cell[] => {
      const { markerSites } = result.report.summary;
      return [copies, copies * specimen.lines, markerSites, time(result), ratio(result, one), memory(result)];
    };
    printTable(
      `Copies of ${specimen.name} as one project, median of ${rounds}`,
      ['Copies', 'Lines', 'Marker sites', 'Time', 'Ratio', 'Peak memory'],
      [row(1, one), row(COPIES, many)],
    );
  });
}

/** Only files that call PIX themselves: the linter would skip others, and wrappers would need their headers. */
function subsetOf(engines: readonly Engine[]): Source[] {
  const subset: Source[] = [];
  for (const source of engines.flatMap(({ sources }) => sources)) {
    const fits = source.path.endsWith('.cpp') && linesOf(subset) + source.lines <= CPPCHECK_LINES;
    if (fits && readFileSync(source.path).includes(SEARCHED_NAME)) subset.push(source);
  }
  return subset;
}

function cppcheck(input: Input): void {
  const subset = subsetOf(input.engines);
  if (subset.length === 0) throw new Error(`no .cpp file in ${input.folder} names ${SEARCHED_NAME}`);
  inTemporaryFolder((folder) => {
    const paths = subset.map(({ path }) => path);
    copyFiles(paths, input.folder, folder);
    const checked = run('cppcheck', ['--quiet', `-j${availableParallelism()}`, '.'], folder);
    const linted = lint(folder);
    const size = `${linesOf(subset).toLocaleString('en-US')} lines`;
    const row = (name: string, result: Timed): Cell[] => {
      return [name, time(result), Math.round(linesOf(subset) / result.seconds), ratio(result, linted)];
    };
    printTable(
      `${subset.length} files, ${size} with ${linted.report.summary.markerSites} marker sites, one run`,
      ['Program', 'Time', 'Lines a second', 'Ratio'],
      [row('marker-lint', linted), row(`${versionOf('cppcheck')}, default checks, all cores`, checked)],
    );
  });
}
