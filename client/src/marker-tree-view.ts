import { isDeepStrictEqual } from 'node:util';
import { commands, Disposable, EventEmitter, type TreeDataProvider, type TreeView, window } from 'vscode';
import type { LanguageClient, Location } from 'vscode-languageclient/node';
import { type DocumentPosition, MARKER_TREES, type MarkerTrees } from '../../server/lsp/protocol';
import { cursorPosition } from './documents';
import { type Branch, buildItem, REVEAL_MARKER } from './marker-tree-items';
import type { StatusItem } from './status-item';

const CURSOR_REST_MILLISECONDS = 200;

/** The markers of the function at the cursor, in development and in retail. */
export class MarkerTreeView implements TreeDataProvider<Branch> {
  private readonly changes = new EventEmitter<void>();
  readonly onDidChangeTreeData = this.changes.event;
  private readonly view: TreeView<Branch>;
  private readonly parts: Disposable;
  private trees: MarkerTrees | null = null;
  private shownAt: DocumentPosition | undefined;
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly client: LanguageClient,
    status: StatusItem,
  ) {
    const refreshSoon = (): void => {
      clearTimeout(this.timer);
      this.timer = setTimeout(() => void this.refresh(), CURSOR_REST_MILLISECONDS);
    };
    this.view = window.createTreeView('markerLint.markerTree', { treeDataProvider: this });
    this.parts = Disposable.from(
      this.view,
      this.changes,
      this.view.onDidChangeVisibility(refreshSoon),
      window.onDidChangeActiveTextEditor(refreshSoon),
      window.onDidChangeTextEditorSelection(refreshSoon),
      status.onDidChange(refreshSoon),
      commands.registerCommand(REVEAL_MARKER, (location: Location) => this.reveal(location)),
    );
  }

  getTreeItem(branch: Branch): Branch {
    return branch;
  }

  getChildren(branch?: Branch): Branch[] {
    return branch?.children ?? this.trees?.builds.map(buildItem) ?? [];
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.parts.dispose();
  }

  private async refresh(): Promise<void> {
    if (!this.view.visible || !this.client.isRunning()) return;
    const at = (this.shownAt = cursorPosition(this.client));
    const trees = at
      ? await this.client.sendRequest<MarkerTrees | null>(MARKER_TREES, at).catch(() => null)
      : null;
    if (at !== this.shownAt || isDeepStrictEqual(trees, this.trees)) return;
    this.trees = trees;
    this.view.description = trees?.function;
    this.changes.fire();
  }

  private async reveal({ uri, range }: Location): Promise<void> {
    const converter = this.client.protocol2CodeConverter;
    const selection = converter.asRange({ start: range.start, end: range.start });
    await window.showTextDocument(converter.asUri(uri), { selection });
  }
}
