import {
  type ClientCapabilities,
  type Connection,
  DidChangeConfigurationNotification,
  DidChangeWatchedFilesNotification,
  type Disposable,
  type FileSystemWatcher,
  type Location,
  MessageType,
  ShowMessageNotification,
  WatchKind,
} from 'vscode-languageserver';
import { SOURCE_EXTENSIONS } from '../sources/paths';
import type { Progress } from './projects/session';
import { SETTINGS_SECTION, STATUS, type Status } from './protocol';
import { withoutLinks } from './text';
import { uriOfPath } from './uris';

const BUILD_EXTENSIONS = ['vcxproj', 'vcxitems', 'props', 'targets', 'sln', 'slnx'];
const EXTENSIONS = [
  ...SOURCE_EXTENSIONS,
  ...SOURCE_EXTENSIONS.map((name) => name.toUpperCase()),
  ...BUILD_EXTENSIONS,
];
/** Config, baseline and ignore files, and the output of CMake. */
const SETTINGS_FILES = [
  'marker-lint*',
  '.*ignore',
  '*p4ignore.txt',
  'compile_commands.json',
  'CMakeCache.txt',
];
const WATCHED: readonly { pattern: string; kind?: WatchKind }[] = [
  { pattern: `**/*.{${EXTENSIONS.join(',')}}` },
  { pattern: `**/{${SETTINGS_FILES.join(',')}}` },
  // Folders, which no pattern can tell from files.
  { pattern: '**/*', kind: WatchKind.Create | WatchKind.Delete },
];

/** The other end of the connection. It is asked only for what it said that it can do, and may refuse even that. */
export class Editor {
  private readonly watched = new Map<string, Promise<Disposable | undefined>>();

  constructor(
    private readonly connection: Connection,
    readonly capabilities: ClientCapabilities,
  ) {}

  log(message: string): void {
    this.connection.console.warn(message);
  }

  showError(message: string): void {
    const params = { type: MessageType.Error, message: `marker-lint: ${withoutLinks(message)}` };
    void this.attempt(this.connection.sendNotification(ShowMessageNotification.type, params));
  }

  showStatus(status: Status): void {
    void this.attempt(this.connection.sendNotification(STATUS, status));
  }

  async reveal({ uri, range: { start } }: Location): Promise<void> {
    if (!this.capabilities.window?.showDocument?.support) return;
    await this.attempt(
      this.connection.window.showDocument({ uri, takeFocus: true, selection: { start, end: start } }),
    );
  }

  /** Work does not wait for the editor to make room for the bar. */
  beginProgress(): Progress {
    const bar = this.attempt(this.connection.window.createWorkDoneProgress());
    void bar.then((created) => created?.begin('marker-lint', 0));
    let shown = '';
    return {
      report: (message, percentage = 100) => {
        if (shown === `${message} ${percentage}`) return;
        shown = `${message} ${percentage}`;
        void bar.then((created) => created?.report(percentage, message));
      },
      done: () => void bar.then((created) => created?.done()),
    };
  }

  /** Hints and folds depend on other files, so the editor cannot tell by itself when they are out of date. */
  refreshViews(): void {
    const { inlayHint, foldingRange } = this.capabilities.workspace ?? {};
    if (inlayHint?.refreshSupport) void this.attempt(this.connection.languages.inlayHint.refresh());
    if (foldingRange?.refreshSupport) void this.attempt(this.connection.languages.foldingRange.refresh());
  }

  async fetchSettings(): Promise<unknown> {
    if (!this.capabilities.workspace?.configuration) return undefined;
    return this.attempt<unknown>(this.connection.workspace.getConfiguration(SETTINGS_SECTION));
  }

  watchSettings(): void {
    if (!this.capabilities.workspace?.didChangeConfiguration?.dynamicRegistration) return;
    const options = { section: SETTINGS_SECTION };
    void this.attempt(this.connection.client.register(DidChangeConfigurationNotification.type, options));
  }

  watchWorkspace(): void {
    void this.watch(WATCHED.map(({ pattern, kind }) => ({ globPattern: pattern, kind })));
  }

  /** Replaces the list of watched folders outside the workspace. */
  watchOutside(folders: readonly string[]): void {
    if (!this.capabilities.workspace?.didChangeWatchedFiles?.relativePatternSupport) return;
    for (const [folder, registration] of this.watched) {
      if (folders.includes(folder)) continue;
      this.watched.delete(folder);
      void registration.then((watcher) => watcher?.dispose());
    }
    for (const folder of folders.filter((candidate) => !this.watched.has(candidate))) {
      const baseUri = uriOfPath(folder);
      this.watched.set(
        folder,
        this.watch(WATCHED.map(({ pattern, kind }) => ({ globPattern: { baseUri, pattern }, kind }))),
      );
    }
  }

  private async watch(watchers: FileSystemWatcher[]): Promise<Disposable | undefined> {
    if (!this.capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration) return undefined;
    return this.attempt(
      this.connection.client.register(DidChangeWatchedFilesNotification.type, { watchers }),
    );
  }

  private attempt<Result>(request: Promise<Result>): Promise<Result | undefined> {
    return request.catch(() => undefined);
  }
}
