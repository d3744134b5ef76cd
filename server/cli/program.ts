import { relative } from 'node:path';
import { Command } from 'commander';
import { openWorkspace } from '../host/workspace';

export async function run(args: readonly string[]): Promise<number> {
  const command = new Command()
    .argument('[paths...]')
    .option('--format <name>')
    .parse(args, { from: 'user' });
  const paths = command.args.length > 0 ? command.args : ['.'];
  const { project, isReported } = await openWorkspace({ paths, workingFolder: process.cwd() });
  const { diagnostics, summary } = project.report(isReported);
  const shown = diagnostics.map((diagnostic) => ({
    ...diagnostic,
    finding: undefined,
    file: relative('.', diagnostic.file),
  }));
  console.log(JSON.stringify({ version: 1, diagnostics: shown, summary }));
  return Number(diagnostics.some(({ severity }) => severity !== 'info'));
}
