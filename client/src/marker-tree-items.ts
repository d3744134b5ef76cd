import { ThemeColor, ThemeIcon, TreeItem, TreeItemCollapsibleState } from 'vscode';
import type { BuildTree, MarkerNode } from '../../server/lsp/protocol';

export const REVEAL_MARKER = 'markerLint.revealMarker';

const REACH_COLORS: Record<MarkerNode['reach'], string> = {
  'compiled-out': 'disabledForeground',
  runtime: 'charts.blue',
  driver: 'charts.green',
};

export class Branch extends TreeItem {
  constructor(
    label: string,
    icon: ThemeIcon,
    readonly children: Branch[] = [],
  ) {
    super(label, children.length > 0 ? TreeItemCollapsibleState.Expanded : TreeItemCollapsibleState.None);
    this.iconPath = icon;
  }
}

export function buildItem({ configuration, markers, notes }: BuildTree): Branch {
  const item = new Branch(configuration, new ThemeIcon('package'), [
    ...markers.map(markerItem),
    ...notes.map((note) => new Branch(note, new ThemeIcon('info'))),
  ]);
  if (markers.length === 0) item.description = 'no markers';
  return item;
}

function markerItem(node: MarkerNode): Branch {
  const item = new Branch(node.label, iconOf(node), node.children.map(markerItem));
  item.description = node.detail;
  if (node.location) {
    item.command = { command: REVEAL_MARKER, title: 'Go to Marker', arguments: [node.location] };
  }
  return item;
}

function iconOf({ kind, reach, isLeftOpen }: MarkerNode): ThemeIcon {
  if (isLeftOpen) return new ThemeIcon('warning', new ThemeColor('list.warningForeground'));
  return new ThemeIcon(kind === 'event' ? 'symbol-event' : 'bookmark', new ThemeColor(REACH_COLORS[reach]));
}
