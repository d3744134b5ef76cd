import { Disposable, EventEmitter, StatusBarAlignment, ThemeColor, window } from 'vscode';
import { type LanguageClient, State } from 'vscode-languageclient/node';
import { STATUS, type Status } from '../../server/lsp/protocol';

const STARTING: Status = { state: 'indexing', configurations: [] };
const STOPPED: Status = { state: 'error', problem: 'The server is not running.', configurations: [] };
const ICONS: Record<Status['state'], string> = {
  indexing: 'sync~spin',
  ready: 'symbol-event',
  error: 'error',
};

/** Shows the server's state and the build configuration, and switches that on a click. */
export class StatusItem {
  current = STARTING;
  private readonly changes = new EventEmitter<void>();
  /** Fires whenever the server has new results. */
  readonly onDidChange = this.changes.event;
  private readonly item = window.createStatusBarItem('markerLint.status', StatusBarAlignment.Right);
  private readonly parts: Disposable;

  constructor(client: LanguageClient) {
    this.parts = Disposable.from(
      this.item,
      this.changes,
      client.onNotification(STATUS, (status: Status) => {
        this.show(status);
      }),
      client.onDidChangeState(({ newState }) => {
        if (newState !== State.Running) this.show(newState === State.Stopped ? STOPPED : STARTING);
      }),
    );
    this.item.name = 'marker-lint';
    this.show(STARTING);
    this.item.show();
  }

  dispose(): void {
    this.parts.dispose();
  }

  private show(status: Status): void {
    const { state, problem, selected } = status;
    const hasFailed = state === 'error';
    // In a status item `$(name)` is an icon, and the user's text must stay text.
    const configuration = selected?.replaceAll('$(', '\\$(') ?? 'all builds';
    this.item.text = `$(${ICONS[state]}) Markers: ${state === 'ready' ? configuration : state}`;
    this.item.tooltip = problem ?? 'marker-lint: select the build configuration';
    this.item.command = hasFailed ? 'markerLint.showLog' : 'markerLint.selectConfiguration';
    this.item.backgroundColor = hasFailed ? new ThemeColor('statusBarItem.errorBackground') : undefined;
    this.current = status;
    this.changes.fire();
  }
}
