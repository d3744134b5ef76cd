import { type Command, InvalidArgumentError, Option } from 'commander';
import { isRuleId, type Level } from '../../../rules/registry';
import { LEVELS, unknownRuleMessage } from '../../config/rule-names';
import { suggestionFor } from '../../config/suggestions';
import type { RuleLevels } from '../../config/types';
import { BASELINE_FILE_NAME } from '../../host/baseline-file';
import { UsageError } from '../../host/errors';
import { type FormatName, FORMATS } from '../formats';
import { addProjectOptions, type ProjectOptions } from '../project-options';

export interface LintOptions extends ProjectOptions {
  readonly rule?: RuleLevels;
  readonly stdinFilename?: string;
  readonly format: FormatName;
  readonly outputFile?: string;
  readonly quiet?: boolean;
  readonly verbose?: boolean;
  readonly color?: boolean;
  readonly maxWarnings?: number;
  readonly exitZero?: boolean;
  readonly fix?: boolean;
  readonly unsafeFixes?: boolean;
  readonly diff?: boolean;
  readonly baseline?: string | false;
  readonly writeBaseline?: boolean;
  readonly pruneBaseline?: boolean;
  readonly changedSince?: string;
  readonly changedIn?: string;
}

/** A baseline is made from all findings of the files as they are on disk. */
const NOT_WITH_BASELINE_WRITING = ['changedSince', 'changedIn', 'stdinFilename', 'fix', 'diff', 'quiet'];

export function addLintOptions(command: Command): Command {
  const flag = (flags: string, description: string, conflicts: string[]): Option =>
    new Option(flags, description).conflicts(conflicts);

  return addProjectOptions(command.optionsGroup('Input:'))
    .option('--rule <id=level>', `set a rule to ${LEVELS.join(', ')} (repeatable)`, collectLevels)
    .option('--stdin-filename <file>', 'check standard input as the text of this file')

    .optionsGroup('Output:')
    .addOption(
      new Option('-f, --format <name>', 'the output format').choices(Object.keys(FORMATS)).default('pretty'),
    )
    .option('-o, --output-file <file>', 'write the results to a file')
    .option('-q, --quiet', 'report only errors')
    .option('-v, --verbose', 'say what was read, hidden and withheld')
    .option('--color', 'use colour, even in a pipe')
    .option('--no-color', 'use no colour')

    .optionsGroup('Exit status:')
    .option('--max-warnings <count>', 'let this many warnings pass', readCount)
    .option('--exit-zero', 'let all findings pass')
    .option('--allow-empty', 'let a run pass that finds no C or C++ file')

    .optionsGroup('Fixing:')
    .option('--fix', 'apply the safe fixes')
    .option('--unsafe-fixes', 'with --fix or --diff, also take fixes that need a review')
    .addOption(
      flag('--diff', 'print the fixes as a unified diff, and change no file', ['outputFile', 'format']),
    )

    .optionsGroup('Old findings:')
    .addOption(
      flag('--write-baseline', 'accept the current findings', [
        ...NOT_WITH_BASELINE_WRITING,
        'pruneBaseline',
      ]),
    )
    .addOption(flag('--prune-baseline', 'drop accepted findings that are gone', NOT_WITH_BASELINE_WRITING))
    .option('--baseline <file>', `use this file in place of ${BASELINE_FILE_NAME}`)
    .option('--no-baseline', 'report accepted findings too')
    .addOption(
      flag('--changed-since <ref>', 'report only what is new since this git commit or branch', ['changedIn']),
    )
    .option('--changed-in <diff>', 'report only what this unified diff brought in; - is standard input');
}

/** What the option parser cannot check by itself. */
export function checkCombination(paths: readonly string[], options: LintOptions): void {
  const { stdinFilename, unsafeFixes, fix, diff, baseline, writeBaseline, pruneBaseline } = options;
  const readsSource = stdinFilename !== undefined;
  const mistakes: [boolean | undefined, string][] = [
    [unsafeFixes && !fix && !diff, '--unsafe-fixes needs --fix or --diff'],
    [!readsSource && paths.includes('-'), 'reading standard input needs --stdin-filename'],
    [readsSource && paths.some((path) => path !== '-'), '--stdin-filename cannot be used with other paths'],
    [readsSource && options.changedIn === '-', 'standard input cannot hold both a source file and a diff'],
    [baseline === false && (writeBaseline ?? pruneBaseline), '--no-baseline leaves no baseline to write'],
  ];
  const [, message] = mistakes.find(([isMade]) => isMade) ?? [];
  if (message !== undefined) throw new UsageError(message);
}

function collectLevels(written: string, earlier: RuleLevels = {}): RuleLevels {
  const [, rule = '', level] = /^\s*([^=\s]*)\s*(?:=\s*(.*?)\s*)?$/.exec(written) ?? [];
  if (level === undefined) throw new InvalidArgumentError('Write id=level, as in unclosed-event=warning.');
  if (!isRuleId(rule)) throw new UsageError(unknownRuleMessage(rule));
  if (!LEVELS.includes(level as Level)) {
    throw new UsageError(`"${level}" is not a level; ${suggestionFor(level, LEVELS)}`);
  }
  return { ...earlier, [rule]: level };
}

function readCount(written: string): number {
  if (!/^\d+$/.test(written)) throw new InvalidArgumentError('Write a whole number from 0.');
  return Number(written);
}
