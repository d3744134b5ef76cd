import { commands, ConfigurationTarget, type Disposable, window, workspace } from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { GO_TO_PARTNER, LINT_WORKSPACE, SETTINGS_SECTION, type Totals } from '../../server/lsp/protocol';
import { cursorPosition } from './documents';
import type { StatusItem } from './status-item';

const HINT_MILLISECONDS = 3000;

export function registerCommands(client: LanguageClient, status: StatusItem): Disposable[] {
  return [
    commands.registerCommand('markerLint.lintWorkspace', lintWorkspace),
    commands.registerCommand('markerLint.selectConfiguration', () => selectConfiguration(status)),
    commands.registerCommand('markerLint.goToPartner', () => goToPartner(client)),
    commands.registerCommand('markerLint.restart', () =>
      client.isRunning() ? client.restart() : client.start(),
    ),
    commands.registerCommand('markerLint.showLog', () => {
      client.outputChannel.show();
    }),
  ];
}

async function lintWorkspace(): Promise<void> {
  const { files, markerSites, findings } = await commands.executeCommand<Totals>(LINT_WORKSPACE);
  if (findings > 0) await commands.executeCommand('workbench.actions.view.problems');
  void window.showInformationMessage(
    `marker-lint checked the workspace. Files: ${files}. Marker sites: ${markerSites}. Findings: ${findings}.`,
  );
}

async function selectConfiguration(status: StatusItem): Promise<void> {
  const { configurations, selected = '' } = status.current;
  const choices = ['', ...configurations].map((name) => ({
    name,
    label: name === '' ? 'All configurations' : name,
    description: name === selected ? 'current' : undefined,
  }));
  const choice = await window.showQuickPick(choices, { placeHolder: 'Show the findings that hold in…' });
  if (!choice) return;
  const target = workspace.workspaceFolders ? ConfigurationTarget.Workspace : ConfigurationTarget.Global;
  await workspace.getConfiguration(SETTINGS_SECTION).update('configuration', choice.name, target);
}

async function goToPartner(client: LanguageClient): Promise<void> {
  const cursor = cursorPosition(client);
  const partners = cursor ? await commands.executeCommand<unknown[]>(GO_TO_PARTNER, cursor) : [];
  if (partners.length === 0) window.setStatusBarMessage('No paired Begin or End is here.', HINT_MILLISECONDS);
}
