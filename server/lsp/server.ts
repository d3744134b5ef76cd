import {
  type ClientCapabilities,
  type Connection,
  createConnection,
  type InitializeParams,
  type ServerCapabilities,
  TextDocuments,
  TextDocumentSaveReason,
  TextDocumentSyncKind,
  type WorkspaceFolder,
} from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { name, version } from '../../package.json';
import { isDefined } from '../../rules/support/collections';
import { Editor } from './editor';
import { Linter } from './linter';
import { Publisher } from './publisher';
import { sectionOf } from './read-settings';
import { answerRequests, FEATURES } from './requests';
import { pathOfUri } from './uris';

/** Speaks the Language Server Protocol on standard input and output, until the editor ends it. */
export function serve(): void {
  const connection = createConnection(process.stdin, process.stdout);
  connection.onInitialize((params) => {
    const { capabilities } = params;
    const editor = new Editor(connection, capabilities);
    const publisher = new Publisher(connection, {
      isPulled: capabilities.textDocument?.diagnostic !== undefined,
      canRefresh: capabilities.workspace?.diagnostics?.refreshSupport === true,
    });
    const linter = new Linter(editor, publisher);

    followDocuments(connection, linter);
    answerRequests(connection, linter, editor, publisher);
    connection.onInitialized(() => {
      followSettings(connection, linter, editor, sectionOf(params.initializationOptions));
      followFolders(connection, linter, editor, foldersOf(params));
    });
    connection.onShutdown(() => {
      linter.dispose();
    });
    return { capabilities: capabilitiesFor(capabilities), serverInfo: { name, version } };
  });
  connection.listen();
}

function capabilitiesFor({ textDocument }: ClientCapabilities): ServerCapabilities {
  return {
    ...FEATURES,
    textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, willSave: true },
    diagnosticProvider: textDocument?.diagnostic && {
      identifier: name,
      interFileDependencies: true,
      workspaceDiagnostics: true,
    },
    workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
  };
}

function followDocuments(connection: Connection, linter: Linter): void {
  const documents = new TextDocuments<TextDocument>({
    create: TextDocument.create,
    // The manager's own event for changes also fires on opening, which is not to wait for more typing.
    update: (document, changes, documentVersion) => {
      linter.edited(document.uri);
      return TextDocument.update(document, changes, documentVersion);
    },
  });
  documents.onDidOpen(({ document }) => {
    linter.opened(document);
  });
  documents.onWillSave(({ document, reason }) => {
    if (reason === TextDocumentSaveReason.Manual) linter.savedByHand(document.uri);
  });
  documents.onDidClose(({ document }) => {
    linter.closed(document.uri);
  });
  documents.listen(connection);
}

/** Settings given at the start stay in force beneath those that the editor reports later. */
function followSettings(
  connection: Connection,
  linter: Linter,
  editor: Editor,
  initial: Record<string, unknown>,
): void {
  const update = async (pushed?: unknown): Promise<void> => {
    linter.configure({ ...initial, ...sectionOf((await editor.fetchSettings()) ?? pushed) });
  };
  linter.configure(initial);
  connection.onDidChangeConfiguration(({ settings }) => void update(settings));
  editor.watchSettings();
  if (editor.capabilities.workspace?.configuration) void update();
}

function followFolders(connection: Connection, linter: Linter, editor: Editor, initial: string[]): void {
  linter.setFolders(initial);
  editor.watchWorkspace();
  connection.onDidChangeWatchedFiles(({ changes }) => {
    for (const path of pathsOf(changes)) linter.changedOnDisk(path);
  });
  if (!editor.capabilities.workspace?.workspaceFolders) return;
  connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
    const kept = linter.folders.filter((folder) => !pathsOf(removed).includes(folder));
    linter.setFolders([...kept, ...pathsOf(added)]);
  });
}

function foldersOf({
  workspaceFolders,
  rootUri,
}: Pick<InitializeParams, 'workspaceFolders'> & { rootUri?: string | null }): string[] {
  return pathsOf(workspaceFolders ?? (rootUri ? [{ uri: rootUri }] : []));
}

function pathsOf(items: readonly Pick<WorkspaceFolder, 'uri'>[]): string[] {
  return items.map(({ uri }) => pathOfUri(uri)).filter(isDefined);
}
