import { Command, CommanderError } from 'commander';
import { description, version } from '../../package.json';
import { reasonOf, UsageError } from '../host/errors';
import { registerInit } from './commands/init';
import { registerLint } from './commands/lint';
import { registerLsp } from './commands/lsp';
import { registerExplain, registerRules } from './commands/rules';
import { registerSimulate } from './commands/simulate';
import { registerWrappers } from './commands/wrappers';
import { EXIT_STATUS } from './exit-status';
import { clearProgress, currentFolder, note, print, printAside } from './terminal';

const EPILOGUE = `
Examples:
  marker-lint                            check the current folder
  marker-lint Source/Renderer --fix      check a folder, and apply the safe fixes
  marker-lint --write-baseline           accept today's findings; report only new ones from now on
  marker-lint --changed-since main       report only what this branch brought in

Exit status: 0 clean, 1 errors or warnings, 2 the run itself failed.`;

/** Commands set `process.exitCode` for a status other than 0, and throw `UsageError` for a user's mistake. */
export async function run(args: readonly string[]): Promise<void> {
  if (currentFolder() === undefined) throw new UsageError('the current folder no longer exists');
  const program = new Command('marker-lint')
    .description(description)
    .version(version, '-V, --version', 'print the version')
    .helpOption('-h, --help', 'print this help')
    .helpCommand('help [command]', 'print the help of a command')
    .addHelpText('after', EPILOGUE)
    .enablePositionalOptions()
    .hook('preSubcommand', handDownOptions)
    .exitOverride()
    .configureOutput({ writeOut: print, writeErr: printAside, outputError: () => undefined });

  registerLint(program);
  registerWrappers(program);
  registerSimulate(program);
  registerRules(program);
  registerExplain(program);
  registerInit(program);
  registerLsp(program);
  await program.parseAsync(args, { from: 'user' });
  clearProgress();
}

/** An option that stands before a command's name is parsed as one of plain linting, and would be lost. */
function handDownOptions(program: Command, command: Command): void {
  for (const option of program.options) {
    const key = option.attributeName();
    if (program.getOptionValueSource(key) !== 'cli') continue;
    const own = command.options.find(({ long }) => long === option.long);
    const value: unknown = program.getOptionValue(key);
    if (!own || own.argChoices?.includes(String(value)) === false) {
      throw new UsageError(`this ${option.long ?? key} does not apply to ${command.name()}`);
    }
    command.setOptionValueWithSource(key, value, 'cli');
  }
}

/** One line, and never a stack trace unless `MARKER_LINT_DEBUG` asks for it. */
export function reportFailure(error: unknown): void {
  // Help and the version end the parsing in the same way as a mistake does.
  if (error instanceof CommanderError && error.exitCode === 0) return;
  process.exitCode = EXIT_STATUS.failure;
  if (error instanceof CommanderError) {
    const message = error.message.replace(/^error: /, '').replace('\n(Did', ' (did');
    note(error.code === 'commander.help' ? 'there is no such command' : message);
  } else if (error instanceof UsageError) {
    note(error.message);
  } else if (error instanceof Error && 'syscall' in error) {
    note(`cannot ${String(error.syscall)}: ${reasonOf(error)}`);
  } else {
    note(`internal error: ${reasonOf(error)} (this is a bug; MARKER_LINT_DEBUG=1 shows where)`);
  }
  if (process.env.MARKER_LINT_DEBUG && error instanceof Error) printAside(`${error.stack ?? ''}\n`);
}
