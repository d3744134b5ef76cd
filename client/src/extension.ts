import { commands, type ExtensionContext } from 'vscode';
import { LanguageClient, TransportKind } from 'vscode-languageclient/node';
import { SETTINGS_SECTION } from '../../server/lsp/protocol';
import { registerCommands } from './commands';
import { DOCUMENTS } from './documents';
import { MarkerTreeView } from './marker-tree-view';
import { StatusItem } from './status-item';

let client: LanguageClient | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
  client = new LanguageClient(
    SETTINGS_SECTION,
    'marker-lint',
    { module: context.asAbsolutePath('dist/cli.cjs'), args: ['lsp'], transport: TransportKind.stdio },
    { documentSelector: DOCUMENTS, diagnosticCollectionName: 'marker-lint' },
  );
  const status = new StatusItem(client);
  context.subscriptions.push(status, new MarkerTreeView(client, status), ...registerCommands(client, status));
  await commands.executeCommand('setContext', 'markerLint.isActive', true);
  await client.start();
}

export function deactivate(): Promise<void> | undefined {
  return client?.isRunning() ? client.stop() : undefined;
}
