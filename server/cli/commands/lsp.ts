import { type Command, Option } from 'commander';

export function registerLsp(program: Command): void {
  program
    .command('lsp')
    .description('run the language server, for an editor')
    .option('--stdio', 'talk on standard input and output, which is also the default')
    // VS Code's client adds this, and the protocol library reads it by itself.
    .addOption(new Option('--clientProcessId <id>').hideHelp())
    .action(async () => {
      const { serve } = await import('../../lsp/server');
      serve();
    });
}
